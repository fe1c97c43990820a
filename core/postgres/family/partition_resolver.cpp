#include "core/base/error.h"
#include "core/diff/heirs.h"
#include "core/postgres/family/index_names.h"
#include "core/postgres/family/partition_changes.h"
#include "core/postgres/family/server_names.h"
#include "core/postgres/family/table_part.h"
#include "core/postgres/objects/object_reader.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The statement names only an index, so its partition is found by that name.
void joinRenamings(Schema &declared, const QList<SchemaObject> &renamings, const QString &defaultNamespace) {
    if (renamings.isEmpty())
        return;
    QHash<QualifiedName, QualifiedName> partitions;
    for (const IndexCopy &copy : indexCopiesOf(declared, PartitionTree(declared, defaultNamespace)))
        partitions.insert({copy.partition.schema, copy.usualName}, copy.partition);
    for (const SchemaObject &renaming : renamings) {
        const ObjectKey key{ObjectKind::Partition, partitions.value(renaming.key.name)};
        const auto partition = std::ranges::find(declared.objects, key, &SchemaObject::key);
        if (partition == declared.objects.end())
            throw errorAt(renaming.origin.range,
                          Tr::tr("No declared partition gets an index named %1 from its parent. To rename the index "
                                 "of a model, give it another name: option.")
                              .arg(renaming.key.name.toString()));
        if (PartitionShape({renaming.definition}).indexNames.first() != renaming.key.name.name)
            partition->amendments << renaming.definition;
    }
}

Table tableShapedAs(const SchemaObject &partition, const PartitionTree &tree, const Table &root) {
    const PartitionShape &shape = *tree.shapeOf(partition.key.name);
    Table table{.name = shape.name,
                .columns = root.columns,
                .indexes = root.indexes,
                .constraints = root.constraints,
                .partitionBy = shape.partitionBy,
                .origin = partition.origin};
    QList<QualifiedName> levels = QList{shape.name} + tree.above(shape.name);
    levels.removeLast();
    std::ranges::reverse(levels);
    for (Column &column : table.columns) {
        if (std::exchange(column.identity, Identity::None) == Identity::Serial)
            column.defaultValue = serialDefaultOf(root.name, column.name);
        for (const QualifiedName &name : std::as_const(levels)) {
            const PartitionShape &level = *tree.shapeOf(name);
            column.nullable = column.nullable && !level.required.contains(column.name);
            if (const QString own = level.defaults.value(column.name); !own.isEmpty())
                column.defaultValue = {haveSameWords(own, u"null"_s) ? QString() : own};
        }
    }
    const auto rename = [&](auto &copy, const TablePart &part) {
        const QString usual = part.usualName(shape.name.name);
        copy.name = shape.indexNames.value(usual, usual);
        copy.hasExplicitName = false;
    };
    for (Index &index : table.indexes)
        rename(index, TablePart(index));
    for (Constraint &constraint : table.constraints) {
        if (constraint.kind == Constraint::Kind::PrimaryKey)
            rename(constraint, TablePart(Index(), constraint));
    }
    return table;
}

void checkParent(const SchemaObject &partition, const PartitionTree &tree, const Schema &declared, const Schema &live) {
    const QualifiedName &parent = tree.shapeOf(partition.key.name)->parent;
    const auto isUndeclaredParent = [&](const Table &table) {
        return table.name == parent && !table.partitionBy.isEmpty();
    };
    if (tree.keyOf(parent).isEmpty() && !live.namespaces.isEmpty() &&
        (declared.table(parent) || tree.shapeOf(parent) ||
         std::ranges::none_of(live.tables + live.heirs, isUndeclaredParent)))
        throw errorAt(partition.origin.range,
                      Tr::tr("%1 cannot be a partition of %2, which is no partitioned table. Declare that as a model "
                             "with @@partitionBy(…).")
                          .arg(partition.key.name.toString(), parent.toString()));
}

} // namespace

void resolvePartitions(Schema &declared, const Schema &live) {
    QList<SchemaObject> renamings;
    declared.objects.removeIf([&](const SchemaObject &object) {
        const bool renames = object.key.kind == ObjectKind::Partition && object.key.signature == indexRenamingMark;
        if (renames)
            renamings << object;
        return renames;
    });
    joinRenamings(declared, renamings, live.defaultNamespace);

    const PartitionTree tree(declared, live.defaultNamespace);
    QHash<QualifiedName, QualifiedName> liveRoots;
    for (const Table &table : live.tables) {
        liveRoots.insert(table.name, table.name);
        for (const Partition &partition : table.facts.partitions)
            liveRoots.insert(partition.name, table.name);
    }
    QList<Table> joining;
    for (SchemaObject &object : declared.objects) {
        const QualifiedName name = object.key.name;
        if (object.key.kind != ObjectKind::Partition)
            continue;
        checkParent(object, tree, declared, live);
        const Table *root = std::as_const(declared).table(tree.rootOf(name));
        const QualifiedName liveRoot = liveRoots.value(name);
        // Below a table that joins, it comes along.
        const auto sharesLiveRoot = [&](const QualifiedName &above) { return liveRoots.value(above) == liveRoot; };
        if (!root || liveRoot.name.isEmpty() || std::as_const(declared).table(name) ||
            root->formerNames.contains(liveRoot) ||
            (liveRoot != name && std::ranges::any_of(tree.above(name), sharesLiveRoot)))
            continue;
        joining << tableShapedAs(object, tree, *root);
        object.key = attachmentKey(name, tree.shapeOf(name)->parent);
    }
    declared.tables += joining;
}

} // namespace mortise::postgres
