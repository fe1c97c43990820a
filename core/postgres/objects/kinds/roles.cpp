#include "core/postgres/objects/kinds/roles.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/model/sql_text.h"

namespace mortise::postgres {

QString roleNameOf(const QJsonValue &roleSpec) {
    const QJsonValue node = roleSpec[u"RoleSpec"].isObject() ? roleSpec[u"RoleSpec"] : roleSpec;
    return node[u"roletype"].toString() == u"ROLESPEC_PUBLIC" ? QString()
                                                              : node[u"rolename"].toString(runningRoleWord.toString());
}

QString roleSql(const QString &role) {
    return role.isEmpty() ? u"PUBLIC"_s : role == runningRoleWord ? role : quoted(role);
}

Roles::Roles(const Schema &live, std::optional<QualifiedName> only) : m_only(std::move(only)) {
    for (const SchemaObject &object : live.objects) {
        if (object.key.kind != ObjectKind::Owner)
            continue;
        if (object.key.subjectKind) {
            setOwner(object);
        } else {
            m_running = object.value.value_or(m_running);
            m_serverVersion = object.key.signature.toInt();
        }
    }
}

Roles Roles::after(const QList<ObjectChange> &changes, const Schema &live, const std::optional<QualifiedName> &only) {
    Roles roles(live, only);
    for (const ObjectChange &change : changes) {
        if (change.object().key.kind == ObjectKind::Owner)
            roles.setOwner({.key = change.object().key, .value = change.to.value});
    }
    return roles;
}

QString Roles::ownerOf(const ObjectKey &subject) const {
    return named(m_owners.value(nodeOf(subject.attachment(ObjectKind::Owner)), m_running));
}

void Roles::setOwner(const SchemaObject &owner) {
    if (!m_only || owner.key.name == *m_only)
        m_owners.insert(nodeOf(owner.key), owner.value.value_or(runningRoleWord.toString()));
}

Rights Roles::builtInFor(const ObjectKey &grant) const {
    const ObjectKey subject = grant.subject().value_or(grant);
    if (subject == ObjectKey{ObjectKind::Namespace, {{}, u"public"_s}} && grant.role.isEmpty())
        return Rights::fromValue(m_serverVersion > 0 && m_serverVersion < 150000 ? u"USAGE, CREATE"_s : u"USAGE"_s);
    return Rights::builtIn(guardedOf(subject.kind), grant.role == ownerOf(subject), grant.role.isEmpty(),
                           m_serverVersion);
}

} // namespace mortise::postgres
