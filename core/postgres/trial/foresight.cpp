#include "core/postgres/trial/foresight.h"

#include "core/base/tr.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/parser.h"
#include "core/postgres/trial.h"
#include "core/postgres/trial/broken_triggers.h"
#include "core/postgres/trial/dependents.h"
#include "core/postgres/trial/index_rows.h"
#include "core/postgres/trial/step_trial.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

Blocker stepBlocker(const Step &step, const QList<ChangeSummary> &changes, const QString &message) {
    const QString key = step.changes.value(0);
    const auto change = std::ranges::find(changes, key, [](const ChangeSummary &each) { return each.info.key(); });
    return {Blocker::Kind::Unsupported, message,
            change == changes.end() ? ObjectRef{ObjectRef::Kind::Table, step.lock.table, {}} : change->info.subject,
            key};
}

/// "file:line: " for the declared object that a step makes. It may be one that only steps aside for another change.
QString placePrefixOf(const Plan &plan, const Step &step, const ObjectKey &made) {
    SourceRange range;
    for (const SchemaObject &object : plan.declared.objects) {
        const ObjectKey &key = object.key;
        const bool isNamed =
            key.name == made.name && key.member == made.member && !key.subjectKind && !factsOf(key.kind).isSetting;
        if (isNamed && (!range.isValid() || step.changes.value(0).endsWith(u':' + key.toString())))
            range = object.origin.range;
    }
    return range.isValid() ? placeOf(range) + u": "_s : QString();
}

QList<Blocker> dependentBlockers(Connection &connection, const Schema &live, const QList<Step> &steps,
                                 const QList<ChangeSummary> &changes) {
    QList<Blocker> blockers;
    for (const Objection &found : findDependents(connection, live, steps))
        blockers << stepBlocker(
            steps[found.step], changes,
            Tr::tr("cannot run the step '%1', because these depend on what it drops or changes: %2. "
                   "Change or drop them first; Mortise never uses CASCADE.")
                .arg(steps[found.step].summary, found.reason));
    return blockers;
}

/// A call of an unknown function in a plan of one short transaction is a failed step, with that exit status. The
/// rollback leaves nothing of it.
bool isLeftToRun(const QList<Step> &steps, const Objection &objection) {
    const auto isCalled = [&](const QString &word) { return objection.reason.contains(u' ' + word + u'('); };
    const auto isLongOrApart = [](const Step &step) {
        return step.mayDivide || step.transaction == Transaction::None || step.hazards.contains(Hazard::ScansTable) ||
               step.hazards.contains(Hazard::RewritesTable);
    };
    return objection.code == u"42883" && !objection.object && groupSteps(steps).size() == 1 &&
           std::ranges::none_of(steps, isLongOrApart) &&
           std::ranges::any_of(wordsOf(steps[objection.step].sql), isCalled);
}

/// One transaction that only makes new things holds up nobody, and leaves nothing if it fails. For many tables, a trial
/// would just double its time.
bool isItsOwnTrial(const Plan &plan) {
    constexpr qsizetype manyChanges = 20;
    return plan.diff.changes.size() > manyChanges && plan.diff.objectChanges.isEmpty() &&
           groupSteps(plan.steps).size() == 1 && std::ranges::all_of(plan.diff.changes, [&](const Change &change) {
               return !plan.renamed.table(infoOf(change).subject.owner);
           });
}

} // namespace

QList<Blocker> foreseeByReading(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers = findBrokenTriggers(connection, plan);
    // The planner has named the commonest dependents already, and a blocked plan's steps need not be whole.
    if (std::ranges::find(plan.blockers, Blocker::Kind::Unsupported, &Blocker::kind) == plan.blockers.end())
        blockers += dependentBlockers(connection, plan.live, plan.steps, plan.changeSummaries());
    return blockers;
}

QList<Blocker> foreseeByTrial(Connection &connection, const Plan &plan) {
    if (isItsOwnTrial(plan))
        return {};
    const TrialResult trial = trySteps(connection, plan.live, plan.steps);
    if (trial.objection && isLeftToRun(plan.steps, *trial.objection))
        return {};
    if (trial.objection) {
        const Step &step = plan.steps[trial.objection->step];
        const std::optional<ObjectKey> &made = trial.objection->object;
        return {stepBlocker(
            step, plan.changeSummaries(),
            (made ? placePrefixOf(plan, step, *made) : QString()) +
                Tr::tr("the database rejects the SQL for the step '%1': %2. Correct it in the schema file, or "
                       "first change what is in its way.")
                    .arg(step.summary, trial.objection->reason))};
    }
    const QList<Blocker> blockers = trial.isComplete ? QList<Blocker>() : tryDefinitions(connection, plan);
    return blockers.isEmpty() ? findUnindexableRows(connection, plan) : blockers;
}

QList<Blocker> foreseeSteps(Connection &connection, const Schema &live, const QList<Step> &migration) {
    // SQL of the user's own may do anything, so no trial can repeat it, and nothing after it can be judged.
    const QList<Step> steps =
        migration.first(std::ranges::find_if(migration, &Step::isHandWritten) - migration.begin());
    if (QList<Blocker> blockers = dependentBlockers(connection, live, steps, {}); !blockers.isEmpty())
        return blockers;
    const std::optional<Objection> objection = trySteps(connection, live, steps).objection;
    if (!objection)
        return {};
    const Step &step = steps[objection->step];
    return {
        stepBlocker(step, {},
                    Tr::tr("this database rejects the SQL for the step '%1': %2. Change what is in its way, or correct "
                           "the migration.")
                        .arg(step.summary, objection->reason))};
}

} // namespace mortise::postgres
