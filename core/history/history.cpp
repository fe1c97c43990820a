#include "core/history/history.h"

#include "core/base/tr.h"
#include "core/history/checksum.h"
#include "core/history/file_damage.h"
#include "core/history/git_state.h"
#include "core/history/migrator.h"
#include "core/history/target_check.h"
#include "core/language/reader.h"
#include "core/run/migration_lock.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

Error listedRefusal(const QString &message, const QStringList &items, const QString &hint) {
    Error error(message, hint, Error::Kind::Refused);
    error.detail = u"  "_s + items.join(u"\n  ");
    return error;
}

void requirePermitted(const RunPreview &preview, const MigrateOptions &options) {
    if (options.previewed && !preview.runs.isEmpty() && *options.previewed != preview.checksum)
        throw Error(Tr::tr("The migrations or the database changed after you confirmed, so nothing was run."),
                    Tr::tr("Look at the history again."), Error::Kind::Refused);
    if (!preview.edited.isEmpty() && !options.force)
        throw listedRefusal(Tr::tr("These migration files have uncommitted edits, so nothing was run:"), preview.edited,
                            Tr::tr("Commit or restore them, or pass --force."));
}

void requireConsentToLosses(TargetCheck &target, const MigrateOptions &options) {
    if (!options.run.confirmDestroy && !target.losses().isEmpty())
        throw listedRefusal(Tr::tr("These steps destroy data, so nothing was run:"),
                            options.preflight ? target.countedLosses() : target.losses(),
                            Tr::tr("Pass --confirm-destroy to allow them."));
}

RunPreview withAllLosses(RunPreview preview, Session &session) {
    preview.losses = TargetCheck(session, preview.runs, {}).losses();
    return preview;
}

qsizetype lastRecorded(const Timeline &timeline) {
    qsizetype at = timeline.entries.size() - 1;
    while (at >= 0 && timeline.entries[at].records.isEmpty())
        --at;
    return at;
}

/// A history of nothing but views, functions and the like needs no table.
bool mayHoldOnlyObjects(const Schema &live, const QList<MigrationRun> &runs) {
    static const QRegularExpression createsTable(uR"(\bCREATE\s+(\w+\s+)?TABLE\b)"_s,
                                                 QRegularExpression::CaseInsensitiveOption);
    return !live.unmanaged.isEmpty() &&
           std::ranges::none_of(runs, [](const MigrationRun &run) { return run.text().contains(createsTable); });
}

/// Until there is a history to say where the project lives, the schema file says it, as it does for a plan.
void bindFirstRun(Session &session, const Project &project, const Ledger &ledger) {
    if (session.live().searchPath.size() < 2 || ledger.exists() || !QFileInfo(project.schemaPath()).isReadable())
        return;
    const ReadResult read = readSchemaFile(project.schemaPath(), {project.profile, {&session.dialect().syntax()}});
    if (read.schema && session.connection().bindNames(*read.schema, session.live()))
        session.refresh();
}

} // namespace

History::History(Session *session, Project project, HistoryHooks hooks)
    : m_session(session), m_project(std::move(project)), m_hooks(std::move(hooks)) {}

Timeline History::timeline() const {
    return timelineToRun(folder());
}

RunPreview History::previewMigrate(const MigrateOptions &options) const {
    const MigrationFolder files = folder();
    return withAllLosses(preview(Direction::Up, options, files, timelineToRun(files)), session());
}

RunPreview History::previewRollback(const MigrateOptions &options) const {
    const MigrationFolder files = folder();
    return withAllLosses(preview(Direction::Down, options, files, timelineToRun(files)), session());
}

HistoryOutcome History::migrate(const MigrateOptions &options) const {
    return run(Direction::Up, options);
}

HistoryOutcome History::rollback(const MigrateOptions &options) const {
    return run(Direction::Down, options);
}

