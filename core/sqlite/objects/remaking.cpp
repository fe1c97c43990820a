#include "core/sqlite/objects/remaking.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/model/sql_text.h"
#include "core/sqlite/mirror.h"
#include "core/sqlite/objects/kinds.h"
#include "core/sqlite/objects/object_comparison.h"
#include "core/sqlite/objects/references.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

using Action = ObjectChange::Action;

QList<ObjectTask> inOrderOfNeeds(const QList<ObjectTask> &tasks, SchemaObject ObjectChange::*side) {
    Schema schema;
    QList<ObjectKey> keys;
    QHash<ObjectKey, ObjectTask> byKey;
    for (const ObjectTask &task : tasks) {
        schema.objects << task.change.*side;
        keys << schema.objects.last().key;
        byKey.insert(keys.last(), task);
    }
    std::ranges::stable_partition(keys, [](const ObjectKey &key) { return key.kind != ObjectKind::Trigger; });
    QList<ObjectTask> ordered;
    for (const ObjectKey &key : DependencyGraph(schema).ordered(keys))
        ordered << byKey.value(key);
    return ordered;
}

/// A view with the same columns, which reads nothing. Empty for one that is broken.
QString hollowViewSql(Mirror &mirror, const QualifiedName &view) {
    const QStringList columns = mirror.columnsOf(view.name);
    return columns.isEmpty() ? QString()
                             : u"CREATE VIEW %1 (%2) AS SELECT %3"_s.arg(
                                   quoted(view), quotedList(columns), QStringList(columns.size(), u"0"_s).join(u','));
}

class Remaker {
public:
    Remaker(const Plan &plan, const QList<Step> &renames)
        : m_plan(plan), m_renames(renames), m_live(plan.renamed.objects), m_graph(Schema{.objects = m_live}) {
        for (qsizetype position = 0; position < m_live.size(); ++position)
            m_positions.insert(identityOf(m_live[position].key), position);
        for (const Pair pair : plan.diff.objects) {
            if (pair.live >= 0 && pair.declared >= 0)
                m_declared.insert(pair.live, &plan.declared.objects[pair.declared]);
        }
        for (const ObjectChange &change : plan.objectsLeftOut)
            m_declared.remove(m_positions.value(identityOf(change.from.key), -1));
        if (!renames.isEmpty())
            m_alteration = renames.first().changes.value(0);
        for (const Change &change : plan.diff.changes) {
            if (std::holds_alternative<DropTable>(change))
                m_droppedHosts.insert(infoOf(change).subject.owner, infoOf(change).key());
            else if (std::holds_alternative<DropColumn>(change) && m_alteration.isEmpty())
                m_alteration = infoOf(change).key();
        }
    }

    ObjectWork run() {
        QList<ObjectTask> created;
        for (const ObjectChange &change : m_plan.diff.objectChanges) {
            const ObjectTask task{change, infoOf(change).key()};
            if (change.action == Action::Create)
                created << task;
            else
                m_tasks.insert(m_positions.value(identityOf(change.from.key)), task);
            if (change.from.key.kind == ObjectKind::View &&
                (change.action == Action::Drop || change.to.key.kind != ObjectKind::View))
                m_droppedHosts.insert(change.from.key.name, task.key);
        }
        m_pending = m_tasks.keys();
        if (!m_alteration.isEmpty())
            moveWhatAlterationsMeet();
        while (!m_pending.isEmpty())
            moveFollowersOf(m_pending.takeFirst());
        followRenames();

        QList<ObjectTask> returning = m_tasks.values();
        returning.removeIf([](const ObjectTask &task) { return task.change.action == Action::Drop; });
        ObjectWork work{inOrderOfNeeds(m_tasks.values(), &ObjectChange::from),
                        inOrderOfNeeds(returning + created, &ObjectChange::to)};
        std::ranges::reverse(work.leaving);
        return work;
    }

private:
    /// Beside following a new name, ALTER TABLE puts every double-quoted string of the file in single quotes.
    bool isRewritten(qsizetype position) const {
        const SchemaObject &before = m_plan.live.objects[position];
        return before.key.kind != ObjectKind::VirtualTable &&
               (before.dependsOn != m_live[position].dependsOn || !possibleStrings(before).isEmpty());
    }

    /// The way back declares everything. There, what followed a rename has another text than it began with.
    const SchemaObject *fixedFormOf(qsizetype position) const {
        const SchemaObject *declared = m_declared.value(position);
        return declared && (!declared->engine.isEmpty() || declared->definition == m_live[position].definition)
                   ? declared
                   : nullptr;
    }

    bool fallsWithHost(const SchemaObject &object) const {
        return object.key.kind == ObjectKind::Trigger && m_droppedHosts.contains(object.key.name);
    }

    void move(qsizetype position, const QString &cause) {
        const SchemaObject &object = m_live[position];
        if (m_tasks.contains(position) || object.key.kind == ObjectKind::VirtualTable)
            return;
        const SchemaObject *fixed = fixedFormOf(position);
        const ObjectChange change{fallsWithHost(object) ? Action::Drop : Action::Replace, object,
                                  fixed ? *fixed : object};
        m_tasks.insert(position, {change, cause, true});
        m_pending << position;
    }

    void moveWhatAlterationsMeet() {
        for (qsizetype position = 0; position < m_live.size(); ++position) {
            if (fallsWithHost(m_live[position]))
                move(position, m_droppedHosts.value(m_live[position].key.name));
            else if (fixedFormOf(position) && isRewritten(position))
                move(position, m_alteration);
        }
    }

