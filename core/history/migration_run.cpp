#include "core/history/migration_run.h"

#include "core/base/tr.h"
#include "core/history/checksum.h"

namespace mortise {
namespace {

Error runRefusal(const QString &message, const QString &hint) {
    return Error(message, hint, Error::Kind::Refused);
}

QString unknownMarkText(const QString &file, qsizetype line) {
    return Tr::tr("Line %1 of %2 is no mark that Mortise knows. The marks are %3.")
        .arg(QString::number(line), file,
             u"'%1', '%2', '%3'"_s.arg(noTransactionMark, newTransactionMark, irreversibleMark));
}

MigrationRun runOf(const TimelineEntry &entry, bool reverts, const Dialect &dialect) {
    MigrationRun run{.migration = *entry.migration, .reverts = reverts};
    run.script = scriptOf(run.file(), run.text(), dialect);
    if (!entry.records.isEmpty())
        run.record = entry.records.last();
    // A step that was corrected may have joined the transaction before it, which is committed already.
    if (QList<Step> &steps = run.script.steps;
        run.firstStep() < steps.size() && steps[run.firstStep()].transaction == Transaction::Shared)
        steps[run.firstStep()].transaction = Transaction::Begins;
    return run;
}

} // namespace

qsizetype MigrationRun::firstStep() const {
    return record && record->state != MigrationRecord::State::Applied ? record->stepsDone : 0;
}

QStringList MigrationRun::losses() const {
    QStringList lines;
    for (const Step &step : script.steps.mid(firstStep())) {
        if (step.hazards.contains(Hazard::DestroysData))
            lines << file() + u": "_s + step.summary;
    }
    return lines;
}

QStringList MigrationRun::warnings() const {
    QStringList lines = reverts ? script.remarks : QStringList();
    if (script.steps.isEmpty())
        lines << Tr::tr("%1 holds no statement, so only the history changes.").arg(file());
    for (const qsizetype line : script.unknownMarks)
        lines << unknownMarkText(file(), line);
    for (const qsizetype line : script.ignoredModes)
        lines << Tr::tr(
                     "Line %1 of %2 begins an ordinary transaction. For another kind, follow it with SET TRANSACTION.")
                     .arg(QString::number(line), file());
    return lines;
}

MigrationScript scriptOf(const QString &file, const QString &text, const Dialect &dialect) {
    try {
        return parseMigrationScript(text, dialect);
    } catch (Error &error) {
        error.message = Tr::tr("%1 cannot be used. %2").arg(file, error.message);
        error.kind = Error::Kind::Refused;
        throw;
    }
}

QList<MigrationRun> runsUp(const Timeline &timeline, qsizetype last, const Dialect &dialect) {
    QList<MigrationRun> runs;
    QString link;
    for (qsizetype at = 0; at < timeline.entries.size(); ++at) {
        const TimelineEntry &entry = timeline.entries[at];
        if (entry.isReverting())
            throw runRefusal(Tr::tr("%1 is partly rolled back.").arg(entry.label()),
                             Tr::tr("Finish that with 'mortise rollback' first."));
        link = chainedChecksum(entry.migration->up, link);
        if (entry.isDue() && at <= last) {
            runs << runOf(entry, false, dialect);
            runs.last().link = link;
        }
    }
    return runs;
}

QList<MigrationRun> runsDown(const Timeline &timeline, qsizetype kept, const Dialect &dialect) {
    QList<MigrationRun> runs;
    for (qsizetype at = timeline.entries.size() - 1; at > kept; --at) {
        const TimelineEntry &entry = timeline.entries[at];
        if (entry.records.isEmpty())
            continue;
        const QString file = entry.migration->downFile();
        if (entry.isDue())
            throw runRefusal(
                Tr::tr("%1 is only partly applied, and its down file undoes all of it.").arg(entry.label()),
                Tr::tr("Correct the step that failed and run 'mortise migrate'. Or undo its steps yourself "
                       "and run 'mortise rollback --forget'."));
        if (!entry.migration->down)
            throw runRefusal(Tr::tr("%1 is missing, so its migration cannot be rolled back.").arg(file),
                             Tr::tr("Write that file, or undo the change with a new migration."));
        runs << runOf(entry, true, dialect);
        if (runs.last().script.isIrreversible)
            throw runRefusal(Tr::tr("%1 says that its migration cannot be undone.").arg(file),
                             Tr::tr("Write the way back in that file and remove the line '%1'.").arg(irreversibleMark));
        // It may be meant to forbid this. An up file only gets a warning, since an applied one cannot be corrected.
        if (const QList<qsizetype> &lines = runs.last().script.unknownMarks; !lines.isEmpty())
            throw runRefusal(unknownMarkText(file, lines.first()), Tr::tr("Correct that line, or remove it."));
    }
    return runs;
}

void HistoryHooks::warn(const QString &text) const {
    if (warning)
        warning(text);
}

QString HistoryOutcome::report() const {
    if (!failed)
        return {};
    const QString headline = outcome.status == Outcome::Status::Cancelled ? Tr::tr("%1 was cancelled.")
                             : outcome.status == Outcome::Status::Refused ? Tr::tr("%1 cannot run on this database.")
                                                                          : Tr::tr("%1 failed.");
    QStringList lines{headline.arg(failed->file()), outcome.report(failed->script.steps).trimmed()};
    if (const qsizetype line = failed->script.lines.value(outcome.failedStep);
        line > 0 && outcome.status == Outcome::Status::Failed)
        lines << Tr::tr("Step %1 begins on line %2 of the file.")
                     .arg(QString::number(outcome.failedStep + 1), QString::number(line));
    if (outcome.committedSteps > 0 || outcome.commitUnknown)
        lines << Tr::tr("The steps that are not applied may be corrected in the file first.");
    if (!finished.isEmpty())
        lines << Tr::tr("Finished before it: %1.").arg(finished.join(u", "));
    return lines.join(u'\n');
}

} // namespace mortise
