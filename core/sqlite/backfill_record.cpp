#include "core/sqlite/backfill_record.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/database.h"
#include "core/sqlite/definition.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/fill_state.h"
#include "core/sqlite/own_values.h"
#include "core/sqlite/translation.h"

namespace mortise::sqlite {
namespace {

constexpr int backfillRecordFormat = 2;

/// Format 1 has no marks, and takes a value that differs from the expression over the old row for a writer's own.
/// Empty when the expression reads no column.
QString refreshTriggerSql(const QString &name, const OpenBackfill &backfill, const TableDefinition &table,
                          const QString &sameRow) {
    QStringList changes;
    QStringList oldRow;
    for (const QString &column : table.columnNames()) {
        if (sameName(column, backfill.column) || !mentions(backfill.expression, column))
            continue;
        changes << u"NEW.%1 IS NOT OLD.%1 COLLATE BINARY"_s.arg(quoted(column));
        oldRow << u"OLD.%1 AS %1"_s.arg(quoted(column));
    }
    if (changes.isEmpty())
        return {};
    return u"CREATE TRIGGER %1 AFTER UPDATE ON %2 WHEN NEW.%3 = OLD.%3 COLLATE BINARY AND (%4) BEGIN\n"
           "    %5 %2 SET %3 = (%6)\n"
           "    WHERE %7 AND %3 = (SELECT %6 FROM (SELECT %8) AS %2) COLLATE BINARY;\n"
           "END"_s.arg(quoted(name), quoted(backfill.table), quoted(backfill.column), changes.join(u" OR "_s),
                       updateKeyword(table), translated(backfill.expression), sameRow, oldRow.join(u", "_s));
}

/// The trigger's own update gets the row marked as a writer's would. That ends any recursion, and is taken back.
QString followingTriggerSql(const QString &name, const QString &event, const OpenBackfill &backfill,
                            const TableDefinition &table) {
    QStringList causes{u"NEW.%1 IS NULL"_s.arg(quoted(backfill.column))};
    QStringList changes;
    for (const QString &source : backfill.watchedColumns.sliced(1))
        changes << u"NEW.%1 IS NOT OLD.%1 COLLATE BINARY"_s.arg(quoted(source));
    // A batch may set off a trigger that stamps the source with the time. That is no news, and the old value counts.
    if (event == u"UPDATE")
        causes << u"(%1) AND (SELECT drops_source OR NOT in_batch FROM %2)"_s.arg(
            changes.join(u" OR "_s), fillStateTable(backfill.table, backfill.column));
    return u"CREATE TRIGGER %1 AFTER %2 ON %3\nWHEN (%4)\n    AND NOT %5 BEGIN\n"_s.arg(
               quoted(name), event, quoted(backfill.table), causes.join(u" OR "_s),
               isMarkedSql(backfill, table, u"NEW"_s)) +
           u"    %1 %2 SET %3 = (%4)\n    WHERE %5 AND %6;\n    %7;\nEND"_s.arg(
               updateKeyword(table), quoted(backfill.table), quoted(backfill.column), translated(backfill.expression),
               isNewRowSql(table), differsFromFillSql(backfill), unmarkSql(backfill, table, u"NEW"_s));
}

} // namespace

QList<OpenBackfill> readBackfills(Database &database) {
    if (!database.hasTable(backfillsTable))
        return {};
    if (database.query(u"SELECT max(format) FROM %1"_s.arg(backfillsTable)).scalar().toInt() > backfillRecordFormat)
        throw Error(Tr::tr("A newer release of Mortise began a backfill in this database."),
                    Tr::tr("Finish or abort it with that release."));
    const Rows records = database.query(u"SELECT table_name, column_name, expression, added_column, required, filled, "
                                        "rows_done, started_at FROM %1 ORDER BY 1, 2"_s.arg(backfillsTable));
    QList<OpenBackfill> backfills;
    for (const Row &row : records.rows) {
        const auto text = [&](qsizetype column) { return row[column].value_or(QString()); };
        backfills << OpenBackfill{.table = {{}, text(0)},
                                  .column = text(1),
                                  .expression = text(2),
                                  .addedColumn = text(3) == u"1",
                                  .required = text(4) == u"1",
                                  .filled = text(5) == u"1",
                                  .rowsDone = text(6).toLongLong(),
                                  .startedAt = text(7)};
        readFillState(database, backfills.last());
    }
    return backfills;
}

QString createBackfillsTableSql() {
    return uR"(CREATE TABLE IF NOT EXISTS %1 (
    format INTEGER NOT NULL,
    table_name TEXT NOT NULL,
    column_name TEXT NOT NULL,
    expression TEXT NOT NULL,
    added_column INTEGER NOT NULL,
    required INTEGER NOT NULL,
    filled INTEGER NOT NULL,
    last_key TEXT,
    rows_done INTEGER NOT NULL DEFAULT 0,
    started_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ', 'now')),
    PRIMARY KEY (table_name, column_name)
))"_s.arg(backfillsTable);
}

