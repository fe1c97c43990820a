#include "core/diff/partition_parents.h"

#include <QSet>

#include <algorithm>

namespace mortise {

void PartitionParents::add(const Schema &schema) {
    QSet<QualifiedName> possibleParents;
    for (const Table &table : schema.tables) {
        if (!table.partitionBy.isEmpty())
            possibleParents << table.name;
    }
    QList<const SchemaObject *> partitions;
    for (const SchemaObject &object : schema.objects) {
        if (object.key.kind == ObjectKind::Partition) {
            partitions << &object;
            possibleParents << object.key.name;
        }
    }
    for (const SchemaObject *partition : std::as_const(partitions)) {
        const auto parent = std::ranges::find_if(partition->dependsOn, [&](const ObjectKey &used) {
            return used.name != partition->key.name && possibleParents.contains(used.name);
        });
        if (parent != partition->dependsOn.end())
            m_parents.insert(partition->key.name, parent->name);
    }
    for (const Table &table : schema.tables) {
        for (const Partition &partition : table.facts.partitions)
            m_parents.insert(partition.name, partition.parent);
    }
}

QList<QualifiedName> PartitionParents::pathTo(const QualifiedName &partition) const {
    QList<QualifiedName> path{partition};
    // A file that is being typed may hold a circle.
    for (auto parent = m_parents.find(partition); parent != m_parents.end() && !path.contains(*parent);
         parent = m_parents.find(*parent))
        path.prepend(*parent);
    return path;
}

} // namespace mortise
