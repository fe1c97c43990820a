#include "core/diff/privilege_text.h"

#include "core/base/tr.h"

namespace mortise {
namespace {

QStringList privilegesListedIn(const std::optional<QString> &value) {
    return value.value_or(QString()).split(u", "_s, Qt::SkipEmptyParts);
}

QStringList privilegesBeyond(const QStringList &these, const QStringList &others) {
    QStringList words;
    for (const QString &privilege : these) {
        const QString name = privilege.section(u'*', 0, 0);
        if (others.contains(privilege) || others.contains(name + u'*'))
            continue;
        words << (name == privilege       ? name
                  : others.contains(name) ? Tr::tr("the grant option for %1").arg(name)
                                          : Tr::tr("%1 (with grant option)").arg(name));
    }
    return words;
}

QString granteeText(const ObjectKey &key) {
    return key.role.isEmpty() ? u"PUBLIC"_s : key.role;
}

QString guardedText(const ObjectKey &key) {
    if (const std::optional<ObjectKey> subject = key.subject())
        return subject->describe();
    const QString objects = key.signature.isEmpty() ? Tr::tr("future %1").arg(key.member)
                                                    : Tr::tr("future %1 of %2").arg(key.member, key.signature);
    return key.name.name.isEmpty() ? objects : Tr::tr("%1 in namespace %2").arg(objects, key.name.name);
}

QString heldText(const std::optional<QString> &value) {
    if (!value)
        return Tr::tr("what is built in");
    return value->isEmpty() ? Tr::tr("no privileges") : privilegesBeyond(privilegesListedIn(value), {}).join(u", "_s);
}

} // namespace

bool holdsPrivileges(const ObjectKey &key) {
    return key.kind == ObjectKind::Grant || key.kind == ObjectKind::DefaultPrivileges;
}

PrivilegeShift::PrivilegeShift(const ObjectChange &change) {
    const QStringList from = privilegesListedIn(change.from.value);
    const QStringList to = privilegesListedIn(change.to.value);
    gained = privilegesBeyond(to, from);
    lost = privilegesBeyond(from, to);
}

QString describePrivilegeChange(const ObjectChange &change) {
    const PrivilegeShift shift(change);
    const QString gained = shift.gained.join(u", "_s);
    const QString lost = shift.lost.join(u", "_s);
    const QString target = guardedText(change.object().key);
    const QString role = granteeText(change.object().key);
    if (gained.isEmpty() && lost.isEmpty())
        return Tr::tr("Leave %1 with %2 on %3").arg(role, heldText(change.to.value), target);
    if (gained.isEmpty())
        return Tr::tr("Revoke %1 on %2 from %3").arg(lost, target, role);
    return lost.isEmpty() ? Tr::tr("Grant %1 on %2 to %3").arg(gained, target, role)
                          : Tr::tr("Grant %1 on %2 to %3, and revoke %4").arg(gained, target, role, lost);
}

QString describePrivilegeDrift(const ObjectKey &key, const std::optional<QString> &expected,
                               const std::optional<QString> &found) {
    if (!found && expected && expected->isEmpty())
        return Tr::tr("%1 has regained the privileges on %2 that were revoked").arg(granteeText(key), guardedText(key));
    if (!found)
        return Tr::tr("the privileges of %1 on %2 were reset from %3 to what is built in")
            .arg(granteeText(key), guardedText(key), heldText(expected));
    return Tr::tr("%1 has %2 on %3, instead of %4")
        .arg(granteeText(key), heldText(found), guardedText(key), heldText(expected));
}

} // namespace mortise
