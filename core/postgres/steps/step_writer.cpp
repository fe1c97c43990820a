#include "core/postgres/steps/step_writer.h"

#include "core/diff/exactness.h"
#include "core/diff/object_diff.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// With default settings the server has 6,400 locks for all sessions together.
constexpr int mostLocks = 2000;
/// Writers wait until a transaction ends, so one that holds tables in use stays short.
constexpr int mostLocksWhileBusy = 300;
constexpr qsizetype mostBusyTables = 20;

bool takesLong(const Step &step) {
    return step.hazards.contains(Hazard::ScansTable) || step.hazards.contains(Hazard::RewritesTable);
}

} // namespace

StepWriter::StepWriter(Plan &plan) : m_plan(plan), m_schema(withFollowingNames(plan)) {
    for (qsizetype position = 0; position < m_schema.tables.size(); ++position)
        m_positions.insert(m_schema.tables.at(position).name, position);
    // A partition counts as a table for a file that can declare its parts.
    for (qsizetype position = 0; position < m_schema.heirs.size(); ++position) {
        if (concernsObjects(plan.source) || plan.source.tables.isEmpty())
            m_positions.insert(m_schema.heirs.at(position).name, m_schema.tables.size() + position);
    }
    // One that exists and is created falls with its table first.
    for (const ObjectChange &change : std::as_const(plan.diff.objectChanges)) {
        if (change.action == ObjectChange::Action::Create &&
            change.to.key == ObjectKey{ObjectKind::Partition, change.to.key.name} &&
            !m_positions.remove(change.to.key.name))
            m_created << change.to.key.name;
    }
    for (const Change &change : std::as_const(plan.diff.changes)) {
        if (const auto *index = std::get_if<ReplaceIndex>(&change))
            m_removers.insert(identify(refOf(index->table, index->from)), &change);
        else if (const auto *constraint = std::get_if<ReplaceConstraint>(&change);
                 constraint && !differsOnlyInName(constraint->from, constraint->to))
            m_removers.insert(identify(refOf(constraint->table, constraint->from)), &change);
        else if (isDrop(change) || std::holds_alternative<RecreateTable>(change))
            m_removers.insert(identify(infoOf(change).subject), &change);
        if (const auto *recreated = std::get_if<RecreateTable>(&change))
            m_recreated << recreated->to.name;
        else if (const auto *created = std::get_if<CreateTable>(&change))
            m_created << created->table.name;
    }
    findFamilies();
}

void StepWriter::notePartitionsOf(const Schema &future) {
    for (const Table &wanted : future.tables + future.heirs) {
        const qsizetype position = m_positions.value(wanted.name, -1);
        const qsizetype tables = m_schema.tables.size();
        if (position < 0)
            continue;
        Table &known = position < tables ? m_schema.tables[position] : m_schema.heirs[position - tables];
        known.partitionBy = wanted.partitionBy;
        known.facts.partitions = wanted.facts.partitions;
    }
    m_children.clear();
    m_parents.clear();
    findFamilies();
}

void StepWriter::findFamilies() {
    const auto adopt = [&](const QualifiedName &parent, const Child &child) {
        m_children[parent] << child;
        m_parents.insert(child.name, parent);
    };
    for (const Table &root : std::as_const(m_schema.tables)) {
        for (const Partition &partition : root.facts.partitions)
            adopt(m_parents.contains(partition.parent) ? partition.parent : root.name, {partition.name, true});
        for (const QualifiedName &parent : root.inherits)
            adopt(parent, {root.name});
    }
    for (const UnmanagedObject &object : std::as_const(m_schema.unmanaged)) {
        if (isForeignPartition(object) || object.objectKind == ObjectKind::Inheritance)
            adopt(object.table, {object.name, isForeignPartition(object)});
    }
}

/// It has no kind of object, since nothing can declare it.
bool isForeignPartition(const UnmanagedObject &object) {
    return object.kind == u"foreign partition";
}

const Table *StepWriter::table(const QualifiedName &name) const {
    const qsizetype position = m_positions.value(name, -1);
    const qsizetype tables = m_schema.tables.size();
    return position < 0        ? nullptr
           : position < tables ? &m_schema.tables.at(position)
                               : &m_schema.heirs.at(position - tables);
}

