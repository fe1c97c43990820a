#pragma once

#include "core/diff/change.h"
#include "core/postgres/objects/kinds/rights.h"

namespace mortise::postgres {

/// Of a RoleSpec, wrapped or not. It is empty for PUBLIC, and runningRoleWord for whoever runs the statement.
QString roleNameOf(const QJsonValue &roleSpec);
QString roleSql(const QString &role);
inline constexpr QStringView runningRoleWord = u"CURRENT_USER";

/// Who runs Mortise, and who owns what. The catalog lists an Owner only for what the running role does not own. One
/// more, which has no subject, names that role and has the server's version as its signature.
class Roles {
public:
    /// With `only`, it knows the owners of nothing but what has that name.
    explicit Roles(const Schema &live, std::optional<QualifiedName> only = {});
    /// As the plan leaves them.
    static Roles after(const QList<ObjectChange> &changes, const Schema &live,
                       const std::optional<QualifiedName> &only = {});

    int serverVersion() const { return m_serverVersion; }
    /// With a name in place of runningRoleWord, where there is a database to say it.
    QString named(const QString &role) const { return role == runningRoleWord ? m_running : role; }
    bool isRunning(const QString &role) const { return named(role) == m_running; }
    /// As SQL that leaves the running role unnamed.
    QString portableSql(const QString &role) const {
        return isRunning(role) ? runningRoleWord.toString() : roleSql(role);
    }
    QString ownerOf(const ObjectKey &subject) const;
    void setOwner(const SchemaObject &owner);
    /// What the role of a grant has where nothing was granted or revoked.
    Rights builtInFor(const ObjectKey &grant) const;

private:
    std::optional<QualifiedName> m_only;
    QString m_running = runningRoleWord.toString();
    int m_serverVersion = 0;
    QHash<ObjectKey, QString> m_owners;
};

} // namespace mortise::postgres
