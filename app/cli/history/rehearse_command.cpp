#include "app/cli/history/command_parts.h"

#include "app/cli/history/history_context.h"
#include "app/cli/plan_text.h"
#include "app/cli/progress_printer.h"
#include "app/cli/text.h"
#include "core/base/tr.h"
#include "core/rehearsal/file_rehearsal.h"

namespace mortise::cli {
namespace {

void printRehearsedSteps(const QList<RehearsedStep> &results, const QList<Step> &steps, qsizetype first = 0) {
    using Result = RehearsedStep::Result;
    const Palette paint(Stream::Out);
    QList<QStringList> rows;
    for (qsizetype at = first; at < steps.size(); ++at) {
        const RehearsedStep &step = results[at];
        const bool ran = step.result == Result::Done || step.result == Result::Undone;
        const Tone tone = step.result == Result::Done     ? Tone::Good
                          : step.result == Result::Failed ? Tone::Bad
                                                          : Tone::Faint;
        rows << QStringList{QString::number(at + 1), paint(tone, step.resultText()),
                            ran ? durationText(step.duration) : QString(), oneLine(steps[at].summary)};
    }
    if (!rows.isEmpty())
        printLine(indented(aligned(rows).join(u'\n'), 2));
}

void printCopyTime(std::chrono::milliseconds time) {
    printLine(Tr::tr("The copy took %1.").arg(durationText(time)));
}

void printVerdict(bool passed, const QString &verdict) {
    printLine(Palette(Stream::Out)(passed ? Tone::Good : Tone::Bad, oneLine(verdict)));
    printLine(Tr::tr("The original was only read, and the copy is removed."));
}

QString headlineOf(const RehearsedFile &file) {
    if (!file.outcome)
        return Tr::tr("%1: not run").arg(file.name);
    if (file.outcome->status == Outcome::Status::Refused)
        return Tr::tr("%1: refused").arg(file.name);
    return (file.outcome->ok() ? Tr::tr("%1: done in %2") : Tr::tr("%1: stopped after %2"))
        .arg(file.name, durationText(file.duration));
}

ExitStatus rehearseMigrations(Invocation &invocation) {
    constexpr auto access = Invocation::Access::Plan;
    const Arguments &arguments = invocation.arguments();
    requireNamedFolder(invocation);
    invocation.open(access); // it may have to ask for a password
    ProgressPrinter printer;
    const auto starting = [&](const RehearsedFile &file) {
        printer.setSteps(file.steps);
        printNote(Palette(Stream::Err)(Tone::Strong, oneLine(Tr::tr("Rehearsing %1").arg(file.name))));
    };
    const FileRehearsal rehearsal =
        rehearsePending(invocation.environment().database, invocation.project(), arguments.value(u"to"_s),
                        {arguments.has(u"schema-only"_s), invocation.runOptions(), invocation.connectOptions(access)},
                        {starting, printer.sink()});
    if (rehearsal.files.isEmpty()) {
        printLine(Tr::tr("No migration is pending, so there is nothing to rehearse."));
        return ExitStatus::Done;
    }
    printCopyTime(rehearsal.copyTime);
    for (const RehearsedFile &file : rehearsal.files) {
        printLine(Palette(Stream::Out)(Tone::Strong, oneLine(headlineOf(file))));
        printRehearsedSteps(file.results, file.steps, file.firstStep);
    }
    for (const QString &note : rehearsal.notes)
        printLine(oneLine(note));
    const RehearsedFile *stopped = rehearsal.stopped();
    const ExitStatus status =
        stopped && stopped->outcome ? reportOutcome(*stopped->outcome, stopped->steps) : ExitStatus::Done;
    printVerdict(rehearsal.passed(), rehearsal.verdict());
    return status;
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
    printCopyTime(rehearsal.copyTime);
    printRehearsedSteps(rehearsal.steps, plan.steps);
    for (const QString &note : rehearsal.notes)
        printLine(oneLine(note));
    for (const QString &change : rehearsal.remaining)
        printLine(oneLine(Tr::tr("Still to do: %1").arg(change)));
    const ExitStatus status = reportOutcome(rehearsal.outcome, plan.steps);
    printVerdict(rehearsal.passed(), rehearsal.verdict());
    const bool fellShort = rehearsal.outcome.ok() && !rehearsal.passed();
    return fellShort ? ExitStatus::Failed : status;
}

ExitStatus runRehearsal(Invocation &invocation) {
    if (invocation.arguments().has(u"pending"_s))
        return rehearseMigrations(invocation);
    if (invocation.arguments().has(u"to"_s))
        throw Error(Tr::tr("--to names a migration, and so needs --pending."));
    return rehearsePlan(invocation);
}

} // namespace

Command rehearseCommand() {
    return {
        .name = u"rehearse"_s,
        .summary = Tr::tr("Run the plan, or the pending migrations, on a throwaway copy of the database"),
        .description =
            Tr::tr("Copies the database into a private temporary folder, runs the plan there, and reports each step's "
                   "time and whether the result matches the schema file. With --pending it runs the pending migrations "
                   "in place of the plan. The original is only read.\n\n"
                   "For PostgreSQL this computer needs pg_dump and a server, both at least as new as the original. "
                   "TMPDIR needs room for twice the database."),
        .options = QList<Option>{{u"schema-only"_s, {}, Tr::tr("Leave the rows out of the copy")},
                                 {u"pending"_s, {}, Tr::tr("Run the pending migrations, and not the plan")},
                                 {u"to"_s, u"REV"_s, Tr::tr("With --pending, stop after this revision")}} +
                   options::database() + options::migrations() + options::schema() + options::planning() +
                   options::pace(),
        .run = runRehearsal,
    };
}

} // namespace mortise::cli
