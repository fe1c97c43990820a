#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// Mixes writers, stops, aborts, edits to the file and resumes at random, and compares the table with a model of the
/// writes. MORTISE_TEST_SEEDS says how many histories, and MORTISE_TEST_FIRST_SEED where to begin.
class SqliteBackfillModelTest : public QObject {
    Q_OBJECT

private slots:
    void keepsEveryWrite_data();
    void keepsEveryWrite();
};

namespace {

constexpr int quickHistories = 12;

struct ModelledRow {
    QString name;
    std::optional<QString> ownCode;

    QString code() const { return ownCode.value_or(name.toUpper()); }
};

/// `items.code` is made from `name`, and in some histories `badge` from `code`.
class BackfillHistory {
public:
    explicit BackfillHistory(int seed) : m_random(quint32(seed)), m_shape(seed % 4) {
        const QStringList shapes{u"(id INTEGER PRIMARY KEY, name TEXT NOT NULL)"_s,
                                 u"(id INT NOT NULL PRIMARY KEY, name TEXT NOT NULL)"_s,
                                 u"(id INT NOT NULL PRIMARY KEY, name TEXT NOT NULL) WITHOUT ROWID"_s,
                                 u"(id INT NOT NULL, name TEXT NOT NULL)"_s};
        execute(u"PRAGMA synchronous = OFF; CREATE TABLE items "_s + shapes[m_shape]);
        if (chance(2))
            execute(u"CREATE TRIGGER watch AFTER UPDATE ON items BEGIN SELECT NEW.id; END"_s);
        while (m_rows.size() < 12)
            insert(u"INSERT"_s, freeId());
    }

    void run() {
        for (int round = 0; round < 8 && !m_isClosed; ++round) {
            if (chance(2))
                editFile();
            apply(true);
            if (m_isClosed)
                break;
            writeSome();
            compare();
            if (chance(5))
                execute(u"VACUUM"_s);
            if (chance(5))
                close(true);
        }
        if (!m_isClosed)
            apply(false);
        if (!m_isClosed) {
            writeSome();
            close(false);
        }
        compare();
        if (!m_db.helpers().isEmpty() || !m_db.plan(schema(), options()).isEmpty())
            fail(u"Work is left."_s);
    }

private:
    bool chance(int oneIn) { return m_random.bounded(oneIn) == 0; }
    bool hasKey() const { return m_shape < 3; }
    bool isOpen() { return m_db.helpers().contains(u"_mortise_backfills"_s); }
    QString freshText(QChar prefix) { return prefix + QString::number(++m_texts); }
    int usedId() { return m_rows.keys().at(m_random.bounded(int(m_rows.size()))); }

    int freeId() {
        int id = 1 + m_random.bounded(30);
        while (m_rows.contains(id))
            ++id;
        return id;
    }

    [[noreturn]] void fail(const QString &problem) const { throw Error(problem + u'\n' + m_log.join(u'\n')); }

    void execute(const QString &sql) {
        m_log << sql;
        m_db.execute(sql);
    }

    QString schema() const {
        // What follows the colon differs each time that it is worked out.
        const QString value = m_isVolatile ? u"upper(name) || ':' || hex(randomblob(4))"_s : u"upper(name)"_s;
        QStringList members{
            !hasKey()      ? u"// @@noKey\nid: number"_s
            : m_shape == 0 ? u"id: number"_s
                           : u"id: number // @noDefault"_s,
            u"code%1: string // @backfill(%2) %3"_s.arg(m_isOptional ? u"?"_s : QString(), value,
                                                        m_hasDefault ? u"@default('none')"_s : QString())};
        if (!m_dropsName)
            members << u"name: string"_s;
        if (m_hasBadge)
            members << u"badge: string // @backfill(coalesce(code, 'early') || '!')"_s;
        return u"interface Item {\n%1\n}"_s.arg(members.join(u'\n'));
    }

    PlanOptions options() const { return {.diff = {.prune = true}, .keepFillTrigger = m_keepsTrigger}; }

    void editFile() {
        if (m_isKept)
            return;
        m_isOptional = chance(2);
        m_hasDefault = chance(2);
        m_dropsName = !m_keepsTrigger && chance(2);
    }

    void apply(bool mayStop) {
        m_log << schema();
        const Outcome outcome = m_db.applyInBatches(
            schema(), 3,
            [&](int) {
                m_log << u"-- batch"_s;
                m_sourceGoes = m_dropsName;
                writeSome();
                return !mayStop || !chance(3);
            },
            options());
        if (!outcome.ok() && outcome.status != Outcome::Status::Cancelled)
            fail(outcome.error->text());
        m_isKept |= outcome.ok() && m_keepsTrigger;
        m_isClosed = outcome.ok() && !m_keepsTrigger;
    }

    void close(bool aborts) {
        m_log << (aborts ? u"-- abort"_s : u"-- finish"_s);
        Session session(m_db.url());
        for (const OpenBackfill &open : QList(session.live().backfills)) {
            const Outcome outcome =
                aborts ? session.abortBackfill(open, {.confirmDestroy = true}) : session.finishBackfill(open, {});
            if (!outcome.ok())
                fail(outcome.error->text());
        }
        m_isKept = false;
        m_isClosed = !aborts;
        if (!aborts)
            return;
        for (ModelledRow &row : m_rows)
            row.ownCode.reset();
        writeSome();
    }

