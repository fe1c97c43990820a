#include "core/history/history.h"

#include "core/base/tr.h"
#include "core/diff/ignore_list.h"
#include "core/history/drift_scope.h"
#include "core/history/file_damage.h"
#include "core/history/replay.h"
#include "core/project/throwaway.h"
#include "core/run/migration_lock.h"

#include <algorithm>

namespace mortise {
namespace {

/// With no database, any file may have run already, and so is past correcting.
void checkScripts(const Timeline &timeline, const std::optional<LockStatus> &lock, const Dialect &dialect,
                  CheckReport &report) {
    for (const TimelineEntry &entry : timeline.entries) {
        if (!entry.migration || !entry.migration->problem.isEmpty())
            continue;
        const Migration &migration = *entry.migration;
        try {
            const MigrationRun run{migration, false, scriptOf(migration.upFile(), migration.up, dialect)};
            scriptOf(migration.downFile(), migration.down.value_or(QString()), dialect);
            if (lock && entry.state == TimelineEntry::State::Pending)
                requireUndamaged({run}, *lock, dialect);
        } catch (const Error &error) {
            report.problems << error.message;
        }
    }
}

void addDifference(CheckReport &report, const Difference &difference, const QString &sentence) {
    if (difference.mayBeSpelling)
        report.notes << sentence + u' ' + Tr::tr("Another version or tool wrote it, so this may be only a spelling.");
    else
        report.problems << sentence;
}

/// Another tool made a database that has a baseline, with its own names for indexes and constraints, and its own
/// spellings. A plan takes those for a match too.
QList<Difference> allowForAnotherTool(const QList<Difference> &all) {
    const auto meaningOf = [](const Difference &difference) {
        const Snapshot::Object &object = difference.object();
        const bool isRule = object.kind == u"index" || object.kind == u"constraint";
        return QStringList{object.kind, object.owner, isRule ? QString() : object.name, object.shape};
    };
    QHash<QStringList, int> surplus;
    for (const Difference &difference : all)
        surplus[meaningOf(difference)] += int(difference.found.has_value()) - int(difference.expected.has_value());
    QList<Difference> left;
    for (Difference difference : all) {
        const bool isChange = difference.expected && difference.found;
        const bool isPaired = isChange ? difference.expected->shape == difference.found->shape
                                       : surplus.value(meaningOf(difference)) == 0;
        difference.mayBeSpelling = isPaired;
        if (!isPaired || !difference.object().sql.isEmpty())
            left << difference;
    }
    return left;
}

bool isOfDefinition(const Difference &difference) {
    return difference.object().key.has_value();
}

/// A record also holds what was made outside the history. A replay must repeat only what the project answers for.
QList<Difference> owedByHistory(const QList<Difference> &all, const DriftScope &scope, bool hasBaseline) {
    QList<Difference> declared;
    QList<Difference> others;
    for (const Difference &difference : all) {
        const std::optional<ObjectKey> &key = difference.object().key;
        if (key && scope.isDeclaredOrManaged(*key))
            declared << difference;
        else if (!key || (difference.found && scope.watches(difference)))
            others << difference;
    }
    return (hasBaseline ? allowForAnotherTool(others) : others) + declared;
}

} // namespace

CheckReport History::check() const {
    if (m_session)
        m_session->refresh();
    const MigrationFolder files = folder();
    const Timeline line = timelineFor(files);
    CheckReport report{.problems = line.problems, .migrations = files.migrations.size()};
    const LockStatus lock = readLockStatus(lockPath(), files.migrations);
    report.problems << lock.problems;
    if (const Dialect *dialect = dialectOfHistory(m_session, files.migrations))
        checkScripts(line, m_session ? std::optional(lock) : std::nullopt, *dialect, report);
    if (!m_session) {
        report.notes << Tr::tr("No database is given, so only the files were checked.");
        return report;
    }

    bool isSettled = true;
    bool hasRecords = false;
    for (const TimelineEntry &entry : line.entries) {
        hasRecords = hasRecords || !entry.records.isEmpty();
        if (entry.state == TimelineEntry::State::Pending) {
            report.notes << Tr::tr("%1 is pending.").arg(entry.label());
        } else if (entry.state == TimelineEntry::State::Failed) {
            report.problems << entry.failureText().replace(u'\n', u' ');
            isSettled = false;
        }
    }
    if (const std::optional<QList<Difference>> found = drift()) {
        for (const Difference &difference : *found)
            addDifference(report, difference, Tr::tr("Schema drift: %1.").arg(difference.describe()));
    } else if (hasRecords && isSettled) {
        report.notes << Tr::tr("Drift was not looked for, since the last run ended before it recorded the schema. "
                               "'mortise check --accept-drift' records it.");
    } else if (!hasRecords) {
        report.notes << (m_session->live().tables.isEmpty()
                             ? Tr::tr("%1 is empty, so drift was not looked for.").arg(m_session->info().target)
                             : Tr::tr("The database has tables but no history, so drift was not looked for."));
    }
    return report;
}

CheckReport History::checkDeterminism(const QString &database, const ConnectOptions &connect) const {
    CheckReport report = check();
    const MigrationFolder files = folder();
    const Timeline line = timelineFor(files);
    if (!line.problems.isEmpty() || files.migrations.isEmpty())
        return report;

    const auto replay = [&] {
        return std::make_unique<Replay>(m_session ? copyDatabase(database, {CopyContent::Nothing, connect, true})
                                                  : emptyDatabaseFor(files.migrations,
                                                                     requireDialectOfHistory(nullptr, files.migrations),
                                                                     connect.cancel),
                                        files.migrations, connect.cancel);
    };
    const std::unique_ptr<Replay> first = replay();
    std::unique_ptr<Replay> second;
    std::optional<DriftScope> scope;
    QList<Difference> known;
    for (; report.replayed < first->results().size(); ++report.replayed) {
        const TimelineEntry &entry = line.entries[report.replayed];
        std::optional<Snapshot> reference;
        if (entry.state == TimelineEntry::State::Applied)
            reference = ledger().result(entry.records.last());
        const bool isRecorded = reference.has_value();
        if (!isRecorded) {
            if (!second)
                second = replay();
            if (report.replayed >= second->results().size()) {
                report.problems << Tr::tr("%1 ran in one replay and failed in another.").arg(entry.migration->upFile());
                return report;
            }
            reference = second->results()[report.replayed];
        }
        const QString sentence = isRecorded ? Tr::tr("%1 does not replay to the schema that was recorded: %2.")
                                            : Tr::tr("%1 gives another schema each time it runs: %2.");
        QList<Difference> found = differences(*reference, first->results()[report.replayed], m_project.ignore);
        if (isRecorded && !found.isEmpty()) {
            if (!scope)
                scope.emplace(session(), m_project, files.migrations);
            found = owedByHistory(found, *scope, line.entries.first().records.last().isBaseline);
        }
        for (const Difference &difference : found) {
            if (!known.contains(difference))
                addDifference(report, difference, sentence.arg(entry.migration->upFile(), difference.describe()));
        }
        known << found;
    }
    if (const HistoryOutcome &outcome = first->outcome(); !outcome.ok())
        report.problems << Tr::tr("%1 fails when the history is replayed on an empty database: %2")
                               .arg(outcome.failed->file(),
                                    outcome.outcome.error ? outcome.outcome.error->message : QString());
    return report;
}

QStringList History::acceptDrift(const RunOptions &options) const {
    const MigrationLock lock(session().connection(), options, m_hooks.progress);
    session().refresh();
    timeline().requireIntact();
    const QList<MigrationRecord> records = ledger().records();
    if (records.isEmpty() || records.last().state != MigrationRecord::State::Applied)
        throw Error(Tr::tr("Drift can be accepted only after a migration that has finished."),
                    Tr::tr("Run 'mortise migrate' first."), Error::Kind::Refused);
    QStringList accepted;
    for (const Difference &difference : drift().value_or(QList<Difference>()))
        accepted << difference.describe();
    ledger().setExpected(records.last(), snapshotOf(session().liveWithObjects(), session().info().product));
    return accepted;
}

std::optional<QList<Difference>> History::drift() const {
    const QList<MigrationRecord> records = ledger().records();
    if (records.isEmpty() || records.last().state != MigrationRecord::State::Applied)
        return std::nullopt;
    const std::optional<Snapshot> expected = ledger().expected(records.last());
    if (!expected)
        return std::nullopt;
    const Schema live = expected->kinds.isEmpty() ? session().live() : session().liveWithObjects();
    QList<Difference> found = differences(*expected, snapshotOf(live, session().info().product));
    const IgnoreList ignored(m_project.ignore);
    const auto isIgnored = [&](const Difference &difference) { return ignored.has(keyOf(difference.object())); };
    if (std::ranges::any_of(std::as_const(found), isOfDefinition) ||
        std::ranges::any_of(std::as_const(found), isIgnored)) {
        const DriftScope scope(session(), m_project, folder().migrations);
        found.removeIf([&](const Difference &difference) {
            return !scope.watches(difference) || (isIgnored(difference) && !scope.declares(difference.object()));
        });
    }
    return found;
}

QStringList History::driftWarnings() const {
    constexpr qsizetype mostShown = 5;
    QStringList warnings;
    for (const Difference &difference : drift().value_or(QList<Difference>())) {
        if (!difference.mayBeSpelling)
            warnings << Tr::tr("Schema drift: %1.").arg(difference.describe());
    }
    if (warnings.size() > mostShown)
        warnings = warnings.first(mostShown) << Tr::tr("'mortise check' lists the rest of the drift.");
    return warnings;
}

} // namespace mortise
