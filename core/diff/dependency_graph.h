#pragma once

#include "core/model/schema.h"

#include <QHash>
#include <QSet>

namespace mortise {

/// The key under which a graph knows an object. A view, a table and a type of one name are the same node, and so are
/// a function and a procedure of one signature.
ObjectKey nodeOf(ObjectKey key);

/// What needs what. It orders creation, remaking, drops and leaving out.
class DependencyGraph {
public:
    DependencyGraph() = default;
    /// Of a live or a resolved schema: its objects, and its tables with their columns, indexes and constraints. A part
    /// needs its table, and a table needs only its namespace and its parents.
    explicit DependencyGraph(const Schema &schema);

    void add(const ObjectKey &user, const ObjectKey &used);
    /// Orders the two where no cycle comes of it, and means nothing else.
    void prefer(const ObjectKey &later, const ObjectKey &earlier);

    // These take any key, and give nodes.
    QList<ObjectKey> needsOf(const ObjectKey &key) const { return m_needs.value(nodeOf(key)); }
    QList<ObjectKey> usersOf(const ObjectKey &key) const { return m_users.value(nodeOf(key)); }
    QList<ObjectKey> preferredBefore(const ObjectKey &key) const { return m_preferred.value(nodeOf(key)); }
    /// Directly or through others. One of `keys` is among them only if it is reached from another.
    QSet<ObjectKey> allNeedsOf(const QList<ObjectKey> &keys) const;
    QSet<ObjectKey> allUsersOf(const QList<ObjectKey> &keys) const;

    /// The keys as given, each after what it needs, as far as cycles allow, and otherwise in their order.
    QList<ObjectKey> ordered(const QList<ObjectKey> &keys) const;
    /// The same, but no key is brought forward: the next is always the first that waits for none of the rest.
    QList<ObjectKey> orderedByWaiting(QList<ObjectKey> keys) const;
    /// The nodes of a cycle of needs that can be reached from these; empty when there is none.
    QList<ObjectKey> cycleFrom(const QList<ObjectKey> &keys) const;

private:
    using Edges = QHash<ObjectKey, QList<ObjectKey>>;
    Edges m_needs;
    Edges m_users;
    Edges m_preferred;
};

} // namespace mortise