bool StepWriter::isPopulated(const QualifiedName &name) const {
    return table(name) && !m_plan.emptyTables.contains(name) && !m_recreated.contains(name);
}

bool StepWriter::isPartitioned(const QualifiedName &name) const {
    return table(name) && !table(name)->partitionBy.isEmpty();
}

bool StepWriter::hasFinalValues(const QualifiedName &name, const QStringList &columns) const {
    const Table *declared = std::as_const(m_plan.declared).table(name);
    return std::ranges::all_of(columns, [&](const QString &column) {
        const Column *wanted = declared ? declared->column(column) : nullptr;
        return table(name)->column(column) && (!wanted || wanted->backfill.isEmpty());
    });
}

Lock StepWriter::lock(const QualifiedName &name, LockMode mode) const {
    return {name, table(name) ? mode : LockMode::None};
}

QList<Lock> StepWriter::locks(const QualifiedName &name, LockMode mode, Reach reach) const {
    if (mode == LockMode::None || m_created.contains(name))
        return {};
    QList<Lock> found{{name, mode}};
    for (qsizetype position = 0; reach != Reach::Table && position < found.size(); ++position) {
        for (const Child &child : m_children.value(found.at(position).table)) {
            if ((child.isPartition || reach == Reach::Family) && !m_created.contains(child.name))
                found << Lock{child.name, mode};
        }
    }
    return found;
}

void StepWriter::keepTogether(bool together) {
    if (together != m_together)
        m_opensTogether = together;
    m_together = together;
}

bool StepWriter::serve(const Change &change) {
    const ChangeInfo info = infoOf(change);
    serveKeys({info.key()});
    m_subject = info.subject;
    return !m_settled.contains(m_keys.first());
}

void StepWriter::serve(const ObjectChange &change) {
    const ChangeInfo info = infoOf(change);
    serveKeys({info.key()});
    m_subject = info.subject;
}

void StepWriter::serveKeys(const QStringList &keys) {
    m_keys = keys;
    m_startsChange = true;
}

void StepWriter::settle(const Change &change) {
    m_settled << infoOf(change).key();
}

void StepWriter::refuse(const QString &message) {
    m_plan.blockers << Blocker{Blocker::Kind::Unsupported, message, m_subject, m_keys.value(0)};
}

const Change *StepWriter::removerOf(const ObjectRef &object) const {
    return m_removers.value(identify(object), m_removers.value(identify({ObjectRef::Kind::Table, object.owner, {}})));
}

QStringList StepWriter::noteDropped(const ObjectRef &object) {
    const Change *remover = removerOf(object);
    if (!remover)
        return {};
    m_gone << identify(object);
    return {infoOf(*remover).key()};
}

QSet<QualifiedName> StepWriter::busyTablesOf(const Step &step) const {
    QSet<QualifiedName> busy;
    for (const Lock &each : locksOf(step)) {
        QualifiedName root = each.table;
        while (m_parents.contains(root))
            root = m_parents.value(root);
        if (each.blocksWrites() && isPopulated(root))
            busy << each.table;
    }
    return busy;
}

void StepWriter::limitLocks(const Step &step, int locks) {
    const bool full = m_locksHeld > (m_busyTables.isEmpty() ? mostLocks : mostLocksWhileBusy) ||
                      m_busyTables.size() >= mostBusyTables;
    const bool opensTogether = std::exchange(m_opensTogether, false);
    if (std::exchange(m_startsChange, false) && (!m_together || opensTogether)) {
        m_changeStart = m_plan.steps.size();
        m_busyEarlier = m_busyTables;
        m_scannedEarlier = !m_scanned.isEmpty();
        m_undivided += std::exchange(m_changeTables, {});
        m_begins = m_begins || (full && !m_busyTables.contains(step.lock.table));
    }
    const bool followsLoneStep = !m_plan.steps.isEmpty() && (m_plan.steps.last().transaction == Transaction::Own ||
                                                             m_plan.steps.last().transaction == Transaction::None);
    if (m_begins || followsLoneStep || step.transaction != Transaction::Shared) {
        m_locksHeld = 0;
        m_scannedEarlier = false;
        for (QSet<QualifiedName> *tables : {&m_busyTables, &m_busyEarlier, &m_scanned, &m_changeTables, &m_undivided})
            tables->clear();
    }
    m_locksHeld += locks + static_cast<int>(step.otherLocks.size());
    m_busyTables += busyTablesOf(step);
}

