#include "core/postgres/objects/later_dependencies.h"

#include "core/model/words.h"
#include "core/postgres/objects/object_stock.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// What only filled or converted a column is needed no longer.
bool stillNames(const Schema &after, const Dependency &dependency) {
    const Table *table = after.table(dependency.user.name);
    const Column *column =
        table && dependency.user.kind == ObjectKind::Column ? table->column(dependency.user.member) : nullptr;
    // A column may name a range type by its multirange.
    return !column || dependency.used.kind == ObjectKind::RangeType ||
           QStringList{column->type.sql, column->collation, column->defaultValue.sql, column->generated.sql}
               .join(u' ')
               .contains(dependency.used.name.name, Qt::CaseInsensitive);
}

/// What called a dropped routine was made again, and now calls another of that name.
void followOverloads(Schema &after, const Plan &plan) {
    for (const ObjectChange &change : plan.diff.objectChanges) {
        const ObjectKey &gone = change.from.key;
        if (change.action != ObjectChange::Action::Drop || factsOf(gone.kind).space != NameSpace::Routine)
            continue;
        QList<ObjectKey> others;
        for (const SchemaObject &object : std::as_const(after.objects)) {
            if (object.key.name == gone.name && factsOf(object.key.kind).space == NameSpace::Routine)
                others << object.key;
        }
        for (SchemaObject &object : after.objects) {
            if (object.dependsOn.removeAll(gone) > 0)
                object.dependsOn += others;
        }
        for (const auto &[user, used] : QList(after.dependencies)) {
            for (const ObjectKey &other : used == gone ? others : QList<ObjectKey>())
                after.dependencies << Dependency{user, other};
        }
    }
}

/// Only a server knows whether a view that groups rows relies on their primary key.
void assumeKeysOfGroups(Schema &after) {
    for (SchemaObject &object : after.objects) {
        if ((object.key.kind != ObjectKind::View && object.key.kind != ObjectKind::MaterializedView) ||
            !hasWord(object.definition, u"group"_s))
            continue;
        for (const ObjectKey &used : QList(object.dependsOn)) {
            const Table *table = used.kind == ObjectKind::Table ? std::as_const(after).table(used.name) : nullptr;
            if (const Constraint *key = table ? table->primaryKey() : nullptr)
                object.dependsOn << keyOf(refOf(table->name, *key));
        }
    }
}

} // namespace

void updateDependencies(Schema &after, const Plan &plan) {
    if (after.objects.isEmpty())
        return;
    QSet<ObjectKey> replaced;
    for (const Change &change : plan.diff.changes) {
        if (isOneOf<ReplaceIndex, ReplaceConstraint>(change))
            replaced << keyOf(infoOf(change).subject);
    }
    after.dependencies.removeIf([&](const Dependency &each) { return replaced.contains(each.user); });
    after.dependencies += plan.declared.dependencies;
    followOverloads(after, plan);
    assumeKeysOfGroups(after);
    QSet<ObjectKey> parts;
    for (const Table &table : std::as_const(after.tables)) {
        for (const ObjectKey &node : nodesOf(table))
            parts << node;
    }
    after.dependencies.removeIf([&](const Dependency &each) {
        return each.user.subject() && after.table(each.user.name) &&
               (!parts.contains(each.user) || !stillNames(after, each));
    });
}

} // namespace mortise::postgres
