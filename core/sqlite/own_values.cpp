#include "core/sqlite/own_values.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/backfill_record.h"
#include "core/sqlite/definition.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/fill_state.h"
#include "core/sqlite/translation.h"

namespace mortise::sqlite {
namespace {

/// The names that read the row id, and that an UPDATE may use to change it.
QStringList rowIdNames(const TableDefinition &table) {
    QStringList names{u"rowid"_s, u"_rowid_"_s, u"oid"_s};
    names.removeIf([&](const QString &name) { return table.withoutRowId || table.column(name); });
    return names;
}

/// `pattern` for each column of the key: %1 is its place in the marks, %2 its value in `row`.
QString forEachKeyColumn(const TableDefinition &table, const QString &row, const QString &pattern,
                         const QString &separator) {
    QStringList parts;
    for (const QString &column : markKey(table))
        parts << pattern.arg(u"k%1"_s.arg(parts.size() + 1), row + u'.' + quoted(column));
    return parts.join(separator);
}

// The plus takes away an affinity that would keep SQLite from using the marks' key.
QString isMarkOfSql(const TableDefinition &table, const QString &row) {
    return forEachKeyColumn(table, row, u"%1 = +%2"_s, u" AND "_s);
}

QString markRowsSql(const OpenBackfill &backfill, const TableDefinition &table) {
    return u"INSERT INTO %1 SELECT %2 FROM %3\n    WHERE %3.%4 IS NOT NULL"_s.arg(
        marksTable(backfill), forEachKeyColumn(table, quoted(backfill.table), u"%2 AS %1"_s, u", "_s),
        quoted(backfill.table), quoted(backfill.column));
}

} // namespace

QStringList columnsWatchedBy(const OpenBackfill &backfill, const TableDefinition &table, bool dropsSource) {
    QStringList watched{backfill.column};
    if (!backfill.addedColumn && !dropsSource)
        return watched;
    for (const QString &column : table.columnNames() + rowIdNames(table)) {
        if (!sameName(column, backfill.column) && mentions(backfill.expression, column))
            watched << column;
    }
    // A lookup that names no column of the row still needs marks, to be brought up to date before its source goes.
    if (watched.size() == 1 && dropsSource)
        watched << batchKey(table);
    return watched;
}

bool marksOwnValues(const OpenBackfill &backfill) {
    return backfill.watchedColumns.size() > 1;
}

// Unlike a row id, a key outlasts a dump and a restore. It serves where it can hold no NULL.
QStringList markKey(const TableDefinition &table) {
    const QStringList key = table.primaryKey().value_or(Clause()).columns();
    const bool isRequired = std::ranges::all_of(key, [&](const QString &name) {
        const ColumnDefinition *column = table.column(name);
        return column && column->clause(Clause::Kind::NotNull);
    });
    return !key.isEmpty() && (isRequired || !table.rowIdAlias().isEmpty()) ? key : batchKey(table);
}

QString marksTable(const OpenBackfill &backfill) {
    return fillObjectName(u"marks"_s, backfill.table, backfill.column);
}

QString createMarksSql(const OpenBackfill &backfill, const TableDefinition &table) {
    QStringList columns;
    while (columns.size() < markKey(table).size())
        columns << u"k%1"_s.arg(columns.size() + 1);
    return u"CREATE TABLE IF NOT EXISTS %1 (%2, PRIMARY KEY (%2)) WITHOUT ROWID"_s.arg(marksTable(backfill),
                                                                                       columns.join(u", "_s));
}

QString markDifferingRowsSql(const OpenBackfill &backfill, const TableDefinition &table) {
    return u"%1 AND %2\n    ON CONFLICT DO NOTHING"_s.arg(markRowsSql(backfill, table), differsFromFillSql(backfill));
}

QString rowIdPinName(const OpenBackfill &backfill) {
    return fillObjectName(u"pin"_s, backfill.table, backfill.column);
}

QString rowIdPinSql(const OpenBackfill &backfill, const TableDefinition &table) {
    if (!marksOwnValues(backfill) || table.primaryKey())
        return {};
    return u"CREATE INDEX IF NOT EXISTS %1 ON %2 (0) WHERE 0"_s.arg(quoted(rowIdPinName(backfill)),
                                                                    quoted(backfill.table));
}

// A deleted row leaves its mark behind, since REPLACE deletes without a trigger. Whatever takes the key clears it.
QList<Trigger> markTriggers(const OpenBackfill &backfill, const TableDefinition &table) {
    if (!marksOwnValues(backfill))
        return {};
    const QStringList names = markTriggerNames(backfill);
    const QString state = fillStateTable(backfill.table, backfill.column);
    const QString unmark = unmarkSql(backfill, table, u"NEW"_s);
    // A source that is about to go takes every later write with it, unless a copy of its value goes on following it.
    const QString mark = u"%1 AND %2\n        AND (NOT (SELECT drops_source FROM %3) OR %4)"_s.arg(
        markRowsSql(backfill, table), isNewRowSql(table), state, differsFromFillSql(backfill));
    const QString move = u"UPDATE %1 SET %2 WHERE %3"_s.arg(
        marksTable(backfill), forEachKeyColumn(table, u"NEW"_s, u"%1 = %2"_s, u", "_s), isMarkOfSql(table, u"OLD"_s));
    const QString changes = u"NEW.%1 IS NOT OLD.%1 COLLATE BINARY"_s;
    QStringList keyChanges;
    for (const QString &column : markKey(table))
        keyChanges << changes.arg(quoted(column));
    QStringList keyNames = markKey(table) + rowIdNames(table);
    keyNames.removeDuplicates();

    QList<Trigger> triggers;
    const auto add = [&](const QString &event, const QString &condition, const QString &statement) {
        const QString &name = names[triggers.size()];
        triggers << Trigger{.name = name,
                            .definition = u"CREATE TRIGGER %1 AFTER %2 ON %3%4 BEGIN\n    %5;\n    %6;\nEND"_s.arg(
                                quoted(name), event, quoted(backfill.table),
                                condition.isEmpty() ? QString() : u"\nWHEN "_s + condition, unmark, statement)};
    };
    add(u"INSERT"_s, {}, mark);
    add(u"UPDATE OF "_s + quoted(backfill.column),
        u"NOT (SELECT in_batch FROM %1) AND %2"_s.arg(state, changes.arg(quoted(backfill.column))), mark);
    add(u"UPDATE OF "_s + quotedList(keyNames), keyChanges.join(u" OR "_s), move);
    return triggers;
}

QStringList markTriggerNames(const OpenBackfill &backfill) {
    QStringList names;
    for (const QString &purpose : {u"mark_insert"_s, u"mark_update"_s, u"mark_move"_s})
        names << fillObjectName(purpose, backfill.table, backfill.column);
    return names;
}

QString isMarkedSql(const OpenBackfill &backfill, const TableDefinition &table, const QString &row) {
    return u"EXISTS (SELECT 1 FROM %1 WHERE %2)"_s.arg(marksTable(backfill), isMarkOfSql(table, row));
}

QString unmarkSql(const OpenBackfill &backfill, const TableDefinition &table, const QString &row) {
    return u"DELETE FROM %1 WHERE %2"_s.arg(marksTable(backfill), isMarkOfSql(table, row));
}

// With no affinity of its own, the value takes the column's, as it does when it is stored.
QString differsFromFillSql(const OpenBackfill &backfill) {
    return u"%1.%2 COLLATE BINARY IS NOT +(%3)"_s.arg(quoted(backfill.table), quoted(backfill.column),
                                                      translated(backfill.expression));
}

QString isNewRowSql(const TableDefinition &table) {
    QStringList matches;
    for (const QString &column : batchKey(table))
        matches << u"%1 = NEW.%1"_s.arg(quoted(column));
    return matches.join(u" AND "_s);
}

} // namespace mortise::sqlite
