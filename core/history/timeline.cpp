#include "core/history/timeline.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/history/checksum.h"
#include "core/history/migration_script.h"

#include <algorithm>

namespace mortise {
namespace {

using EntryState = TimelineEntry::State;

void flagEntry(TimelineEntry &entry, EntryState state, const QString &problem) {
    entry.state = state;
    entry.problem = problem;
}

QString editedProblem(const Migration &migration) {
    return Tr::tr("%1 was edited after it was applied. Restore it, and put the change in a new migration.")
        .arg(migration.upFile());
}

/// Of an unfinished migration only the committed steps are fixed, so that the one that failed can be corrected.
void checkUnfinished(TimelineEntry &entry, const Dialect &dialect) {
    const Migration &migration = *entry.migration;
    const MigrationRecord &record = entry.records.last();
    const QString file = entry.isReverting() ? migration.downFile() : migration.upFile();
    try {
        const QList<Step> steps =
            parseMigrationScript(entry.isReverting() ? migration.down.value_or(QString()) : migration.up, dialect)
                .steps;
        if (stepsChecksum(steps, record.stepsDone) != record.stepsChecksum)
            flagEntry(entry, EntryState::Tampered,
                      Tr::tr("%1 was edited in the part that has already run, up to step %2. Restore that part; only "
                             "later steps may change.")
                          .arg(file, QString::number(record.stepsDone)));
    } catch (const Error &error) {
        flagEntry(entry, EntryState::Failed, Tr::tr("%1 cannot be used. %2").arg(file, error.message));
    }
}

void checkRecorded(TimelineEntry &entry, const QString &previousLink, const Dialect &dialect) {
    const Migration &migration = *entry.migration;
    const MigrationRecord &record = entry.records.last();
    const bool isFixed = record.state != MigrationRecord::State::Applying;
    entry.state = record.state == MigrationRecord::State::Applied ? EntryState::Applied : EntryState::Failed;
    if (record.name != migration.name)
        flagEntry(entry, EntryState::Tampered,
                  Tr::tr("The database applied %1.up.sql, but %2 now has its revision. Restore the names and the order "
                         "of the applied files.")
                      .arg(record.label(), migration.upFile()));
    else if (isFixed && checksumOf(migration.up) != record.fileChecksum)
        flagEntry(entry, EntryState::Tampered, editedProblem(migration));
    else if (isFixed && chainedChecksum(migration.up, previousLink) != record.checksum)
        flagEntry(entry, EntryState::Tampered,
                  Tr::tr("The checksum chain breaks at %1: the records in _mortise_migrations were changed. Restore "
                         "that table from a backup.")
                      .arg(migration.upFile()));
    else if (entry.state == EntryState::Failed)
        checkUnfinished(entry, dialect);
}

/// The database applied the originals, or earlier squashes of them.
void checkReplaced(TimelineEntry &entry) {
    const Migration &squash = *entry.migration;
    const QList<ReplacedMigration> &replaces = squash.header->replaces;
    QSet<QString> applied;
    qint64 squashedUpTo = 0;
    for (const MigrationRecord &record : std::as_const(entry.records)) {
        const auto replaced = std::find_if(replaces.begin(), replaces.end(), [&](const ReplacedMigration &original) {
            return original.checksum == record.fileChecksum;
        });
        if (replaced == replaces.end() && record.state == MigrationRecord::State::Applied)
            return flagEntry(
                entry, EntryState::Tampered,
                Tr::tr("The database applied a version of %1.up.sql that %2 does not stand for. Restore the "
                       "files as they were before the squash.")
                    .arg(record.label(), squash.upFile()));
        if (record.state == MigrationRecord::State::Applied) {
            applied << record.revision;
            squashedUpTo = replaced->wasSquash ? record.number() : squashedUpTo;
        }
    }
    for (const ReplacedMigration &original : replaces) {
        if (!applied.contains(original.revision) && revisionNumber(original.revision) > squashedUpTo)
            return flagEntry(entry, EntryState::Invalid,
                             Tr::tr("The database has only some of the migrations that %1 replaces: %2 is not applied. "
                                    "Migrate it with the files from before the squash, and then with these.")
                                 .arg(squash.upFile(), original.revision));
    }
    if (checksumOf(parseMigrationText(squash.up).body) != squash.header->seal)
        return flagEntry(entry, EntryState::Tampered, editedProblem(squash));
    entry.state = EntryState::Applied;
}

void checkPending(TimelineEntry &entry, const QString &previous, const QList<MigrationRecord> &records,
                  const Dialect *dialect) {
    const Migration &migration = *entry.migration;
    const std::optional<MigrationHeader> &header = migration.header;
    if (!records.isEmpty() && records.last().number() > migration.number())
        flagEntry(entry, EntryState::OutOfOrder,
                  Tr::tr("%1 is not applied, but the later %2 is; it may have come from another branch. Give it the "
                         "next free revision, in its names and its header, and run 'mortise lock repair'.")
                      .arg(migration.upFile(), records.last().label()));
    else if (header && revisionNumber(header->previous) != revisionNumber(previous))
        flagEntry(
            entry, EntryState::Invalid,
            Tr::tr("%1 was written to follow revision %2, but follows %3. Restore the missing file, or check that "
                   "this order works and correct the line '-- previous:'.")
                .arg(migration.upFile(), header->previous.isEmpty() ? u"none"_s : header->previous,
                     previous.isEmpty() ? u"none"_s : previous));
    else if (header && dialect && !header->dialect.isEmpty() && header->dialect != dialect->name())
        flagEntry(entry, EntryState::Invalid,
                  Tr::tr("%1 is written for %2, and this database is %3. Keep a migrations folder for each engine.")
                      .arg(migration.upFile(), header->dialect, dialect->name()));
}

TimelineEntry missingEntry(const MigrationRecord &record) {
    return {.state = EntryState::Missing,
            .revision = record.revision,
            .name = record.name,
            .records = {record},
            .problem = Tr::tr("%1.up.sql was applied, but the file is missing. Restore it, or update this checkout.")
                           .arg(record.label())};
}

} // namespace

QString TimelineEntry::stateName() const {
    static const QStringList names{u"applied"_s, u"pending"_s,      u"failed"_s, u"tampered"_s,
                                   u"missing"_s, u"out_of_order"_s, u"invalid"_s};
    return names[static_cast<qsizetype>(state)];
}

QString TimelineEntry::stateText() const {
    switch (state) {
    case State::Applied:
        return records.last().isBaseline ? Tr::tr("baseline") : Tr::tr("applied");
    case State::Pending:
        return Tr::tr("pending");
    case State::Failed:
        return Tr::tr("failed");
    case State::Tampered:
        return Tr::tr("tampered");
    case State::Missing:
        return Tr::tr("missing");
    case State::OutOfOrder:
        return Tr::tr("out of order");
    case State::Invalid:
        break;
    }
    return Tr::tr("invalid");
}

QString TimelineEntry::failureText() const {
    if (state != State::Failed || records.isEmpty())
        return {};
    const MigrationRecord &record = records.last();
    const QString progress = isReverting()
                                 ? Tr::tr("The rollback of %1 stopped after step %2; rolling back again resumes there.")
                                 : Tr::tr("%1 stopped after step %2; migrating again resumes there.");
    return progress.arg(label(), QString::number(record.stepsDone)) + u'\n' +
           (record.error.isEmpty() ? Tr::tr("It was interrupted, or is still running.") : record.error);
}

std::chrono::milliseconds TimelineEntry::duration() const {
    std::chrono::milliseconds sum{0};
    for (const MigrationRecord &record : records)
        sum += record.duration;
    return sum;
}

bool TimelineEntry::isReverting() const {
    return !records.isEmpty() && records.last().state == MigrationRecord::State::Reverting;
}

qsizetype Timeline::count(TimelineEntry::State state) const {
    return std::count_if(entries.begin(), entries.end(),
                         [&](const TimelineEntry &entry) { return entry.state == state; });
}

QString Timeline::summary() const {
    if (!problems.isEmpty())
        return counted(problems.size(), Tr::tr("%1 problem blocks every run."), Tr::tr("%1 problems block every run."));
    if (count(EntryState::Failed) > 0)
        return Tr::tr("A migration is unfinished.");
    if (const qsizetype pending = count(EntryState::Pending); pending > 0)
        return counted(pending, Tr::tr("%1 migration is pending."), Tr::tr("%1 migrations are pending."));
    return entries.isEmpty() ? Tr::tr("There are no migrations yet.") : Tr::tr("The database is up to date.");
}

void Timeline::requireIntact() const {
    if (problems.isEmpty())
        return;
    Error error(Tr::tr("The migration history failed its integrity check, so nothing was changed."), {},
                Error::Kind::Refused);
    error.detail = problems.join(u'\n');
    throw Error(error);
}

Timeline timelineOf(const MigrationFolder &folder, const QList<MigrationRecord> &records, const Dialect *dialect) {
    Timeline timeline{.problems = folder.problems};
    qsizetype next = 0;
    for (const Migration &migration : folder.migrations) {
        const qint64 first =
            migration.isSquash() ? revisionNumber(migration.header->previous).value_or(0) + 1 : migration.number();
        while (next < records.size() && records[next].number() < first)
            timeline.entries << missingEntry(records[next++]);

        const QString previousLink = records.value(next - 1).checksum;
        TimelineEntry entry{.revision = migration.revision, .name = migration.name, .migration = migration};
        const bool isAnothers = next < records.size() && records[next].name != migration.name &&
                                std::any_of(
                                    folder.migrations.begin(), folder.migrations.end(),
                                    [&](const Migration &other) { return other.label() == records[next].label(); });
        while (!isAnothers && next < records.size() && records[next].number() <= migration.number())
            entry.records << records[next++];

        const auto isItself = [&](const MigrationRecord &record) {
            const QList<ReplacedMigration> &replaces = migration.header->replaces;
            return record.number() == migration.number() && record.name == migration.name &&
                   std::none_of(replaces.begin(), replaces.end(),
                                [&](const auto &original) { return original.checksum == record.fileChecksum; });
        };
        if (entry.records.isEmpty())
            checkPending(entry, timeline.entries.value(timeline.entries.size() - 1).revision, records, dialect);
        else if (migration.isSquash() && (entry.records.size() > 1 || !isItself(entry.records.first())))
            checkReplaced(entry);
        else
            checkRecorded(entry, previousLink, *dialect);
        if (!migration.problem.isEmpty() && entry.state != EntryState::Tampered)
            flagEntry(entry, entry.records.isEmpty() ? EntryState::Invalid : entry.state, migration.problem);
        timeline.entries << entry;
    }
    while (next < records.size())
        timeline.entries << missingEntry(records[next++]);
    for (const TimelineEntry &entry : std::as_const(timeline.entries)) {
        if (!entry.problem.isEmpty())
            timeline.problems << entry.problem;
    }
    return timeline;
}

QString stepsChecksum(const QList<Step> &steps, qsizetype count) {
    QString link;
    for (const Step &step : steps.mid(0, count))
        link = chainedChecksum(step.sql, link);
    return link;
}

} // namespace mortise
