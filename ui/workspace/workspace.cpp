#include "ui/workspace/workspace.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/editor/schema_document.h"
#include "ui/workspace/database_thread.h"

#include <QDir>
#include <QTimer>

namespace mortise::ui {

Workspace::Workspace(QObject *parent)
    : QObject(parent), m_document(new SchemaDocument(this)), m_thread(std::make_unique<DatabaseThread>()) {
    connect(m_document, &SchemaDocument::inputChanged, this, &Workspace::invalidatePlan);
    connect(m_document, &SchemaDocument::readChanged, this, [this] {
        invalidatePlan();
        replan();
    });
    connect(m_document, &SchemaDocument::pendingEditChanged, this, &Workspace::activityChanged);
    auto *heartbeat = new QTimer(this);
    connect(heartbeat, &QTimer::timeout, this, &Workspace::ping);
    heartbeat->start(std::chrono::seconds(15));
}

Workspace::~Workspace() {
    for (const auto &[token, access] : std::as_const(m_posted))
        token.cancel();
    m_thread->finish();
}

void Workspace::open(const QString &path) {
    const QFileInfo chosen(path);
    if (!chosen.exists())
        throw Error(tr("%1 does not exist.").arg(QDir::toNativeSeparators(path)),
                    tr("Choose a project's folder or a schema file."));
    const bool isSchemaFile = chosen.isFile() && chosen.fileName() != "mortise.json"_L1;
    const QString folder = QDir::cleanPath(chosen.isDir() ? chosen.absoluteFilePath() : chosen.absolutePath());
    Project project = loadProject(findProjectFolder(folder));
    if (isSchemaFile && !QFileInfo::exists(projectFilePath(project.folder)))
        project.schema = chosen.fileName();
    m_document->open(isSchemaFile ? chosen.absoluteFilePath() : project.schemaPath());

    m_project = project;
    m_options = {};
    m_options.diff.ignore = project.ignore;
    disconnectDatabase();
    adopt(nullptr);
    emit projectChanged();
}

bool Workspace::hasFileErrors() const {
    return m_document->read() && !m_document->read()->schema;
}

void Workspace::adopt(std::shared_ptr<ThrowawayDatabase> database) {
    m_thread->post(
        [thread = m_thread.get(), database = std::move(database)]() mutable { thread->hold(std::move(database)); });
}

void Workspace::updateProject(const Project &project) {
    saveProject(project);
    m_project = loadProject(project.folder);
    emit projectChanged();
}

void Workspace::connectTo(const Environment &environment, const QString &password) {
    const std::pair wanted(environment, password); // the arguments may be this object's own members
    const bool sameDatabase = m_environment && m_environment->database == environment.database;
    disconnectDatabase();
    std::tie(m_environment, m_password) = wanted;
    if (!sameDatabase) { // a drop that was chosen for one database is no choice for another
        m_options.diff.pruneObjects.clear();
        m_options.leaveOut.clear();
    }
    try {
        m_dialect = &dialectOf(m_environment->database);
    } catch (const Error &error) {
        setState(State::Failed, error);
        return;
    }
    configureReading();

    const auto work = [thread = m_thread.get(), database = m_environment->database,
                       options = connectOptions()](const CancelToken &token) {
        ConnectOptions cancellable = options;
        cancellable.cancel = token;
        thread->open(database, cancellable);
        thread->session().live();
        return thread->session().info();
    };
    const auto connected = [this](const ServerInfo &server) {
        m_server = server;
        setState(State::Connected);
        replan();
    };
    const auto failed = [this](const Error &error) {
        setState(error.kind == Error::Kind::NeedsPassword ? State::NeedsPassword : State::Failed, error);
    };
    post(m_connectJob, Job::taskOf(work, connected), failed, Access::Reads);
    setState(State::Connecting);
}

void Workspace::reconnect() {
    if (m_environment)
        connectTo(*m_environment, m_password);
}

void Workspace::disconnectDatabase() {
    for (const auto &[token, access] : std::as_const(m_posted))
        token.cancel();
    for (Job *job : {&m_connectJob, &m_planJob, &m_preflightJob, &m_checkJob})
        job->abandon();
    m_thread->post([thread = m_thread.get()] { thread->close(); });
    m_environment.reset();
    m_password.clear();
    m_server = {};
    m_dialect = nullptr;
    m_planError.reset();
    m_planUser = nullptr;
    configureReading();
    setState(State::Disconnected);
    setPlan(nullptr);
}

ConnectOptions Workspace::connectOptions() const {
    const bool readOnly = m_environment && m_environment->readOnly;
    return {.password = m_password, .readOnly = readOnly, .mayCreate = !readOnly};
}

bool Workspace::isPlanCurrent() const {
    return m_plan && isConnected() && m_plannedInputs == m_inputs && !isWriting();
}

bool Workspace::mayHaveChanges() const {
    return isPlanCurrent() && (!m_plan->isEmpty() || m_document->hasPendingEdit());
}

void Workspace::whenPlanned(const std::function<void()> &use) {
    if (!m_document->commitPendingEdit())
        return;
    m_planUser = use;
    if (m_plannedInputs == m_inputs)
        usePlan();
}

void Workspace::usePlan() {
    const std::function<void()> use = std::exchange(m_planUser, nullptr);
    if (!use)
        return;
    if (isPlanCurrent() && !m_plan->isEmpty())
        use();
    else
        emit statusMessage(m_planError ? m_planError->text() : tr("There is nothing to run."));
}

void Workspace::setPlanOptions(const PlanOptions &options) {
    m_options = options;
    invalidatePlan();
    replan();
}

void Workspace::setLeftOut(const QStringList &changes, bool leftOut) {
    PlanOptions options = m_options;
    const qsizetype removed = options.leaveOut.removeIf([&](const QString &key) { return changes.contains(key); });
    if (leftOut)
        options.leaveOut += changes;
    else if (removed == 0)
        emit statusMessage(tr("This change depends on another that is left out. Take that one in first."));
    setPlanOptions(options);
}

void Workspace::refresh() {
    if (!isConnected())
        return;
    m_thread->post([thread = m_thread.get()] { thread->forgetSchema(); });
    invalidatePlan();
    replan();
}

void Workspace::checkForDrift() {
    if (!isPlanCurrent() || !m_posted.isEmpty())
        return;
    run(
        m_checkJob,
        [withObjects = !m_plan->objectFingerprint.isEmpty()](Session &session) {
            session.refresh();
            Schema live = session.live();
            const QString tables = fingerprintOf(live);
            if (withObjects)
                session.connection().readObjects(live);
            return std::pair(tables, withObjects ? objectFingerprintOf(live) : QString());
        },
        [this](const std::pair<QString, QString> &fingerprints) {
            if (m_plan && std::pair(m_plan->fingerprint, m_plan->objectFingerprint) != fingerprints)
                refresh();
        },
        [](const Error &) {}); // post() notes a lost connection, and the next plan meets any other error
}

void Workspace::ping() {
    if (isConnected() && m_posted.isEmpty())
        run(
            m_checkJob, [](Session &session) { return session.connection().query(u"SELECT 1"_s); }, [](const Rows &) {},
            [](const Error &) {});
}

void Workspace::preflight() {
    if (!isPlanCurrent() || isPreflighting())
        return;
    run(
        m_preflightJob,
        [unchecked = m_uncheckedPlan](Session &session) {
            // Rows may have been mended since an earlier look, so that look's findings must not carry over.
            Plan plan = *unchecked;
            session.preflight(plan);
            return shareInBackground(std::move(plan));
        },
        [this](std::shared_ptr<const Plan> plan) {
            setPlan(std::move(plan));
            emit preflightFinished({});
        },
        [this](const Error &error) {
            emit activityChanged();
            emit preflightFinished(error);
        });
    emit activityChanged();
}

bool Workspace::isWriting() const {
    return std::ranges::any_of(m_posted, [](const auto &posted) { return posted.second == Access::Writes; });
}

void Workspace::cancelWrites() {
    for (const auto &[token, access] : std::as_const(m_posted)) {
        if (access == Access::Writes)
            token.cancel();
    }
}

Session &Workspace::session(const CancelToken &token) {
    Session &session = m_thread->session();
    session.setCancelToken(token);
    return session;
}

void Workspace::post(Job &job, Job::Task task, const Job::Failed &failed, Access access) {
    const auto noticeLoss = [this, failed](const Error &error) {
        if (error.kind == Error::Kind::ConnectionLost && isConnected())
            setState(State::Lost, error);
        failed(error);
    };
    m_thread->post([this, work = job.prepare(std::move(task), noticeLoss)] {
        work();
        QMetaObject::invokeMethod(this, &Workspace::finishPosted, Qt::QueuedConnection);
    });
    m_posted.append({job.token(), access});
    if (access == Access::Writes)
        invalidatePlan();
}

void Workspace::finishPosted() {
    if (m_posted.takeFirst().second == Access::Reads)
        return;
    refresh();
    emit activityChanged();
    emit databaseChanged();
}

void Workspace::setState(State state, const std::optional<Error> &error) {
    m_state = state;
    m_connectionError = error;
    emit connectionChanged();
    emit activityChanged();
}

void Workspace::setPlan(std::shared_ptr<const Plan> plan) {
    if (!plan || !plan->preflighted)
        m_uncheckedPlan = plan;
    m_plan = std::move(plan);
    emit planChanged();
    emit activityChanged();
}

void Workspace::invalidatePlan() {
    ++m_inputs;
    m_planUser = nullptr;
    if (isPreflighting()) {
        m_preflightJob.abandon();
        emit preflightFinished(Error(tr("The plan changed during the check."), {}, Error::Kind::Cancelled));
    }
    emit activityChanged();
}

void Workspace::replan() {
    // One plan at a time: cancelling at each keystroke would cost the server more than finishing does.
    const SchemaDocument::Read read = m_document->read();
    if (!isConnected() || isPlanning() || isWriting() || !m_document->isReadCurrent() || !read->schema)
        return;
    const auto settle = [this, inputs = m_inputs](std::shared_ptr<const Plan> plan, const std::optional<Error> &error) {
        m_planError = error;
        m_plannedInputs = inputs;
        if (inputs != m_inputs)
            replan();
        setPlan(std::move(plan));
        if (inputs == m_inputs)
            usePlan();
    };
    run(
        m_planJob,
        [read, options = m_options](Session &session) {
            return shareInBackground(session.plan(*read->schema, options));
        },
        [settle](std::shared_ptr<const Plan> plan) { settle(std::move(plan), {}); },
        [settle](const Error &error) { settle(nullptr, error); });
    emit activityChanged();
}

void Workspace::configureReading() {
    const ReadOptions options{m_project.profile, syntaxesFor(m_dialect ? m_environment->database : QString())};
    const ReadOptions &old = m_document->readOptions();
    if (options.profile != old.profile || options.syntaxes != old.syntaxes)
        m_document->setReadOptions(options);
}

} // namespace mortise::ui
