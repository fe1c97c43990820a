#include "core/postgres/objects/object_obstacles.h"

#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {

QString dependentsMessage(const QString &object, const QStringList &users) {
    return Tr::tr("cannot change or drop %1, because these depend on it: %2. Change or drop them first, in the schema "
                  "file if it declares them; Mortise never uses CASCADE.")
        .arg(object, users.join(u", "_s));
}

QStringList objectsKeeping(const StepWriter &writer, const ObjectKey &key) {
    const ObjectStock &stock = writer.objects->stock();
    if (stock.declared(nodeOf(key)))
        return {}; // a view takes the table's place
    QList<ObjectKey> keeping = writer.objects->inTheWayOf({key});
    keeping.removeIf([&](const ObjectKey &user) {
        return stock.isDoomed(user) || (stock.pending(user) && !stock.future().needsOf(user).contains(nodeOf(key)));
    });
    QStringList names;
    for (const ObjectKey &user : writer.objects->withUsers(keeping)) {
        if (stock.current(user) && (keeping.contains(user) || !user.subject()))
            names << stock.current(user)->key.describe();
    }
    return names;
}

QList<ObjectKey> objectsRemadeWith(const StepWriter &writer, const QualifiedName &table) {
    using enum ObjectKind;
    const ObjectStock &stock = writer.objects->stock();
    QList<ObjectKey> nodes = writer.objects->inTheWayOf({{Table, table}});
    for (const SchemaObject &object : writer.schema().objects) {
        const ObjectKey node = nodeOf(object.key);
        const ObjectChange *change = stock.pending(node);
        const bool isOwn =
            object.key.kind == Statistics
                ? object.dependsOn.contains({Table, table})
                : node.name == table && QList{Trigger, Rule, Policy, ExclusionConstraint}.contains(object.key.kind);
        // One that the plan creates falls with the old table.
        if (isOwn && stock.current(node) && (!change || change->action != ObjectChange::Action::Create))
            nodes << node;
    }
    return nodes;
}

QList<Dependency> objectsFallingWithColumns(const Plan &plan) {
    using enum ObjectKind;
    QList<Dependency> falling;
    for (const Change &change : plan.diff.changes) {
        const auto *dropped = std::get_if<DropColumn>(&change);
        if (!dropped)
            continue;
        const ObjectKey column{Column, dropped->table, dropped->column.name};
        QSet<QualifiedName> family{dropped->table};
        for (const mortise::Partition &partition : plan.renamed.table(dropped->table)->facts.partitions)
            family << partition.name;
        for (const SchemaObject &object : plan.renamed.objects) {
            const ObjectKey &key = object.key;
            const auto isColumn = [&](const ObjectKey &used) {
                return used.kind == Column && used.member == column.member && family.contains(used.name);
            };
            // It is an exclusion constraint's index that needs the columns of its expressions.
            const bool readsIt = std::ranges::any_of(object.dependsOn, isColumn) ||
                                 (key.kind == ExclusionConstraint && family.contains(key.name) &&
                                  syntax().namesIn(object.definition.section(u'(', 1)).contains(column.member));
            if (readsIt && QList{ExclusionConstraint, Statistics, Index, Constraint}.contains(key.kind) &&
                (key.kind == Statistics || family.contains(key.name)) &&
                std::ranges::none_of(plan.diff.objectChanges,
                                     [&](const ObjectChange &each) { return each.from.key == key; }))
                falling << Dependency{key, column};
        }
    }
    return falling;
}

void refuseStaleDefinitions(StepWriter &writer) {
    const ObjectStock &stock = writer.objects->stock();
    const auto check = [&](const ObjectKey &renamed, const QString &oldName) {
        for (const ObjectKey &user : stock.usersOf(renamed)) {
            const SchemaObject *declared = stock.declared(user);
            // What is known by the renamed thing's name is paired under the new one already.
            const bool hasNewName =
                user.subjectKind || (renamed.kind == ObjectKind::Table && user.subject() && user.name == renamed.name);
            if (declared && declared->origin.range.isValid() && !stock.pending(user) && !hasNewName &&
                rulesFor(declared->key.kind)->canStepAside())
                writer.refuse(
                    Tr::tr("cannot rename %1 to %2 while %3 still has the old name. Change it too, at %4.")
                        .arg(oldName, renamed.toString(), declared->key.describe(), placeOf(declared->origin.range)));
        }
    };
    writer.forEach<RenameTable>(
        [&](const RenameTable &change) { check({ObjectKind::Table, change.to}, change.from.toString()); });
    writer.forEach<RenameColumn>(
        [&](const RenameColumn &change) { check({ObjectKind::Column, change.table, change.to}, change.from); });
}

} // namespace mortise::postgres
