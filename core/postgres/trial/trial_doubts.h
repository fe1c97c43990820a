#pragma once

#include "core/plan/connection.h"

namespace mortise::postgres {

/// The names that may mean something else in a trial than in the run. A statement that uses one proves nothing by
/// failing, and whatever it makes is in doubt too.
class TrialDoubts {
public:
    /// Call it once the twins exist. `twinned` also has the relations that the steps have yet to make.
    void noteTwins(Connection &connection, const Schema &live, const QSet<QualifiedName> &twinned);
    /// Of an object that the trial lacks, or has in another form.
    void add(const QString &name) { m_objects << name; }

    /// For a statement about a table, which names no other table but its twins.
    bool concern(const QString &sql) const;
    /// For one about any other object, as the trial runs it. It may reach a real table in place of the twin.
    bool concernReader(QString sql, const ObjectKey &object) const;

private:
    QSet<QString> m_objects;
    QSet<QString> m_misleading;
    QSet<QualifiedName> m_twinned;
    QString m_namespace;
};

} // namespace mortise::postgres
