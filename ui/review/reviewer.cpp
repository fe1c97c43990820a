#include "ui/review/reviewer.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/preview/step_list.h"
#include "ui/workspace/workspace.h"

#include <QDir>

namespace mortise::ui {
namespace {

using SharedReview = std::shared_ptr<const PreparedReview>;

SharedReview prepare(const ReviewInput &input, const Project &project, SqlReview review) {
    PreparedReview prepared{input, std::move(review)};
    for (const ReviewedFile &file : std::as_const(prepared.review.files)) {
        StepList steps(file.analysis.steps);
        steps.effects = file.analysis.effects;
        steps.lines = file.lines;
        prepared.steps << std::make_shared<StepList>(std::move(steps));
        prepared.plans << std::make_shared<Plan>(planOf(prepared.review, prepared.plans.size()));
        prepared.paths << QDir::cleanPath(QDir(project.folder).absoluteFilePath(file.file.name));
    }
    return shareInBackground(std::move(prepared));
}

} // namespace

Reviewer::Reviewer(Workspace &workspace, QObject *parent) : QObject(parent), m_workspace(workspace) {
    m_reloadTimer.setSingleShot(true);
    m_reloadTimer.setInterval(150); // an editor or git writes in several strokes
    connect(&m_reloadTimer, &QTimer::timeout, this, &Reviewer::reload);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_reloadTimer, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_reloadTimer, qOverload<>(&QTimer::start));
    connect(&workspace, &Workspace::projectChanged, this, &Reviewer::followProject);
    for (const auto signal : {&Workspace::connectionChanged, &Workspace::databaseChanged})
        connect(&workspace, signal, this, [this] {
            forgetResult();
            m_reloadTimer.start();
        });
}

void Reviewer::open(const ReviewSource &source) {
    m_source = source;
    forgetResult();
    reload();
}

void Reviewer::setDialect(const QString &name) {
    m_dialect = name;
    reload();
}

void Reviewer::setWatched(bool watched) {
    m_isWatched = watched;
    if (watched && m_isStale)
        reload();
}

bool Reviewer::hasDatabase() const {
    return m_source && m_source->usesDatabase && m_workspace.isConnected();
}

void Reviewer::reload() {
    m_reloadTimer.stop();
    m_isStale = !m_isWatched;
    if (m_isWatched)
        start(hasDatabase() && !m_workspace.environment()->production);
}

void Reviewer::checkRows() {
    start(true);
}

void Reviewer::followProject() {
    if (std::exchange(m_projectFolder, m_workspace.project().folder) == m_workspace.project().folder)
        return;
    m_source.reset();
    forgetResult();
}

/// What was found on one database must never pass for a finding on another.
void Reviewer::forgetResult() {
    m_job.abandon();
    m_error.reset();
    take(nullptr, m_source ? Activity::Waiting : Activity::Idle);
}

void Reviewer::start(bool checksRows) {
    if (!m_source || m_workspace.state() == Workspace::State::Connecting)
        return;
    const auto done = [this](const SharedReview &result) { take(result, Activity::Idle); };
    const auto failed = [this](const Error &error) {
        m_error = error;
        // A failed scan leaves the rest of the review true. A failed reading leaves one of an older text.
        take(m_activity == Activity::CheckingRows ? m_result : nullptr, Activity::Idle);
    };
    if (hasDatabase()) {
        const auto unchecked =
            m_job.relay<SharedReview>([this](const SharedReview &result) { take(result, Activity::CheckingRows); });
        m_workspace.run(
            m_job,
            [source = *m_source, project = m_workspace.project(), checksRows, unchecked](Session &session) {
                session.refresh();
                const ReviewInput input = source.read(project, &session);
                SharedReview first = prepare(input, project, reviewSql(input, session.dialect(), &session, false));
                if (!checksRows)
                    return first;
                unchecked(first);
                return prepare(input, project, reviewSql(input, session.dialect(), &session, true));
            },
            done, failed);
    } else {
        m_job.start(
            [source = *m_source, project = m_workspace.project(),
             dialect = m_workspace.dialect() ? m_workspace.dialect()->name() : m_dialect](const CancelToken &) {
                const ReviewInput input = source.read(project, nullptr);
                const QString engine = !dialect.isEmpty()         ? dialect
                                       : !input.dialect.isEmpty() ? input.dialect
                                                                  : u"postgres"_s;
                return prepare(input, project, reviewSql(input, dialectNamed(engine), nullptr, false));
            },
            done, failed);
    }
    m_error.reset();
    m_activity = Activity::Reading;
    emit changed();
}

void Reviewer::take(SharedReview result, Activity next) {
    m_result = std::move(result);
    m_activity = next;
    watchFiles();
    emit changed();
}

void Reviewer::watchFiles() {
    constexpr qsizetype mostWatchedFiles = 400;
    QStringList wanted;
    if (m_source && m_source->head.isEmpty())
        wanted = m_source->paths + (m_result ? m_result->paths.mid(0, mostWatchedFiles) : QStringList());
    if (m_source && m_source->kind == ReviewSource::Kind::Pending)
        wanted << m_workspace.project().migrationsPath();
    wanted.removeDuplicates();
    // A watch that is still wanted stays, since removing it would lose a change that is yet to be delivered.
    for (const QString &watched : m_watcher.files() + m_watcher.directories()) {
        if (!wanted.removeOne(watched))
            m_watcher.removePath(watched);
    }
    for (const QString &path : std::as_const(wanted)) {
        if (QFileInfo::exists(path))
            m_watcher.addPath(path);
    }
}

} // namespace mortise::ui
