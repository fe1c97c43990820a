#include "app/cli/history/command_parts.h"

#include "app/cli/console.h"
#include "app/cli/history/history_context.h"
#include "app/cli/plan_text.h"
#include "app/cli/text.h"
#include "core/base/tr.h"

namespace mortise::cli {
namespace {

MigrateOptions migrateOptionsOf(const Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    return {.run = invocation.runOptions(),
            .to = arguments.value(u"to"_s),
            .force = arguments.has(u"force"_s),
            .preflight = !arguments.has(u"no-preflight"_s),
            .checksTarget = !arguments.has(u"no-target-check"_s)};
}

/// The files were reviewed when they were written, so only production asks again.
bool needsConsent(Invocation &invocation) {
    return invocation.environment().production && !invocation.arguments().has(u"yes"_s);
}

/// Returns the checksum of what the user agreed to.
QString consentTo(Invocation &invocation, const Session &session, const RunPreview &preview, const QString &question) {
    for (const MigrationRun &run : preview.runs)
        printNote(indented(oneLine(run.file()), 2));
    if (!preview.runs.isEmpty())
        invocation.confirm(session, question);
    return preview.checksum;
}

ExitStatus reportRun(const HistoryOutcome &outcome, const QString &nothingToDo) {
    if (!outcome.ok()) {
        // The report has the first blocker's message already.
        const QList<Blocker> &blockers = outcome.outcome.blockers;
        if (blockers.size() > 1 || (blockers.size() == 1 && blockers.first().count > 0))
            printNote(blockersText(blockers, Palette(Stream::Err)));
        printError(printable(outcome.report()));
        const bool isUntouched = outcome.outcome.status == Outcome::Status::Refused && outcome.finished.isEmpty();
        return isUntouched ? ExitStatus::Refused : ExitStatus::Failed;
    }
    if (outcome.finished.isEmpty())
        printLine(nothingToDo);
    return ExitStatus::Done;
}

ExitStatus runMigrations(Invocation &invocation) {
    MigrateOptions options = migrateOptionsOf(invocation);
    const bool isBaseline = invocation.arguments().has(u"baseline"_s);
    HistoryContext history(invocation, isBaseline ? Invocation::Access::Write : Invocation::Access::Create);
    if (needsConsent(invocation))
        options.previewed =
            consentTo(invocation, *history.session(), history->previewMigrate(options),
                      isBaseline ? Tr::tr("Record these as applied?") : Tr::tr("Run these migrations?"));
    if (!isBaseline) {
        const HistoryOutcome outcome = history->migrate(options);
        return reportRun(outcome,
                         outcome.finished.isEmpty() && outcome.ok() ? history->timeline().summary() : QString());
    }
    const QStringList labels = history->baseline(options);
    for (const QString &label : labels)
        printLine(oneLine(Tr::tr("Recorded %1 as applied, without running it.").arg(label)));
    if (labels.isEmpty())
        printLine(history->timeline().summary());
    return ExitStatus::Done;
}

ExitStatus rollBackMigrations(Invocation &invocation) {
    invocation.arguments().refuseBoth(u"forget"_s, u"to"_s);
    MigrateOptions options = migrateOptionsOf(invocation);
    HistoryContext history(invocation, Invocation::Access::Write);
    if (invocation.arguments().has(u"forget"_s)) {
        invocation.confirmOnTerminal(*history.session(), Tr::tr("Forget the unfinished migration?"));
        printLine(oneLine(
            Tr::tr("Removed the record of %1. It is pending again.").arg(history->forgetUnfinished(options.run))));
        return ExitStatus::Done;
    }
    if (needsConsent(invocation))
        options.previewed = consentTo(invocation, *history.session(), history->previewRollback(options),
                                      Tr::tr("Run these down files?"));
    return reportRun(history->rollback(options), Tr::tr("There is nothing to roll back."));
}

QList<Option> migrationRunOptions() {
    return QList<Option>{
               {u"no-preflight"_s, {}, Tr::tr("Do not search the tables for rows that are in the way")},
               {u"no-target-check"_s,
                {},
                Tr::tr("Run although the database differs from what a file expects, or a step looks sure to fail")}} +
           options::confirmDestroy() + options::force(Tr::tr("Run although tracked files have uncommitted edits")) +
           options::yes() + options::database() + options::migrations() + options::schema() + options::pace() +
           options::locking();
}

} // namespace

Command migrateCommand() {
    return {
        .name = u"migrate"_s,
        .summary = Tr::tr("Run the pending migrations"),
        .description = Tr::tr(
            "First checks the files against the database's checksums: an applied file that is edited, "
            "missing or reordered blocks the run, and --force does not change that. Then it checks the database: for "
            "rows that are in the way, missing rights, and differences from the one that each file was written on.\n\n"
            "Each migration is recorded together with its work. One that has several transactions "
            "resumes at the step that failed. Only a production environment asks first."),
        .options =
            QList<Option>{
                {u"to"_s, u"REV"_s, Tr::tr("Stop after this revision")},
                {u"baseline"_s, {}, Tr::tr("Record the migrations without running them, for an existing database")}} +
            migrationRunOptions(),
        .run = runMigrations,
    };
}

Command rollbackCommand() {
    return {
        .name = u"rollback"_s,
        .summary = Tr::tr("Undo the last migration"),
        .description = Tr::tr("Runs down files, newest first, with the same checks as 'mortise migrate'. A down file "
                              "restores the shape and not the data; its first lines say what it cannot bring back."),
        .options =
            QList<Option>{
                {u"to"_s, u"REV"_s, Tr::tr("Undo all that follow this revision; 0 undoes every one")},
                {u"forget"_s, {}, Tr::tr("Only remove the record of an unfinished migration that you have undone")}} +
            migrationRunOptions(),
        .run = rollBackMigrations,
    };
}

} // namespace mortise::cli
