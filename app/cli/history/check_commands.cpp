#include "app/cli/history/command_parts.h"

#include "app/cli/console.h"
#include "app/cli/history/history_context.h"
#include "app/cli/text.h"
#include "core/base/tr.h"

namespace mortise::cli {
namespace {

ExitStatus acceptSchemaDrift(Invocation &invocation) {
    HistoryContext history(invocation, Invocation::Access::Write);
    invocation.confirmOnTerminal(*history.session(), Tr::tr("Accept the database's schema as it is?"));
    for (const QString &difference : history->acceptDrift(invocation.runOptions()))
        printLine(oneLine(Tr::tr("Accepted: %1.").arg(difference)));
    printLine(Tr::tr("The history now expects the schema as it is."));
    return ExitStatus::Done;
}

ExitStatus checkHistory(Invocation &invocation) {
    invocation.arguments().refuseBoth(u"determinism"_s, u"accept-drift"_s);
    if (invocation.arguments().has(u"accept-drift"_s))
        return acceptSchemaDrift(invocation);
    constexpr auto access = Invocation::Access::Plan;
    HistoryContext history(invocation, access, HistoryContext::Database::IfGiven);
    const bool replays = invocation.arguments().has(u"determinism"_s);
    showStatus(replays ? Tr::tr("Replaying the history on a scratch database...") : QString());
    const CheckReport report =
        replays ? history->checkDeterminism(history.session() ? invocation.environment().database : QString(),
                                            invocation.connectOptions(access))
                : history->check();
    for (const QString &note : report.notes)
        printLine(oneLine(note));
    const ExitStatus status = reportProblems(report.problems);
    if (replays)
        printLine(counted(report.replayed, Tr::tr("Replayed %1 migration."), Tr::tr("Replayed %1 migrations.")));
    const Palette paint(Stream::Out);
    printLine(report.problems.isEmpty()
                  ? paint(Tone::Good, counted(report.migrations, Tr::tr("Checked %1 migration, and found no problem."),
                                              Tr::tr("Checked %1 migrations, and found no problem.")))
                  : paint(Tone::Bad,
                          counted(report.problems.size(), Tr::tr("Found %1 problem."), Tr::tr("Found %1 problems."))));
    return status;
}

QString lockStateText(LockStatus::State state) {
    switch (state) {
    case LockStatus::State::Matches:
        return Tr::tr("ok");
    case LockStatus::State::Changed:
        return Tr::tr("changed");
    case LockStatus::State::Unlisted:
        return Tr::tr("not listed");
    case LockStatus::State::Missing:
        break;
    }
    return Tr::tr("missing");
}

ExitStatus showLockFile(Invocation &invocation) {
    requireNamedFolder(invocation);
    const History history(nullptr, invocation.project());
    const LockStatus status = history.lockStatus();
    const Palette paint(Stream::Out);
    if (status.lock)
        printLine(oneLine(shownPath(history.lockPath())) + u"  "_s + paint(Tone::Faint, status.lock->aggregate()));
    QList<QStringList> rows;
    for (const LockStatus::File &file : status.files)
        rows << QStringList{oneLine(file.name), paint(file.state == LockStatus::State::Matches ? Tone::Good : Tone::Bad,
                                                      lockStateText(file.state))};
    printLine(rows.isEmpty() ? Tr::tr("There are no migrations yet.") : indented(aligned(rows).join(u'\n'), 2));
    for (const QString &problem : status.problems)
        printWarning(printable(problem));
    return ExitStatus::Done;
}

ExitStatus verifyLockFile(Invocation &invocation) {
    requireNamedFolder(invocation);
    const LockStatus status = History(nullptr, invocation.project()).lockStatus();
    const ExitStatus exit = reportProblems(status.problems);
    if (exit == ExitStatus::Done)
        printLine(Tr::tr("mortise.lock matches the migration files."));
    else
        printNote(Tr::tr("Restore the files or, if the change is meant, run 'mortise lock repair'."));
    return exit;
}

ExitStatus repairLockFile(Invocation &invocation) {
    const HistoryContext history(invocation, Invocation::Access::Plan, HistoryContext::Database::IfGiven);
    const QStringList problems = history->lockStatus().problems;
    const bool changed = history->repairLock();
    for (const QString &problem : problems)
        printLine(oneLine(problem));
    printLine(changed ? Tr::tr("Wrote %1").arg(oneLine(shownPath(history->lockPath())))
                      : Tr::tr("mortise.lock matches the migration files."));
    return ExitStatus::Done;
}

} // namespace

Command checkCommand() {
    return {
        .name = u"check"_s,
        .summary = Tr::tr("Check the migration files, the lock file and the database's drift"),
        .description = Tr::tr("For CI. It only reads, and the exit status is 3 when it finds a problem. A pending "
                              "migration is none. With no database it checks the files alone."),
        .options =
            QList<Option>{
                {u"determinism"_s,
                 {},
                 Tr::tr("Also replay the history on a scratch database, and compare with what was recorded")},
                {u"accept-drift"_s, {}, Tr::tr("Instead, record the database's schema as the expected one")}} +
            options::database() + options::migrations() + options::yes(),
        .run = checkHistory,
    };
}

QList<Command> lockFileCommands() {
    return {
        {.name = u"lock status"_s,
         .summary = Tr::tr("List the migration files beside their state in mortise.lock"),
         .description = Tr::tr("It needs no database."),
         .options = options::migrations(),
         .run = showLockFile},
        {.name = u"lock verify"_s,
         .summary = Tr::tr("Fail unless mortise.lock matches the migration files"),
         .description = Tr::tr("It needs no database. The exit status is 3 when they differ."),
         .options = options::migrations(),
         .run = verifyLockFile},
        {.name = u"lock repair"_s,
         .summary = Tr::tr("Write mortise.lock anew from the migration files"),
         .description =
             Tr::tr("Use it after editing a pending migration, or after a merge. It refuses when the database "
                    "has applied another version of a file, so name the one that is furthest ahead. With no "
                    "database it only adds new files."),
         .options = options::database() + options::migrations(),
         .run = repairLockFile},
    };
}

} // namespace mortise::cli
