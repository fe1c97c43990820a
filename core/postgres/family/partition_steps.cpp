#include "core/postgres/family/partition_steps.h"

#include "core/diff/heirs.h"
#include "core/postgres/engine.h"
#include "core/postgres/family/partition_changes.h"
#include "core/postgres/family/rearrangement.h"
#include "core/postgres/objects/object_work.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QList<PartitionMove> attachmentMoves(const Plan &plan, ObjectChange::Action action) {
    QList<PartitionMove> moves;
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (change.action != action || !isAttachmentKey(change.object().key))
            continue;
        PartitionMove &move = moves.emplace_back(PartitionMove{.change = &change, .keepsTable = true});
        (action == ObjectChange::Action::Drop ? move.from : move.to)
            .emplace(change.object(), plan.live.defaultNamespace);
    }
    return moves;
}

} // namespace

void detachTables(StepWriter &writer) {
    const Plan &plan = writer.plan();
    QList<PartitionMove> moves = attachmentMoves(plan, ObjectChange::Action::Drop);
    if (moves.isEmpty())
        return;
    for (PartitionMove &move : moves)
        move.from->name = plan.liveTable(move.from->name)->name;
    const PartitionTree tree(plan.live, plan.live.defaultNamespace);
    rearrange(writer, plan.live, tree, tree, moves);
}

void changePartitions(StepWriter &writer) {
    const Plan &plan = writer.plan();
    const QString &home = plan.live.defaultNamespace;
    if (std::ranges::none_of(plan.diff.objectChanges, [](const ObjectChange &change) {
            return change.object().key.kind == ObjectKind::Partition;
        }))
        return;
    Schema unchanged = plan.renamed;
    unchanged.objects.removeIf([](const SchemaObject &object) { return isAttachmentKey(object.key); });
    followPartitions(unchanged,
                     Plan{.live = plan.live, .renamed = plan.renamed, .diff = {.changes = plan.diff.changes}});
    const PartitionTree before(unchanged, home);
    QList<PartitionMove> moves;
    for (const ObjectChange &change : plan.diff.objectChanges) {
        const ObjectKey &key = change.object().key;
        if (key.kind != ObjectKind::Partition || isAttachmentKey(key) || !writer.objects->stock().pending(nodeOf(key)))
            continue;
        PartitionMove move{&change};
        if (change.action == ObjectChange::Action::Create) {
            move.to.emplace(change.to, home);
        } else if (change.action == ObjectChange::Action::Drop) {
            if (!writer.removerOf({ObjectRef::Kind::Table, before.rootOf(key.name), {}}))
                move.from = *before.shapeOf(key.name);
        } else if (change.from.key.kind != ObjectKind::Partition) {
            writer.serve(change);
            writer.refuse(
                Tr::tr("cannot create partition %1: the name belongs to %2. Drop that first, or choose another name.")
                    .arg(key.name.toString(), change.from.key.describe()));
        } else if (const PartitionChange sides(plan, change.from, change.to); sides.isRemade() || sides.moves()) {
            move = {&change, sides.from, sides.to, !sides.isRemade()};
        }
        if (move.from || move.to)
            moves << move;
        else
            writer.objects->noteWritten(change);
    }
    const Schema future = dialect().schemaAfter(plan);
    rearrange(writer, future, before, PartitionTree(future, home), moves);
    writer.notePartitionsOf(future);
}

void attachTables(StepWriter &writer) {
    const QList<PartitionMove> moves = attachmentMoves(writer.plan(), ObjectChange::Action::Create);
    if (moves.isEmpty())
        return;
    const Schema future = dialect().schemaAfter(writer.plan());
    const PartitionTree tree(future, future.defaultNamespace);
    rearrange(writer, future, tree, tree, moves);
}

void requireEmpty(StepWriter &writer, const QualifiedName &table, const QString &doneWhen) {
    const QString message = u"%1 has rows, and can be partitioned anew only while it has none"_s.arg(table.toString());
    // Without row security, the search fails where a policy would hide a row.
    writer.add({.sql = doBlock(
                    u"LOCK TABLE %1;\nPERFORM set_config('row_security', 'off', true);\n"
                    "IF EXISTS (SELECT FROM %1) THEN\n    RAISE object_not_in_prerequisite_state USING MESSAGE = %2;\n"
                    "END IF;"_s.arg(quoted(table), literal(message))),
                .summary = Tr::tr("Check that %1 has no rows").arg(table.toString()),
                .lock = writer.lock(table, LockMode::AccessExclusive),
                .doneWhen = doneWhen});
}

QString hasOtherKeyThan(const QualifiedName &table, const QString &partitionBy) {
    const QString key = u"pg_get_partkeydef(%1)"_s.arg(regclassOf(table));
    if (partitionBy.isEmpty())
        return key + u" IS NOT NULL"_s;
    return u"translate(lower(%1), ' \"', '') IS DISTINCT FROM translate(lower(%2), ' \"', '')"_s.arg(
        key, literal(partitionBy));
}

} // namespace mortise::postgres
