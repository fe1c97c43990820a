#include "core/postgres/objects/object_stock.h"

#include "core/postgres/objects/kinds/type_rebuild.h"
#include "core/postgres/objects/object_resolver.h"

#include <algorithm>

namespace mortise::postgres {

QList<ObjectKey> nodesOf(const Table &table) {
    QList<ObjectKey> nodes{{ObjectKind::Table, table.name}};
    for (const Column &column : table.columns)
        nodes << ObjectKey{ObjectKind::Column, table.name, column.name};
    for (const Index &index : table.indexes)
        nodes << keyOf(refOf(table.name, index));
    for (const Constraint &constraint : table.constraints)
        nodes << keyOf(refOf(table.name, constraint));
    return nodes;
}

ObjectStock::ObjectStock(const StepWriter &writer) {
    const Plan &plan = writer.plan();
    if ((plan.renamed.objects.isEmpty() && plan.declared.objects.isEmpty()) ||
        (plan.diff.changes.isEmpty() && plan.diff.objectChanges.isEmpty()))
        return;
    m_live = DependencyGraph(plan.renamed);
    m_future = DependencyGraph(plan.declared);
    // The way back starts from a copy of the live objects. Only those that it changes are written from that copy.
    QSet<ObjectKey> changed;
    for (const ObjectChange &change : plan.diff.objectChanges)
        changed << nodeOf(change.object().key);
    for (const SchemaObject &object : plan.declared.objects) {
        if (!plan.declared.hasObjectsRead || changed.contains(nodeOf(object.key)))
            m_declared.insert(nodeOf(object.key), &object);
    }
    // What is left out stays as it is, like anything undeclared.
    for (const ObjectChange &change : plan.objectsLeftOut)
        m_declared.remove(nodeOf(change.object().key));
    for (const SchemaObject &object : plan.renamed.objects) {
        const ObjectKey node = nodeOf(object.key);
        m_current.insert(node, &object);
        for (const ObjectKey &used : m_declared.contains(node) ? QList<ObjectKey>() : m_live.needsOf(node))
            m_future.add(node, used);
    }

    m_exchange = TypeExchange(plan);
    for (const ObjectKey &node : std::as_const(m_exchange.holders))
        expectPart(node, Stage::Retyping, Stage::Retyping);

    QSet<QualifiedName> renamedTo;
    for (const Change &change : plan.diff.changes) {
        if (const auto *renamed = std::get_if<RenameTable>(&change))
            renamedTo << renamed->to;
    }
    QList<ObjectKey> creations;
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (change.object().key.kind == ObjectKind::Enum)
            continue;
        if (change.action == ObjectChange::Action::Drop && nodeOf(change.from.key).kind == ObjectKind::Table &&
            renamedTo.contains(change.from.key.name)) {
            m_namesakes << &change;
            m_current.remove(nodeOf(change.from.key));
            continue;
        }
        m_pending.insert(nodeOf(change.object().key), &change);
        if (change.to.key.kind == ObjectKind::Partition)
            expectPart(nodeOf(change.to.key), Stage::Partitions, Stage::Partitions);
        if (change.action == ObjectChange::Action::Create)
            m_new << nodeOf(change.to.key);
        (change.action == ObjectChange::Action::Drop ? m_drops : creations) << change.object().key;
        if (TypeRebuild::of(plan, change))
            expectPart(nodeOf(change.to.key), Stage::Retyping, Stage::Retyping);
    }
    for (QList<ObjectKey> *keys : {&creations, &m_drops}) {
        std::ranges::stable_sort(*keys, {}, &ObjectKey::kind);
        std::ranges::transform(*keys, keys->begin(), nodeOf);
    }
    m_creations = m_future.ordered(creations);
    m_drops = m_live.ordered(m_drops);
    for (qsizetype turn = 0; turn < m_creations.size(); ++turn)
        m_turns.insert(m_creations.at(turn), turn);
    for (const ObjectKey &node : m_creations + m_drops)
        m_byKindAndName[{node.kind, node.name}] << node;
    for (const Change &change : plan.diff.changes)
        expect(change);
}

