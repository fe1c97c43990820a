#include "app/cli/history/history_context.h"

#include "app/cli/console.h"
#include "app/cli/text.h"
#include "core/base/tr.h"

#include <QDir>

namespace mortise::cli {

HistoryContext::HistoryContext(Invocation &invocation, Invocation::Access access, Database database, Folder folder) {
    if (folder == Folder::Existing)
        requireNamedFolder(invocation);
    if (database == Database::Needed || invocation.hasDatabase())
        m_session.emplace(invocation.open(access));
    HistoryHooks hooks{.progress = m_printer.sink()};
    hooks.starting = [this](const MigrationRun &run) {
        m_printer.setSteps(run.script.steps);
        const QString line =
            run.firstStep() > 0 ? Tr::tr("Resuming %1 at step %2").arg(run.file(), QString::number(run.firstStep() + 1))
                                : Tr::tr("Running %1").arg(run.file());
        printNote(Palette(Stream::Err)(Tone::Strong, oneLine(line)));
    };
    hooks.finished = [](const MigrationRun &run, std::chrono::milliseconds elapsed) {
        const QString line = run.reverts ? Tr::tr("Rolled back %1 in %2.") : Tr::tr("Applied %1 in %2.");
        printLine(Palette(Stream::Out)(Tone::Good, oneLine(line.arg(run.migration.label(), durationText(elapsed)))));
    };
    hooks.warning = [](const QString &text) { printWarning(printable(text)); };
    m_history.emplace(session(), invocation.project(), hooks);
}

void requireNamedFolder(const Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    if (arguments.has(u"dir"_s) && !QFileInfo::exists(arguments.value(u"dir"_s)))
        throw Error(Tr::tr("The folder %1 does not exist.").arg(arguments.value(u"dir"_s)),
                    Tr::tr("Correct --dir, or write the first migration there with 'mortise new'."));
}

ExitStatus reportProblems(const QStringList &problems) {
    for (const QString &problem : problems)
        printError(printable(problem));
    return problems.isEmpty() ? ExitStatus::Done : ExitStatus::Refused;
}

void printWritten(Invocation &invocation, const Migration &migration) {
    const QDir folder(invocation.project().migrationsPath());
    printLine(oneLine(Tr::tr("Wrote %1").arg(shownPath(folder.filePath(migration.upFile())))));
    if (migration.down)
        printLine(oneLine(Tr::tr("Wrote %1").arg(shownPath(folder.filePath(migration.downFile())))));
}

} // namespace mortise::cli
