#pragma once

#include "core/project/project.h"
#include "core/project/session.h"
#include "ui/jobs/job.h"

#include <QObject>

namespace mortise {
class ThrowawayDatabase;
}

namespace mortise::ui {

class DatabaseThread;
class SchemaDocument;

/// What the pages share: the project, its schema file, the connected database and the plan between the two.
class Workspace : public QObject {
    Q_OBJECT
public:
    enum class State { Disconnected, Connecting, Connected, NeedsPassword, Failed, Lost };

    explicit Workspace(QObject *parent = nullptr);
    ~Workspace() override;

    /// Opens a project's folder, its mortise.json or a schema file, and disconnects. Throws Error, and then nothing
    /// has changed.
    void open(const QString &path);
    bool isOpen() const { return !m_project.folder.isEmpty(); }
    const Project &project() const { return m_project; }
    /// Writes mortise.json. Throws Error.
    void updateProject(const Project &project);
    /// The same object for the workspace's whole life.
    SchemaDocument &document() const { return *m_document; }
    bool hasFileErrors() const;
    /// Keeps a throwaway database for as long as this project is open.
    void adopt(std::shared_ptr<ThrowawayDatabase> database);

    /// `environment.database` is ready to open, as Project::environment gives it.
    void connectTo(const Environment &environment, const QString &password = {});
    void reconnect();
    void disconnectDatabase();
    State state() const { return m_state; }
    bool isConnected() const { return m_state == State::Connected; }
    /// Why the state is NeedsPassword, Failed or Lost.
    const std::optional<Error> &connectionError() const { return m_connectionError; }
    const std::optional<Environment> &environment() const { return m_environment; }
    /// For a second connection to the same database. It holds the password.
    ConnectOptions connectOptions() const;
    const ServerInfo &server() const { return m_server; }
    /// Null until a database has been connected.
    const Dialect *dialect() const { return m_dialect; }

    /// The latest plan; null when there is none. It stays while the file has errors, so see isPlanCurrent().
    std::shared_ptr<const Plan> plan() const { return m_plan; }
    /// Whether plan() answers the text and the options as they are now. Only such a plan may be run or saved.
    bool isPlanCurrent() const;
    /// Whether the current plan has changes, or an edit that is being typed may bring some.
    bool mayHaveChanges() const;
    /// Commits any pending edit, and calls `use` once the plan for that text is in. It is not called if the edit is
    /// refused, the plan is empty or fails, or something else changes first.
    void whenPlanned(const std::function<void()> &use);
    bool isPlanning() const { return m_planJob.isRunning(); }
    const std::optional<Error> &planError() const { return m_planError; }
    const PlanOptions &planOptions() const { return m_options; }
    void setPlanOptions(const PlanOptions &options);
    /// Leaves changes, by their keys, out of the plan, or takes them in again.
    void setLeftOut(const QStringList &changes, bool leftOut);
    /// Reads the database again, and plans again.
    void refresh();
    /// Plans again only if another program has changed the database's schema.
    void checkForDrift();

    /// Looks for offending rows, and replaces plan() with one that has them. A new plan cancels it.
    void preflight();
    void cancelPreflight() { m_preflightJob.cancel(); }
    bool isPreflighting() const { return m_preflightJob.isRunning(); }

    /// Runs `work(session)` on the database thread, then `done(result)` or `failed(error)` on this one. The work must
    /// return a value and capture only values. Its CancelToken is `session.connection().cancelToken()`.
    template <typename Work, typename Done>
    void run(Job &job, Work work, Done done, const Job::Failed &failed) {
        post(job,
             Job::taskOf([this, work = std::move(work)](const CancelToken &token) { return work(session(token)); },
                         std::move(done)),
             failed, Access::Reads);
    }
    /// The same for work that changes the database. Until it ends isWriting() holds and closing the window asks
    /// first; afterwards the plan is made again.
    template <typename Work, typename Done>
    void runWrite(Job &job, Work work, Done done, const Job::Failed &failed) {
        post(job,
             Job::taskOf([this, work = std::move(work)](const CancelToken &token) { return work(session(token)); },
                         std::move(done)),
             failed, Access::Writes);
    }
    bool isWriting() const;
    void cancelWrites();

signals:
    void projectChanged();
    /// The state, the environment or the server is new.
    void connectionChanged();
    void planChanged();
    /// isPlanCurrent(), isPlanning(), isPreflighting(), isWriting() or planError() may be new.
    void activityChanged();
    /// `error` is empty when plan() now holds what preflight found.
    void preflightFinished(const std::optional<mortise::Error> &error);
    /// Work given to runWrite() has ended, well or not.
    void databaseChanged();

    // Any page may emit these; the window answers.
    void sourceRequested(const mortise::SourceRange &range);
    void statusMessage(const QString &text);

private:
    enum class Access { Reads, Writes };

    Session &session(const CancelToken &token);
    void post(Job &job, Job::Task task, const Job::Failed &failed, Access access);
    void setState(State state, const std::optional<Error> &error = {});
    void setPlan(std::shared_ptr<const Plan> plan);
    void invalidatePlan();
    void replan();
    void usePlan();
    void configureReading();
    void finishPosted();
    void ping();

    Project m_project;
    SchemaDocument *m_document;
    std::unique_ptr<DatabaseThread> m_thread;

    State m_state = State::Disconnected;
    std::optional<Error> m_connectionError;
    std::optional<Environment> m_environment;
    QString m_password;
    ServerInfo m_server;
    const Dialect *m_dialect = nullptr;

    PlanOptions m_options;
    std::shared_ptr<const Plan> m_plan;
    std::shared_ptr<const Plan> m_uncheckedPlan; ///< m_plan before preflight
    std::optional<Error> m_planError;
    quint64 m_inputs = 0;             ///< counts changes to what a plan is made from
    quint64 m_plannedInputs = 0;      ///< that count when plan() was begun
    std::function<void()> m_planUser; ///< waits for the plan of the present inputs

    Job m_connectJob;
    Job m_planJob;
    Job m_preflightJob;
    Job m_checkJob;
    QList<std::pair<CancelToken, Access>> m_posted; ///< in the order in which they run
};

} // namespace mortise::ui