    void moveFollowersOf(qsizetype position) {
        const ObjectTask task = m_tasks.value(position);
        const ObjectKey &key = m_live[position].key;
        if (key.kind != ObjectKind::Trigger) {
            // A view takes its triggers along, and ALTER TABLE refuses to run while anything names what is missing.
            for (const ObjectKey &user : m_graph.usersOf(key)) {
                if (!m_alteration.isEmpty() || (user.kind == ObjectKind::Trigger && user.name == key.name))
                    move(m_positions.value(identityOf(user)), task.key);
            }
        } else if (task.change.action == Action::Replace && task.change.to.key.name == key.name) {
            // The order in which triggers were made is the only one that they have.
            for (const ObjectKey &user : m_graph.usersOf({ObjectKind::Table, key.name})) {
                if (user.kind == ObjectKind::Trigger && user.name == key.name &&
                    m_positions.value(identityOf(user)) > position)
                    move(m_positions.value(identityOf(user)), task.key);
            }
        }
    }

    /// Lets SQLite rewrite the undeclared objects, in a copy where no other view or trigger can stop a rename.
    void followRenames() {
        QHash<QString, SchemaObject *> followers;
        for (auto task = m_tasks.begin(); task != m_tasks.end(); ++task) {
            if (task->isInTheWay && task->change.action == Action::Replace && !fixedFormOf(task.key()) &&
                isRewritten(task.key())) {
                followers.insert(identityOf(task->change.to.key), &task->change.to);
            }
        }
        if (m_renames.isEmpty() || followers.isEmpty())
            return;
        Schema copy = m_plan.live;
        Mirror original(copy, {});
        for (UnmanagedObject &listed : copy.unmanaged) {
            if (!listed.objectKind || listed.objectKind == ObjectKind::VirtualTable ||
                followers.contains(identityOf({*listed.objectKind, listed.name, listed.name.name})))
                continue;
            listed.definition =
                listed.objectKind == ObjectKind::View ? hollowViewSql(original, listed.name) : QString();
        }
        copy.unmanaged.removeIf([](const UnmanagedObject &listed) { return listed.definition.isEmpty(); });
        Mirror mirror(copy, namesIn(m_renames));
        for (const Step &step : m_renames)
            mirror.run(step);
        Schema rewritten = mirror.schema();
        addLiveObjects(rewritten);
        for (const SchemaObject &object : std::as_const(rewritten.objects)) {
            if (SchemaObject *follower = followers.value(identityOf(object.key)))
                follower->definition = object.definition;
        }
    }

    const Plan &m_plan;
    const QList<Step> &m_renames;
    const QList<SchemaObject> &m_live;
    DependencyGraph m_graph;
    QHash<QString, qsizetype> m_positions;             ///< of the live objects, by identity
    QHash<qsizetype, const SchemaObject *> m_declared; ///< this and the next by position
    QMap<qsizetype, ObjectTask> m_tasks;
    QList<qsizetype> m_pending;
    QHash<QualifiedName, QString> m_droppedHosts; ///< with the keys of their changes
    QString m_alteration;                         ///< the key of a change for which SQLite reads every view and trigger
};

bool selectsEveryColumn(const SchemaObject &object) {
    const Tokens tokens(object.definition);
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        if (tokens[at].is(u"*") && tokens[at - 1].isAny({u"SELECT", u"DISTINCT", u"ALL", u",", u"."}))
            return true;
    }
    return false;
}

bool mayName(const SchemaObject &object, const ObjectKey &subject) {
    return object.dependsOn.contains(subject) ||
           (object.dependsOn.contains(ObjectKey{ObjectKind::Table, subject.name}) && selectsEveryColumn(object));
}

/// Under the name that it has after the plan.
std::optional<ObjectKey> renamedBy(const Change &change) {
    if (const auto *table = std::get_if<RenameTable>(&change))
        return ObjectKey{ObjectKind::Table, table->to};
    if (const auto *column = std::get_if<RenameColumn>(&change))
        return ObjectKey{ObjectKind::Column, column->table, column->to};
    return std::nullopt;
}

} // namespace

ObjectWork objectWorkOf(const Plan &plan, const QList<Step> &renames) {
    const bool hasWork = !plan.diff.objectChanges.isEmpty() || !plan.source.objects.isEmpty() ||
                         !plan.source.sqlBlocks.isEmpty() || !plan.source.managed.isEmpty();
    return hasWork ? Remaker(plan, renames).run() : ObjectWork();
}

QStringList mentionWarnings(const Plan &plan) {
    QSet<QualifiedName> droppedTables;
    for (const Change &change : plan.diff.changes) {
        if (const auto *drop = std::get_if<DropTable>(&change))
            droppedTables << drop->table.name;
    }
    QSet<ObjectKey> declared;
    for (const SchemaObject &object : plan.declared.objects)
        declared << object.key;
    QStringList warnings;
    for (const Change &change : plan.diff.changes) {
        const std::optional<ObjectKey> renamed = renamedBy(change);
        if (!renamed && !isOneOf<DropTable, DropColumn>(change))
            continue;
        const ObjectKey subject = renamed.value_or(keyOf(infoOf(change).subject));
        QStringList users;
        for (const SchemaObject &object : plan.renamed.objects) {
            if (object.key.kind != ObjectKind::VirtualTable && mayName(object, subject) &&
                !droppedTables.contains(object.key.name) && !(renamed && declared.contains(object.key)) &&
                !isChangedByPlan(plan, object.key.kind, ownNameOf(object.key)))
                users << object.key.describe();
        }
        if (users.isEmpty())
            continue;
        warnings << (renamed ? Tr::tr("%1 touches %2. SQLite follows the new name there, except in strings, and a "
                                      "view's column may be renamed with it. Check what reads them.")
                             : Tr::tr("%1 touches %2. Check that nothing needs it there."))
                        .arg(describe(change), users.join(u", "_s));
    }
    return warnings;
}

} // namespace mortise::sqlite
