#include "core/postgres/family/partition_changes.h"

#include "core/diff/dependency_graph.h"
#include "core/diff/heirs.h"
#include "core/diff/object_diff.h"
#include "core/diff/renames.h"
#include "core/postgres/objects/object_statement.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

using Action = ObjectChange::Action;

bool isPartitionChange(const ObjectChange &change) {
    return change.object().key.kind == ObjectKind::Partition;
}

void followColumnRename(PartitionShape &shape, const RenameColumn &rename) {
    shape.partitionBy = withRenamedKey(shape.partitionBy, rename, syntax());
    std::ranges::replace(shape.required, rename.from, rename.to);
    shape.required.sort();
    if (shape.defaults.contains(rename.from))
        shape.defaults.insert(rename.to, shape.defaults.take(rename.from));
}

bool differs(const PartitionChange &change, bool managesNames) {
    const QMap<QString, QString> &names = change.to.indexNames;
    const bool lacksName = std::any_of(names.keyBegin(), names.keyEnd(), [&](const QString &usual) {
        return change.from.indexNames.value(usual) != names.value(usual);
    });
    return change.isRemade() || change.moves() || change.from.required != change.spelled.required ||
           change.from.defaults.keys() != change.spelled.defaults.keys() ||
           !std::ranges::equal(change.from.defaults.values(), change.spelled.defaults.values(), haveSameWords) ||
           lacksName || (managesNames && change.from.indexNames != names);
}

/// The text of a partition holds more than the differ can judge: renamed parents, and names that are left alone.
void comparePartitions(Plan &plan) {
    QList<ObjectChange> &changes = plan.diff.objectChanges;
    changes.removeIf([](const ObjectChange &change) {
        return isPartitionChange(change) && change.action == Action::Replace &&
               change.from.key.kind == change.to.key.kind;
    });
    for (const Pair pair : std::as_const(plan.diff.objects)) {
        if (pair.live < 0 || pair.declared < 0)
            continue;
        const SchemaObject &live = plan.renamed.objects.at(pair.live);
        const SchemaObject &declared = plan.declared.objects.at(pair.declared);
        if (live.key != declared.key || live.key.kind != ObjectKind::Partition || live.text() == declared.text() ||
            isAttachmentKey(live.key) || !declared.uncompared.isEmpty())
            continue;
        if (differs(PartitionChange(plan, live, declared), plan.declared.managed.contains(ObjectKind::Partition)))
            changes << ObjectChange{Action::Replace, live, declared};
    }
}

/// A model that takes a partition's place says that the tie must go, with or without pruning.
void detachNewTables(Plan &plan) {
    for (const SchemaObject &tie : std::as_const(plan.renamed.objects)) {
        const auto isTie = [&](const ObjectChange &change) { return change.from.key == tie.key; };
        if (!isAttachmentKey(tie.key) ||
            std::ranges::find(plan.declared.objects, tie.key, &SchemaObject::key) != plan.declared.objects.end())
            continue;
        plan.diff.undeclared.removeIf([&](const Undeclared &each) { return each.object == refOf(tie.key); });
        if (std::ranges::none_of(std::as_const(plan.diff.objectChanges), isTie))
            plan.diff.objectChanges << ObjectChange{Action::Drop, tie};
    }
}

/// What falls with relations that are dropped and made anew must be created again. `kept` has a change for that.
void createAgainWhatFalls(Plan &plan, const Table &remade, const ObjectKey &kept) {
    QSet<QualifiedName> names{remade.name};
    for (const Partition &partition : remade.facts.partitions)
        names << partition.name;
    const auto falls = [&](const SchemaObject &object) {
        const auto isRemade = [&](const ObjectKey &used) { return names.contains(used.name); };
        if (object.key.kind == ObjectKind::Statistics)
            return std::ranges::any_of(object.dependsOn, isRemade);
        return isRemade(object.key) && object.key.signature.isEmpty() && object.key != kept &&
               !isAttachmentKey(object.key) && (object.key.subject() || object.key.kind == ObjectKind::Partition);
    };
    for (const SchemaObject &object : std::as_const(plan.declared.objects)) {
        if (!falls(object))
            continue;
        plan.diff.objectChanges.removeIf([&](const ObjectChange &change) { return change.to.key == object.key; });
        plan.diff.objectChanges << ObjectChange{.to = object};
    }
}

void remakeRepartitionedTables(Plan &plan) {
    // A plan that goes back has no file.
    if (!concernsObjects(plan.source) && !plan.source.tables.isEmpty())
        return;
    for (const TablePair &pair : std::as_const(plan.diff.tables)) {
        if (pair.table.live < 0 || pair.table.declared < 0)
            continue;
        const RecreateTable remaking{plan.renamed.tables.at(pair.table.live),
                                     plan.declared.tables.at(pair.table.declared)};
        if (!changesPartitioning(remaking.from, remaking.to))
            continue;
        plan.diff.changes.removeIf([&](const Change &change) {
            return infoOf(change).subject.owner == remaking.to.name && !isOneOf<RenameTable, RenameColumn>(change);
        });
        plan.diff.changes << remaking;
        createAgainWhatFalls(plan, remaking.from, {});
    }
}

} // namespace

