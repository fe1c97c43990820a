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

    const QSet<ObjectKey> headed = headedGroups(plan);
    for (qsizetype position = 0; position < m_objects.size(); ++position) {
        const ObjectKey &key = at(position).object().key;
        if (const ObjectKey host = outermostSubject(key); !standsAlone(key) && headed.contains(host)) {
            m_members[host] << position;
            m_groups.insert(idOf(refOf(key)), host);
        } else {
            m_headings << position;
        }
    }
}

void ObjectGroups::add(const PairedObject &paired) {
    m_objects << paired;
    m_groups.insert(idOf(refOf(paired.object().key)), nodeOf(paired.object().key));
}

QSet<ObjectKey> ObjectGroups::headedGroups(const Plan &plan) const {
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
    for (const PairedObject &paired : m_objects) {
        if (standsAlone(paired.object().key))
            headed << nodeOf(paired.object().key);
    }
    return headed;
}

ObjectKey ObjectGroups::groupOf(const ObjectRef &object) const {
    if (object.kind == ObjectRef::Kind::Object)
        return m_groups.value(idOf(object), {ObjectKind::Table, object.owner});
    return outermostSubject(keyOf(object));
}

} // namespace mortise::ui
