#include "core/history/migrator.h"

#include "core/base/tr.h"
#include "core/history/checksum.h"
#include "core/history/target_check.h"

#include <QElapsedTimer>

#include <algorithm>

namespace mortise {
namespace {

using RecordState = MigrationRecord::State;

/// Work that is done must be recorded, also after Ctrl-C.
class Uncancellable {
public:
    explicit Uncancellable(Connection &connection) : m_connection(connection), m_token(connection.cancelToken()) {
        connection.setCancelToken({});
    }
    ~Uncancellable() { m_connection.setCancelToken(m_token); }
    Q_DISABLE_COPY_MOVE(Uncancellable)

private:
    Connection &m_connection;
    CancelToken m_token;
};

} // namespace

Migrator::Migrator(Session &session, const RunOptions &options, HistoryHooks hooks)
    : m_session(session), m_connection(session.connection()), m_ledger(m_connection, session.live().defaultNamespace),
      m_options(options), m_hooks(std::move(hooks)), m_operator(currentOperator(session.info())) {}

HistoryOutcome Migrator::run(const QList<MigrationRun> &runs) {
    TargetCheck target(m_session, runs, {.confirmDestroy = true});
    return run(target);
}

HistoryOutcome Migrator::run(TargetCheck &target) {
    HistoryOutcome result;
    for (qsizetype position = 0; position < target.runs().size(); ++position) {
        const MigrationRun &run = target.runs()[position];
        if (m_hooks.starting)
            m_hooks.starting(run);
        QElapsedTimer timer;
        timer.start();
        try {
            result.outcome = runOne(target, position);
        } catch (const Error &error) {
            result.outcome = outcomeOf(run, error);
        }
        if (!result.outcome.ok()) {
            noteFailure(run, result.outcome);
            result.failed = run;
            break;
        }
        result.finished << run.migration.label();
        if (m_hooks.finished)
            m_hooks.finished(run, std::chrono::milliseconds(timer.elapsed()));
    }
    return result;
}

Outcome Migrator::runOne(TargetCheck &target, qsizetype position) {
    const MigrationRun &run = target.runs()[position];
    const QList<Step> &steps = run.script.steps;
    const std::optional<MigrationRecord> last = lastRecord();
    // A resumed run starts from a schema that was never recorded.
    const std::optional<Snapshot> expected = last && run.firstStep() == 0 ? m_ledger.expected(*last) : std::nullopt;
    const std::optional<Snapshot> earlier = run.reverts ? schemaBeforeLast() : std::nullopt;
    // The session still has what the last migration led to, so each migration costs one reading.
    const Snapshot before = expected ? liveSnapshot() : Snapshot();
    const ReadyFile file = target.ready(position);
    if (file.refusal)
        return *file.refusal;
    // Steps that run again stay recorded, so that a later run guards them too.
    const qsizetype leastDone = file.firstStep < run.firstStep() ? run.firstStep() : 0;

    QElapsedTimer timer;
    timer.start();
    // A transaction that backs off from a lock is recorded again, and a cleanup takes a step back.
    std::optional<MigrationRecord> committed = run.record;
    std::optional<MigrationRecord> written;
    const auto record = [&](qsizetype done) {
        const Uncancellable guard(m_connection);
        written = recordAfter(run, std::max(done, leastDone), std::chrono::milliseconds(timer.elapsed()));
        store(committed, written);
        // A down file need not restore the earlier schema exactly, and what it leaves is read only after the commit.
        if (run.reverts && !written)
            m_ledger.forgetExpectedBefore(*run.record);
    };
    const ProgressSink follow = [&](const Progress &progress) {
        if (progress.kind == Progress::Kind::Committed)
            committed = written;
        if (m_hooks.progress)
            m_hooks.progress(progress);
    };

    Outcome outcome;
    if (run.firstStep() < steps.size()) {
        outcome = runFile(m_session, run, file, m_options, {.progress = follow, .record = record},
                          [this](const QString &warning) { m_hooks.warn(warning); });
        outcome.blockers = target.rowsBehind(position, outcome);
    } else {
        m_session.refresh();
        TransactionGuard transaction(m_connection, Connection::Access::Write);
        record(steps.size());
        transaction.commit();
    }
    if (outcome.ok())
        noteSchema(run, expected, before, earlier);
    return outcome;
}

std::optional<MigrationRecord> Migrator::recordAfter(const MigrationRun &run, qsizetype stepsDone,
                                                     std::chrono::milliseconds elapsed) const {
    const bool complete = stepsDone == run.script.steps.size();
    const bool untouched =
        !complete && stepsDone == std::count_if(run.script.settings.begin(), run.script.settings.end(),
                                                [&](qsizetype position) { return position < stepsDone; });
    if (run.reverts ? complete : untouched)
        return std::nullopt;
    MigrationRecord record = run.record.value_or(MigrationRecord{run.migration.revision, run.migration.name});
    const bool isWhole = complete || untouched;
    record.state = isWhole ? RecordState::Applied : run.reverts ? RecordState::Reverting : RecordState::Applying;
    record.stepsDone = stepsDone;
    record.stepsChecksum = isWhole ? QString() : stepsChecksum(run.script.steps, stepsDone);
    record.error.clear();
    if (!run.reverts) {
        record.checksum = run.link;
        record.fileChecksum = checksumOf(run.migration.up);
        record.appliedBy = m_operator;
        record.appliedAt = QDateTime::currentDateTimeUtc();
        record.duration += elapsed;
    }
    return record;
}

void Migrator::store(const std::optional<MigrationRecord> &from, const std::optional<MigrationRecord> &to) {
    if (from && to)
        m_ledger.update(*from, *to);
    else if (from)
        m_ledger.remove(*from);
    else if (to)
        m_ledger.insert(*to);
}

void Migrator::noteFailure(const MigrationRun &run, const Outcome &outcome) {
    if (!outcome.error || outcome.error->kind == Error::Kind::ConnectionLost)
        return;
    try {
        const Uncancellable guard(m_connection);
        m_connection.resetSession();
        const std::optional<MigrationRecord> record = lastRecord();
        if (!record || record->number() != run.migration.number() || record->state == RecordState::Applied)
            return;
        MigrationRecord failed = *record;
        failed.error = outcome.error->message;
        m_ledger.update(*record, failed);
    } catch (const Error &error) {
        m_hooks.warn(Tr::tr("The cause of the failure could not be stored in the database: %1").arg(error.message));
    }
}

void Migrator::noteSchema(const MigrationRun &run, const std::optional<Snapshot> &expected, const Snapshot &before,
                          const std::optional<Snapshot> &earlier) {
    try {
        const Uncancellable guard(m_connection);
        m_connection.resetSession();
        Snapshot after = liveSnapshot();
        for (const Snapshot::Object &object : std::as_const(after.objects)) {
            if (object.shape.startsWith(u"INVALID") && run.text().contains(object.name, Qt::CaseInsensitive))
                m_hooks.warn(
                    Tr::tr("The index %1 is invalid after %2: a build of it failed. Drop it and build it again.")
                        .arg(object.name, run.file()));
        }
        if (expected)
            after = expectedAfter(*expected, before, after, run.text());
        if (earlier) {
            // From here on the history expects what the rollback left, so this is the one chance to say so.
            for (const Difference &difference : differences(*earlier, after)) {
                if (!difference.mayBeSpelling)
                    m_hooks.warn(
                        Tr::tr("%1 did not restore the earlier schema: %2.").arg(run.file(), difference.describe()));
            }
        }
        const std::optional<MigrationRecord> record = lastRecord();
        if (record && run.reverts)
            m_ledger.setExpected(*record, after);
        else if (record)
            m_ledger.setResult(*record, after);
    } catch (const Error &error) {
        m_hooks.warn(Tr::tr("%1 has run, but the schema that it led to could not be recorded: %2")
                         .arg(run.file(), error.message));
    }
}

void Migrator::baseline(const QList<MigrationRun> &runs) {
    const Snapshot snapshot = liveSnapshot();
    TransactionGuard transaction(m_connection, Connection::Access::Write);
    std::optional<MigrationRecord> record;
    for (const MigrationRun &run : runs) {
        record = recordAfter(run, run.script.steps.size(), {});
        record->isBaseline = true;
        store(run.record, record);
    }
    if (record)
        m_ledger.setResult(*record, snapshot);
    transaction.commit();
}

bool Migrator::adoptSquashes(const Timeline &timeline) {
    const auto standsForOthers = [](const TimelineEntry &entry) {
        return entry.state == TimelineEntry::State::Applied &&
               entry.records.last().fileChecksum != checksumOf(entry.migration->up);
    };
    if (std::none_of(timeline.entries.begin(), timeline.entries.end(), standsForOthers))
        return false;
    TransactionGuard transaction(m_connection, Connection::Access::Write);
    QString link;
    for (const TimelineEntry &entry : timeline.entries) {
        if (entry.records.isEmpty())
            break;
        for (const MigrationRecord &replaced : entry.records.first(entry.records.size() - 1))
            m_ledger.remove(replaced);
        link = chainedChecksum(entry.migration->up, link);
        MigrationRecord record = entry.records.last();
        record.name = entry.name;
        record.checksum = link;
        record.fileChecksum = checksumOf(entry.migration->up);
        record.duration = entry.duration();
        m_ledger.update(entry.records.last(), record);
    }
    transaction.commit();
    return true;
}

std::optional<Snapshot> Migrator::schemaBeforeLast() const {
    const QList<MigrationRecord> records = m_ledger.records();
    if (records.size() < 2)
        return std::nullopt;
    const MigrationRecord &previous = records[records.size() - 2];
    const std::optional<Snapshot> expected = m_ledger.expected(previous);
    return expected ? expected : m_ledger.result(previous);
}

std::optional<MigrationRecord> Migrator::lastRecord() const {
    const QList<MigrationRecord> records = m_ledger.records();
    return records.isEmpty() ? std::nullopt : std::optional(records.last());
}

Snapshot Migrator::liveSnapshot() {
    return snapshotOf(m_session.liveWithObjects(), m_session.info().product);
}

} // namespace mortise