QString recordBackfillSql(const OpenBackfill &backfill) {
    return uR"(INSERT INTO %1 (format, table_name, column_name, expression, added_column, required, filled)
VALUES (%2, %3, %4, %5, %6)
ON CONFLICT DO UPDATE SET format = excluded.format, last_key = iif(expression = excluded.expression, last_key, NULL),
    expression = excluded.expression, required = excluded.required, filled = excluded.filled)"_s.arg(
        backfillsTable, QString::number(hasFillState(backfill) ? backfillRecordFormat : 1),
        literalList({backfill.table.name, backfill.column, backfill.expression}),
        QString::number(int(backfill.addedColumn)), QString::number(int(backfill.required)),
        QString::number(int(backfill.filled)));
}

QString recordFilterSql(const QualifiedName &table, const QString &column) {
    return u"WHERE table_name = %1 AND column_name = %2"_s.arg(literal(table.name), literal(column));
}

QStringList batchKey(const TableDefinition &table) {
    if (const QString rowId = table.rowIdName(); !rowId.isEmpty())
        return {rowId};
    if (const std::optional<Clause> key = table.primaryKey())
        return key->columns();
    throw Error(
        Tr::tr("The rows of %1 cannot be told apart, as its columns hide every name of the row id.").arg(table.name),
        Tr::tr("Give the table a primary key first."));
}

QString updateKeyword(const TableDefinition &table) {
    // Only where needed, since it also overrides an OR IGNORE inside the table's triggers.
    return table.conflictClauses().isEmpty() ? u"UPDATE"_s : u"UPDATE OR ABORT"_s;
}

QList<Trigger> fillTriggers(const OpenBackfill &backfill, const TableDefinition &table) {
    const QString sameRow = isNewRowSql(table);
    const QStringList names = fillTriggerNames(backfill);
    QList<Trigger> triggers;
    for (const QString &event : {u"INSERT"_s, u"UPDATE"_s}) {
        const QString &name = names[triggers.size()];
        if (marksOwnValues(backfill)) {
            triggers << Trigger{.name = name, .definition = followingTriggerSql(name, event, backfill, table)};
            continue;
        }
        // The last condition ends the recursion when the value is NULL and a writer has recursive triggers on.
        triggers << Trigger{.name = name,
                            .definition =
                                u"CREATE TRIGGER %1 AFTER %2 ON %3 WHEN NEW.%4 IS NULL BEGIN\n"
                                "    %5 %3 SET %4 = (%6)\n"
                                "    WHERE %7 AND %4 IS NULL AND (%6) IS NOT NULL;\n"
                                "END"_s.arg(quoted(name), event, quoted(backfill.table), quoted(backfill.column),
                                            updateKeyword(table), translated(backfill.expression), sameRow)};
    }
    if (!backfill.addedColumn || hasFillState(backfill))
        return triggers;
    if (const QString sql = refreshTriggerSql(names.last(), backfill, table, sameRow); !sql.isEmpty())
        triggers << Trigger{.name = names.last(), .definition = sql};
    return triggers;
}

QStringList fillTriggerNames(const OpenBackfill &backfill) {
    const auto name = [&](const QString &purpose) { return fillObjectName(purpose, backfill.table, backfill.column); };
    QStringList names{name(u"insert"_s), name(u"update"_s)};
    if (marksOwnValues(backfill))
        names << markTriggerNames(backfill);
    else if (backfill.addedColumn && !hasFillState(backfill))
        names << name(u"refresh"_s);
    return names;
}

} // namespace mortise::sqlite
