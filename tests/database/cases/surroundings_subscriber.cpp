#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "tests/database/cases/inspector.h"
#include "tests/database/cases/require.h"
#include "tests/database/cases/surroundings.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QThread>

namespace mortise::test {
namespace {

// Statements that give a subscriber this database's tables and columns.
constexpr QStringView mirrorSql = uR"(
WITH published AS (SELECT oid, relnamespace FROM pg_class WHERE oid >= 16384 AND relkind = 'r')
SELECT 'CREATE SCHEMA IF NOT EXISTS ' || relnamespace::regnamespace FROM published
UNION ALL SELECT format('CREATE TABLE IF NOT EXISTS %s ()', oid::regclass) FROM published
UNION ALL SELECT format('ALTER TABLE %s ADD COLUMN IF NOT EXISTS %I text', oid::regclass, attname)
    FROM published JOIN pg_attribute ON attrelid = oid WHERE attnum > 0 AND NOT attisdropped)";

constexpr QStringView identitiesSql = uR"(
SELECT c.oid::regclass, (
    SELECT string_agg(quote_ident(attname), ', ') FROM pg_index JOIN pg_attribute ON attrelid = indrelid
    WHERE indexrelid = pg_get_replica_identity_index(c.oid) AND attnum = ANY (indkey[0:indnkeyatts - 1]))
FROM pg_class c WHERE c.oid >= 16384 AND relkind = 'r' ORDER BY c.oid::regclass::text)";

/// All tables are published. The subscriber has every table and column of the case, old and new, as the docs ask. So
/// only a table that Mortise makes for itself can stop it.
class SubscriberOfAllTables final : public Surroundings {
public:
    Additions additions(ScratchDatabase &start, ScratchDatabase &end) override {
        const QString beacon = u"CREATE SCHEMA beacon; CREATE TABLE beacon.beats (n int PRIMARY KEY);"_s;
        Inspector publisher(start);
        const QStringList mirror = publisher.values(mirrorSql.toString()) + Inspector(end).values(mirrorSql.toString());
        m_subscriber = std::make_unique<ScratchDatabase>(caseCluster(), beacon + mirror.join(u';'), u"postgres"_s);
        QString sql = beacon;
        for (const QStringList &table : publisher.query(identitiesSql.toString())) {
            if (table[1] != u"NULL")
                m_subscriber->execute(u"ALTER TABLE %1 ADD PRIMARY KEY (%2)"_s.arg(table[0], table[1]));
            else if (&start != &end) // a refusal may be about this very lack
                sql += u"ALTER TABLE IF EXISTS %1 REPLICA IDENTITY FULL;"_s.arg(table[0]);
        }
        return {.sql = sql, .superuserSql = u"CREATE PUBLICATION everything FOR ALL TABLES"_s};
    }

    void enter(ScratchDatabase &database) override {
        m_logStart = QFile(logPath()).size();
        // A subscription cannot make its own slot in its own cluster.
        Inspector(database).query(
            u"SELECT pg_create_logical_replication_slot('%1', 'pgoutput')"_s.arg(database.name()));
        m_subscriber->execute(u"CREATE SUBSCRIPTION mirror CONNECTION %1 PUBLICATION everything "
                              "WITH (create_slot = false, slot_name = %2, copy_data = false)"_s.arg(
                                  literal(database.urlAs(u"postgres"_s)), database.name()));
    }

    // Changes arrive in order, so one that arrives proves that none before it stopped the subscriber.
    void check(ScratchDatabase &database) override {
        database.execute(u"INSERT INTO beacon.beats VALUES (%1)"_s.arg(++m_beat));
        const QDeadlineTimer patience(std::chrono::minutes(1));
        while (m_subscriber->rows(u"SELECT FROM beacon.beats WHERE n = %1"_s.arg(m_beat)).isEmpty()) {
            const QStringList errors = newLogLines().filter(u"ERROR:  logical replication"_s);
            require(errors.isEmpty() && !patience.hasExpired(), u"The subscriber has stopped. "_s + errors.value(0));
            QThread::msleep(5);
        }
        database.execute(u"DELETE FROM beacon.beats"_s);
    }

    void leave() noexcept override {
        try {
            m_subscriber->execute(u"DROP SUBSCRIPTION IF EXISTS mirror"_s);
        } catch (const Error &error) {
            qInfo("The subscription stays: %s", error.what());
        }
    }

private:
    static QString logPath() { return caseCluster().folder() + u"/log"_s; }

    QStringList newLogLines() const {
        QFile log(logPath());
        require(log.open(QIODevice::ReadOnly) && log.seek(m_logStart), log.errorString());
        return QString::fromUtf8(log.readAll()).split(u'\n');
    }

    std::unique_ptr<ScratchDatabase> m_subscriber;
    qint64 m_logStart = 0;
    int m_beat = 0;
};

} // namespace

std::unique_ptr<Surroundings> subscriberOfAllTables() {
    return std::make_unique<SubscriberOfAllTables>();
}

} // namespace mortise::test
