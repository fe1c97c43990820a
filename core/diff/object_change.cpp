#include "core/base/tr.h"
#include "core/diff/change.h"
#include "core/diff/heirs.h"
#include "core/diff/privilege_text.h"

namespace mortise {

QString kindName(const ObjectRef &object) {
    return object.kind == ObjectRef::Kind::Object ? QString::fromLatin1(factsOf(object.objectKind).name)
                                                  : kindName(object.kind);
}

ObjectRef refOf(const ObjectKey &key) {
    return {ObjectRef::Kind::Object, key.name, key.toString(), key.kind};
}

ObjectKey keyOf(const ObjectRef &object) {
    switch (object.kind) {
    case ObjectRef::Kind::Namespace:
        return {ObjectKind::Namespace, {{}, object.name}};
    case ObjectRef::Kind::Enum:
        return {ObjectKind::Enum, object.owner};
    case ObjectRef::Kind::Column:
        return {ObjectKind::Column, object.owner, object.name};
    case ObjectRef::Kind::Index:
        return {ObjectKind::Index, object.owner, object.name};
    case ObjectRef::Kind::Constraint:
        return {ObjectKind::Constraint, object.owner, object.name};
    case ObjectRef::Kind::Table:
    case ObjectRef::Kind::Object:
        break;
    }
    return {object.objectKind, object.owner};
}

bool dropsObject(const ObjectChange &change) {
    return change.action == ObjectChange::Action::Drop && !factsOf(change.from.key.kind).isSetting;
}

ChangeInfo infoOf(const ObjectChange &change) {
    using enum ObjectChange::Action;
    const ObjectRef subject = refOf(change.object().key);
    const QString verb = change.action == Create ? u"create_"_s : change.action == Replace ? u"replace_"_s : u"drop_"_s;
    return {verb + kindName(subject), subject, change.to.origin, change.destroysData};
}

QString describe(const ObjectChange &change) {
    const ObjectKey &key = change.object().key;
    if (holdsPrivileges(key))
        return describePrivilegeChange(change);
    const bool isSetting = factsOf(key.kind).isSetting;
    const bool drops = change.action == ObjectChange::Action::Drop;
    if (key.kind == ObjectKind::Inheritance)
        return (drops ? Tr::tr("Make %1 stop inheriting from %2") : Tr::tr("Make %1 inherit from %2"))
            .arg(key.name.toString(), key.member);
    if (isAttachmentKey(key))
        return (drops ? Tr::tr("Detach partition %1 from %2") : Tr::tr("Attach %1 to %2 as a partition"))
            .arg(key.name.toString(), key.member);
    if (drops)
        return (isSetting ? Tr::tr("Reset %1") : Tr::tr("Drop %1")).arg(key.describe());
    if (isSetting)
        return Tr::tr("Set %1").arg(key.describe());
    if (change.action == ObjectChange::Action::Create)
        return Tr::tr("Create %1").arg(key.describe());
    if (change.from.key.name != key.name)
        return Tr::tr("Rename %1 to %2").arg(change.from.key.describe(), key.toString());
    return Tr::tr("Replace %1").arg(key.describe());
}

QList<ChangeSummary> summariesOf(const QList<Change> &changes, const QList<ObjectChange> &objectChanges) {
    using enum ChangeSummary::Effect;
    QList<ChangeSummary> summaries;
    for (const Change &change : changes)
        summaries << ChangeSummary{infoOf(change), describe(change),
                                   isAddition(change) ? Adds
                                   : isDrop(change)   ? Drops
                                                      : Alters};
    for (const ObjectChange &change : objectChanges) {
        const bool adds = change.action == ObjectChange::Action::Create;
        summaries << ChangeSummary{infoOf(change), describe(change),
                                   adds                  ? Adds
                                   : dropsObject(change) ? Drops
                                                         : Alters};
    }
    return summaries;
}

} // namespace mortise