QStringList History::baseline(const MigrateOptions &options) const {
    const MigrationLock lock(session().connection(), options.run, m_hooks.progress);
    session().refresh();
    bindFirstRun(session(), m_project, ledger());
    const MigrationFolder files = folder();
    const Timeline line = timelineToRun(files);
    const RunPreview next = preview(Direction::Up, options, files, line);
    if (files.migrations.isEmpty())
        throw Error(Tr::tr("There are no migrations to record."),
                    Tr::tr("Write the first with 'mortise new NAME --from-empty'."), Error::Kind::Refused);
    if (next.runs.isEmpty())
        return {};
    if (session().live().tables.isEmpty() && !mayHoldOnlyObjects(session().live(), next.runs))
        throw Error(Tr::tr("The database has no tables, so it cannot hold the work of these migrations."),
                    Tr::tr("Run 'mortise migrate' without --baseline."), Error::Kind::Refused);
    if (lastRecorded(line) >= 0 && !options.force)
        throw Error(Tr::tr("The database has a history already, so a baseline would skip its pending migrations."),
                    Tr::tr("If their work is truly done, pass --force."), Error::Kind::Refused);
    requirePermitted(next, options);
    Migrator migrator(session(), options.run, m_hooks);
    migrator.adoptSquashes(line);
    migrator.baseline(next.runs);
    refreshLock(files);
    QStringList labels;
    for (const MigrationRun &run : next.runs)
        labels << run.migration.label();
    return labels;
}

QString History::forgetUnfinished(const RunOptions &options) const {
    const MigrationLock lock(session().connection(), options, m_hooks.progress);
    const QList<MigrationRecord> records = ledger().records();
    if (records.isEmpty() || records.last().state == MigrationRecord::State::Applied)
        throw Error(Tr::tr("No migration is unfinished, so there is none to forget."), {}, Error::Kind::Refused);
    ledger().remove(records.last());
    return records.last().label();
}

QString History::lockPath() const {
    return QDir::cleanPath(m_project.migrationsPath() + u"/../mortise.lock"_s);
}

LockStatus History::lockStatus() const {
    return readLockStatus(lockPath(), folder().migrations);
}

bool History::repairLock() const {
    return writeLockFile(lockPath(), lockFileOf(verifiedFolder().migrations));
}

MigrationFolder History::folder() const {
    return readMigrationFolder(m_project.migrationsPath());
}

Session &History::session() const {
    if (!m_session)
        throw Error(Tr::tr("No database is given."));
    return *m_session;
}

Ledger History::ledger() const {
    return {session().connection(), session().live().defaultNamespace};
}

Timeline History::timelineFor(const MigrationFolder &files) const {
    return m_session ? timelineOf(files, ledger().records(), &m_session->dialect()) : timelineOf(files, {}, nullptr);
}

Timeline History::timelineToRun(const MigrationFolder &files) const {
    Timeline line = timelineFor(files);
    const LockStatus lock = readLockStatus(lockPath(), files.migrations);
    for (const LockStatus::File &file : lock.files) {
        const auto hasItsRevision = [&](const TimelineEntry &entry) {
            return revisionNumber(entry.revision) == revisionNumber(file.name.section(u'_', 0, 0));
        };
        if (file.state == LockStatus::State::Missing && file.name.endsWith(u".up.sql") &&
            std::none_of(line.entries.cbegin(), line.entries.cend(), hasItsRevision))
            line.problems << Tr::tr("%1 is listed in mortise.lock, but is missing. Restore it or, if it is meant to "
                                    "be gone, run 'mortise lock repair'.")
                                 .arg(file.name);
    }
    return line;
}

MigrationFolder History::verifiedFolder() const {
    MigrationFolder files = folder();
    timelineFor(files).requireIntact();
    if (const LockStatus status = readLockStatus(lockPath(), files.migrations); !m_session && status.wouldForget)
        throw listedRefusal(Tr::tr("Without a database, Mortise cannot tell whether an applied file was edited:"),
                            status.problems, Tr::tr("Name the database that is furthest ahead with --db or --env."));
    return files;
}

