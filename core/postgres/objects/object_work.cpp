#include "core/postgres/objects/object_work.h"

#include "core/postgres/objects/kind_rules.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool isContainer(ObjectKind kind) {
    return kind == ObjectKind::Namespace || kind == ObjectKind::Extension;
}

/// Overloads can be mistaken for each other, and a table's triggers, rules or policies take each other's place.
bool competes(ObjectKind kind) {
    using enum ObjectKind;
    return QList{Function, Trigger, Rule, Policy}.contains(kind);
}

} // namespace

/// Namespaces and extensions. Default privileges reach what this plan creates, unless the file declares every grant.
void ObjectWork::makeFirstObjects() {
    const bool setsDefaults = !m_writer.plan().declared.managed.contains(ObjectKind::Grant);
    const auto isDefault = [&](const ObjectKey &node) {
        return setsDefaults && node.kind == ObjectKind::DefaultPrivileges;
    };
    QList<ObjectKey> first = m_stock.pendingNodes(false);
    first.removeIf([&](const ObjectKey &node) { return !isContainer(node.kind) && !isDefault(node); });
    provideFor(first);
    for (const ObjectKey &node : m_stock.pendingNodes(true)) {
        if (isDefault(node))
            drop(node);
    }
}

void ObjectWork::during(Stage stage, const std::function<void()> &write) {
    makeFirstObjects();
    // A step may bring in ahead of its turn what replaces something in its way.
    makeReady(pendingNeedsOf(m_stock.partsOf(Stage::Indexes) + m_stock.partsOf(Stage::Constraints)), true);
    makeReady(pendingNeedsOf(m_stock.partsOf(stage)), stage == Stage::Tables);
    write();
    m_stock.noteReached(stage);
    writeWaiting();
}

void ObjectWork::duringDrops(const std::function<void()> &write) {
    const QList<ObjectKey> dropped = m_stock.partsOf(Stage::Drops);
    QStringList keys;
    for (const Change &change : std::as_const(m_writer.plan().diff.changes)) {
        if (isOneOf<DropTable, DropColumn>(change))
            keys << infoOf(change).key();
    }
    around(inTheWayOf(dropped), keys, [&] {
        write();
        m_stock.noteReached(Stage::Drops);
        provideFor(dropped); // a view that takes a table's name
    });
    writeWaiting();
}

void ObjectWork::noteWritten(const ObjectChange &change) {
    m_stock.noteMade(nodeOf(change.object().key), change.action == ObjectChange::Action::Drop ? nullptr : &change.to);
}

bool ObjectWork::isProvided(const ObjectKey &part) const {
    return std::ranges::all_of(m_stock.future().needsOf(part), [&](const ObjectKey &need) {
        return !m_stock.declared(need) || m_stock.isSettled(need);
    });
}

void ObjectWork::whenProvided(const ObjectKey &part, const std::function<void()> &write) {
    if (isProvided(part))
        write();
    else
        m_waiting.emplace_back(part, write);
}

void ObjectWork::writeWaiting() {
    for (const auto &[part, write] : std::exchange(m_waiting, {})) {
        provideFor({part});
        m_writer.serveKeys({infoOf(CreateTable{{.name = part.name}}).key()});
        whenProvided(part, write);
    }
}

QList<const Table *> ObjectWork::inOrderOfNeeds(const QList<const Table *> &tables) const {
    if (m_writer.plan().declared.dependencies.isEmpty())
        return tables;
    DependencyGraph order;
    QHash<ObjectKey, const Table *> byKey;
    QList<ObjectKey> keys;
    for (const Table *table : tables) {
        QList<ObjectKey> parts = nodesOf(*table);
        byKey.insert(keys.emplace_back(parts.first()), table);
        parts.removeIf([](const ObjectKey &part) { return part.kind != ObjectKind::Column; });
        for (const ObjectKey &need : m_stock.future().allNeedsOf(parts)) {
            if (need.kind == ObjectKind::Table)
                order.add(keys.last(), need);
        }
    }
    QList<const Table *> ordered;
    for (const ObjectKey &key : order.ordered(keys))
        ordered << byKey.value(key);
    return ordered;
}

void ObjectWork::createSecurely(const ObjectKey &node, const std::function<void()> &write) {
    QList<ObjectKey> guards = m_stock.future().usersOf(node);
    guards.removeIf([&](const ObjectKey &user) {
        return (user.kind != ObjectKind::Grant && user.kind != ObjectKind::RowSecurity) || !m_stock.pending(user);
    });
    const bool wasTogether = m_writer.isKeepingTogether();
    m_writer.keepTogether(wasTogether || !guards.isEmpty());
    write();
    makeReady(pendingNeedsOf(guards), false);
    m_writer.keepTogether(wasTogether);
}

void ObjectWork::finishBeforeDrops() {
    makeReady(m_stock.pendingNodes(false), false);
    writeWaiting();
    const QList<ObjectKey> drops = m_stock.pendingNodes(true);
    for (auto node = drops.crbegin(); node != drops.crend(); ++node) {
        const auto mustWait = [&](const ObjectKey &user) { return !m_stock.current(user) || isContainer(user.kind); };
        if (m_stock.pending(*node) && std::ranges::none_of(withUsers({*node}), mustWait))
            drop(*node);
    }
}

