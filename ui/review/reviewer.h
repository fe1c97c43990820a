#pragma once

#include "ui/jobs/job.h"
#include "ui/review/review_source.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace mortise::ui {

struct StepList;
class Workspace;

/// A review with all that its views need, made off the UI thread.
struct PreparedReview {
    ReviewInput input;
    SqlReview review;
    // One of each for each file.
    QList<std::shared_ptr<const Plan>> plans;
    QList<std::shared_ptr<const StepList>> steps;
    QStringList paths; ///< absolute, as in the working tree
};

/// Keeps the review of one source up to date with its files and the workspace's database.
class Reviewer : public QObject {
    Q_OBJECT
public:
    enum class Activity { Idle, Waiting, Reading, CheckingRows };

    Reviewer(Workspace &workspace, QObject *parent);

    void open(const ReviewSource &source);
    const std::optional<ReviewSource> &source() const { return m_source; }
    /// The engine to assume where neither a database nor an environment tells it; empty to go by the files.
    void setDialect(const QString &name);
    /// While it is not, work is put off.
    void setWatched(bool watched);
    /// Reads the files again. Their rows are checked too, unless the database is marked as production.
    void reload();
    void checkRows();
    void cancel() { m_job.cancel(); }

    Activity activity() const { return m_activity; }
    /// Null until the first is in.
    std::shared_ptr<const PreparedReview> result() const { return m_result; }
    /// Why the latest work ended early.
    const std::optional<Error> &error() const { return m_error; }
    bool hasDatabase() const;

signals:
    void changed();

private:
    void start(bool checksRows);
    void followProject();
    void forgetResult();
    void take(std::shared_ptr<const PreparedReview> result, Activity next);
    void watchFiles();

    Workspace &m_workspace;
    std::optional<ReviewSource> m_source;
    QString m_projectFolder;
    QString m_dialect;
    bool m_isWatched = false;
    bool m_isStale = false;
    Activity m_activity = Activity::Idle;
    std::shared_ptr<const PreparedReview> m_result;
    std::optional<Error> m_error;
    QFileSystemWatcher m_watcher;
    QTimer m_reloadTimer;
    Job m_job;
};

} // namespace mortise::ui
