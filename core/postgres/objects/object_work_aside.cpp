#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/object_obstacles.h"
#include "core/postgres/objects/object_resolver.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

// The part of ObjectWork that gets objects out of the way, and back.

namespace mortise::postgres {
namespace {

bool goesWithItsSubject(const ObjectKey &node) {
    return factsOf(node.kind).space == NameSpace::Attachment || factsOf(node.kind).isSetting;
}

/// The server itself rebuilds or drops the others when a column changes.
bool holdsOnToColumns(ObjectKind kind) {
    using enum ObjectKind;
    return QList{View, MaterializedView, Rule, Trigger, Policy, Function, Procedure}.contains(kind);
}

bool isRebuiltWithColumn(ObjectKind kind) {
    return kind == ObjectKind::Index || kind == ObjectKind::Constraint || kind == ObjectKind::ExclusionConstraint;
}

} // namespace

QList<ObjectKey> ObjectWork::inTheWayOf(const QList<ObjectKey> &keys) const {
    QList<ObjectKey> found;
    for (const ObjectKey &key : keys) {
        const Table *table = m_writer.table(key.name);
        QList<QualifiedName> family{key.name};
        for (const Lock &below :
             table ? m_writer.locks(key.name, LockMode::AccessExclusive, Reach::Family).mid(1) : QList<Lock>())
            family << below.table;
        for (const QualifiedName &name : std::as_const(family)) {
            const bool isColumn = key.kind == ObjectKind::Column;
            QList<ObjectKey> users = m_stock.usersOf({key.kind, name, key.member});
            if (isColumn)
                users += m_stock.usersOf(everyColumnOf(name));
            for (const ObjectKey &user : std::as_const(users)) {
                const SchemaObject *object = m_stock.current(user);
                const bool isOwn = key.kind == ObjectKind::Table && table && family.contains(user.name);
                // The server would rebuild it for a type that it may not suit.
                const bool mayNotSuit =
                    isColumn && object &&
                    ((object->key.kind == ObjectKind::ExclusionConstraint && m_stock.pending(user)) ||
                     (isRebuiltWithColumn(object->key.kind) && m_stock.exchange().typedColumns.contains(key)));
                const bool usesAsType =
                    !isColumn && user.kind == ObjectKind::Table && object && object->key.kind != ObjectKind::Sequence;
                if (object && !isOwn && !found.contains(user) &&
                    (holdsOnToColumns(object->key.kind) || mayNotSuit || usesAsType ||
                     object->key.kind == ObjectKind::Aggregate))
                    found << user;
            }
        }
    }
    return found;
}

QList<ObjectKey> ObjectWork::withUsers(const QList<ObjectKey> &nodes) const {
    QList<ObjectKey> all = nodes;
    QSet<ObjectKey> seen(nodes.begin(), nodes.end());
    for (qsizetype position = 0; position < all.size(); ++position) {
        const ObjectKey node = all.at(position);
        const SchemaObject *object = m_stock.current(node);
        // A partition goes with all that it has, and a part of a table is needed by nothing that must follow it.
        if (!object || goesWithItsSubject(node))
            continue;
        for (const ObjectKey &user : m_stock.usersOf(node)) {
            const bool fallsWithIt =
                object->key.kind == ObjectKind::Partition && user.subject() && user.name == node.name;
            if (!goesWithItsSubject(user) && factsOf(user.kind).space != NameSpace::Role && !fallsWithIt &&
                !seen.contains(user)) {
                seen << user;
                all << user;
            }
        }
    }
    return all;
}

bool ObjectWork::refuseImmovable(const QString &subject, const QList<ObjectKey> &roots, const QList<ObjectKey> &all) {
    const auto isReplaced = [&](const ObjectKey &need) {
        return need.kind == ObjectKind::Table
                   ? m_stock.isAwaited(need)
                   : need.kind == ObjectKind::Function && !m_stock.pendingBeside(need, false).isEmpty();
    };
    QStringList stuck;
    for (const ObjectKey &node : all) {
        const SchemaObject *object = m_stock.current(node);
        const bool leaves = object && m_stock.isDoomed(node);
        for (const ObjectKey &user : object ? m_stock.usersOf(node) : QList<ObjectKey>()) {
            const SchemaObject *needing = m_stock.current(user);
            if (!all.contains(user) ||
                (needing && (m_stock.isDoomed(user) || (roots.contains(user) && m_stock.pending(user)))))
                continue;
            const bool canMove = needing ? rulesFor(needing->key.kind)->canStepAside()
                                         : node.kind == ObjectKind::Function && canPartStepAside(m_writer, user);
            const bool needsNoMore = needing ? m_stock.declared(user) && !m_stock.future().needsOf(user).contains(node)
                                             : isPartDropped(m_writer, user);
            if (!canMove || (leaves && !needsNoMore && !isReplaced(node)))
                stuck << (needing ? needing->key : user).describe();
        }
        if (object && roots.contains(node) && !m_stock.pending(node) && !rulesFor(object->key.kind)->canStepAside())
            stuck << object->key.describe();
    }
    stuck.removeDuplicates();
    if (!stuck.isEmpty())
        m_writer.refuse(dependentsMessage(subject, stuck));
    return !stuck.isEmpty();
}

Remake ObjectWork::remakeOf(const ObjectKey &node, const QList<ObjectKey> &companions) const {
    Remake remake{*m_stock.current(node)};
    for (const ObjectKey &other : companions) {
        if (other.subject() && other.name == node.name)
            remake.knownMembers << other.member;
    }
    return remake;
}

/// A script that is run again finds what its first run has built on these.
void ObjectWork::dropNewUsersFirst(const QList<ObjectKey> &nodes, qsizetype step) {
    for (const ObjectKey &node : m_stock.pendingAmong(m_stock.future().allUsersOf(nodes))) {
        const ObjectChange &change = *m_stock.pending(node);
        const KindRules &rules = *rulesFor(change.to.key.kind);
        if (change.action == ObjectChange::Action::Create && rules.canStepAside() && !goesWithItsSubject(node))
            m_writer.plan().steps[step].before.prepend(doBlock(
                u"IF %1 IS NOT NULL THEN %2; END IF;"_s.arg(rules.idOf(change.to.key), rules.dropSql(change.to.key))));
    }
}

ObjectWork::Aside ObjectWork::setAside(const QList<ObjectKey> &nodes, const QStringList &keys,
                                       const QString &doneWhen) {
    Aside aside{keys};
    const QList<ObjectKey> all = m_stock.inPresentOrder(withUsers(nodes));
    if (all.isEmpty() || refuseImmovable(keys.value(0).section(u':', 1), nodes, all))
        return aside;
    QList<ObjectKey> doomed = all;
    doomed.removeIf([&](const ObjectKey &node) { return !m_stock.current(node) || !m_stock.isDoomed(node); });
    QList<ObjectKey> returning = all;
    returning.removeIf([&](const ObjectKey &node) { return doomed.contains(node); });

    const qsizetype first = m_writer.plan().steps.size();
    for (auto node = all.crbegin(); node != all.crend(); ++node) {
        const SchemaObject *object = m_stock.current(*node);
        const ObjectChange *change = m_stock.pending(*node);
        m_writer.serveKeys(change && doomed.contains(*node) ? QStringList{infoOf(*change).key()} : keys);
        if (!object) {
            setPartAside(m_writer, *node);
            aside.parts << *node;
        } else if (doomed.contains(*node)) {
            const bool fallsWithSubject = node->subject() && doomed.contains(nodeOf(*node->subject()));
            if (change)
                m_writer.serve(*change);
            if (!fallsWithSubject)
                rulesFor(object->key.kind)->drop(m_writer, *object);
            m_stock.noteMade(*node, nullptr);
        } else {
            Remake &remake = aside.remakes.emplace_back(remakeOf(*node, all));
            // Whether its new definition can be made by then is not known yet, so the old one is noted too.
            remake.mayKeepOld = !m_stock.declared(*node) ||
                                (change && !hasAllNeeds(*node) && rulesFor(object->key.kind)->canStepAside());
            if (const SchemaObject *declared = m_stock.declared(*node))
                remake.to = *declared;
            dropToRemake(m_writer, remake, doneWhen);
            m_stock.noteAside(*node);
        }
    }
    if (doneWhen.isEmpty() && first < m_writer.plan().steps.size())
        dropNewUsersFirst(returning, first);
    return aside;
}

void ObjectWork::putBack(const Aside &aside) {
    QHash<ObjectKey, Remake> remakes;
    QList<ObjectKey> nodes;
    for (auto remake = aside.remakes.crbegin(); remake != aside.remakes.crend(); ++remake)
        remakes.insert(nodes.emplace_back(nodeOf(remake->from.key)), *remake);
    for (const ObjectKey &node : m_stock.future().ordered(nodes)) {
        Remake &remake = remakes[node];
        makeReady(pendingNeedsOf({node}), false);
        const ObjectChange *change = m_stock.pending(node);
        // Its change comes later, when the columns that it needs are there.
        const bool keepsOld = !remake.to || (change && remake.mayKeepOld && !hasAllNeeds(node));
        remake.change = keepsOld ? nullptr : change;
        if (keepsOld)
            remake.to.reset();
        else if (change)
            remake.to = change->to;
        m_writer.serveKeys(remake.change ? QStringList{infoOf(*change).key()} : aside.keys);
        const qsizetype first = m_writer.plan().steps.size();
        makeAgain(m_writer, remake);
        if (remake.change)
            spareBody(change->to, first);
        if (keepsOld)
            m_stock.noteBack(node);
        else
            m_stock.noteMade(node, m_stock.declared(node));
    }
    m_writer.serveKeys(aside.keys);
    for (const ObjectKey &part : aside.parts)
        putPartBack(m_writer, part);
}

void ObjectWork::around(const QList<ObjectKey> &nodes, const QStringList &keys, const std::function<void()> &write,
                        const QString &doneWhen) {
    if (nodes.isEmpty())
        return write();
    const bool wasTogether = m_writer.isKeepingTogether();
    m_writer.keepTogether(true);
    const Aside aside = setAside(nodes, keys, doneWhen);
    write();
    putBack(aside);
    m_writer.keepTogether(wasTogether);
}

void ObjectWork::takeNames(const QList<QualifiedName> &names, const QStringList &keys,
                           const std::function<void()> &write) {
    QList<ObjectKey> leaving;
    for (const QualifiedName &name : names) {
        if (const ObjectKey node{ObjectKind::Table, name};
            m_stock.current(node) && m_stock.pending(node) && m_stock.isDoomed(node))
            leaving << node;
    }
    around(leaving, keys, write);
}

void ObjectWork::exchangeTypes(const QList<ObjectKey> &parked, const QString &doneWhen) {
    const TypeExchange &exchange = m_stock.exchange();
    m_stock.noteParked(parked);
    QList<ObjectKey> nodes;
    for (const ObjectKey &subject : exchange.subjects) {
        for (const ObjectKey &node : m_stock.current(subject) ? QList{subject} : inTheWayOf({subject})) {
            if (!nodes.contains(node))
                nodes << node;
        }
    }
    m_writer.serveKeys(exchange.keys);
    around(
        nodes, exchange.keys,
        [&] {
            for (const Change *change : exchange.enumChanges)
                exchangeEnum(m_writer, *change, doneWhen);
            m_stock.noteRetyped(exchange.holders.values());
        },
        doneWhen);
    provideFor(exchange.subjects);
    m_stock.noteParked({});
}

} // namespace mortise::postgres
