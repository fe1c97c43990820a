#include "core/rehearsal/file_rehearsal.h"

#include "core/base/tr.h"
#include "core/history/file_damage.h"
#include "core/history/history.h"
#include "core/history/target_check.h"
#include "core/rehearsal/trial_copy.h"
#include "core/review/outside_script.h"

#include <QElapsedTimer>

#include <algorithm>

namespace mortise {
namespace {

Session sessionOnOriginal(const QString &database, ConnectOptions options) {
    options.readOnly = true;
    return Session(database, options);
}

MigrationRun runOfFile(const SqlFile &file, const Dialect &dialect) {
    const OutsideScript read = readOutsideScript(file, dialect);
    if (const QStringList problems = file.problems + read.problems; !problems.isEmpty())
        throw Error(problems.first(), {}, Error::Kind::Refused);
    return migrationRunOf(file, read.script);
}

Outcome runOnCopy(Session &session, TargetCheck &target, qsizetype position, const RunOptions &options,
                  const ProgressSink &progress, QStringList &notes) {
    const MigrationRun &run = target.runs()[position];
    try {
        const ReadyFile file = target.ready(position);
        if (file.refusal)
            return *file.refusal;
        Outcome outcome =
            runFile(session, run, file, options, {progress}, [&](const QString &warning) { notes << warning; });
        outcome.blockers = target.rowsBehind(position, outcome);
        if (outcome.ok())
            session.connection().resetSession();
        return outcome;
    } catch (const Error &error) {
        return outcomeOf(run, error);
    }
}

FileRehearsal rehearseRuns(const QString &database, const QString &defaultNamespace, const QList<MigrationRun> &runs,
                           const RehearsalOptions &options, const FileRehearsalHooks &hooks) {
    FileRehearsal rehearsal;
    for (const MigrationRun &run : runs)
        rehearsal.files << RehearsedFile{run.file(), run.script.steps, QList<RehearsedStep>(run.script.steps.size()),
                                         run.firstStep()};
    if (runs.isEmpty())
        return rehearsal;
    TrialCopy copy(database, defaultNamespace, options, true, hooks.progress);
    rehearsal.copyTime = copy.time();
    rehearsal.notes = copy.notes();

    TargetCheck target(copy.session(), runs, {.confirmDestroy = true});
    for (const QString &loss : target.countedLosses())
        rehearsal.notes << Tr::tr("Destroys data: %1").arg(loss);
    for (qsizetype position = 0; position < runs.size() && rehearsal.passed(); ++position) {
        RehearsedFile &file = rehearsal.files[position];
        if (hooks.starting)
            hooks.starting(file);
        QElapsedTimer timer;
        timer.start();
        file.outcome = runOnCopy(copy.session(), target, position, options.run, timing(file.results, hooks.progress),
                                 rehearsal.notes);
        file.duration = std::chrono::milliseconds(timer.elapsed());
        settleResults(file.results, *file.outcome);
    }
    return rehearsal;
}

} // namespace

const RehearsedFile *FileRehearsal::stopped() const {
    const auto found =
        std::ranges::find_if(files, [](const RehearsedFile &file) { return file.outcome && !file.outcome->ok(); });
    return found == files.end() ? nullptr : &*found;
}

QString FileRehearsal::verdict() const {
    const RehearsedFile *file = stopped();
    if (!file)
        return files.isEmpty()
                   ? Tr::tr("There is nothing to rehearse.")
                   : counted(files.size(), Tr::tr("%1 file ran on the copy."), Tr::tr("%1 files ran on the copy."));
    const Outcome::Status status = file->outcome.value_or(Outcome()).status;
    if (status == Outcome::Status::Cancelled)
        return Tr::tr("The rehearsal was cancelled.");
    return (status == Outcome::Status::Failed ? Tr::tr("%1 failed on the copy.") : Tr::tr("%1 would be refused."))
        .arg(file->name);
}

FileRehearsal rehearseFiles(const QString &database, const ReviewInput &input, const RehearsalOptions &options,
                            const FileRehearsalHooks &hooks) {
    Session original = sessionOnOriginal(database, options.connect);
    QList<MigrationRun> runs;
    for (qsizetype position = 0; position < input.files.size(); ++position) {
        for (const SqlFile &earlier : input.earlier) {
            if (earlier.precedes == position)
                runs << runOfFile(earlier, original.dialect());
        }
        runs << runOfFile(input.files[position], original.dialect());
    }
    return rehearseRuns(database, original.live().defaultNamespace, runs, options, hooks);
}

FileRehearsal rehearsePending(const QString &database, const Project &project, const QString &to,
                              const RehearsalOptions &options, const FileRehearsalHooks &hooks) {
    Session original = sessionOnOriginal(database, options.connect);
    const History history(&original, project);
    const RunPreview preview = history.previewMigrate({.to = to});
    requireUndamaged(preview.runs, history.lockStatus(), original.dialect());
    FileRehearsal rehearsal = rehearseRuns(database, original.live().defaultNamespace, preview.runs, options, hooks);
    rehearsal.notes += preview.warnings;
    return rehearsal;
}

} // namespace mortise
