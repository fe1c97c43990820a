#include "core/rehearsal/rehearsal.h"

#include "core/base/tr.h"
#include "core/diff/object_diff.h"
#include "core/project/session.h"
#include "core/project/throwaway.h"

#include <QElapsedTimer>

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

    if (progress)
        progress({.kind = Progress::Kind::Waiting, .message = Tr::tr("Making a private copy of the database…")});
    QElapsedTimer timer;
    timer.start();
    const std::unique_ptr<ThrowawayDatabase> copy =
        copyDatabase(database, {options.schemaOnly ? CopyContent::Schema : CopyContent::Everything, options.connect,
                                concernsObjects(plan.source)});
    rehearsal.copyTime = std::chrono::milliseconds(timer.elapsed());
    rehearsal.notes = copy->notes;
    if (options.schemaOnly)
        rehearsal.notes << Tr::tr("The copy has no rows, so the times and the checks say nothing about your data.");

    Session session(copy->address(), {.mayCreate = true, .cancel = options.connect.cancel});
    session.connection().bindNames({.defaultNamespace = plan.live.defaultNamespace}, {});
    Plan checked = plan;
    checked.preflighted = false;
    session.preflight(checked);
    if (!checked.blockers.isEmpty()) {
        rehearsal.outcome = blockedOutcome(checked.blockers);
        return rehearsal;
    }
    // Session::apply would find the plan stale: a dump may respell an expression, and may leave the rows out.
    const ProgressSink follow = [&](const Progress &event) {
        // A step counts as undone until its transaction commits.
        if (event.kind == Progress::Kind::Finished)
            rehearsal.steps[event.step] = {RehearsedStep::Result::Undone, event.elapsed};
        if (progress)
            progress(event);
    };
    rehearsal.outcome = runSteps(session.connection(), plan.steps, options.run, {follow});
    for (qsizetype at = 0; at < rehearsal.steps.size(); ++at) {
        if (at < rehearsal.outcome.committedSteps)
            rehearsal.steps[at].result = RehearsedStep::Result::Done;
        else if (at == rehearsal.outcome.failedStep)
            rehearsal.steps[at].result = RehearsedStep::Result::Failed;
    }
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