void ObjectStock::expectPart(const ObjectKey &part, Stage needsFrom, Stage madeIn) {
    m_parts[needsFrom] << part;
    m_awaited[part] = std::max(m_awaited.value(part, Stage::Types), madeIn);
    if (part.kind == ObjectKind::Column && madeIn != Stage::Types) {
        const ObjectKey all = everyColumnOf(part.name);
        m_awaited[all] = std::max(m_awaited.value(all, Stage::Types), madeIn);
    }
}

void ObjectStock::expect(const Change &change) {
    const ObjectKey node = nodeOf(keyOf(infoOf(change).subject));
    const auto *created = std::get_if<CreateTable>(&change);
    const auto *recreated = std::get_if<RecreateTable>(&change);
    if (created || recreated) {
        for (const ObjectKey &part : nodesOf(created ? created->table : recreated->to))
            expectPart(part, Stage::Tables, part.kind == ObjectKind::Constraint ? Stage::Constraints : Stage::Tables);
    } else if (const auto *added = std::get_if<AddColumn>(&change)) {
        const bool isPlain = added->column.backfill.isEmpty() && added->column.generated.isEmpty() &&
                             !added->column.defaultValue.isVolatile;
        expectPart(node, Stage::Columns, isPlain ? Stage::Columns : Stage::Filling);
    } else if (const auto *altered = std::get_if<AlterColumn>(&change)) {
        const bool isRetyped = altered->changesType() || altered->changesGeneration();
        expectPart(node, isRetyped ? Stage::Retyping : Stage::Columns, isRetyped ? Stage::Retyping : Stage::Types);
        m_superseded.insert(node, Stage::Constraints);
    } else if (std::holds_alternative<AlterEnum>(change)) {
        m_awaited.insert(node, Stage::Retyping);
    } else if (isOneOf<AddIndex, ReplaceIndex, RenameIndex>(change)) {
        expectPart(node, Stage::Indexes, Stage::Indexes);
    } else if (isOneOf<AddConstraint, ReplaceConstraint>(change)) {
        expectPart(node, Stage::Constraints, Stage::Constraints);
    }

    if (const auto *index = std::get_if<ReplaceIndex>(&change)) {
        m_superseded.insert(keyOf(refOf(index->table, index->from)), Stage::Constraints);
    } else if (const auto *constraint = std::get_if<ReplaceConstraint>(&change)) {
        m_superseded.insert(keyOf(refOf(constraint->table, constraint->from)), Stage::Constraints);
    } else if (const auto *dropped = std::get_if<DropTable>(&change)) {
        m_droppedTables << node;
        for (const Partition &partition : dropped->table.facts.partitions)
            m_droppedTables << ObjectKey{ObjectKind::Table, partition.name};
        for (const ObjectKey &part : nodesOf(dropped->table))
            m_superseded.insert(part, Stage::Drops);
    } else if (isDrop(change)) {
        m_superseded.insert(node, Stage::Drops);
    }
    if (isOneOf<DropTable, DropColumn>(change))
        expectPart(node, Stage::Drops, Stage::Drops);
}

QList<ObjectKey> ObjectStock::pendingNodes(bool drops) const {
    QList<ObjectKey> nodes = drops ? m_drops : m_creations;
    nodes.removeIf([&](const ObjectKey &node) { return !m_pending.contains(node); });
    return nodes;
}

QList<ObjectKey> ObjectStock::pendingAmong(const QSet<ObjectKey> &nodes) const {
    QList<ObjectKey> found = nodes.values();
    found.removeIf([&](const ObjectKey &node) { return !m_turns.contains(node) || !m_pending.contains(node); });
    std::ranges::sort(found, {}, [&](const ObjectKey &node) { return m_turns.value(node); });
    return found;
}

