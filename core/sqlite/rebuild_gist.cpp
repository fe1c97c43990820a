#include "core/sqlite/rebuild_gist.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/table_edit.h"

namespace mortise::sqlite {
namespace {

QStringList columnActions(const AlterColumn &change) {
    const Column &to = change.to;
    const QString column = u"ALTER COLUMN %1 "_s.arg(quoted(to.name));
    if (change.changesIdentity() || change.changesGeneration() || change.from.collation != to.collation ||
        change.from.onConflict != to.onConflict)
        return {};
    QStringList actions;
    if (change.changesType())
        actions << column + u"TYPE "_s + to.type.sql +
                       (to.conversion.isEmpty() ? QString() : u" USING "_s + to.conversion);
    if (change.changesDefault())
        actions << column + (to.defaultValue.isEmpty() ? u"DROP DEFAULT"_s : u"SET DEFAULT "_s + to.defaultValue.sql);
    if (change.from.nullable != to.nullable)
        actions << column + (to.nullable ? u"DROP NOT NULL"_s : u"SET NOT NULL"_s);
    return actions;
}

/// Empty for a change that has no such form.
QStringList tableActions(const Change &change) {
    if (const auto *altered = std::get_if<AlterColumn>(&change))
        return columnActions(*altered);
    if (const auto *added = std::get_if<AddColumn>(&change))
        return {u"ADD COLUMN "_s + columnSql(added->column)};
    if (const auto *dropped = std::get_if<DropColumn>(&change))
        return {u"DROP COLUMN "_s + quoted(dropped->column.name)};
    QStringList actions;
    if (const Constraint *dropped = droppedConstraint(change))
        actions << u"DROP "_s +
                       (dropped->name.isEmpty() ? constraintSql(*dropped) : u"CONSTRAINT "_s + quoted(dropped->name));
    if (const Index *dropped = droppedIndex(change))
        actions << (dropped->isConstraint ? u"DROP UNIQUE "_s + indexKeysSql(*dropped)
                                          : u"DROP INDEX "_s + quoted(dropped->name));
    if (const Constraint *added = addedConstraint(change))
        actions << u"ADD "_s + constraintSql(*added);
    if (const Index *added = addedIndex(change); added && added->isConstraint)
        actions << u"ADD UNIQUE "_s + indexKeysSql(*added);
    return actions;
}

} // namespace

QString rebuildGist(const QString &table, const QList<Task> &tasks) {
    QStringList actions;
    for (const Task &task : tasks) {
        const QStringList own = tableActions(task.change);
        if (own.isEmpty() && !addedIndex(task.change)) // a new index has a step of its own
            return {};
        actions += own;
    }
    return actions.isEmpty() ? QString() : u"ALTER TABLE %1 %2"_s.arg(quoted(table), actions.join(u",\n    "_s));
}

} // namespace mortise::sqlite
