#include "core/base/tr.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"
#include "core/postgres/analysis/types.h"

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

void join(Relation &child, Relation &parent) {
    child.parents << &parent;
    parent.children << &child;
    if (!child.isEmpty)
        forgetRelatives(child);
}

void part(Relation &child, Relation &parent) {
    forgetRelatives(child);
    child.parents.removeAll(&parent);
    parent.children.removeAll(&child);
    unlink(child, parent);
    child.isPartition = child.isDefaultPartition = false;
    child.publishedEvents = 0;
    for (Attribute *column : child.all<Attribute>())
        column->isLocal = true;
}

/// Empty for anything but a constant.
QString constantIn(const Node &value) {
    return withoutCasts(value).constant();
}

/// Whether the table's validated checks repeat the bounds word for word, which spares it the scan.
bool provesBounds(const Relation &table, const Relation &parent, const Node &bound) {
    const Attribute *key = parent.partitionKey ? table.column(parent.partitionKey->name) : nullptr;
    if (!key || parent.isPartition)
        return false;
    bool isRequired = key->notNull;
    QStringList tests;
    for (const ConstraintEntry *check : table.all<ConstraintEntry>()) {
        const bool holds = check->isValid && check->sort == ConstraintEntry::Sort::Check;
        for (const Node &term : holds ? conjunctsOf(expressionTree(check->expression)) : QList<Node>()) {
            const Node test = term["A_Expr"];
            isRequired = isRequired || (term["NullTest"]["nulltesttype"] == "IS_NOT_NULL" &&
                                        plainColumnOf(term["NullTest"]["arg"]) == key->name);
            if (test["kind"] == "AEXPR_OP" && plainColumnOf(test["lexpr"]) == key->name &&
                !constantIn(test["rexpr"]).isEmpty())
                tests << test["name"].names().last() + u' ' + constantIn(test["rexpr"]);
        }
    }
    const auto isTested = [&](const QString &comparison, const Node &datums) {
        return std::ranges::any_of(
            datums.items(), [&](const Node &datum) { return tests.contains(comparison + u' ' + constantIn(datum)); });
    };
    return isRequired && (isTested(u"="_s, bound["listdatums"]) ||
                          (isTested(u">="_s, bound["lowerdatums"]) && isTested(u"<"_s, bound["upperdatums"])));
}

} // namespace

void becomePartition(Walk &walk, Relation &partition, Relation &parent, const Node &bound) {
    // Rows of the default partition must not belong in the new one.
    if (Relation *rest = parent.defaultPartition()) {
        walk.lock(rest->family(), LockMode::AccessExclusive);
        walk.scan(rest->family());
    }
    partition.isPartition = true;
    partition.isDefaultPartition = static_cast<bool>(bound["is_default"]);
    parent.isPartitioned = true;
    join(partition, parent);
    walk.lock(parent.withPartitionParents(), LockMode::AccessShare);
    for (IndexEntry *index : parent.all<IndexEntry>())
        copyIndex(walk, *index, partition, true);
    for (const ConstraintEntry *key : parent.foreignKeys()) {
        const QList<ConstraintEntry *> own = partition.all<ConstraintEntry>();
        const auto match = std::ranges::find_if(own, [&](const ConstraintEntry *each) {
            return each->target == key->target && (each->isValid || walk.catalog.mayBeAtLeast(18)) &&
                   namesOf(each->columns) == namesOf(key->columns);
        });
        // Its own key gives way to the parent's, which drops triggers at the other end.
        walk.lock(key->target->withPartitions(),
                  match == own.end() ? LockMode::ShareRowExclusive : LockMode::AccessExclusive);
        if (!partition.isEmpty && (match == own.end() || !(*match)->isValid))
            walk.scan(partition.family() + key->target->withPartitions());
        if (match != own.end())
            walk.catalog.erase(**match);
    }
    for (const ConstraintEntry *key : parent.referringKeys())
        walk.lock(*key->table, LockMode::ShareRowExclusive);
}

void attachPartition(Action &action) {
    Walk &walk = action.walk;
    const Node command = action.node["def"]["PartitionCmd"];
    Relation &partition = walk.table(command["name"]);
    walk.needOwnership(partition);
    walk.lock(partition.family(), LockMode::AccessExclusive);
    if (partition.isPartition || partition.family().contains(&action.table))
        walk.refuse(Tr::tr("%1 is a partition already, or holds %2. Detach it first.")
                        .arg(walk.shown(partition), walk.shown(action.table)));
    // Mortise's own step has stated its cost.
    if (!walk.standing.isGenerated && isInUse(partition) && !provesBounds(partition, action.table, command["bound"])) {
        walk.scan(partition.family());
        walk.flag(Hazard::MayRejectExistingRows);
        action.saferReason = Tr::tr("The scan is spared where %1 has a validated check that implies its bounds, and "
                                    "the parent's indexes and foreign keys.")
                                 .arg(walk.shown(partition));
    }
    for (Attribute *column : partition.all<Attribute>())
        column->isLocal = false;
    becomePartition(walk, partition, action.table, command["bound"]);
}

void detachPartition(Action &action) {
    Walk &walk = action.walk;
    Relation &parent = action.table;
    Relation &partition = walk.table(action.node["def"]["PartitionCmd"]["name"]);
    walk.lock(partition.family(), LockMode::AccessExclusive);
    if (!parent.children.contains(&partition) && !parent.isAssumed && walk.isSure())
        walk.refuse(Tr::tr("%1 is no partition of %2 at that point. Correct the name.")
                        .arg(walk.shown(partition), walk.shown(parent)));
    walk.lock(parent.withPartitionParents(), LockMode::AccessShare);
    if (Relation *rest = parent.defaultPartition()) {
        walk.lock(*rest, LockMode::AccessExclusive);
    } else if (action.mode == LockMode::AccessExclusive) {
        action.saferReason = Tr::tr("CONCURRENTLY detaches a partition while its parent is read and written.");
        action.saferForm = {u"%1 %2 CONCURRENTLY"_s.arg(action.prefix, action.text())};
    }
    for (const ConstraintEntry *key : parent.referringKeys()) {
        walk.lock(key->table->withPartitions(), LockMode::AccessShare);
        walk.lock(*key->table, LockMode::AccessExclusive);
        walk.scan(key->table->withPartitions() + partition.family());
    }
    for (const ConstraintEntry *key : parent.foreignKeys()) {
        walk.lock(key->target->withPartitions(), LockMode::ShareRowExclusive);
        copyForeignKey(walk, *key, partition);
    }
    for (IndexEntry *index : partition.all<IndexEntry>()) {
        IndexEntry *above = std::exchange(index->parent, nullptr);
        if (above)
            unlink(*index, *above);
        if (above && above->constraint && index->constraint)
            unlink(*index->constraint, *above->constraint);
    }
    part(partition, parent);
}

void changeInheritance(Action &action) {
    Walk &walk = action.walk;
    Relation &parent = walk.table(action.node["def"]["RangeVar"]);
    if (action.node["subtype"] == "AT_DropInherit") {
        walk.lock(parent, LockMode::AccessShare);
        part(action.table, parent);
        return;
    }
    walk.lock(parent, LockMode::ShareUpdateExclusive);
    walk.lock(action.table.family(), LockMode::AccessShare);
    if (action.table.family().contains(&parent))
        walk.refuse(Tr::tr("%1 would inherit from itself. Correct the name.").arg(walk.shown(action.table)));
    else
        join(action.table, parent);
}

} // namespace mortise::postgres::analysis
