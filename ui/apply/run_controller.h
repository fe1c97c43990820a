#pragma once

#include "core/rehearsal/file_rehearsal.h"
#include "ui/jobs/job.h"

#include <QObject>

class QAction;

namespace mortise::ui {

class RunPage;
struct StepList;
class Workspace;

/// Takes a plan from the user's wish to its run: the check of its rows, the confirmation, and the work itself.
class RunController : public QObject {
    Q_OBJECT
public:
    /// The page that a run comes from.
    enum class Subject { Plan, Review };

    RunController(Workspace &workspace, RunPage *page);

    QAction *applyAction() const { return m_apply; }
    QAction *rehearseAction() const { return m_rehearse; }

    /// Asks for confirmation, and runs a plan that preflight has passed.
    void confirmAndApply(const std::shared_ptr<const Plan> &plan);
    /// Asks for confirmation, and runs the files on a throwaway copy of the database.
    void rehearseFiles(const ReviewInput &input);
    void finishBackfill(const OpenBackfill &backfill);
    void abortBackfill(const OpenBackfill &backfill);

    bool isRehearsing() const { return m_rehearsal.isRunning(); }
    void cancel();

signals:
    void started(mortise::ui::RunController::Subject subject);
    /// The run is over, whatever its outcome.
    void ended();
    /// Every change of the workspace's plan is in the database.
    void planApplied();
    /// The database changed after the review, so nothing ran.
    void planWentStale();

private:
    void updateActions();
    void continueAfterPreflight(const std::optional<Error> &error);
    void apply(const std::shared_ptr<const Plan> &plan);
    void finishApply(const Plan &plan, const Outcome &outcome);
    void askToRehearse(const QString &text, const std::function<void(const RehearsalOptions &)> &start);
    void rehearsePlan();
    template <typename Result>
    void finishRehearsal(const Result &rehearsal);
    void closeBackfill(const OpenBackfill &backfill, bool abort);
    void begin(const QString &title, const QString &target, Subject subject = Subject::Plan);
    void fail(const Error &error);
    ProgressSink progressOf(Job &job);
    std::function<void(const std::shared_ptr<const StepList> &)> stepsOf(Job &job);
    QString requiredName(bool destroysData) const;

    Workspace &m_workspace;
    RunPage *m_page;
    QAction *m_apply;
    QAction *m_rehearse;
    bool m_applyAfterPreflight = false;
    Pace m_lastPace; ///< what a resumed backfill starts from
    Job m_run;
    Job m_rehearsal;
};

} // namespace mortise::ui
