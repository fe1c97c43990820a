#pragma once

#include "core/diff/dependency_graph.h"

namespace mortise {

/// Finds what an object belongs to: a trigger's table, a partition's parent, the column of a serial's sequence.
class Hosts {
public:
    explicit Hosts(const Schema &schema) {
        for (const auto &[user, used] : schema.dependencies) {
            if (user.kind == ObjectKind::Sequence && used.kind == ObjectKind::Column)
                m_hosts.insert(nodeOf(user), used);
        }
        for (const Table &table : schema.tables) {
            for (const Partition &partition : table.facts.partitions)
                m_hosts.insert({ObjectKind::Table, partition.name}, {ObjectKind::Table, partition.parent});
        }
    }

    /// From the nearest outwards, as nodes.
    QList<ObjectKey> of(ObjectKey key) const {
        QList<ObjectKey> hosts;
        for (key = nodeOf(key); key.subject() || m_hosts.contains(key); hosts << key) {
            key = nodeOf(key.subject().value_or(m_hosts.value(key)));
            if (hosts.contains(key))
                break;
        }
        return hosts;
    }

private:
    QHash<ObjectKey, ObjectKey> m_hosts;
};

} // namespace mortise