void ObjectWork::finishDrops(bool withContainers) {
    makeReady(m_stock.pendingNodes(false), false);
    QList<ObjectKey> drops = m_stock.pendingNodes(true);
    std::ranges::stable_partition(drops, [](const ObjectKey &node) { return node.kind == ObjectKind::Namespace; });
    for (auto node = drops.crbegin(); node != drops.crend(); ++node) {
        if (m_stock.pending(*node) && (withContainers || !isContainer(node->kind)))
            drop(*node);
    }
    for (const ObjectKey &node : withContainers ? m_stock.pendingNodes(false) : QList<ObjectKey>()) {
        m_writer.serve(*m_stock.pending(node));
        m_writer.refuse(
            Tr::tr("cannot create %1: what it needs cannot be made before it. Make the change in two plans.")
                .arg(m_stock.pending(node)->to.key.describe()));
    }
}

/// With those among `nodes` that are pending themselves, in the order of creation.
QList<ObjectKey> ObjectWork::pendingNeedsOf(const QList<ObjectKey> &nodes) const {
    QSet<ObjectKey> found;
    const auto note = [&](const ObjectKey &node) {
        const ObjectChange *change = m_stock.pending(node);
        const bool isNew = change && change->action != ObjectChange::Action::Drop && !found.contains(node);
        if (isNew)
            found << node;
        return isNew;
    };
    std::ranges::for_each(nodes, note);
    for (QList<ObjectKey> open = nodes; !open.isEmpty();) {
        const ObjectKey node = open.takeLast();
        std::ranges::copy_if(m_stock.future().needsOf(node) + m_stock.future().preferredBefore(node),
                             std::back_inserter(open), note);
    }
    return m_stock.pendingAmong(found);
}

bool ObjectWork::hasAllNeeds(const ObjectKey &node) const {
    return std::ranges::all_of(m_stock.future().needsOf(node),
                               [&](const ObjectKey &need) { return m_stock.isSettled(need); });
}

bool ObjectWork::hasAllItNames(const ObjectKey &node) const {
    return std::ranges::all_of(m_stock.future().preferredBefore(node),
                               [&](const ObjectKey &named) { return m_stock.isSettled(named); });
}

void ObjectWork::makeReady(const QList<ObjectKey> &nodes, bool waitsForNamed) {
    for (const ObjectKey &node : nodes) {
        const ObjectChange *change = m_stock.pending(node);
        if (change && change->action != ObjectChange::Action::Drop && !m_stock.isAside(node) &&
            !m_stock.isAwaited(node) && hasAllNeeds(node) && (!waitsForNamed || hasAllItNames(node)))
            make(node);
    }
}

QList<ObjectKey> ObjectWork::rivalsOf(const ObjectKey &node) const {
    QList<ObjectKey> rivals = competes(node.kind) ? m_stock.pendingBeside(node, true) : QList<ObjectKey>();
    // One that a table still uses goes later.
    rivals.removeIf([&](const ObjectKey &other) {
        return std::ranges::any_of(withUsers({other}), [&](const ObjectKey &user) {
            return !m_stock.current(user) && !canPartStepAside(m_writer, user);
        });
    });
    return rivals;
}

void ObjectWork::make(const ObjectKey &node) {
    const ObjectChange &change = *m_stock.pending(node);
    const bool remakes = change.action == ObjectChange::Action::Replace &&
                         (change.from.key.kind != change.to.key.kind ||
                          rulesFor(change.to.key.kind)->mustRemake(m_writer.plan(), change));
    const QList<ObjectKey> rivals = rivalsOf(node);
    m_writer.serve(change);
    around(remakes ? rivals + QList{node} : rivals, {infoOf(change).key()}, [&] {
        if (!remakes && !m_stock.isAside(node))
            writeChange(change);
        if (!rivals.isEmpty())
            provideFor(m_stock.pendingBeside(node, false));
    });
    if (m_stock.pending(node) && !m_writer.plan().blockers.isEmpty())
        m_stock.noteMade(node, &change.to);
}

void ObjectWork::writeChange(const ObjectChange &change) {
    const KindRules &rules = *rulesFor(change.to.key.kind);
    const ObjectKey node = nodeOf(change.to.key);
    const qsizetype first = m_writer.plan().steps.size();
    const auto write = [&] {
        m_writer.serve(change);
        if (change.action == ObjectChange::Action::Create)
            rules.create(m_writer, change.to);
        else
            rules.alter(m_writer, change);
        spareBody(change.to, first);
        m_stock.noteMade(node, &change.to);
    };
    if (change.action != ObjectChange::Action::Create || node.subject() || change.to.key.kind == ObjectKind::Partition)
        return write();
    // Filling a materialized view takes as long as its query, so no table stays locked meanwhile.
    const auto mayHaveRows = [&](const ObjectKey &used) {
        return used.kind != ObjectKind::Column && (used.kind != ObjectKind::Table || m_writer.isPopulated(used.name));
    };
    const bool standsAlone = change.to.key.kind == ObjectKind::MaterializedView && !m_writer.isKeepingTogether() &&
                             std::ranges::any_of(change.to.dependsOn, mayHaveRows);
    if (standsAlone)
        m_writer.commit();
    createSecurely(node, write);
    if (standsAlone)
        m_writer.commit();
}

/// One that no file declares comes back as it was, and what its body names is not known.
void ObjectWork::spareBody(const SchemaObject &object, qsizetype first) {
    const ObjectKey node = nodeOf(object.key);
    if (node.kind == ObjectKind::Function && first < m_writer.plan().steps.size() &&
        (!object.origin.range.isValid() || !hasAllItNames(node)))
        leaveBodiesUnchecked(m_writer, first);
}

void ObjectWork::drop(const ObjectKey &node) {
    const ObjectChange &change = *m_stock.pending(node);
    m_writer.serve(change);
    if (m_stock.current(node))
        around({node}, {infoOf(change).key()}, [] {});
    m_stock.noteMade(node, nullptr);
}

} // namespace mortise::postgres
