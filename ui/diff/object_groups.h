#pragma once

#include "core/diff/partition_parents.h"
#include "core/plan/plan.h"

namespace mortise::ui {

/// The same from one plan to the next.
QString idOf(const ObjectRef &object);

/// Points into a plan. Either side may be null.
struct PairedObject {
    const SchemaObject *live = nullptr;
    const SchemaObject *declared = nullptr;
    int depth = 0; ///< how many partitions stand between it and its heading
    const SchemaObject &object() const { return declared ? *declared : *live; }
};

/// Says under which heading of the diff each object of a plan stands: a trigger or a partition under its table, a grant
/// under its view, a function under its own. A group goes by the node of its heading.
class ObjectGroups {
public:
    explicit ObjectGroups(const Plan &plan);

    const PairedObject &at(qsizetype position) const { return m_objects[position]; }
    const QList<qsizetype> &headings() const { return m_headings; }
    QList<qsizetype> membersOf(const ObjectKey &group) const { return m_members.value(group); }
    ObjectKey groupOf(const ObjectRef &object) const;

private:
    void add(const PairedObject &paired);
    void assignHeadings(const QSet<ObjectKey> &tables);
    void orderPartitions(QList<qsizetype> &members) const;

    PartitionParents m_partitions;
    QList<PairedObject> m_objects;
    QList<qsizetype> m_headings;
    QHash<ObjectKey, QList<qsizetype>> m_members;
    QHash<QString, ObjectKey> m_groups; ///< by the object's id
    QHash<ObjectKey, ObjectKey> m_tableOfPartition;
};

} // namespace mortise::ui
