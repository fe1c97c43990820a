#include "core/diff/dependency_graph.h"

#include "core/diff/change.h"

#include <algorithm>

namespace mortise {
namespace {

ObjectKind representativeOf(ObjectKind kind) {
    const NameSpace space = factsOf(kind).space;
    if (kind == ObjectKind::ExclusionConstraint)
        return ObjectKind::Constraint;
    return space == NameSpace::Relation ? ObjectKind::Table : space == NameSpace::Routine ? ObjectKind::Function : kind;
}

QSet<ObjectKey> reachedFrom(const QList<ObjectKey> &keys, const QHash<ObjectKey, QList<ObjectKey>> &edges) {
    QSet<ObjectKey> reached;
    QList<ObjectKey> pending;
    std::ranges::transform(keys, std::back_inserter(pending), nodeOf);
    while (!pending.isEmpty()) {
        for (const ObjectKey &next : edges.value(pending.takeLast())) {
            if (!reached.contains(next)) {
                reached << next;
                pending << next;
            }
        }
    }
    return reached;
}

/// A depth-first walk that keeps its own stack, since a chain may be as long as the schema.
class GraphWalk {
public:
    explicit GraphWalk(const QHash<ObjectKey, QList<ObjectKey>> &edges) : m_edges(edges) {}

    void visit(const ObjectKey &start) {
        enter(start);
        while (!m_path.isEmpty()) {
            const QList<ObjectKey> next = m_edges.value(m_path.last());
            if (const qsizetype position = m_positions.last()++; position < next.size()) {
                enter(next[position]);
                continue;
            }
            m_positions.removeLast();
            m_isOpen[m_path.last()] = false;
            finished << m_path.takeLast();
        }
    }

    QList<ObjectKey> finished;
    QList<ObjectKey> cycle;

private:
    void enter(const ObjectKey &node) {
        if (const auto seen = m_isOpen.constFind(node); seen == m_isOpen.cend()) {
            m_isOpen.insert(node, true);
            m_path << node;
            m_positions << 0;
        } else if (*seen && cycle.isEmpty()) {
            cycle = m_path.mid(m_path.indexOf(node));
        }
    }