/// A table that was to be locked for a moment must not be locked while another one is scanned. That goes for the
/// tables of later steps too, since a transaction takes all its locks as it begins.
void StepWriter::releaseOthersBefore(const Step &step) {
    QSet<QualifiedName> scanned;
    if (takesLong(step)) {
        for (const Lock &each : locks(step.lock.table, step.lock.mode, Reach::Family))
            scanned << each.table;
    }
    const bool holdsOthers = takesLong(step) && !scanned.contains(m_busyEarlier);
    if (holdsOthers || (m_scannedEarlier && !m_scanned.contains(busyTablesOf(step)))) {
        m_plan.steps[m_changeStart].transaction = Transaction::Begins;
        m_plan.steps[m_changeStart].mayDivide = false;
        m_scannedEarlier = false;
        for (QSet<QualifiedName> *tables : {&m_busyTables, &m_busyEarlier, &m_scanned, &m_undivided})
            tables->clear();
        for (qsizetype position = m_changeStart; position < m_plan.steps.size(); ++position)
            m_busyTables += busyTablesOf(m_plan.steps.at(position));
    }
    m_scanned += scanned;
}

void StepWriter::markDivision(const Step &step) {
    for (const Lock &each : locksOf(step))
        m_changeTables << each.table;
    if (m_undivided.isEmpty() || m_undivided.contains(m_changeTables))
        return;
    m_plan.steps[m_changeStart].mayDivide = true;
    m_undivided.clear();
}

/// What one change needs at once, such as both ends of a foreign key, cannot be released.
void StepWriter::warnOfTablesHeld() {
    if (m_scanned.isEmpty())
        return;
    const auto namesOf = [&](const QSet<QualifiedName> &tables) {
        QStringList names;
        for (const QualifiedName &name : tables) {
            if (!tables.contains(m_parents.value(name)))
                names << name.toString();
        }
        names.sort();
        return names.join(u", "_s);
    };
    const QSet<QualifiedName> held = m_busyTables - m_scanned - m_warnedAsHeld;
    if (held.isEmpty())
        return;
    m_warnedAsHeld += held;
    m_plan.warnings << Tr::tr("Writers of %1 also wait for as long as %2 is scanned or rewritten, because one "
                              "transaction must lock them all.")
                           .arg(namesOf(held), namesOf(m_scanned));
}

void StepWriter::add(Step step, int locks) {
    const bool sparesHeirs = step.lock.mode == LockMode::Share || step.lock.mode == LockMode::ShareRowExclusive;
    add(std::move(step), sparesHeirs ? Reach::Partitions : Reach::Family, locks);
}

void StepWriter::add(Step step, Reach reach, int locks) {
    step.otherLocks = this->locks(step.lock.table, step.lock.mode, reach) + step.otherLocks;
    step.otherLocks = locksOf(step);
    step.otherLocks.removeAll(step.lock);
    limitLocks(step, locks);
    if (std::exchange(m_begins, false) && step.transaction == Transaction::Shared)
        step.transaction = Transaction::Begins;
    step.changes = m_keys + step.changes;
    step.changes.removeDuplicates();
    if (const Table *locked = table(step.lock.table)) {
        step.tableRows = isPopulated(locked->name) ? locked->facts.estimatedRows : 0;
        step.tableBytes = locked->facts.bytes;
    }
    const bool isPartition = step.lock.mode != LockMode::None && !table(step.lock.table);
    if (!isPopulated(step.lock.table) && !isPartition) {
        for (const Hazard needsRows : {Hazard::ScansTable, Hazard::RewritesTable, Hazard::MayRejectExistingRows})
            step.hazards.removeAll(needsRows);
    }
    m_plan.steps << step;
    releaseOthersBefore(step);
    markDivision(step);
    warnOfTablesHeld();
}

void StepWriter::alter(const QualifiedName &name, const QString &action, const QString &summary,
                       const QString &doneWhen, const QList<Hazard> &hazards) {
    add({.sql = alterTable(name, action),
         .summary = summary,
         .lock = lock(name, LockMode::AccessExclusive),
         .hazards = hazards,
         .doneWhen = doneWhen});
}

} // namespace mortise::postgres
