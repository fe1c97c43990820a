#pragma once

#include "core/history/migration_folder.h"
#include "core/history/snapshot.h"
#include "core/project/project.h"
#include "core/project/session.h"

namespace mortise {

/// A part of a table has its namespace within the name of that table, as patterns and people write it.
ObjectKey keyOf(const Snapshot::Object &object);

/// Which definitions a project answers for. A record holds them all, also those of a hosting platform, a nightly job
/// or one environment's administrator.
class DriftScope {
public:
    /// A schema file that is missing or has mistakes declares nothing.
    DriftScope(Session &session, const Project &project, const QList<Migration> &migrations);

    bool isDeclaredOrManaged(const ObjectKey &key) const;
    /// As in a plan, `ignore` hides only what the schema file does not declare.
    bool declares(const Snapshot::Object &object) const;
    bool watches(const Difference &difference) const;

private:
    QString homeOf(const ObjectKey &key) const;

    Schema m_live;
    Schema m_declared;
    QSet<ObjectKey> m_declaredNodes;
    QList<ObjectKind> m_declaredKinds;
    QSet<QString> m_usedNamespaces{QString()};
    QSet<QString> m_createdNamespaces{QString()};
    QSet<QualifiedName> m_othersTables; ///< partitions and inheriting tables that the file has no say in
};

} // namespace mortise
