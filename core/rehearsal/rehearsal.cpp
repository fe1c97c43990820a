#include "core/rehearsal/rehearsal.h"

#include "core/base/tr.h"
#include "core/diff/object_diff.h"
#include "core/rehearsal/trial_copy.h"

namespace mortise {
namespace {

Outcome blockedOutcome(const QList<Blocker> &blockers) {
    return {.status = Outcome::Status::Refused,
            .error = Error(blockers.first().message, {}, Error::Kind::Refused),
            .blockers = blockers};
}

} // namespace

QString RehearsedStep::resultText() const {
    switch (result) {
    case Result::Done:
        return Tr::tr("done");
    case Result::Undone:
        return Tr::tr("undone");
    case Result::Failed:
        return Tr::tr("failed");
    case Result::NotRun:
        break;
    }
    return Tr::tr("not run");
}

QString Rehearsal::verdict() const {
    switch (outcome.status) {
    case Outcome::Status::Done:
        if (passed() && !matchesSchema())
            return Tr::tr(
                "The plan ran on the copy. The result matches the schema file, apart from what was left out.");
        return matchesSchema() ? Tr::tr("The plan ran on the copy, and the result matches the schema file.")
                               : Tr::tr("The plan ran on the copy, but the result does not match the schema file.");
    case Outcome::Status::Refused:
    case Outcome::Status::Stale:
        return Tr::tr("The plan would be refused before it changed anything.");
    case Outcome::Status::Cancelled:
        return Tr::tr("The rehearsal was cancelled.");
    case Outcome::Status::Failed:
        break;
    }
    return Tr::tr("The plan failed on the copy.");
}

Rehearsal rehearse(const QString &database, const Plan &plan, const RehearsalOptions &options,
                   const ProgressSink &progress) {
    Rehearsal rehearsal{.steps = QList<RehearsedStep>(plan.steps.size())};
    if (!plan.blockers.isEmpty()) {
        rehearsal.outcome = blockedOutcome(plan.blockers);
        return rehearsal;
    }

    TrialCopy copy(database, plan.live.defaultNamespace, options, concernsObjects(plan.source), progress);
    rehearsal.copyTime = copy.time();
    rehearsal.notes = copy.notes();
    Session &session = copy.session();
    Plan checked = plan;
    checked.preflighted = false;
    session.preflight(checked);
    if (!checked.blockers.isEmpty()) {
        rehearsal.outcome = blockedOutcome(checked.blockers);
        return rehearsal;
    }
    // Session::apply would find the plan stale: a dump may respell an expression, and may leave the rows out.
    rehearsal.outcome = runSteps(session.connection(), plan.steps, options.run, {timing(rehearsal.steps, progress)});
    settleResults(rehearsal.steps, rehearsal.outcome);
    if (!rehearsal.outcome.ok())
        return rehearsal;

    session.refresh();
    const Plan next = session.plan(plan.source, plan.options);
    for (const ChangeSummary &change : next.changeSummaries())
        rehearsal.remaining << change.description;
    for (const ObjectRef &object : next.diff.uncompared)
        rehearsal.remaining << Tr::tr("Compare %1").arg(object.toString());
    for (const ChangeSummary &change : next.leftOutSummaries())
        rehearsal.leftOut << change.description;
    rehearsal.remaining += rehearsal.leftOut;
    return rehearsal;
}

} // namespace mortise
