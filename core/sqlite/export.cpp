#include "core/sqlite/export.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/database.h"
#include "core/sqlite/objects/object_steps.h"
#include "core/sqlite/refusals.h"
#include "core/sqlite/script_body.h"
#include "core/sqlite/stored_text.h"
#include "core/sqlite/table_edit.h"

namespace mortise::sqlite {
namespace {

// A client that goes on to the next statement after an error would drop a table whose copy has failed. So in a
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
    return step.sql + u';';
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
    for (const QString &section : guardedObjectsSql(declared))
        sections << withLineEndsKept(section);
    if (std::ranges::any_of(sections, hasStrayBytes))
        throw Error(Tr::tr("The schema stands for bytes that are not UTF-8, which a file of SQL cannot keep."),
                    Tr::tr("Use mortise apply, which keeps them."), Error::Kind::Refused);
    return u"%1\n\nBEGIN IMMEDIATE;\n\n%2\n\nCOMMIT;\n"_s.arg(exportedPreamble(), sections.join(u"\n\n"_s));
}

QString exportedPreamble() {
    return sqlComment(Tr::tr("Run this with sqlite3 -bail, which stops at the first error.")) +
           u"\nPRAGMA busy_timeout = 10000;\nPRAGMA legacy_alter_table = OFF;"_s;
}

QString exportedGroup(const QList<Step> &steps, const QStringList &texts, bool transactional) {
    QString body = texts.join(u"\n\n"_s);
    // What is added here frames the steps of a migration file, and only the sqlite3 program runs it.
    if (std::ranges::any_of(steps, hasStrayBytes, &Step::sql))
        body.prepend(
            stopSql(u"1"_s, Tr::tr("This SQL stands for bytes that are not UTF-8. Run it with mortise migrate.")) +
            u";\n\n"_s);
    if (!steps.isEmpty() && steps.first().backfill && !body.endsWith(exportedStep(steps.first())))
        return withTriggersAsAsked(*steps.first().backfill, asBatchSql(*steps.first().backfill, body));
    if (!transactional)
        return body;
    qsizetype checks = 0;
    for (qsizetype i = 0; i < steps.size(); ++i)
        checks += isStopSql(steps[i].sql) && texts.value(i).endsWith(exportedStep(steps[i])) ? 1 : 0;
    return u"BEGIN IMMEDIATE;\n\n%1\n\nCOMMIT;"_s.arg(checks > 0 ? withTally(body, checks) : body);
}

QString exportedStep(const Step &step) {
    return step.backfill ? withTriggersAsAsked(*step.backfill, scriptedBatches(step, {}))
                         : withLineEndsKept(statementsOf(step));
}

} // namespace mortise::sqlite