PartitionChange::PartitionChange(const Plan &plan, const SchemaObject &live, const SchemaObject &declared)
    : from(live, plan.live.defaultNamespace), to(declared, plan.live.defaultNamespace),
      spelled(spelledStatementsOf(declared)) {
    for (const Change &change : plan.diff.changes) {
        const auto *table = std::get_if<RenameTable>(&change);
        const auto *column = std::get_if<RenameColumn>(&change);
        const QList<Partition> below =
            column ? plan.renamed.table(column->table)->facts.partitions : QList<Partition>();
        if (table && table->from == from.parent)
            from.parent = table->to;
        else if (std::ranges::find(below, from.name, &Partition::name) != below.end())
            followColumnRename(from, *column);
    }
}

bool changesPartitioning(const Table &live, const Table &declared) {
    if (declared.extendsOnly || (live.partitionBy.isEmpty() && declared.partitionBy.isEmpty()))
        return false;
    const auto isRetyped = [&](const QString &name) {
        return live.column(name) && declared.column(name) &&
               AlterColumn{live.name, *live.column(name), *declared.column(name)}.changesType();
    };
    return !haveSameWords(live.partitionBy, declared.partitionBy) ||
           std::ranges::any_of(syntax().columnsIn(live.partitionBy), isRetyped);
}

void completePartitions(Plan &plan) {
    comparePartitions(plan);
    detachNewTables(plan);
    remakeRepartitionedTables(plan);
    for (const ObjectChange &change : QList(plan.diff.objectChanges)) {
        if (change.action != Action::Replace || change.from.key.kind != ObjectKind::Partition ||
            !isPartitionChange(change) || !PartitionChange(plan, change.from, change.to).isRemade())
            continue;
        const auto heir = std::ranges::find(std::as_const(plan.live.heirs), change.to.key.name, &Table::name);
        createAgainWhatFalls(plan, heir == plan.live.heirs.cend() ? Table{.name = change.to.key.name} : *heir,
                             change.to.key);
    }
    for (ObjectChange &change : plan.diff.objectChanges) {
        if (change.action == Action::Drop && isPartitionChange(change))
            change.destroysData = !isAttachmentKey(change.from.key);
    }
}

void followPartitions(Schema &after, const Plan &plan) {
    if (std::ranges::none_of(plan.diff.objectChanges, isPartitionChange) &&
        std::ranges::all_of(plan.renamed.tables, [](const Table &table) { return table.facts.partitions.isEmpty(); }))
        return;
    QSet<ObjectKey> written;
    for (const ObjectChange &change : plan.diff.objectChanges)
        written << change.to.key;
    // What falls with a table that is made anew is there twice by now, and the later one holds.
    QHash<ObjectKey, int> copies;
    for (const SchemaObject &object : std::as_const(after.objects))
        ++copies[object.key];
    QList<SchemaObject> latest;
    for (const SchemaObject &object : std::as_const(after.objects)) {
        if (--copies[object.key] == 0)
            latest << object;
    }
    after.objects = latest;
    for (SchemaObject &object : after.objects) {
        if (object.key.kind != ObjectKind::Partition || written.contains(object.key) ||
            std::ranges::none_of(plan.diff.changes, isOneOf<RenameTable, RenameColumn>))
            continue;
        if (const PartitionChange renamed(plan, object, object); renamed.from.sql() != renamed.to.sql())
            object.definition = renamed.from.sql();
    }
    if (std::ranges::none_of(plan.diff.objectChanges, isPartitionChange))
        return;
    Schema attached = after;
    attached.objects.removeIf([](const SchemaObject &object) { return isAttachmentKey(object.key); });
    const PartitionTree tree(attached, after.defaultNamespace);
    QSet<QualifiedName> gone;
    after.unmanaged.removeIf([&](const UnmanagedObject &object) {
        if (object.objectKind == ObjectKind::Partition && !tree.shapeOf(object.name))
            gone << object.name;
        return gone.contains(object.name);
    });
    after.heirs.removeIf([&](const Table &heir) { return gone.contains(heir.name); });
    for (QList<Table> *tables : {&after.tables, &after.heirs}) {
        for (Table &table : *tables) {
            table.partitionBy = tree.keyOf(table.name);
            table.facts.partitions.clear();
            for (const QualifiedName &name : tree.below(table.name))
                table.facts.partitions << Partition{name, tree.shapeOf(name)->parent, !tree.keyOf(name).isEmpty()};
        }
    }
}

} // namespace mortise::postgres
