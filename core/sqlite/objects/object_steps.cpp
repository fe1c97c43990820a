#include "core/sqlite/objects/object_steps.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/model/sql_text.h"
#include "core/sqlite/database.h"
#include "core/sqlite/objects/kinds.h"
#include "core/sqlite/objects/object_comparison.h"
#include "core/sqlite/objects/virtual_shape.h"
#include "core/sqlite/objects/virtual_steps.h"
#include "core/sqlite/own_values.h"
#include "core/sqlite/reshaper.h"
#include "core/sqlite/stored_table.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

/// DROP VIEW takes the view's triggers along without a word.
QString hasOtherTriggersSql(const QStringList &views, const QStringList &triggers) {
    return u"EXISTS (SELECT 1 FROM sqlite_schema WHERE type = 'trigger' AND tbl_name COLLATE NOCASE IN (%1)\n"
           "    AND name COLLATE NOCASE NOT IN (%2))"_s.arg(literalList(views), literalList(triggers));
}

void guardViews(StepList &steps, const QList<ObjectTask> &leaving) {
    QStringList views;
    QStringList triggers;
    QStringList keys;
    for (const ObjectTask &task : leaving) {
        const ObjectKey &key = task.change.from.key;
        if (key.kind == ObjectKind::Trigger) {
            triggers << key.member;
        } else if (key.kind == ObjectKind::View && task.change.action == ObjectChange::Action::Replace) {
            views << key.name.name;
            keys << task.key;
        }
    }
    if (views.isEmpty())
        return;
    steps.about({}, -1, keys);
    steps.stopIf(hasOtherTriggersSql(views, triggers),
                 Tr::tr("A view that is made anew has a trigger that it lacked when this SQL was written. Unless the "
                        "SQL has run already, plan again on a database that has it."),
                 Tr::tr("Check that no view would lose a trigger"));
}

QString dropSummary(const ObjectTask &task) {
    const QString name = task.change.from.key.describe();
    if (task.change.action == ObjectChange::Action::Drop)
        return Tr::tr("Drop %1").arg(name);
    return (task.isInTheWay ? Tr::tr("Drop %1, which is remade below") : Tr::tr("Drop the old %1")).arg(name);
}

/// The triggers that mark writers' values must fire first, and so be the newest.
void keepMarksAhead(StepList &steps, Reshaper &reshaper, const QualifiedName &table) {
    for (const OpenBackfill &backfill : reshaper.backfills().on(table.name)) {
        for (const Trigger &trigger : markTriggers(backfill, storedTable(reshaper.table(table)).definition)) {
            const QString summary =
                Tr::tr("Keep the backfill of %1.%2 ahead of other triggers").arg(table.name, backfill.column);
            steps.add(u"DROP TRIGGER "_s + quoted(trigger.name), summary);
            steps.add(trigger.definition, summary);
        }
    }
}

} // namespace

ObjectSteps::ObjectSteps(const Plan &plan, const QList<Step> &renames)
    : m_plan(plan), m_work(objectWorkOf(plan, renames)) {
    for (const ObjectTask &task : std::as_const(m_work.arriving)) {
        if (shapeOf(task.change.to.definition).rows == VirtualShape::Rows::External)
            m_outdated.emplaceBack(FullTextIndex{.name = task.change.to.key.name.name}, task.key);
    }
    for (const FullTextIndex &index : dropsAnything() ? fullTextIndexes(plan.live) : QList<FullTextIndex>()) {
        const auto source = std::ranges::find_if(std::as_const(m_work.leaving), [&](const ObjectTask &task) {
            const ObjectKey &key = task.change.from.key;
            return key.kind != ObjectKind::Trigger && index.tables.contains(folded(key.name.name));
        });
        if (source != m_work.leaving.cend() && !isChangedByPlan(plan, ObjectKind::VirtualTable, index.name))
            m_outdated.emplaceBack(index, source->key);
    }
}

QList<ObjectRef> ObjectSteps::neededAdditions() const {
    QSet<ObjectKey> needs;
    for (const ObjectTask &task : m_work.arriving)
        needs += QSet(task.change.to.dependsOn.begin(), task.change.to.dependsOn.end());
    QList<ObjectRef> additions;
    for (const Change &change : m_plan.diff.changes) {
        if (isOneOf<CreateTable, AddColumn>(change) && needs.contains(keyOf(infoOf(change).subject)))
            additions << infoOf(change).subject;
    }
    return additions;
}