    /// Nothing, a value of the writer's own, or the very value that the fill would give.
    std::optional<QString> someCode(const QString &name) {
        if (!isOpen() || chance(2))
            return std::nullopt;
        return !m_isVolatile && chance(3) ? name.toUpper() : freshText(u'o');
    }

    void give(ModelledRow &row, const std::optional<QString> &code) const {
        row.ownCode = m_sourceGoes && code == row.name.toUpper() ? std::nullopt : code;
    }

    void insert(const QString &verb, int id) {
        ModelledRow &row = m_rows[id] = {freshText(u'n'), {}};
        const std::optional<QString> code = someCode(row.name);
        give(row, code);
        execute(u"%1 INTO items (id, name%2) VALUES (%3, %4)"_s.arg(
            verb, code ? u", code"_s : QString(), QString::number(id),
            literalList(code ? QStringList{row.name, *code} : QStringList{row.name})));
    }

    void update(int id, bool isUpsert) {
        ModelledRow row = m_rows.take(id);
        QStringList settings;
        if (!chance(3)) {
            row.name = freshText(u'n');
            settings << u"name = "_s + literal(row.name);
        }
        // Writing back the value that a row holds already is left out: that may mean either.
        if (const std::optional<QString> code = someCode(settings.isEmpty() ? freshText(u'o') : row.name)) {
            give(row, code);
            settings << u"code = "_s + literal(*code);
        } else if (isOpen() && chance(6)) {
            row.ownCode.reset();
            settings << u"code = NULL"_s;
        }
        const int newId = settings.isEmpty() || chance(4) ? freeId() : id;
        if (settings.isEmpty() || newId != id)
            settings << u"id = %1"_s.arg(newId);
        m_rows[newId] = row;
        execute((isUpsert ? u"INSERT INTO items (id, name) VALUES (%1, 'unused') ON CONFLICT DO UPDATE SET %2"_s
                          : u"UPDATE items SET %2 WHERE id = %1"_s)
                    .arg(QString::number(id), settings.join(u", "_s)));
    }

    void writeSome() {
        execute(u"PRAGMA recursive_triggers = %1"_s.arg(int(chance(2))));
        for (int left = m_random.bounded(7); left > 0; --left) {
            const int kind = m_random.bounded(9);
            if (kind == 0) {
                insert(u"INSERT"_s, freeId());
            } else if (kind == 1 && hasKey()) {
                insert(u"REPLACE"_s, usedId());
            } else if (kind == 2 && hasKey()) {
                execute(u"INSERT OR IGNORE INTO items (id, name) VALUES (%1, 'ignored')"_s.arg(usedId()));
            } else if (kind == 3 && m_rows.size() > 6) {
                const int id = usedId();
                m_rows.remove(id);
                execute(u"DELETE FROM items WHERE id = %1"_s.arg(id));
            } else {
                update(usedId(), kind == 4 && hasKey());
            }
        }
    }

    /// While the backfill is open, a row may still lack the fill's value.
    void compare() {
        const QStringList found =
            m_db.rows(u"SELECT id, code, %1 FROM items ORDER BY id"_s.arg(m_hasBadge ? u"badge"_s : u"code || '!'"_s));
        if (found.size() != m_rows.size())
            fail(u"Rows are missing."_s);
        for (const QString &line : found) {
            const QStringList values = line.split(u'|');
            const ModelledRow row = m_rows.value(values[0].toInt());
            const bool hasCode =
                values[1].section(u':', 0, 0) == row.code() || (!m_isClosed && !row.ownCode && values[1] == u"NULL");
            if (!hasCode || (values[2] != values[1] + u'!' && (m_isClosed || values[2] != u"NULL")))
                fail(u"The row %1 should hold %2."_s.arg(line, row.code()));
        }
    }

    QRandomGenerator m_random;
    int m_shape;
    const bool m_isVolatile = chance(2);
    const bool m_hasBadge = chance(2);
    const bool m_keepsTrigger = chance(3);
    bool m_isOptional = false;
    bool m_hasDefault = false;
    bool m_dropsName = false;
    bool m_sourceGoes = false; ///< as the last run had it
    bool m_isKept = false;
    bool m_isClosed = false;
    int m_texts = 0;
    QMap<int, ModelledRow> m_rows;
    QStringList m_log;
    SqliteFixture m_db{QString()};
};

} // namespace

void SqliteBackfillModelTest::keepsEveryWrite_data() {
    QTest::addColumn<int>("seed");
    const int first = std::max(1, qEnvironmentVariableIntValue("MORTISE_TEST_FIRST_SEED"));
    const int asked = qEnvironmentVariableIntValue("MORTISE_TEST_SEEDS");
    for (int seed = first; seed < first + (asked > 0 ? asked : quickHistories); ++seed)
        QTest::addRow("seed_%d", seed) << seed;
}

void SqliteBackfillModelTest::keepsEveryWrite() {
    QFETCH(int, seed);
    try {
        BackfillHistory(seed).run();
    } catch (const Error &error) {
        QFAIL(error.what());
    }
}

MORTISE_TEST_SUITE(SqliteBackfillModelTest)
#include "sqlite_backfill_model_test.moc"
