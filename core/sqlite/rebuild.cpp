#include "core/sqlite/rebuild.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/plain_sql.h"
#include "core/sqlite/conversion.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/guards.h"
#include "core/sqlite/rebuild_gist.h"

namespace mortise::sqlite {
namespace {

bool canDropInPlace(const StoredTable &table, const QString &name) {
    const ColumnDefinition *column = table.definition.column(name);
    const auto holdsIt = [&](const Clause &clause) {
        using enum Clause::Kind;
        if (clause.kind == Check)
            return usesColumn(clause.expression, name);
        return (clause.kind == PrimaryKey || clause.kind == Unique || clause.kind == ForeignKey) &&
               hasName(clause.columns(), name);
    };
    return column && !column->clause(Clause::Kind::Check) && std::ranges::none_of(table.definition.clauses(), holdsIt);
}

/// OR ABORT overrides the table's own conflict clauses, which would skip or replace rows without a word.
QString copyRowsSql(const TableDefinition &before, const TableDefinition &after, const QString &copy,
                    const QList<AlterColumn> &altered) {
    QStringList targets;
    QStringList values;
    const QString alias = after.rowIdAlias();
    if (!before.rowIdName().isEmpty() && !after.rowIdName().isEmpty() && (alias.isEmpty() || !before.column(alias))) {
        targets << (alias.isEmpty() ? after.rowIdName() : quoted(alias));
        values << (before.rowIdName() == before.rowIdAlias() ? quoted(before.rowIdName()) : before.rowIdName());
    }
    for (const ColumnDefinition &column : after.columns) {
        if (!before.column(column.name) || column.clause(Clause::Kind::Generated))
            continue;
        const auto change = std::ranges::find_if(
            altered, [&](const AlterColumn &one) { return sameName(one.to.name, column.name) && convertsValues(one); });
        targets << quoted(column.name);
        values << (change == altered.end() ? quoted(column.name) : conversionSql(*change));
    }
    if (targets.isEmpty()) { // no column stays, and there is no row id: each row is made of defaults
        targets << quoted(after.columns.first().name);
        const Clause *value = after.columns.first().clause(Clause::Kind::Default);
        values << (value ? value->expression : u"NULL"_s);
    }
    return u"INSERT OR ABORT INTO %1 (%2)\nSELECT %3\nFROM %4"_s.arg(quoted(copy), targets.join(u", "_s),
                                                                     values.join(u", "_s), quoted(before.name));
}

bool neverReusesIds(const TableDefinition &table) {
    const std::optional<Clause> key = table.primaryKey();
    return key && key->autoIncrement;
}

/// As stored, unless it leans on double-quoted strings, which newer `sqlite3` programs refuse.
QString keptIndexSql(const IndexDefinition &index, const StoredTable &table) {
    const QStringList columns = table.definition.columnNames();
    bool hasStrings = !quotedStrangers(index.index.predicate.sql, columns).isEmpty();
    for (const IndexKey &key : index.index.keys)
        hasStrings |= !quotedStrangers(key.expression.sql, columns).isEmpty();
    if (!hasStrings)
        return index.sql;
    const Table model = modelOf({.definition = table.definition, .indexes = {index}});
    return createIndexSql(model.name, model.indexes.last());
}

void restoreDependents(StepList &steps, const StoredTable &after, const QList<Task> &tasks) {
    for (const IndexDefinition &index : after.indexes) {
        const bool isNew = std::ranges::any_of(tasks, [&](const Task &task) {
            const Index *added = addedIndex(task.change);
            return added && added->name == index.index.name;
        });
        if (!isNew)
            steps.addScaffolding(keptIndexSql(index, after), Tr::tr("Restore index %1").arg(index.index.name),
                                 {Hazard::ScansTable});
    }
    for (const Trigger &trigger : after.triggers)
        steps.addScaffolding(trigger.definition, Tr::tr("Restore trigger %1").arg(trigger.name));
    if (after.analysed)
        steps.addScaffolding(u"ANALYZE "_s + quoted(after.definition.name),
                             Tr::tr("Restore the statistics of %1").arg(after.definition.name), {Hazard::ScansTable});
}

} // namespace

bool canAddInPlace(const Column &column, bool populated) {
    if (column.identity != Identity::None)
        return false;
    if (!column.generated.isEmpty())
        return column.generatedIsVirtual;
    return !populated || column.defaultValue.isEmpty() || isLiteral(column.defaultValue.sql);
}

bool restoresInPlace(const TableDefinition &edited, const TableDefinition &original) {
    return edited.columnNames() == original.columnNames() &&
           edited.conflictClauses().size() == original.conflictClauses().size();
}

bool needsRebuild(const StoredTable &table, const QList<Task> &tasks, bool populated) {
    const QList<AddColumn> added = changesIn<AddColumn>(tasks);
    const QList<DropColumn> dropped = changesIn<DropColumn>(tasks);
    // DROP COLUMN rewrites the table too, once for each column.
    if (dropped.size() > 1 || (dropped.size() == 1 && !canDropInPlace(table, dropped.first().column.name)))
        return true;
    const auto isConstraint = [](const Index *index) { return index && index->isConstraint; };
    return std::ranges::any_of(tasks, [&](const Task &task) {
        if (const auto *add = std::get_if<AddColumn>(&task.change)) // a generated one may need those after it
            return !canAddInPlace(add->column, populated) || (!add->column.generated.isEmpty() && added.size() > 1);
        if (const auto *add = std::get_if<AddConstraint>(&task.change)) {
            return std::ranges::all_of(
                added, [&](const AddColumn &one) { return columnClauseSql(add->constraint, one.column).isEmpty(); });
        }
        return std::holds_alternative<AlterColumn>(task.change) || droppedConstraint(task.change) ||
               isConstraint(addedIndex(task.change)) || isConstraint(droppedIndex(task.change));
    });
}

void addRebuildSteps(StepList &steps, const StoredTable &before, const StoredTable &after, const QList<Task> &tasks,
                     bool goesBack) {
    const QString name = before.definition.name;
    const QList<AlterColumn> altered = changesIn<AlterColumn>(tasks);
    const bool converts = std::ranges::any_of(altered, convertsValues);
    const bool losesValues =
        std::ranges::any_of(tasks, [](const Task &task) { return infoOf(task.change).destroysData; });
    const bool tightens = converts || std::ranges::any_of(altered, &AlterColumn::becomesRequired) ||
                          std::ranges::any_of(tasks, [](const Task &task) {
                              const Index *index = addedIndex(task.change);
                              return addedConstraint(task.change) || (index && index->isConstraint);
                          });
    const QString copy = (losesValues ? trimmedCopyPrefix : wholeCopyPrefix) + name;

    steps.needForeignKeysOff();
    guardTable(steps, before, after, converts);
    for (const AlterColumn &change : altered)
        guardValues(steps, before.definition, change, goesBack);
    const QString gist = rebuildGist(name, tasks);
    Step &creation = steps.add(u"CREATE TABLE %1 %2"_s.arg(quoted(copy), after.definition.body()),
                               Tr::tr("Rebuild %1: make the table in its new shape").arg(name));
    if (!gist.isEmpty())
        creation = asScaffolding(creation);
    if (neverReusesIds(before.definition) && neverReusesIds(after.definition))
        steps.addScaffolding(
            u"INSERT INTO sqlite_sequence (name, seq) SELECT %1, seq FROM sqlite_sequence WHERE name = %2"_s.arg(
                literal(copy), literal(name)),
            Tr::tr("Rebuild %1: carry over its highest id").arg(name));
    Step &copying = steps.add(
        copyRowsSql(before.definition, after.definition, copy, altered), Tr::tr("Rebuild %1: copy the rows").arg(name),
        tightens ? QList{Hazard::RewritesTable, Hazard::MayRejectExistingRows} : QList{Hazard::RewritesTable});
    copying.gist = gist;
    steps.stopIf(u"(SELECT count(*) FROM %1) <> (SELECT count(*) FROM %2)"_s.arg(quoted(copy), quoted(name)),
                 Tr::tr("Not every row of %1 was copied.").arg(name),
                 Tr::tr("Rebuild %1: check that no row is missing").arg(name));
    steps.addScaffolding(u"DROP TABLE "_s + quoted(name), Tr::tr("Rebuild %1: drop the old table").arg(name),
                         losesValues ? QList{Hazard::DestroysData, Hazard::BreaksClients} : QList<Hazard>());
    // A modern rename refuses to run while a view or a trigger names the table that has just gone.
    steps.addScaffolding(u"PRAGMA legacy_alter_table = ON"_s,
                         Tr::tr("Rebuild %1: leave views and triggers as they are").arg(name));
    steps.addScaffolding(u"ALTER TABLE %1 RENAME TO %2"_s.arg(quoted(copy), quoted(name)),
                         Tr::tr("Rebuild %1: put the new table in its place").arg(name));
    steps.addScaffolding(u"PRAGMA legacy_alter_table = OFF"_s,
                         Tr::tr("Rebuild %1: go back to ordinary renames").arg(name));
    restoreDependents(steps, after, tasks);
}

} // namespace mortise::sqlite