void ObjectSteps::drop(StepList &steps) const {
    guardViews(steps, m_work.leaving);
    for (const ObjectTask &task : m_work.leaving) {
        const ObjectChange &change = task.change;
        steps.about(change.from.key.name, -1, {task.key});
        if (change.from.key.kind == ObjectKind::VirtualTable)
            saveVirtualRows(steps, change);
        QList<Hazard> hazards;
        if (change.destroysData)
            hazards << Hazard::DestroysData;
        if (change.action == ObjectChange::Action::Drop && change.from.key.kind != ObjectKind::Trigger)
            hazards << Hazard::BreaksClients;
        steps.add(dropSql(change.from.key), dropSummary(task), hazards);
    }
}

void ObjectSteps::takeOverFrom(Reshaper &reshaper) const {
    QSet<QString> triggers;
    QSet<QString> indexes;
    for (const ObjectTask &task : m_work.leaving + m_work.arriving) {
        const ObjectKey &key = task.change.object().key;
        (key.kind == ObjectKind::Trigger ? triggers : indexes) << folded(ownNameOf(key));
    }
    for (const auto &[index, change] : m_outdated)
        indexes << folded(index.name);
    reshaper.forget(triggers, indexes);
}

void ObjectSteps::create(StepList &steps, Reshaper &reshaper) const {
    QMap<QString, QString> hosts;
    for (const ObjectTask &task : m_work.arriving) {
        const SchemaObject &object = task.change.to;
        steps.about(object.key.name, -1, {task.key});
        steps.add(object.definition,
                  (task.isInTheWay ? Tr::tr("Remake %1") : Tr::tr("Create %1")).arg(object.key.describe()));
        if (object.key.kind == ObjectKind::VirtualTable) {
            restoreVirtualRows(steps, task.change);
        } else if (const std::optional<Trigger> trigger = parseTrigger(object.definition)) {
            reshaper.noteTrigger(object.key.name, *trigger);
            hosts.insert(object.key.name.name, task.key);
        }
    }
    for (auto host = hosts.cbegin(); host != hosts.cend(); ++host) {
        steps.about({{}, host.key()}, -1, {host.value()});
        keepMarksAhead(steps, reshaper, {{}, host.key()});
    }
    rebuildFullText(steps);
}

void ObjectSteps::rebuildFullText(StepList &steps) const {
    for (const auto &[index, change] : m_outdated) {
        steps.about({{}, index.name}, -1, {change});
        index.addRebuildStep(steps);
    }
}

// A view or a trigger holds nothing, so it is simply made anew. A virtual table of another shape stops the script.
QStringList guardedObjectsSql(const Schema &declared) {
    QStringList views;
    QStringList triggers;
    QList<ObjectKey> keys;
    QHash<ObjectKey, const SchemaObject *> objects;
    for (const SchemaObject &object : declared.objects) {
        keys << object.key;
        objects.insert(object.key, &object);
        if (object.key.kind != ObjectKind::VirtualTable)
            (object.key.kind == ObjectKind::View ? views : triggers) << ownNameOf(object.key);
    }
    QStringList sections;
    if (!views.isEmpty())
        sections << stopSql(hasOtherTriggersSql(views, triggers),
                            Tr::tr("A view has a trigger that the schema file does not declare, and would lose it. "
                                   "Declare it, or use mortise apply.")) +
                        u';';
    for (const ObjectKey &key : DependencyGraph(Schema{.objects = declared.objects}).ordered(keys)) {
        const SchemaObject &object = *objects.value(key);
        const KindWords &words = *wordsOf(key.kind);
        const QString name = ownNameOf(key);
        QStringList statements;
        if (key.kind == ObjectKind::VirtualTable) {
            const QString verb = u"CREATE %1 "_s.arg(words.created);
            statements << verb + u"IF NOT EXISTS "_s + object.definition.sliced(verb.size())
                       << stopSql(differsFromSql(object),
                                  Tr::tr("The table %1 has another definition. Bring it forward with mortise apply.")
                                      .arg(name));
        } else {
            statements << u"DROP %1 IF EXISTS %2"_s.arg(words.dropped, quoted(name)) << object.definition;
        }
        if (shapeOf(object.definition).rows == VirtualShape::Rows::External)
            statements << FullTextIndex{.name = name}.rebuildSql();
        sections << statements.join(u";\n"_s) + u';';
    }
    return sections;
}

} // namespace mortise::sqlite
