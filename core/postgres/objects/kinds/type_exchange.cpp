#include "core/postgres/objects/kinds/type_exchange.h"

#include "core/diff/dependency_graph.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/kinds/type_layouts.h"
#include "core/postgres/objects/kinds/type_rebuild.h"
#include "core/postgres/objects/kinds/type_users.h"
#include "core/postgres/steps/effects.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

const AlterColumn *retypingOf(const Plan &plan, const ObjectKey &column) {
    for (const Change &change : plan.diff.changes) {
        if (const auto *altered = std::get_if<AlterColumn>(&change);
            altered && altered->table == column.name && altered->to.name == column.member && altered->changesType())
            return altered;
    }
    return nullptr;
}

/// The change to a type that has the name of the enum which this change creates or drops.
const ObjectChange *counterpartOf(const Plan &plan, const Change &change) {
    if (!isOneOf<CreateEnum, DropEnum>(change))
        return nullptr;
    const QualifiedName name = infoOf(change).subject.owner;
    const auto found = std::ranges::find_if(plan.diff.objectChanges, [&](const ObjectChange &each) {
        return isTypeObject(each.object().key.kind) && each.object().key.name == name;
    });
    return found == plan.diff.objectChanges.end() ? nullptr : &*found;
}

bool liesInsideStoredType(const Plan &plan, const Enum &type) {
    const TypeUsers users(plan, {ObjectKind::Enum, type.name});
    return std::ranges::any_of(users.plain + users.nested, [&](const ObjectKey &column) {
        return storingColumn(plan, column).type.enumName != type.name;
    });
}

bool isRemadeInUse(const Plan &plan, const ObjectChange &change) {
    const ObjectKind kind = change.to.key.kind;
    const bool isCollation = kind == ObjectKind::Collation;
    if (change.action != ObjectChange::Action::Replace ||
        !(isCollation || (isTypeObject(kind) && isTypeObject(change.from.key.kind))) ||
        (kind == change.from.key.kind && !rulesFor(kind)->mustRemake(plan, change)) || TypeRebuild::of(plan, change))
        return false;
    const TypeUsers users(plan, change.from.key);
    return isCollation || !std::ranges::all_of(users.plain + users.nested, [&](const ObjectKey &column) {
               return retypingOf(plan, column) != nullptr;
           });
}

} // namespace

TypeExchange::TypeExchange(const Plan &plan) {
    for (const Change &change : plan.diff.changes) {
        const auto *altered = std::get_if<AlterEnum>(&change);
        const auto *created = std::get_if<CreateEnum>(&change);
        const ObjectChange *other = counterpartOf(plan, change);
        if (!other && (!altered || altered->onlyAdds() || !liesInsideStoredType(plan, altered->from)))
            continue;
        subjects << ObjectKey{ObjectKind::Table, infoOf(change).subject.owner};
        enumChanges << &change;
        keys << infoOf(change).key();
        if (other)
            keys << infoOf(*other).key();
        doneWhen << (altered ? hasLabels(altered->to) : created ? hasLabels(created->type) : hasDefinition(*other));
    }
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (isRemadeInUse(plan, change)) {
            subjects << nodeOf(change.to.key);
            keys << infoOf(change).key();
            doneWhen << hasDefinition(change);
        }
    }
    addColumns(plan);
}

/// No value can be put into a generated column, and `@using` is written for the old type. Such a column stays in the
/// way.
void TypeExchange::addColumns(const Plan &plan) {
    const auto add = [&](QList<ObjectKey> &list, const QList<ObjectKey> &columns) {
        for (const ObjectKey &key : columns) {
            const AlterColumn *retyping = retypingOf(plan, key);
            if (!typedColumns.contains(key) && !list.contains(key) && storingColumn(plan, key).generated.isEmpty() &&
                (!retyping || retyping->to.conversion.isEmpty()))
                list << key;
        }
    };
    QList<ObjectKey> collated;
    for (const ObjectKey &subject : std::as_const(subjects)) {
        const TypeUsers users(plan, subject);
        holders += users.holders;
        add(typedColumns, users.plain + users.nested);
        collated += users.collated;
    }
    add(collatedColumns, collated);
}

QList<Blocker> TypeExchange::findLosses(Connection &connection, const Plan &plan) const {
    if (typedColumns.isEmpty())
        return {};
    const TypeLayouts layouts(plan);
    QList<Blocker> blockers;
    for (const ObjectKey &key : typedColumns) {
        const SqlType &type = storingColumn(plan, key).type;
        // Such columns have the checks that any plan makes.
        if (plan.declared.enumType(type.enumName) || retypingOf(plan, key) || isColumnDropped(plan, key))
            continue;
        const QString loss = layouts.lossIn(quoted(key.member), type.sql, type.sql, TypeLayouts::DomainRules::Tested);
        if (const auto found =
                findLostValues(connection, plan, key, loss, Tr::tr("type %1").arg(type.sql), keys.first()))
            blockers << *found;
    }
    return blockers;
}

void completeTypeExchange(Plan &plan) {
    QSet<ObjectKey> nodes;
    for (const Change &change : std::as_const(plan.diff.changes)) {
        if (const ObjectChange *other = counterpartOf(plan, change))
            nodes << nodeOf(other->object().key);
    }
    for (const SchemaObject &object : nodes.isEmpty() ? QList<SchemaObject>() : plan.declared.objects) {
        const std::optional<ObjectKey> subject = object.key.subject();
        if (!subject || !nodes.contains(nodeOf(*subject)))
            continue;
        plan.diff.objectChanges.removeIf([&](const ObjectChange &change) { return change.to.key == object.key; });
        plan.diff.objectChanges << ObjectChange{.to = object};
    }
}

} // namespace mortise::postgres
