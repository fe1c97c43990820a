#include "app/cli/commands/commands.h"

#include "app/cli/invocation.h"
#include "app/cli/plan_text.h"
#include "app/cli/progress_printer.h"
#include "app/cli/text.h"
#include "core/base/tr.h"
#include "core/history/ledger.h"
#include "core/run/migration_lock.h"

#include <algorithm>

namespace mortise::cli {
namespace {

/// Plans again after each accepted rename, since that settles some suggestions and a table's may raise new ones.
Plan planAskingAboutRenames(const Invocation &invocation, Session &session, const Schema &declared,
                            PlanOptions &options, QList<Rename> &asked) {
    Plan plan = session.plan(declared, options);
    while (invocation.isInteractive()) {
        const QList<Rename> &suggestions = plan.diff.suggestions;
        const auto next = std::find_if(suggestions.cbegin(), suggestions.cend(),
                                       [&](const Rename &suggestion) { return !asked.contains(suggestion); });
        if (next == suggestions.cend())
            break;
        const Rename &rename = *next;
        asked << rename;
        const QString question =
            rename.table.name.isEmpty()
                ? Tr::tr("Was the table %1 renamed to %2?").arg(rename.from, rename.to)
                : Tr::tr("In %1, was %2 renamed to %3?").arg(rename.table.toString(), rename.from, rename.to);
        if (!askYesNo(question, invocation.cancel()))
            continue;
        printNote(indented(oneLine(Tr::tr("So that other databases get this rename too, give %1 the comment: // %2")
                                       .arg(rename.to, renameHint(rename))),
                           2));
        options.diff.renames << rename.toString();
        plan = session.plan(declared, options);
    }
    return plan;
}

ExitStatus applyPlan(Invocation &invocation) {
    const RunOptions runOptions = invocation.runOptions();
    PlanOptions planOptions = invocation.planOptions();
    const Schema declared = invocation.readDeclared();
    Session session = invocation.open(Invocation::Access::Create);
    ProgressPrinter printer;

    // With no review to wait for, the plan is made under the lock: of two runs at once, the second finds nothing to do.
    std::optional<MigrationLock> lock;
    if (invocation.arguments().has(u"yes"_s))
        lock.emplace(session.connection(), runOptions, printer.sink());

    QList<Rename> asked;
    for (bool stale = false;; stale = true) {
        Plan plan = planAskingAboutRenames(invocation, session, declared, planOptions, asked);
        showStatus(Tr::tr("Checking the existing rows..."));
        session.preflight(plan);
        printResult(planText(plan, Palette(Stream::Out)));
        if (plan.isEmpty())
            return ExitStatus::Done;
        if (!plan.blockers.isEmpty())
            refuseBlocked(plan, isScreen(Stream::Out));
        if (plan.needsConfirmDestroy() && !runOptions.confirmDestroy)
            throw Error(Tr::tr("The plan drops objects or destroys data. Nothing was changed."),
                        Tr::tr("Pass --confirm-destroy to allow that."), Error::Kind::Refused);
        if (stale && !invocation.isInteractive())
            throw Error(Tr::tr("Nothing was changed."), Tr::tr("Review the new plan, and apply again."),
                        Error::Kind::Refused);
        if (Ledger(session.connection(), session.live().defaultNamespace).exists())
            printWarning(Tr::tr("This database has a history of migrations, and 'mortise check' will report these "
                                "changes as drift. To keep to the history, use 'mortise new' and 'mortise migrate'."));
        printLine();
        invocation.confirm(session, Tr::tr("Apply this plan?"));

        QElapsedTimer time;
        time.start();
        printer.setSteps(plan.steps);
        const Outcome outcome = session.apply(plan, runOptions, printer.sink());
        if (outcome.ok()) {
            const QString changes = counted(plan.changeSummaries().size(), Tr::tr("%1 change"), Tr::tr("%1 changes"));
            const QString elapsed = durationText(std::chrono::milliseconds(time.elapsed()));
            printLine(Palette(Stream::Out)(Tone::Good, Tr::tr("Applied %1 in %2.").arg(changes, elapsed)));
        }
        if (outcome.status != Outcome::Status::Stale)
            return reportOutcome(outcome, plan.steps);
        printWarning(Tr::tr("The database's schema changed after that plan was made. This is the new plan."));
        session.refresh();
    }
}

} // namespace

Command applyCommand() {
    return {
        .name = u"apply"_s,
        .summary = Tr::tr("Bring the database in line with the schema"),
        .description =
            Tr::tr("Prints the plan and runs it. On a terminal it asks first, also about likely renames; elsewhere it "
                   "needs --yes. A plan with a blocker is refused before anything changes.\n\n"
                   "Ctrl-C cancels the running statement. After any interruption, the same command finishes the job."),
        .options = options::yes() + options::confirmDestroy() + options::database() + options::schema() +
                   options::planning() + options::pace() + options::locking() +
                   options::force(Tr::tr("Accept a new expression for an open backfill")),
        .run = applyPlan,
    };
}

} // namespace mortise::cli