QList<ObjectKey> ObjectStock::pendingBeside(const ObjectKey &node, bool drops) const {
    QList<ObjectKey> nodes = m_byKindAndName.value({node.kind, node.name});
    nodes.removeIf(
        [&](const ObjectKey &other) { return !m_pending.contains(other) || m_turns.contains(other) == drops; });
    return nodes;
}

QList<ObjectKey> ObjectStock::usersOf(const ObjectKey &node) const {
    const auto isRenewed = [&](const ObjectKey &user) {
        const bool isPart = !m_declared.contains(user);
        return m_renewed.contains(user) ||
               (isPart && (m_superseded.contains(user) ? m_superseded[user] <= m_reached
                                                       : m_awaited.contains(user) && !isAwaited(user)));
    };
    const auto isThere = [&](const ObjectKey &user) {
        const auto found = m_current.constFind(user);
        const bool fellWithTable = m_reached == Stage::Drops && !m_renewed.contains(user) &&
                                   m_droppedTables.contains({ObjectKind::Table, user.name});
        return !fellWithTable && (found == m_current.cend() ? !m_declared.contains(user) : *found != nullptr);
    };
    QList<ObjectKey> users;
    for (const bool renewed : {false, true}) {
        for (const ObjectKey &user : (renewed ? m_future : m_live).usersOf(node)) {
            if (isThere(user) && !m_parked.contains(user) && isRenewed(user) == renewed)
                users << user;
        }
    }
    return users;
}

QList<ObjectKey> ObjectStock::inPresentOrder(const QList<ObjectKey> &nodes) const {
    DependencyGraph present;
    for (const ObjectKey &node : nodes) {
        for (const ObjectKey &user : usersOf(node))
            present.add(user, node);
    }
    return present.ordered(nodes);
}

bool ObjectStock::isSettled(const ObjectKey &node) const {
    const ObjectChange *change = pending(node);
    return !isAwaited(node) && !m_aside.contains(node) && (!change || change->action == ObjectChange::Action::Drop);
}

bool ObjectStock::isDoomed(const ObjectKey &node) const {
    if (std::ranges::any_of(m_namesakes, [&](const ObjectChange *change) { return nodeOf(change->from.key) == node; }))
        return true;
    if (const ObjectChange *change = pending(node))
        return change->action == ObjectChange::Action::Drop;
    const std::optional<ObjectKey> subject = node.subject();
    if (!subject || m_declared.contains(node))
        return false;
    const ObjectKey host = nodeOf(*subject);
    const ObjectChange *change = pending(host);
    return m_droppedTables.contains(host) || (change && change->action == ObjectChange::Action::Drop);
}

void ObjectStock::noteCreated(const Table &table) {
    m_awaited.remove(everyColumnOf(table.name));
    for (const ObjectKey &node : nodesOf(table)) {
        if (node.kind == ObjectKind::Table || node.kind == ObjectKind::Column)
            m_awaited.remove(node);
    }
}

void ObjectStock::noteRetyped(const QList<ObjectKey> &keys) {
    for (const ObjectKey &key : keys) {
        for (const ObjectKey &node : {nodeOf(key), everyColumnOf(key.name)}) {
            if (m_awaited.value(node) == Stage::Retyping)
                m_awaited.remove(node);
        }
    }
}

void ObjectStock::noteFallen(const QualifiedName &partition) {
    for (auto each = m_current.begin(); each != m_current.end(); ++each) {
        const ObjectKey &node = each.key();
        if (node.name != partition || !node.signature.isEmpty() || (!node.subject() && node.kind != ObjectKind::Table))
            continue;
        each.value() = nullptr;
        if (!m_declared.contains(node))
            m_pending.remove(node);
    }
}

void ObjectStock::noteAside(const ObjectKey &node) {
    m_aside.insert(node, std::exchange(m_current[node], nullptr));
}

void ObjectStock::noteMade(const ObjectKey &node, const SchemaObject *object) {
    m_current[node] = object;
    m_aside.remove(node);
    m_pending.remove(node);
    m_renewed << node;
}

} // namespace mortise::postgres
