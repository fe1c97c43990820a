#include "core/plan/preflight.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/plan/pending_objects.h"
#include "core/plan/planner.h"
#include "core/plan/row_checks.h"

#include <algorithm>

namespace mortise {
namespace {

bool hasBlockerOn(const Plan &plan, const QualifiedName &table, std::initializer_list<Blocker::Kind> kinds) {
    return std::ranges::any_of(plan.blockers, [&](const Blocker &blocker) {
        return blocker.subject.owner == table && std::ranges::find(kinds, blocker.kind) != kinds.end();
    });
}

void recordRows(Plan &plan, const RowCheck &check, const std::optional<Blocker> &found) {
    const Blocker &asked = check.probe.blocker;
    const bool denied = found && found->kind == Blocker::Kind::Access;
    if (check.purpose == RowCheck::Purpose::CountLoss && !denied) {
        plan.losses << Loss{asked.change, asked.subject, found ? found->count : 0};
    } else if (found && (denied || !asked.message.isEmpty())) {
        plan.blockers << *found;
    } else if (found) {
        // The plan has this blocker already, and lacked only its rows.
        for (Blocker &known : plan.blockers) {
            if (known.change == asked.change && known.kind == asked.kind)
                known = {known.kind,   known.message, known.subject, known.change,
                         found->count, found->sample, found->query};
        }
    }
}

void recordFailure(Plan &plan, const RowCheck &check, const Error &error) {
    if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData)
        throw error;
    Blocker blocker = check.probe.blocker;
    // A conversion that is known to fail also fails every later look at its table.
    if (hasBlockerOn(plan, blocker.subject.owner,
                     {Blocker::Kind::Rows, Blocker::Kind::NeedsValue, Blocker::Kind::Unsupported}))
        return;
    if (check.isTentative) {
        plan.warnings << Tr::tr(
                             "The rows could not be checked for %1 beforehand, because it relies on other changes in "
                             "this plan (%2). The database checks them when the step runs.")
                             .arg(blocker.subject.toString(), error.message);
        return;
    }
    // SQL that does not run proves nothing about the rows, so it must not set off @@recreate.
    const Table *table = std::as_const(plan.declared).table(blocker.subject.owner);
    const Column *column = table ? table->column(blocker.subject.name) : nullptr;
    if (blocker.kind != Blocker::Kind::NeedsValue || !column || column->backfill.isEmpty())
        blocker.kind = Blocker::Kind::Unsupported;
    blocker.message = Tr::tr("the database rejects the SQL for %1: %2. Correct it in the schema file.")
                          .arg(blocker.subject.toString(), error.message);
    plan.blockers << blocker;
}

/// A foreign key needs no right to read the table that it refers to.
bool isLeftToDatabase(Connection &connection, const RowCheck &check) {
    if (check.referenced.name.isEmpty() || check.referenced == check.probe.blocker.subject.owner)
        return false;
    const auto isHidden = [&](const QString &condition) {
        Probe noRows = check.probe;
        noRows.condition = condition;
        return connection.runProbe(noRows).has_value();
    };
    return !isHidden(u"1 = 0"_s) && isHidden(u"(SELECT 1) = 0 AND "_s + check.probe.condition);
}

void findBlockers(Connection &connection, Plan &plan) {
    plan.losses.clear();
    plan.blockers += connection.engineBlockers(plan);
    const PendingObjects pending(plan);
    for (const RowCheck &check : rowChecksFor(plan, connection.dialect())) {
        if (hasBlockerOn(plan, check.probe.blocker.subject.owner, {Blocker::Kind::Access}))
            continue;
        const bool judges = check.purpose == RowCheck::Purpose::Block && !check.probe.blocker.message.isEmpty();
        if (const QString awaited = judges ? pending.inTheWayOf(check.probe, connection) : QString();
            !awaited.isEmpty()) {
            plan.warnings << uncheckedRowsWarning(check.probe, awaited);
            continue;
        }
        try {
            const std::optional<Blocker> found = connection.runProbe(check.probe);
            if (found && found->kind == Blocker::Kind::Access && isLeftToDatabase(connection, check))
                plan.warnings << Tr::tr(
                                     "The rows could not be checked for %1 beforehand, because this user may not read "
                                     "all of %2. The database checks them when the step runs.")
                                     .arg(found->subject.toString(), check.referenced.toString());
            else
                recordRows(plan, check, found);
        } catch (const Error &error) {
            recordFailure(plan, check, error);
        }
    }
}

} // namespace

void runPreflight(Connection &connection, Plan &plan) {
    if (plan.preflighted)
        return;
    Plan checked = plan; // a cancelled preflight leaves the plan as it was
    do
        findBlockers(connection, checked);
    while (recreateBlockedTables(checked, connection.dialect()));
    checked.warnings += connection.engineWarnings(checked);
    for (const Blocker &missing : connection.missingPrivileges(checked))
        checked.warnings << Tr::tr("This user cannot apply the plan: %1").arg(missing.message);
    checked.warnings.removeDuplicates();
    checked.preflighted = true;
    plan = std::move(checked);
}

} // namespace mortise
