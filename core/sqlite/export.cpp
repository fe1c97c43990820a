#include "core/sqlite/export.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/database.h"
#include "core/sqlite/fill.h"
#include "core/sqlite/refusals.h"
#include "core/sqlite/table_edit.h"

namespace mortise::sqlite {
namespace {

// Without -bail, the sqlite3 program goes on after an error, and would drop a table whose copy has failed. So in a
// script each check that passes leaves a row, and a transaction that lacks one rolls itself back.
constexpr QLatin1StringView tallyPrefix("INSERT INTO temp._mortise_checks\n");

QString withTally(const QString &body, qsizetype checks) {
    return u"CREATE TEMP TABLE _mortise_checks (passed NOT NULL);\n\n%1\n\n%2\n"
           "INSERT OR ROLLBACK INTO temp._mortise_checks SELECT NULL WHERE (SELECT count(*) FROM temp._mortise_checks) "
           "< %3;\n"
           "DROP TABLE temp._mortise_checks;"_s.arg(
               body, sqlComment(Tr::tr("Undo it all unless every check above has passed.")), QString::number(checks));
}

QString ifNotExists(QString sql) {
    return sql.insert(sql.indexOf(u'"'), u"IF NOT EXISTS "_s);
}

/// SQLite cannot add a column only if it is missing, so an older table stops the script.
QString guardedTableSql(const Table &table) {
    const StoredTable stored = newTable(table);
    const QStringList columns = stored.definition.columnNames();
    QStringList statements{
        ifNotExists(stored.sql),
        stopSql(u"(SELECT count(*) FROM pragma_table_xinfo(%1) WHERE name COLLATE NOCASE IN (%2)) < %3"_s.arg(
                    literal(table.name.name), literalList(columns), QString::number(columns.size())),
                Tr::tr("The table %1 lacks columns. Bring it forward with mortise apply.").arg(table.name.name))};
    for (const IndexDefinition &index : stored.indexes)
        statements << ifNotExists(index.sql);
    return statements.join(u";\n"_s) + u';';
}

QString statementsOf(const Step &step) {
    if (isStopSql(step.sql))
        return tallyPrefix + step.sql + u"\nUNION ALL SELECT 1;"_s;
    if (!step.backfill)
        return step.sql + u';';
    const QString batches = scriptedFill(step).join(u";\n"_s) + u';';
    // SQL has no way to say this; the sqlite3 program has, and for its own connection alone.
    return step.backfill->suppressTriggers
               ? u".dbconfig enable_trigger off\n%1\n.dbconfig enable_trigger on"_s.arg(batches)
               : batches;
}

/// The sqlite3 program takes one carriage return off the end of each line, even inside a string.
QString withLineEndsKept(QString sql) {
    return sql.replace(u"\r\n"_s, u"\r\r\n"_s);
}

} // namespace

QString exportedSchema(const Schema &declared) {
    Plan plan{.declared = declared};
    for (const Table &table : declared.tables) {
        if (!table.name.schema.isEmpty())
            plan.diff.changes << CreateNamespace{table.name.schema};
        if (!table.extendsOnly)
            plan.diff.changes << CreateTable{table};
    }
    if (const QList<Blocker> refused = refusals(plan); !refused.isEmpty())
        throw Error(refused.first().message);
    QStringList sections;
    for (const Table &table : declared.tables) {
        if (!table.extendsOnly)
            sections << withLineEndsKept(guardedTableSql(table));
    }
    return u"%1\n\nBEGIN IMMEDIATE;\n\n%2\n\nCOMMIT;\n"_s.arg(exportedPreamble(), sections.join(u"\n\n"_s));
}

QString exportedPreamble() {
    return sqlComment(Tr::tr("Run this with sqlite3 -bail, which stops at the first error.")) +
           u"\nPRAGMA busy_timeout = 10000;\nPRAGMA legacy_alter_table = OFF;"_s;
}

QString exportedGroup(const QList<Step> &steps, const QStringList &texts, bool transactional) {
    const QString body = texts.join(u"\n\n"_s);
    if (!transactional)
        return body;
    qsizetype checks = 0;
    for (qsizetype i = 0; i < steps.size(); ++i)
        checks += isStopSql(steps[i].sql) && texts.value(i).endsWith(exportedStep(steps[i])) ? 1 : 0;
    return u"BEGIN IMMEDIATE;\n\n%1\n\nCOMMIT;"_s.arg(checks > 0 ? withTally(body, checks) : body);
}

QString exportedStep(const Step &step) {
    return withLineEndsKept(statementsOf(step));
}

} // namespace mortise::sqlite
