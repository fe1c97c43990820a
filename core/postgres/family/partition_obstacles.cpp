#include "core/diff/heirs.h"
#include "core/postgres/family/partition_changes.h"
#include "core/postgres/family/partition_steps.h"
#include "core/postgres/objects/object_obstacles.h"
#include "core/postgres/objects/object_work.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// Preflight adds the rows. A migration is written for any database, and checks as it runs.
void refuseRows(StepWriter &writer, const QualifiedName &table, const ChangeInfo &change, const QString &message) {
    Plan &plan = writer.plan();
    if (!plan.emptyTables.contains(table) && !plan.options.assumePopulated)
        plan.blockers << Blocker{Blocker::Kind::Rows, message, change.subject, change.key()};
}

void warnOfKeptPartitioning(Plan &plan) {
    for (const TablePair &pair : std::as_const(plan.diff.tables)) {
        if (pair.table.live < 0 || pair.table.declared < 0)
            continue;
        const Table &live = plan.renamed.tables.at(pair.table.live);
        const Table &declared = plan.declared.tables.at(pair.table.declared);
        const auto remakesIt = [&](const Change &change) {
            return std::holds_alternative<RecreateTable>(change) && infoOf(change).subject.owner == live.name;
        };
        const auto shown = [](const Table &table) {
            return table.partitionBy.isEmpty() ? Tr::tr("not partitioned")
                                               : Tr::tr("partitioned by %1").arg(table.partitionBy);
        };
        if (!declared.extendsOnly && !haveSameWords(live.partitionBy, declared.partitionBy) &&
            std::ranges::none_of(std::as_const(plan.diff.changes), remakesIt))
            plan.warnings << Tr::tr(
                                 "Table %1 is declared as %2, but it is %3, and this plan leaves that as it is. With "
                                 "@@manage(partitions), a table that has no rows is made anew.")
                                 .arg(live.name.toString(), shown(declared), shown(live));
    }
}

/// What lies below a partition that is made anew, or belongs to it, and which the plan neither makes again nor drops.
QStringList undeclaredPartsOf(const StepWriter &writer, const QualifiedName &partition) {
    QSet<QualifiedName> names;
    for (const Lock &each : writer.locks(partition, LockMode::AccessExclusive, Reach::Partitions))
        names << each.table;
    QStringList kept;
    for (const SchemaObject &object : writer.plan().renamed.objects) {
        const ObjectKey &key = object.key;
        const bool isPart = key.kind == ObjectKind::Partition ||
                            (key.name == partition && key.subject() && key.kind != ObjectKind::Owner);
        if (isPart && names.contains(key.name) && key.signature.isEmpty() &&
            !writer.objects->stock().pending(nodeOf(key)))
            kept << key.describe();
    }
    return kept;
}

void refusePartitionChange(StepWriter &writer, const ObjectChange &change) {
    const Plan &plan = writer.plan();
    const QualifiedName &name = change.object().key.name;
    QStringList users;
    writer.serve(change);
    if (change.destroysData) {
        users = objectsKeeping(writer, {ObjectKind::Table, name});
    } else if (change.action == ObjectChange::Action::Create && isAttachmentKey(change.to.key)) {
        for (const Undeclared &each : plan.diff.undeclared) {
            if (each.object.kind == ObjectRef::Kind::Column && each.object.owner == name && !each.pruned)
                writer.refuse(
                    Tr::tr("cannot make %1 a partition of %2, which has no column %3. Declare that column there, "
                           "or drop it with --prune.")
                        .arg(name.toString(), change.to.key.member, each.object.name));
        }
    } else if (change.action == ObjectChange::Action::Replace && change.from.key.kind == ObjectKind::Partition &&
               PartitionChange(plan, change.from, change.to).isRemade()) {
        users = undeclaredPartsOf(writer, name);
        refuseRows(
            writer, name, infoOf(change),
            Tr::tr("cannot change how partition %1 is partitioned: it has rows. Move them out first, or keep its "
                   "PARTITION BY as it is.")
                .arg(name.toString()));
    }
    if (!users.isEmpty())
        writer.refuse(dependentsMessage(name.toString(), users));
}

} // namespace

void refusePartitioning(StepWriter &writer) {
    warnOfKeptPartitioning(writer.plan());
    writer.forEach<RecreateTable>([&](const RecreateTable &change) {
        if (!change.to.mayRecreate)
            refuseRows(
                writer, change.to.name, infoOf(change),
                Tr::tr("cannot change how %1 is partitioned: it has rows. Declare a new table and move them there, "
                       "or let @@recreate drop them.")
                    .arg(change.to.name.toString()));
    });
    for (const ObjectChange &change : std::as_const(writer.plan().diff.objectChanges)) {
        if (change.object().key.kind == ObjectKind::Partition)
            refusePartitionChange(writer, change);
    }
}

} // namespace mortise::postgres