    const QHash<ObjectKey, QList<ObjectKey>> &m_edges;
    QHash<ObjectKey, bool> m_isOpen;
    QList<ObjectKey> m_path;
    QList<qsizetype> m_positions;
};

void addPartsOf(DependencyGraph &graph, const Table &table) {
    const ObjectKey whole{ObjectKind::Table, table.name};
    const auto needColumns = [&](const ObjectKey &part, const QualifiedName &owner, const QStringList &columns) {
        graph.add(part, {ObjectKind::Table, owner});
        for (const QString &column : columns)
            graph.add(part, {ObjectKind::Column, owner, column});
    };
    for (const QualifiedName &parent : table.inherits)
        graph.add(whole, {ObjectKind::Table, parent});
    for (const Column &column : table.columns) {
        const ObjectKey part{ObjectKind::Column, table.name, column.name};
        graph.add(part, whole);
        if (!column.type.enumName.name.isEmpty())
            graph.add(part, {ObjectKind::Enum, column.type.enumName});
    }
    for (const Index &index : table.indexes) {
        QStringList columns = index.include;
        for (const IndexKey &key : index.keys)
            columns << key.column;
        columns.removeAll(QString());
        needColumns(keyOf(refOf(table.name, index)), table.name, columns);
    }
    for (const Constraint &constraint : table.constraints) {
        const ObjectKey part = keyOf(refOf(table.name, constraint));
        needColumns(part, table.name, constraint.columns + constraint.include);
        if (constraint.kind == Constraint::Kind::ForeignKey)
            needColumns(part, constraint.reference.table, constraint.reference.columns);
    }
}

} // namespace

ObjectKey nodeOf(ObjectKey key) {
    key.kind = representativeOf(key.kind);
    if (key.subjectKind)
        key.subjectKind = representativeOf(*key.subjectKind);
    return key;
}

DependencyGraph::DependencyGraph(const Schema &schema) {
    const auto place = [&](const ObjectKey &key) {
        if (const std::optional<ObjectKey> subject = key.subject())
            add(key, *subject);
        else if (!key.name.schema.isEmpty())
            add(key, {ObjectKind::Namespace, {{}, key.name.schema}});
    };
    for (const Enum &type : schema.enums)
        place({ObjectKind::Enum, type.name});
    for (const Table &table : schema.tables) {
        place({ObjectKind::Table, table.name});
        addPartsOf(*this, table);
    }
    for (const SchemaObject &object : schema.objects) {
        place(object.key);
        for (const ObjectKey &used : object.dependsOn)
            add(object.key, used);
        for (const ObjectKey &named : object.mentions)
            prefer(object.key, named);
    }
    for (const auto &[user, used] : schema.dependencies)
        add(user, used);
}

void DependencyGraph::add(const ObjectKey &user, const ObjectKey &used) {
    const ObjectKey from = nodeOf(user);
    const ObjectKey to = nodeOf(used);
    if (from == to || m_needs.value(from).contains(to))
        return;
    m_needs[from] << to;
    m_users[to] << from;
}

void DependencyGraph::prefer(const ObjectKey &later, const ObjectKey &earlier) {
    if (nodeOf(later) != nodeOf(earlier))
        m_preferred[nodeOf(later)] << nodeOf(earlier);
}

QSet<ObjectKey> DependencyGraph::allNeedsOf(const QList<ObjectKey> &keys) const {
    return reachedFrom(keys, m_needs);
}

QSet<ObjectKey> DependencyGraph::allUsersOf(const QList<ObjectKey> &keys) const {
    return reachedFrom(keys, m_users);
}

QList<ObjectKey> DependencyGraph::ordered(const QList<ObjectKey> &keys) const {
    // The first walk heeds preferences too, and so may break a cycle at a need. The second mends that.
    Edges wished = m_needs;
    for (auto each = m_preferred.cbegin(); each != m_preferred.cend(); ++each)
        wished[each.key()] += each.value();
    GraphWalk first(wished);
    QHash<ObjectKey, QList<ObjectKey>> given;
    for (const ObjectKey &key : keys) {
        first.visit(nodeOf(key));
        given[nodeOf(key)] << key;
    }
    GraphWalk second(m_needs);
    for (const ObjectKey &node : std::as_const(first.finished))
        second.visit(node);
    QList<ObjectKey> result;
    for (const ObjectKey &node : std::as_const(second.finished))
        result += given.value(node);
    return result;
}

QList<ObjectKey> DependencyGraph::orderedByWaiting(QList<ObjectKey> keys) const {
    QSet<ObjectKey> pending;
    for (const ObjectKey &key : std::as_const(keys))
        pending << nodeOf(key);
    const auto isPending = [&](const ObjectKey &node) { return pending.contains(node); };
    const auto mayGo = [&](const ObjectKey &key) { return std::ranges::none_of(needsOf(key), isPending); };
    const auto wouldGo = [&](const ObjectKey &key) {
        return mayGo(key) && std::ranges::none_of(preferredBefore(key), isPending);
    };
    QList<ObjectKey> result;
    while (!keys.isEmpty()) {
        auto next = std::ranges::find_if(std::as_const(keys), wouldGo);
        if (next == keys.cend())
            next = std::ranges::find_if(std::as_const(keys), mayGo);
        result << keys.takeAt(next == keys.cend() ? 0 : next - keys.cbegin());
        pending.remove(nodeOf(result.last()));
    }
    return result;
}

QList<ObjectKey> DependencyGraph::cycleFrom(const QList<ObjectKey> &keys) const {
    GraphWalk walk(m_needs);
    for (const ObjectKey &key : keys)
        walk.visit(nodeOf(key));
    return walk.cycle;
}

} // namespace mortise
