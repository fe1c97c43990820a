#include "core/sqlite/guards.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/conversion.h"
#include "core/sqlite/tokens.h"
#include "core/sqlite/types.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

/// Spellings of a type may differ between databases. What matters is whether a column turns text into numbers.
QString holdsText(const ColumnDefinition &column) {
    const bool isText = affinityOf(column.type) == Affinity::Text;
    return u"(%1, %2)"_s.arg(literal(column.name), isText ? u"1"_s : u"0"_s);
}

QString otherColumnsSql(const TableDefinition &table) {
    QStringList known;
    for (const ColumnDefinition &column : table.columns)
        known << holdsText(column);
    return u"(SELECT count(*) <> %1 OR max((name COLLATE NOCASE, type NOT LIKE '%INT%' AND\n"
           "        (type LIKE '%TEXT%' OR type LIKE '%CHAR%' OR type LIKE '%CLOB%'))\n"
           "        NOT IN (VALUES %2)) FROM pragma_table_xinfo(%3))"_s.arg(QString::number(known.size()),
                                                                            known.join(u", "_s), literal(table.name));
}

QString otherDependentsSql(const StoredTable &table) {
    QStringList known;
    for (const IndexDefinition &index : table.indexes)
        known << index.index.name;
    for (const Trigger &trigger : table.triggers)
        known << trigger.name;
    return u"EXISTS (SELECT 1 FROM sqlite_schema WHERE tbl_name = %1 COLLATE NOCASE AND type <> 'table' AND sql IS NOT NULL%2)"_s
        .arg(literal(table.definition.name),
             known.isEmpty() ? QString() : u"\n        AND name NOT IN (%1)"_s.arg(literalList(known)));
}

/// No pragma lists checks or conflict clauses, so those are counted in the table's text.
QString moreWordsSql(const StoredTable &table, const QString &words) {
    const qsizetype known = folded(table.sql).simplified().remove(u' ').count(words);
    return u"length(text) - length(replace(text, %1, '')) > %2"_s.arg(literal(words),
                                                                      QString::number(known * words.size()));
}

QString moreRulesSql(const StoredTable &table) {
    const TableDefinition &definition = table.definition;
    const QString name = literal(definition.name);
    QStringList required;
    for (const ColumnDefinition &column : definition.columns) {
        if (column.clause(Clause::Kind::NotNull))
            required << column.name;
    }
    const QList<Clause> clauses = definition.clauses();
    const auto keys = std::ranges::count(clauses, Clause::Kind::ForeignKey, &Clause::kind);
    // To a plan, a unique index and a UNIQUE constraint are one thing.
    const auto uniques =
        std::ranges::count(clauses, Clause::Kind::Unique, &Clause::kind) +
        std::ranges::count_if(table.indexes, [](const IndexDefinition &own) { return own.index.unique; });
    return u"EXISTS (SELECT 1 FROM pragma_table_xinfo(%1) WHERE \"notnull\" AND NOT pk AND name COLLATE NOCASE NOT IN "
           u"(%2))\n"
           "    OR (SELECT count(DISTINCT id) FROM pragma_foreign_key_list(%1)) > %3\n"
           "    OR (SELECT count(*) FROM pragma_index_list(%1) WHERE origin = 'u') > %4\n"
           "    OR (SELECT %5\n        OR %6\n"
           "        FROM (SELECT replace(lower(sql), ' ', '') AS text FROM sqlite_schema\n"
           "            WHERE type = 'table' AND name = %1 COLLATE NOCASE))"_s.arg(
               name, literalList(required), QString::number(keys), QString::number(uniques),
               moreWordsSql(table, u"check("_s), moreWordsSql(table, u"onconflict"_s));
}

} // namespace

void guardTable(StepList &steps, const StoredTable &before, const StoredTable &after, bool mustDiffer) {
    const QString name = before.definition.name;
    QStringList conditions{otherColumnsSql(before.definition), otherDependentsSql(before)};
    for (const ColumnDefinition &column : after.definition.columns) {
        const ColumnDefinition *old = before.definition.column(column.name);
        if (old && !sameName(old->type, column.type))
            conditions
                << u"EXISTS (SELECT 1 FROM pragma_table_xinfo(%1) WHERE name = %2 AND type = %3 COLLATE NOCASE)"_s.arg(
                       literal(name), literal(column.name), literal(column.type));
    }
    if (mustDiffer && conditions.size() == 2 && before.sql != after.sql &&
        after.definition.columnNames() == before.definition.columnNames())
        conditions << u"EXISTS (SELECT 1 FROM sqlite_schema WHERE sql = %1)"_s.arg(literal(after.sql));
    steps.stopIf(conditions.join(u"\n    OR "_s),
                 Tr::tr("The table %1 is not as it was when this SQL was written: it has another column, index or "
                        "trigger, or the SQL may have run already. Plan again.")
                     .arg(name),
                 Tr::tr("Check that %1 is the table that was planned for").arg(name));
    steps.stopIf(moreRulesSql(before),
                 Tr::tr("The table %1 has a constraint or an ON CONFLICT clause that it lacked when this SQL was "
                        "written. Unless the SQL has run already, plan again on a database that has it.")
                     .arg(name),
                 Tr::tr("Check that %1 would lose no constraint").arg(name));
}

void guardValues(StepList &steps, const TableDefinition &table, const AlterColumn &change, bool goesBack) {
    const QString value = convertsValues(change) ? conversionSql(change) : quoted(change.to.name);
    QString fault = misfitSql(change, table.strict);
    if (fault.isEmpty())
        return;
    if (goesBack)
        fault = u"(%1)\n    AND typeof(%2) NOT IN ('blob', typeof(%3))"_s.arg(fault, value,
                                                                              valueAsStored(value, change.to.type.sql));
    if (changesRowIds(change)) // even with NOT NULL, such a row would be given a number
        fault += u"\n    OR %1 IS NULL"_s.arg(value);
    const QString column = table.name + u'.' + change.to.name;
    steps.stopIf(u"EXISTS (SELECT 1 FROM %1 WHERE %2)"_s.arg(quoted(table.name), fault),
                 Tr::tr("Some values of %1 do not fit its new type, %2. Change those rows; mortise plan lists them.")
                     .arg(column, change.to.type.sql),
                 Tr::tr("Check that every value of %1 fits its new type").arg(column), true);
}

} // namespace mortise::sqlite
