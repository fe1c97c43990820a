#include "ui/diff/object_groups.h"

#include "core/diff/dependency_graph.h"

namespace mortise::ui {
namespace {

ObjectKey outermostSubject(ObjectKey key) {
    while (const std::optional<ObjectKey> subject = key.subject())
        key = *subject;
    return nodeOf(key);
}

/// An enum has a heading of its own making.
bool standsAlone(const ObjectKey &key) {
    return !key.subject() && key.kind != ObjectKind::Enum;
}

/// Those of the tables and the enums.
QSet<ObjectKey> tableGroups(const Plan &plan) {
    QSet<ObjectKey> headed;
    for (const TablePair &each : plan.diff.tables) {
        const Pair &pair = each.table;
        headed << ObjectKey{
            ObjectKind::Table,
            (pair.declared < 0 ? plan.renamed.tables[pair.live] : plan.declared.tables[pair.declared]).name};
    }
    for (const Pair &pair : plan.diff.enums)
        headed << ObjectKey{
            ObjectKind::Table,
            (pair.declared < 0 ? plan.renamed.enums[pair.live] : plan.declared.enums[pair.declared]).name};
    return headed;
}

} // namespace

QString idOf(const ObjectRef &object) {
    return QStringList{kindName(object), object.owner.schema, object.owner.name, object.name}.join(QChar(0));
}

ObjectGroups::ObjectGroups(const Plan &plan) {
    for (const Pair &pair : plan.diff.objects)
        add({pair.live < 0 ? nullptr : &plan.renamed.objects[pair.live],
             pair.declared < 0 ? nullptr : &plan.declared.objects[pair.declared]});
    // The engine may add changes to objects that are in no pair.
    for (const QList<ObjectChange> *changes : {&plan.diff.objectChanges, &plan.objectsLeftOut}) {
        for (const ObjectChange &change : *changes) {
            if (!m_groups.contains(idOf(refOf(change.object().key))))
                add({change.action == ObjectChange::Action::Create ? nullptr : &change.from,
                     change.action == ObjectChange::Action::Drop ? nullptr : &change.to});
        }
    }

    m_partitions.add(plan.renamed);
    m_partitions.add(plan.declared);
    assignHeadings(tableGroups(plan));
}

void ObjectGroups::assignHeadings(const QSet<ObjectKey> &tables) {
    QSet<ObjectKey> headed = tables;
    for (const PairedObject &paired : std::as_const(m_objects)) {
        if (standsAlone(paired.object().key))
            headed << nodeOf(paired.object().key);
    }
    QSet<ObjectKey> partitioned;
    for (qsizetype position = 0; position < m_objects.size(); ++position) {
        const ObjectKey &key = at(position).object().key;
        const ObjectKey subject = outermostSubject(key);
        const QList<QualifiedName> path =
            subject.kind == ObjectKind::Table ? m_partitions.pathTo(subject.name) : QList<QualifiedName>();
        const bool isPartition = key.kind == ObjectKind::Partition;
        // What leaves or joins a table is a table for the while, and keeps its parts under its own heading.
        const bool isInPartition = path.size() > 1 && (isPartition || !tables.contains(subject));
        ObjectKey host = subject;
        if (const ObjectKey root{ObjectKind::Table, path.value(0)}; isInPartition && tables.contains(root)) {
            host = root;
            m_objects[position].depth = int(path.size()) - (isPartition ? 2 : 1);
            partitioned << root;
            if (!tables.contains(subject))
                m_tableOfPartition.insert(subject, root);
        } else if (standsAlone(key) || !headed.contains(host)) {
            m_headings << position;
            continue;
        }
        m_members[host] << position;
        m_groups.insert(idOf(refOf(key)), host);
    }
    for (const ObjectKey &table : std::as_const(partitioned))
        orderPartitions(m_members[table]);
}

/// The table's own members come first. Each partition is then followed by its parts and its own partitions.
void ObjectGroups::orderPartitions(QList<qsizetype> &members) const {
    QHash<QualifiedName, qsizetype> firstSeen;
    for (const qsizetype position : std::as_const(members)) {
        if (const ObjectKey &key = at(position).object().key; key.kind == ObjectKind::Partition)
            firstSeen.insert(key.name, position);
    }
    QHash<qsizetype, std::pair<std::vector<qsizetype>, bool>> places;
    for (const qsizetype position : std::as_const(members)) {
        const ObjectKey &key = at(position).object().key;
        places[position].second = key.kind != ObjectKind::Partition;
        for (const QualifiedName &partition : m_partitions.pathTo(key.name).sliced(1))
            places[position].first.push_back(firstSeen.value(partition));
    }
    std::ranges::stable_sort(members, [&](qsizetype left, qsizetype right) { return places[left] < places[right]; });
}

void ObjectGroups::add(const PairedObject &paired) {
    m_objects << paired;
    m_groups.insert(idOf(refOf(paired.object().key)), nodeOf(paired.object().key));
}

ObjectKey ObjectGroups::groupOf(const ObjectRef &object) const {
    if (object.kind == ObjectRef::Kind::Object)
        return m_groups.value(idOf(object), {ObjectKind::Table, object.owner});
    const ObjectKey subject = outermostSubject(keyOf(object));
    return m_tableOfPartition.value(subject, subject);
}

} // namespace mortise::ui
