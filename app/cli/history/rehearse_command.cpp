#include "app/cli/history/command_parts.h"

#include "app/cli/invocation.h"
#include "app/cli/plan_text.h"
#include "app/cli/progress_printer.h"
#include "app/cli/text.h"
#include "core/base/tr.h"
#include "core/rehearsal/rehearsal.h"

namespace mortise::cli {
namespace {

void printRehearsedSteps(const Rehearsal &rehearsal, const QList<Step> &steps) {
    using Result = RehearsedStep::Result;
    const Palette paint(Stream::Out);
    QList<QStringList> rows;
    for (qsizetype at = 0; at < steps.size(); ++at) {
        const RehearsedStep &step = rehearsal.steps[at];
        const bool ran = step.result == Result::Done || step.result == Result::Undone;
        const Tone tone = step.result == Result::Done     ? Tone::Good
                          : step.result == Result::Failed ? Tone::Bad
                                                          : Tone::Faint;
        rows << QStringList{QString::number(at + 1), paint(tone, step.resultText()),
                            ran ? durationText(step.duration) : QString(), oneLine(steps[at].summary)};
    }
    printLine(Tr::tr("The copy took %1.").arg(durationText(rehearsal.copyTime)));
    printLine(indented(aligned(rows).join(u'\n'), 2));
}

ExitStatus rehearsePlan(Invocation &invocation) {
    constexpr auto access = Invocation::Access::Plan;
    const RunOptions runOptions = invocation.runOptions();
    const Schema declared = invocation.readDeclared();
    const Plan plan = invocation.open(access).plan(declared, invocation.planOptions());
    if (plan.isEmpty() || !plan.blockers.isEmpty()) {
        printResult(planText(plan, Palette(Stream::Out)));
        if (!plan.blockers.isEmpty())
            refuseBlocked(plan, isScreen(Stream::Out));
        return ExitStatus::Done;
    }

    ProgressPrinter printer(plan.steps);
    const Rehearsal rehearsal = rehearse(
        invocation.environment().database, plan,
        {invocation.arguments().has(u"schema-only"_s), runOptions, invocation.connectOptions(access)}, printer.sink());
    printRehearsedSteps(rehearsal, plan.steps);
    for (const QString &note : rehearsal.notes)
        printLine(oneLine(note));
    for (const QString &change : rehearsal.remaining)
        printLine(oneLine(Tr::tr("Still to do: %1").arg(change)));
    const ExitStatus status = reportOutcome(rehearsal.outcome, plan.steps);
    printLine(Palette(Stream::Out)(rehearsal.passed() ? Tone::Good : Tone::Bad, rehearsal.verdict()));
    printLine(Tr::tr("The original was only read, and the copy is removed."));
    const bool fellShort = rehearsal.outcome.ok() && !rehearsal.passed();
    return fellShort ? ExitStatus::Failed : status;
}

} // namespace

Command rehearseCommand() {
    return {
        .name = u"rehearse"_s,
        .summary = Tr::tr("Run the plan on a throwaway copy of the database"),
        .description =
            Tr::tr("Copies the database into a private temporary folder, runs the plan there, and reports each step's "
                   "time and whether the result matches the schema file. The original is only read.\n\n"
                   "For PostgreSQL this computer needs pg_dump and a server, both at least as new as the original. "
                   "TMPDIR needs room for twice the database."),
        .options = QList<Option>{{u"schema-only"_s, {}, Tr::tr("Leave the rows out of the copy")}} +
                   options::database() + options::schema() + options::planning() + options::pace(),
        .run = rehearsePlan,
    };
}

} // namespace mortise::cli
