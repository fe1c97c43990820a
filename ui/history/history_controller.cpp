#include "ui/history/history_controller.h"

#include "core/base/tr.h"
#include "ui/editor/schema_document.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/messages.h"
#include "ui/workspace/settings.h"
#include "ui/workspace/workspace.h"

namespace mortise::ui {
namespace {

QStringList consequencesOfRun(const RunPreview &preview, bool runsSql) {
    QStringList items;
    for (const MigrationRun &run : preview.runs) {
        const qsizetype steps = run.script.steps.size() - run.firstStep();
        items << (runsSql ? run.file() + u" · "_s + counted(steps, Tr::tr("%1 step"), Tr::tr("%1 steps")) : run.file());
    }
    for (const QString &loss : runsSql ? preview.losses : QStringList())
        items << Tr::tr("Destroys data: %1").arg(loss);
    for (const QString &file : preview.edited)
        items << Tr::tr("%1 has edits that are not committed to git.").arg(file);
    return items + preview.warnings;
}

} // namespace

HistoryController::HistoryController(Workspace &workspace, QWidget *page)
    : QObject(page), m_workspace(workspace), m_page(page) {}

void HistoryController::migrate() {
    previewRun(Run::Migrate, {});
}

void HistoryController::rollBack(const QString &to) {
    previewRun(Run::RollBack, {.to = to});
}

void HistoryController::baseline() {
    previewRun(Run::Baseline, {});
}

void HistoryController::previewRun(Run run, const MigrateOptions &options) {
    m_workspace.run(
        m_job,
        [run, options, project = m_workspace.project()](Session &session) {
            session.refresh();
            const History history(&session, project);
            return run == Run::RollBack ? history.previewRollback(options) : history.previewMigrate(options);
        },
        [this, run, options](const RunPreview &preview) {
            emit finished(Tone::Info, preview.runs.isEmpty() ? tr("There is nothing to run.") : QString());
            if (!preview.runs.isEmpty())
                confirmRun(run, options, preview);
        },
        [this](const Error &error) { fail(error); });
    emit working(tr("Checking the migration files…"), -1);
}

void HistoryController::confirmRun(Run run, MigrateOptions options, const RunPreview &preview) {
    options.previewed = preview.checksum;
    options.force = !preview.edited.isEmpty();
    options.run.confirmDestroy = run != Run::Baseline && !preview.losses.isEmpty();
    options.run.pace = m_workspace.planOptions().pace;
    const bool isProduction = m_workspace.environment()->production;
    const bool dangerous = options.run.confirmDestroy || options.force || isProduction;

    QStringList text{run == Run::Baseline ? tr("These will be recorded, without running, as applied to this database:")
                                          : tr("These files will run on this database:"),
                     m_workspace.server().target};
    if (isProduction)
        text << tr("It is marked as production.");
    if (options.run.confirmDestroy)
        text << tr("Data will be destroyed. This cannot be undone.");
    const QString verb = run == Run::Migrate ? tr("Migrate") : run == Run::RollBack ? tr("Roll Back") : tr("Record");
    const QString title = run == Run::Migrate    ? tr("Run the pending migrations?")
                          : run == Run::RollBack ? tr("Roll back?")
                                                 : tr("Record as applied?");
    const Work work = [run, options](const History &history, const CancelToken &) -> Report {
        if (run == Run::Baseline)
            return {.text = tr("Recorded %1.").arg(history.baseline(options).join(u", "))};
        const HistoryOutcome outcome = run == Run::Migrate ? history.migrate(options) : history.rollback(options);
        if (outcome.outcome.status == Outcome::Status::Cancelled)
            return {Tone::Warning, outcome.report()};
        if (!outcome.ok())
            return {.tone = Tone::Danger,
                    .text = outcome.report(),
                    .failed = outcome.failed->migration.label(),
                    .blockers = outcome.outcome.blockers};
        const qsizetype count = outcome.finished.size();
        return {.text = run == Run::Migrate
                            ? counted(count, tr("Applied %1 migration."), tr("Applied %1 migrations."))
                            : counted(count, tr("Rolled back %1 migration."), tr("Rolled back %1 migrations."))};
    };
    confirm(m_page->window(),
            {.title = title,
             .text = text.join(u'\n'),
             .items = consequencesOfRun(preview, run != Run::Baseline),
             .acceptText = verb,
             .requiredText = dangerous ? m_workspace.server().database : QString(),
             .dangerous = dangerous},
            [this, work, seen = preview.warnings] {
                start(tr("Starting…"), Access::Writes, work);
                m_confirmedWarnings = seen;
            });
}

void HistoryController::create(const MigrationDraft &draft, NewMigrationDialog::Content content) {
    using Content = NewMigrationDialog::Content;
    SchemaDocument::Read read;
    if (content != Content::Empty) {
        read = m_workspace.document().currentRead();
        try {
            if (!read->schema)
                throw Error(tr("The schema file has errors, so no migration was written."));
            m_workspace.document().saveAll();
        } catch (const Error &error) {
            return fail(error);
        }
    }
    MigrationDraft reviewed = draft;
    reviewed.review =
        settings::review(settings::reviewSubject(m_workspace.project().folder, m_workspace.server().target));
    start(tr("Writing the migration…"), Access::Reads,
          [reviewed, content, read, options = m_workspace.planOptions()](const History &history, const CancelToken &) {
              Migration migration;
              if (content == Content::Empty) {
                  migration = history.createEmpty(reviewed);
              } else {
                  const Plan plan = history.planNext(*read->schema, options, content == Content::WholeSchema);
                  QStringList blockers;
                  for (const Blocker &blocker : plan.blockers)
                      blockers << asSentence(blocker.message, blocker.subject.toString());
                  if (!blockers.isEmpty())
                      throw Error(tr("No migration was written. A migration takes every table to have rows."),
                                  firstLines(blockers));
                  migration = history.create(reviewed, plan);
              }
              return Report{.text = tr("Wrote %1 and %2.").arg(migration.upFile(), migration.downFile()),
                            .written = migration.label()};
          });
}

void HistoryController::squash() {
    confirm(m_page->window(),
            {.title = tr("Squash all migrations into one?"),
             .text = tr("Their files are replaced. A database that has applied all of them accepts the squash; one "
                        "that has applied only some must be migrated first."),
             .acceptText = tr("Squash")},
            [this] {
                start(tr("Squashing…"), Access::Reads, [](const History &history, const CancelToken &cancel) {
                    const Migration squashed = history.squash({}, cancel);
                    return Report{.text = tr("Wrote %1.").arg(squashed.upFile()), .written = squashed.label()};
                });
            });
}

void HistoryController::check(bool determinism) {
    start(determinism ? tr("Replaying the history on a scratch database…") : tr("Checking…"), Access::Reads,
          [determinism, database = m_workspace.environment()->database,
           connect = m_workspace.connectOptions()](const History &history, const CancelToken &cancel) {
              ConnectOptions options = connect;
              options.cancel = cancel;
              const CheckReport report = determinism ? history.checkDeterminism(database, options) : history.check();
              if (!report.problems.isEmpty())
                  return Report{Tone::Danger, firstLines(report.problems)};
              return Report{.text = firstLines(QStringList{tr("The check found no problem.")} + report.notes)};
          });
}

void HistoryController::acceptDrift() {
    confirmWrite(tr("Accept the schema as it is?"),
                 tr("The history will expect this database's present schema, and stop reporting its drift."),
                 tr("Accept"), [](const History &history, const CancelToken &) {
                     return Report{.text = firstLines(QStringList{tr("The history now expects the schema as it is.")} +
                                                      history.acceptDrift({}))};
                 });
}

void HistoryController::forgetUnfinished() {
    confirmWrite(tr("Forget the unfinished migration?"),
                 tr("Only its record is removed. Do this after you have undone its steps yourself."), tr("Forget"),
                 [](const History &history, const CancelToken &) {
                     return Report{.text = tr("%1 is pending again.").arg(history.forgetUnfinished({}))};
                 });
}

void HistoryController::repairLock() {
    start(tr("Checking…"), Access::Reads, [](const History &history, const CancelToken &) {
        return Report{.text = history.repairLock() ? tr("Wrote mortise.lock.")
                                                   : tr("mortise.lock matches the migration files.")};
    });
}

void HistoryController::confirmWrite(const QString &title, const QString &text, const QString &verb, const Work &work) {
    const bool isProduction = m_workspace.environment()->production;
    confirm(m_page->window(),
            {.title = title,
             .text = text,
             .acceptText = verb,
             .requiredText = isProduction ? m_workspace.server().database : QString(),
             .dangerous = isProduction},
            [this, work] { start(tr("Starting…"), Access::Writes, work); });
}

void HistoryController::start(const QString &activity, Access access, const Work &work) {
    if (isBusy() || !m_workspace.isConnected())
        return;
    m_warnings.clear();
    m_confirmedWarnings.clear();
    const auto task = [work, project = m_workspace.project(), relays = hooks()](Session &session) {
        return work(History(&session, project, relays), session.connection().cancelToken());
    };
    const auto done = [this](const Report &report) {
        if (!report.written.isEmpty())
            emit migrationWritten(report.written);
        if (!report.failed.isEmpty()) {
            emit migrationFailed(report.failed, report.text, report.blockers);
            emit finished(report.tone, report.text.section(u'\n', 0, 0));
            return;
        }
        m_warnings.removeIf([this](const QString &warning) { return m_confirmedWarnings.contains(warning); });
        if (m_warnings.isEmpty())
            emit finished(report.tone, report.text);
        else
            emit finished(std::max(report.tone, Tone::Warning), report.text + u'\n' + firstLines(m_warnings));
    };
    const auto failed = [this](const Error &error) { fail(error); };
    if (access == Access::Writes)
        m_workspace.runWrite(m_job, task, done, failed);
    else
        m_workspace.run(m_job, task, done, failed);
    emit working(activity, -1);
}

HistoryHooks HistoryController::hooks() {
    return {.starting = m_job.relay<MigrationRun>([this](const MigrationRun &run) { m_run = run; }),
            .progress = m_job.relay<Progress>([this](const Progress &progress) { showProgress(progress); }),
            .warning = m_job.relay<QString>([this](const QString &warning) { m_warnings << warning; })};
}

void HistoryController::showProgress(const Progress &progress) {
    const QList<Step> &steps = m_run.script.steps;
    if (progress.kind == Progress::Kind::Waiting)
        emit working(progress.message, -1);
    if (progress.step < 0 || progress.step >= steps.size())
        return;
    const QString step = tr("%1, step %2 of %3: %4")
                             .arg(m_run.file(), QString::number(progress.step + 1), QString::number(steps.size()),
                                  steps[progress.step].summary);
    if (progress.kind == Progress::Kind::Started) {
        emit working(step, double(progress.step) / double(steps.size()));
    } else if (progress.kind == Progress::Kind::Filling) {
        const FillProgress &fill = progress.fill;
        emit working(
            step + u" · "_s +
                (fill.waitingFor.isEmpty() ? counted(fill.rowsDone, tr("%1 row"), tr("%1 rows")) : fill.waitingFor),
            fill.rowsTotal > 0 ? double(fill.rowsDone) / double(fill.rowsTotal) : -1);
    }
}

void HistoryController::fail(const Error &error) {
    emit finished(error.kind == Error::Kind::Cancelled ? Tone::Info : Tone::Danger,
                  firstLines(error.text().split(u'\n')));
}

} // namespace mortise::ui
