#include "core/postgres/steps/step_writer.h"

#include "core/plan/rules.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// With default settings the server has 6,400 locks for all sessions together.
constexpr int mostLocks = 2000;
/// Writers wait until a transaction ends, so one that holds tables in use stays short.
constexpr int mostLocksWhileBusy = 300;
constexpr qsizetype mostBusyTables = 20;

} // namespace

StepWriter::StepWriter(Plan &plan) : m_plan(plan), m_schema(withFollowingNames(plan)) {
    for (qsizetype position = 0; position < m_schema.tables.size(); ++position)
        m_positions.insert(m_schema.tables.at(position).name, position);
    for (const Change &change : std::as_const(plan.diff.changes)) {
        if (const auto *index = std::get_if<ReplaceIndex>(&change))
            m_removers.insert(identify(refOf(index->table, index->from)), &change);
        else if (const auto *constraint = std::get_if<ReplaceConstraint>(&change))
            m_removers.insert(identify(refOf(constraint->table, constraint->from)), &change);
        else if (isDrop(change) || std::holds_alternative<RecreateTable>(change))
            m_removers.insert(identify(infoOf(change).subject), &change);
        if (const auto *recreated = std::get_if<RecreateTable>(&change))
            m_recreated << recreated->to.name;
    }
}

const Table *StepWriter::table(const QualifiedName &name) const {
    const qsizetype position = m_positions.value(name, -1);
    return position < 0 ? nullptr : &m_schema.tables.at(position);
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

bool StepWriter::serve(const Change &change) {
    serveKeys({infoOf(change).key()});
    m_change = &change;
    return !m_settled.contains(m_keys.first());
}

void StepWriter::serveKeys(const QStringList &keys) {
    m_keys = keys;
    m_startsChange = true;
}

void StepWriter::settle(const Change &change) {
    m_settled << infoOf(change).key();
}

void StepWriter::refuse(const QString &message) {
    m_plan.blockers << blockerFor(*m_change, Blocker::Kind::Unsupported, message);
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

void StepWriter::limitLocks(const Step &step, int locks) {
    const bool full = m_locksHeld > (m_busyTables.isEmpty() ? mostLocks : mostLocksWhileBusy) ||
                      m_busyTables.size() >= mostBusyTables;
    if (m_startsChange) {
        m_changeStart = m_plan.steps.size();
        m_busyEarlier = m_together ? QSet<QualifiedName>() : m_busyTables;
    }
    if (std::exchange(m_startsChange, false) && full && !m_together && !m_busyTables.contains(step.lock.table))
        m_begins = true;
    if (m_begins || step.transaction != Transaction::Shared) {
        m_locksHeld = 0;
        m_busyTables.clear();
        m_busyEarlier.clear();
    }
    m_locksHeld += locks;
    if (step.lock.blocksWrites() && isPopulated(step.lock.table) && step.transaction != Transaction::Own)
        m_busyTables << step.lock.table;
}

/// A table that was to be locked for a moment must not stay locked while another one is scanned.
void StepWriter::releaseOthersBefore(const Step &step) {
    const bool isLong = step.hazards.contains(Hazard::ScansTable) || step.hazards.contains(Hazard::RewritesTable);
    if (!isLong || std::ranges::all_of(std::as_const(m_busyEarlier),
                                       [&](const QualifiedName &name) { return name == step.lock.table; }))
        return;
    m_plan.steps[m_changeStart].transaction = Transaction::Begins;
    m_busyEarlier.clear();
}

void StepWriter::add(Step step, int locks) {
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
