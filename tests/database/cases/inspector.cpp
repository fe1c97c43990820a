#include "tests/database/cases/inspector.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "tests/database/cases/dump_lines.h"
#include "tests/database/cases/require.h"

#include <QRegularExpression>
#include <QUrl>

namespace mortise::test {
namespace {

QString plainAddressOf(const ScratchDatabase &database) {
    if (database.engine() == Engine::Sqlite)
        return database.name();
    QString settings =
        u"-c search_path=pg_catalog -c timezone=UTC -c datestyle=ISO,MDY -c intervalstyle=postgres "
        "-c extra_float_digits=3 -c bytea_output=hex -c standard_conforming_strings=on -c statement_timeout=0 "
        "-c lock_timeout=0 -c idle_session_timeout=0 -c idle_in_transaction_session_timeout=0 "
        "-c default_transaction_isolation=read\\ committed"_s;
    if (caseCluster().majorVersion() >= 17)
        settings += u" -c transaction_timeout=0"_s;
    return database.urlAs(u"postgres"_s) + u"&options="_s + QString::fromLatin1(QUrl::toPercentEncoding(settings));
}

/// Empty when each one is older than the server.
QString findPgDump() {
    for (const postgres::InstalledProgram &program :
         postgres::installedPrograms(u"pg_dump"_s, caseCluster().binFolder())) {
        if (program.majorVersion >= caseCluster().majorVersion())
            return program.path;
    }
    qInfo("No pg_dump here can read PostgreSQL %d, so schemas are compared by a catalog query.",
          caseCluster().majorVersion());
    return {};
}

QString tableColumnsSql(Engine engine) {
    if (engine == Engine::Sqlite)
        return uR"(SELECT printf('"%w"', t.name), c.name FROM pragma_table_list t, pragma_table_xinfo(t.name) c
                   WHERE t.schema = 'main' AND t.type IN ('table', 'virtual') AND t.name NOT LIKE 'sqlite\_%' ESCAPE '\'
                     AND c.hidden <> 1 ORDER BY 1, 2)"_s;
    return uR"(SELECT c.oid::regclass::text, attname FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
               WHERE c.oid >= 16384 AND relkind = 'r' AND relpersistence <> 't' AND attnum > 0 AND NOT attisdropped
               ORDER BY 1, 2)"_s;
}

} // namespace

postgres::LocalCluster &caseCluster() {
    // Few buffers make a database quick to drop, and the retry interval also paces the start of subscriptions.
    static postgres::LocalCluster cluster(
        testClusterOptions({u"jit=off"_s, u"timezone=UTC"_s, u"autovacuum=off"_s, u"shared_buffers=16MB"_s,
                            u"wal_level=logical"_s, u"wal_retrieve_retry_interval=50ms"_s}));
    return cluster;
}

Inspector::Inspector(const ScratchDatabase &database)
    : m_engine(database.engine()), m_address(plainAddressOf(database)),
      m_link(m_engine == Engine::Postgres ? postgresLink(m_address) : sqliteLink(m_address)) {}

QStringList Inspector::values(const QString &sql) {
    QStringList values;
    for (const QStringList &row : query(sql))
        values << row.first();
    return values;
}

QStringList Inspector::schema(Names names) {
    if (m_engine == Engine::Sqlite)
        return catalog(names);
    static const QString pgDump = findPgDump();
    if (pgDump.isEmpty())
        return catalog(names);
    const ProgramResult dump = runToEnd(pgDump, {u"--schema-only"_s, u"--no-subscriptions"_s, m_address});
    require(dump.status == 0, dump.err);
    return dumpLines(dump.out, names);
}

QStringList Inspector::catalog(Names names) {
    // SQLite has no function for a random id, and the docs fix no expression for one.
    static const QRegularExpression randomId(u" default .*randomblob.*"_s);
    return m_link->catalog(names).replaceInStrings(randomId, u" default (random)"_s);
}

QList<Inspector::Table> Inspector::tables() {
    QList<Table> tables;
    for (const QStringList &column : query(tableColumnsSql(m_engine))) {
        if (tables.isEmpty() || tables.last().name != column[0])
            tables << Table{column[0]};
        tables.last().columns << column[1];
    }
    const bool onPostgres = m_engine == Engine::Postgres;
    for (Table &table : tables) {
        QStringList literals;
        for (const QString &column : std::as_const(table.columns))
            literals << (onPostgres ? u"quote_nullable(%1)"_s : u"quote(%1)"_s).arg(quoted(column));
        table.rows =
            query(u"SELECT %1 FROM %2 %3"_s.arg(literals.join(u','), onPostgres ? u"ONLY"_s : QString(), table.name));
    }
    return tables;
}

QStringList Inspector::rows(const QStringList &random) {
    QStringList lines;
    for (const Table &table : tables()) {
        const QString bareName = table.name.section(u'.', -1).remove(u'"');
        for (const QStringList &row : table.rows) {
            QString line = table.name;
            for (qsizetype at = 0; at < row.size(); ++at) {
                const bool varies = row[at] != u"NULL" && random.contains(bareName + u'.' + table.columns[at]);
                line += u" %1=%2"_s.arg(table.columns[at], varies ? u"(random)"_s : row[at]);
            }
            lines << line;
        }
    }
    return lines;
}

} // namespace mortise::test
