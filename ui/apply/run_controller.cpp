#include "ui/apply/run_controller.h"

#include "core/base/tr.h"
#include "ui/apply/run_page.h"
#include "ui/backfill/backfill_draft.h"
#include "ui/editor/schema_document.h"
#include "ui/preview/findings_pane.h"
#include "ui/preview/step_list.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/workspace/workspace.h"

#include <QAction>
#include <QCheckBox>
#include <QDirIterator>

namespace mortise::ui {
namespace {

/// What a user should read before saying yes, the gravest first.
QStringList consequencesOf(const Plan &plan) {
    constexpr qsizetype listedChanges = 100;
    QStringList items;
    for (const Loss &loss : plan.losses)
        items << describeLoss(loss);
    items += plan.warnings.mid(0, listedChanges);
    QList<ChangeSummary> changes = plan.changeSummaries();
    std::ranges::stable_partition(
        changes, [](const ChangeSummary &change) { return change.effect == ChangeSummary::Effect::Drops; });
    for (const ChangeSummary &change : changes.mid(0, listedChanges))
        items << change.description;
    if (const qsizetype more = changes.size() - listedChanges; more > 0)
        items << counted(more, Tr::tr("and %1 more change"), Tr::tr("and %1 more changes"));
    return items;
}

QString successOf(const Plan &plan) {
    if (const qsizetype leftOut = plan.leftOutSummaries().size(); leftOut > 0)
        return counted(leftOut, Tr::tr("Every step is applied. %1 change was left out."),
                       Tr::tr("Every step is applied. %1 changes were left out."));
    if (!plan.diff.uncompared.isEmpty())
        return counted(plan.diff.uncompared.size(), Tr::tr("Every step is applied. %1 object could not be compared."),
                       Tr::tr("Every step is applied. %1 objects could not be compared."));
    return Tr::tr("Every step is applied, and the database is in sync with the file.");
}

bool hasMigrationFiles(const Project &project) {
    return QDirIterator(project.migrationsPath(), {u"*.up.sql"_s}, QDir::Files).hasNext();
}

RehearsalOptions withCancel(RehearsalOptions options, const CancelToken &token) {
    options.connect.cancel = token;
    return options;
}

QString columnOf(const OpenBackfill &backfill) {
    return backfill.table.toString() + u'.' + backfill.column;
}

} // namespace

RunController::RunController(Workspace &workspace, RunPage *page)
    : QObject(page), m_workspace(workspace), m_page(page),
      m_apply(makeAction(this, tr("&Apply…"), "apply", u"play"_s, Qt::CTRL | Qt::Key_Return)),
      m_rehearse(makeAction(this, tr("&Rehearse…"), "rehearse", u"flask"_s)) {
    m_rehearse->setToolTip(tr("Run the plan on a throwaway copy of the database"));
    connect(m_apply, &QAction::triggered, this, [this] {
        m_workspace.whenPlanned([this] {
            m_applyAfterPreflight = true;
            m_workspace.preflight();
        });
    });
    connect(m_rehearse, &QAction::triggered, this, [this] { m_workspace.whenPlanned([this] { rehearsePlan(); }); });
    connect(&workspace, &Workspace::preflightFinished, this, &RunController::continueAfterPreflight);
    connect(&workspace, &Workspace::activityChanged, this, &RunController::updateActions);
    connect(&workspace, &Workspace::connectionChanged, this, [this] { m_applyAfterPreflight = false; });
    connect(this, &RunController::ended, this, &RunController::updateActions);
    connect(page, &RunPage::cancelRequested, this, &RunController::cancel);
    connect(page, &RunPage::pauseRequested, this,
            [this](bool paused) { (isRehearsing() ? m_rehearsal : m_run).setPaused(paused); });
    updateActions();
}

void RunController::updateActions() {
    const bool ready = m_workspace.mayHaveChanges() && !m_page->isRunning();
    const bool readOnly = m_workspace.connectOptions().readOnly;
    m_apply->setEnabled(ready && !readOnly && !m_workspace.isPreflighting());
    m_apply->setToolTip(readOnly ? tr("This environment is read-only") : tr("Check the rows, and then run the plan"));
    m_rehearse->setEnabled(ready);
}

void RunController::cancel() {
    (isRehearsing() ? m_rehearsal : m_run).cancel();
}

void RunController::continueAfterPreflight(const std::optional<Error> &error) {
    if (!std::exchange(m_applyAfterPreflight, false) || error)
        return;
    if (m_workspace.plan()->blockers.isEmpty())
        confirmAndApply(m_workspace.plan());
    else
        emit m_workspace.statusMessage(tr("Nothing was applied, because the plan is blocked."));
}

QString RunController::requiredName(bool destroysData) const {
    return destroysData || m_workspace.environment()->production ? m_workspace.server().database : QString();
}

void RunController::confirmAndApply(const std::shared_ptr<const Plan> &plan) {
    if (m_page->isRunning() || !m_workspace.isConnected())
        return;
    const bool destroys = plan->destroysData();
    QStringList text{counted(plan->steps.size(), tr("%1 step will run on this database:"),
                             tr("%1 steps will run on this database:")),
                     plan->target};
    if (m_workspace.environment()->production)
        text << tr("It is marked as production.");
    if (destroys)
        text << tr("Data will be destroyed. This cannot be undone.");
    if (std::ranges::any_of(plan->steps, [](const Step &step) { return step.hazards.contains(Hazard::WidensAccess); }))
        text << tr("Some roles get more access than they have now.");
    if (hasMigrationFiles(m_workspace.project()))
        text << tr("This bypasses the project's migrations. To record the change, write a migration on the History "
                   "page instead.");
    if (const QStringList unsaved = m_workspace.document().unsavedFiles(); !unsaved.isEmpty())
        text << tr("Your edits to %1 are saved first.").arg(unsaved.join(u", "_s));
    const QString required = requiredName(destroys);
    confirm(m_page->window(),
            {.title = destroys ? tr("Apply, and destroy data?") : tr("Apply these changes?"),
             .text = text.join(u'\n'),
             .items = consequencesOf(*plan),
             .acceptText = tr("Apply"),
             .requiredText = required,
             .dangerous = !required.isEmpty()},
            [this, plan] { apply(plan); });
}

void RunController::apply(const std::shared_ptr<const Plan> &plan) {
    try {
        m_workspace.document().saveAll();
    } catch (const Error &error) {
        showError(m_page->window(), tr("Nothing was applied, because the file cannot be saved"), error);
        return;
    }
    m_lastPace = plan->options.pace;
    begin(tr("Applying"),
          u"%1 · %2"_s.arg(m_workspace.server().database,
                           m_workspace.server().product)); // confirmAndApply has had every drop confirmed
    m_workspace.runWrite(
        m_run,
        [plan, progress = progressOf(m_run), steps = stepsOf(m_run)](Session &session) {
            steps(shareInBackground(StepList(plan->steps)));
            return session.apply(*plan, {.pace = plan->options.pace, .confirmDestroy = true}, progress);
        },
        [this, plan](const Outcome &outcome) { finishApply(*plan, outcome); },
        [this](const Error &error) { fail(error); });
}

void RunController::finishApply(const Plan &plan, const Outcome &outcome) {
    m_page->finish(outcome, successOf(plan));
    if (outcome.ok() && plan.leftOutSummaries().isEmpty()) {
        PlanOptions options = m_workspace.planOptions();
        options.diff.pruneObjects.clear(); // or a later object of the same name would come already ticked
        m_workspace.setPlanOptions(options);
        emit planApplied();
    }
    emit ended();
    if (outcome.status == Outcome::Status::Stale)
        emit planWentStale();
}

void RunController::askToRehearse(const QString &text, const std::function<void(const RehearsalOptions &)> &start) {
    QDialog *dialog = confirm(m_page->window(),
                              {.title = tr("Rehearse on a throwaway copy?"),
                               .text = text,
                               .acceptText = tr("Rehearse"),
                               .option = tr("Copy the schema only, with no rows")},
                              [] {});
    connect(dialog, &QDialog::accepted, this, [this, dialog, start] {
        if (!m_page->isRunning() && m_workspace.isConnected())
            start({.schemaOnly = dialog->findChild<QCheckBox *>()->isChecked(),
                   .run = {.pace = m_workspace.planOptions().pace, .confirmDestroy = true},
                   .connect = m_workspace.connectOptions()});
    });
}

void RunController::rehearsePlan() {
    askToRehearse(tr("The plan runs on a private copy on this computer, which is removed afterwards. "
                     "The database itself is only read."),
                  [this, plan = m_workspace.plan()](const RehearsalOptions &options) {
                      begin(tr("Rehearsing"), tr("On a throwaway copy of %1").arg(m_workspace.server().database));
                      m_rehearsal.start(
                          [plan, options, database = m_workspace.environment()->database,
                           progress = progressOf(m_rehearsal), steps = stepsOf(m_rehearsal)](const CancelToken &token) {
                              steps(shareInBackground(StepList(plan->steps)));
                              return rehearse(database, *plan, withCancel(options, token), progress);
                          },
                          [this](const Rehearsal &rehearsal) { finishRehearsal(rehearsal); },
                          [this](const Error &error) { fail(error); });
                  });
}

void RunController::rehearseFiles(const ReviewInput &input) {
    if (m_page->isRunning()) {
        emit m_workspace.statusMessage(tr("A run is under way. Wait for it to end, or cancel it."));
        return;
    }
    askToRehearse(tr("The files run on a private copy on this computer, which is removed afterwards. "
                     "The database itself is only read."),
                  [this, input](const RehearsalOptions &options) {
                      begin(tr("Rehearsing"), tr("On a throwaway copy of %1").arg(m_workspace.server().database),
                            Subject::Review);
                      const auto starting = [steps = stepsOf(m_rehearsal)](const RehearsedFile &file) {
                          steps(shareInBackground(StepList(file.steps)));
                      };
                      m_rehearsal.start(
                          [input, options, database = m_workspace.environment()->database,
                           hooks = FileRehearsalHooks{starting, progressOf(m_rehearsal)}](const CancelToken &token) {
                              return mortise::rehearseFiles(database, input, withCancel(options, token), hooks);
                          },
                          [this](const FileRehearsal &rehearsal) { finishRehearsal(rehearsal); },
                          [this](const Error &error) { fail(error); });
                  });
}

template <typename Result>
void RunController::finishRehearsal(const Result &rehearsal) {
    m_page->finish(rehearsal);
    emit ended();
}

void RunController::finishBackfill(const OpenBackfill &backfill) {
    QStringList text{backfill.filled
                         ? tr("Every row of %1 has its value.").arg(columnOf(backfill))
                         : tr("The rest of %1 is filled with: %2").arg(columnOf(backfill), backfill.expression)};
    if (backfill.required)
        text << tr("The column is then required, and code that leaves it out of an insert will fail.");
    QDialog *dialog =
        confirm(m_page->window(),
                {.title = backfill.filled ? tr("Finish the backfill?") : tr("Resume the backfill?"),
                 .text = text.join(u'\n'),
                 .acceptText = backfill.filled ? tr("Finish") : tr("Resume"),
                 .requiredText = requiredName(false),
                 .option = backfill.filled ? QString() : tr("Go gently, with a pause of one second after each batch")},
                [] {});
    auto *gently = dialog->findChild<QCheckBox *>();
    if (gently)
        gently->setChecked(m_lastPace.pause >= gentlePace.pause);
    connect(dialog, &QDialog::accepted, this, [this, backfill, gently] {
        const auto lag = m_lastPace.maxReplicaLag;
        m_lastPace = gently && gently->isChecked() ? gentlePace : Pace();
        m_lastPace.maxReplicaLag = lag;
        closeBackfill(backfill, false);
    });
}

void RunController::abortBackfill(const OpenBackfill &backfill) {
    confirm(
        m_page->window(),
        {.title = tr("Abort the backfill?"),
         .text = (backfill.addedColumn
                      ? tr("The column %1 is dropped with all its values, also those that other programs have written.")
                      : tr("The backfill of %1 ends. The values that it has written stay."))
                     .arg(columnOf(backfill)),
         .acceptText = tr("Abort"),
         .requiredText = requiredName(backfill.addedColumn),
         .dangerous = true},
        [this, backfill] { closeBackfill(backfill, true); });
}

void RunController::closeBackfill(const OpenBackfill &backfill, bool abort) {
    if (m_page->isRunning())
        return;
    begin(abort ? tr("Aborting the backfill") : tr("Finishing the backfill"), columnOf(backfill));
    const RunOptions options{.pace = m_lastPace, .confirmDestroy = abort};
    m_workspace.runWrite(
        m_run,
        [backfill, abort, options, progress = progressOf(m_run)](Session &session) {
            return abort ? session.abortBackfill(backfill, options, progress)
                         : session.finishBackfill(backfill, options, progress);
        },
        [this, abort](const Outcome &outcome) {
            m_page->finish(outcome, abort ? tr("What the backfill added is removed.")
                                          : tr("Every row has its value, and nothing temporary remains."));
            emit ended();
        },
        [this](const Error &error) { fail(error); });
}

void RunController::begin(const QString &title, const QString &target, Subject subject) {
    m_page->begin(title, target, subject == Subject::Review ? tr("Back to the review") : tr("Back to the changes"));
    updateActions();
    emit started(subject);
}

void RunController::fail(const Error &error) {
    m_page->fail(error);
    emit ended();
}

ProgressSink RunController::progressOf(Job &job) {
    return job.relay<Progress>([this](const Progress &progress) { m_page->report(progress); });
}

std::function<void(const std::shared_ptr<const StepList> &)> RunController::stepsOf(Job &job) {
    return job.relay<std::shared_ptr<const StepList>>([this](const auto &steps) { m_page->setSteps(steps); });
}

} // namespace mortise::ui