RunPreview History::preview(Direction direction, const MigrateOptions &options, const MigrationFolder &files,
                            const Timeline &timeline) const {
    timeline.requireIntact(); // from here on, entries and files have the same positions
    RunPreview result;
    if (direction == Direction::Up) {
        const qsizetype last = options.to.isEmpty() ? files.migrations.size() : files.positionOf(options.to);
        result.runs = runsUp(timeline, last, session().dialect());
    } else {
        const qsizetype kept = options.to.isEmpty()              ? qMax<qsizetype>(-1, lastRecorded(timeline) - 1)
                               : revisionNumber(options.to) == 0 ? -1
                                                                 : files.positionOf(options.to);
        result.runs = runsDown(timeline, kept, session().dialect());
        refuseEmptyWayBack(timeline, result.runs);
    }
    if (result.runs.isEmpty())
        return result;

    const GitState git = readGitState(m_project.migrationsPath(), m_project.schemaPath());
    result.edited = git.edited;
    result.warnings = git.warnings;
    result.warnings << readLockStatus(lockPath(), files.migrations).departures();
    for (const MigrationRun &run : std::as_const(result.runs)) {
        result.checksum = chainedChecksum(run.file() + run.text(), result.checksum);
        result.warnings << run.warnings();
    }
    if (result.runs.first().firstStep() == 0)
        result.warnings << driftWarnings();
    return result;
}

void History::refuseEmptyWayBack(const Timeline &timeline, const QList<MigrationRun> &runs) const {
    const auto resultAt = [&](qsizetype at) {
        const QList<MigrationRecord> records = timeline.entries.value(at).records;
        return records.isEmpty() ? std::optional(Snapshot()) : ledger().result(records.last());
    };
    qsizetype at = lastRecorded(timeline) + 1;
    for (const MigrationRun &run : runs) {
        --at;
        // One that Mortise wrote says in its remarks what it leaves.
        if (!run.script.steps.isEmpty() || !run.script.remarks.isEmpty() ||
            scriptOf(run.migration.upFile(), run.migration.up, session().dialect()).steps.isEmpty())
            continue;
        const std::optional<Snapshot> before = resultAt(at - 1);
        const std::optional<Snapshot> after = resultAt(at);
        if (!before || !after || !differences(*before, *after, m_project.ignore).isEmpty())
            throw Error(Tr::tr("%1 holds no statement, so it would not undo its migration.").arg(run.file()),
                        Tr::tr("Write the way back in that file. If there is nothing to undo, write 'SELECT 1;'."),
                        Error::Kind::Refused);
    }
}

HistoryOutcome History::run(Direction direction, const MigrateOptions &options) const {
    const MigrationLock lock(session().connection(), options.run, m_hooks.progress);
    session().refresh();
    bindFirstRun(session(), m_project, ledger());
    const MigrationFolder files = folder();
    const Timeline line = timelineToRun(files);
    const RunPreview next = preview(direction, options, files, line);
    const LockStatus status = readLockStatus(lockPath(), files.migrations);
    requireUndamaged(next.runs, status, session().dialect());
    requirePermitted(next, options);
    const TargetOptions checks{options.run.confirmDestroy, options.preflight, options.checksTarget};
    std::optional<TargetCheck> target(std::in_place, session(), next.runs, checks);
    requireConsentToLosses(*target, options);
    for (const QString &warning : next.warnings)
        m_hooks.warn(warning);
    if (const std::optional<TargetCheck::Refusal> refusal = target->firstRefusal())
        return {.failed = next.runs[refusal->position], .outcome = refusal->outcome};

    Migrator migrator(session(), options.run, m_hooks);
    if (migrator.adoptSquashes(line))
        target.emplace(session(), preview(direction, options, files, timelineFor(files)).runs, checks);
    HistoryOutcome outcome = migrator.run(*target);
    // A run that had nothing to do has warned of no changed file, so it must not forget one.
    if (direction == Direction::Up && outcome.ok() && (!next.runs.isEmpty() || !status.lock || !status.wouldForget))
        refreshLock(files);
    return outcome;
}

void History::refreshLock(const MigrationFolder &files) const {
    if (files.migrations.isEmpty())
        return;
    try {
        writeLockFile(lockPath(), lockFileOf(files.migrations));
    } catch (const Error &error) {
        m_hooks.warn(Tr::tr("mortise.lock could not be updated. %1").arg(error.message));
    }
}

} // namespace mortise
