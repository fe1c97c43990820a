#pragma once

#include "core/diff/dependency_graph.h"
#include "core/diff/diff.h"

namespace mortise {

/// Which changes cannot run without which others. A change is known by its subject, so the changes to one thing stay
/// together. What is made needs what it uses; what is dropped needs the changes that end its use.
class ChangeGraph {
public:
    /// `live` has the new names. The schemas and the syntax must outlast this.
    ChangeGraph(const Diff &diff, const Schema &live, const Schema &declared, const SqlSyntax &syntax);

    // These take and give ChangeInfo::key().
    /// Those changes, and all that cannot run without them.
    QSet<QString> withDependents(const QStringList &keys) const;
    /// The changes to a column, to what an expression for it reads or calls, and to what these rely on in turn.
    QSet<QString> neededToFill(const ObjectRef &column, const QString &expression) const;

private:
    class Builder;

    /// The objects that the plan makes or replaces, and that the SQL may name.
    QList<ObjectKey> objectsNamedIn(const QString &sql) const;
    QSet<QString> changesTo(const QSet<ObjectKey> &subjects) const;

    const Schema &m_declared;
    const SqlSyntax &m_syntax;
    DependencyGraph m_graph;
    QHash<QString, ObjectKey> m_subjects; ///< by the keys of their changes
    QList<ObjectKey> m_namedObjects;
};

/// Removes and returns the changes, of either sort, that have these keys.
template <typename AnyChange>
QList<AnyChange> takeChanges(QList<AnyChange> &changes, const QSet<QString> &keys) {
    QList<AnyChange> taken;
    QList<AnyChange> kept;
    for (const AnyChange &change : std::as_const(changes))
        (keys.contains(infoOf(change).key()) ? taken : kept) << change;
    changes = kept;
    return taken;
}

} // namespace mortise
