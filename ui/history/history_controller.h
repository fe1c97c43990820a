#pragma once

#include "core/history/history.h"
#include "ui/history/new_migration_dialog.h"
#include "ui/jobs/job.h"
#include "ui/widgets/notices.h"

#include <QObject>

namespace mortise::ui {

class Workspace;

/// What the History page can do: each call asks what must be asked, and then works on the database thread.
class HistoryController : public QObject {
    Q_OBJECT
public:
    HistoryController(Workspace &workspace, QWidget *page);

    void migrate();
    /// Undoes what follows the revision, or with none the last migration.
    void rollBack(const QString &to = {});
    void baseline();
    void create(const MigrationDraft &draft, NewMigrationDialog::Content content);
    void squash();
    void check(bool determinism);
    void acceptDrift();
    void forgetUnfinished();
    void repairLock();

    bool isBusy() const { return m_job.isRunning(); }
    void cancel() { m_job.cancel(); }

signals:
    /// `fraction` is negative while it is unknown.
    void working(const QString &activity, double fraction);
    /// Follows all work. The text is empty when there is nothing to say.
    void finished(mortise::ui::Tone tone, const QString &text);
    void migrationWritten(const QString &label);
    void migrationFailed(const QString &label, const QString &report, const QList<mortise::Blocker> &blockers);

private:
    enum class Run { Migrate, RollBack, Baseline };
    enum class Access { Reads, Writes };
    struct Report {
        Tone tone = Tone::Success;
        QString text;
        QString written;
        QString failed;
        QList<Blocker> blockers;
    };
    using Work = std::function<Report(const History &, const CancelToken &)>;

    void previewRun(Run run, const MigrateOptions &options);
    void confirmRun(Run run, MigrateOptions options, const RunPreview &preview);
    void confirmWrite(const QString &title, const QString &text, const QString &verb, const Work &work);
    void start(const QString &activity, Access access, const Work &work);
    HistoryHooks hooks();
    void showProgress(const Progress &progress);
    void fail(const Error &error);

    Workspace &m_workspace;
    QWidget *m_page;
    MigrationRun m_run;              ///< the one that is running
    QStringList m_confirmedWarnings; ///< the user saw these before the run
    QStringList m_warnings;
    Job m_job;
};

} // namespace mortise::ui
