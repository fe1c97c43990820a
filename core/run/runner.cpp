#include "core/run/runner.h"

#include "core/base/tr.h"

#include <QRandomGenerator>
#include <QScopeGuard>

#include <algorithm>

namespace mortise {
namespace {

using namespace std::chrono_literals;
using std::chrono::milliseconds;

constexpr int cleanupAttempts = 6;
constexpr int attemptsBeforeDividing = 2;

/// Grows to two seconds, and varies so that it does not fall into step with a periodic job.
milliseconds backoff(int attempt) {
    const milliseconds pause = std::min<milliseconds>(2s, 100ms * (1 << std::min(attempt, 5)));
    return pause / 2 + milliseconds(QRandomGenerator::global()->bounded(qint64(pause.count() / 2)));
}

/// As in raw SQL, which may also take any time, or change what a name means.
bool hasUnstatedLocks(const Step &step) {
    const auto isUnnamed = [](const Lock &lock) { return lock.mode != LockMode::None && lock.table.name.isEmpty(); };
    return isUnnamed(step.lock) || std::ranges::any_of(step.otherLocks, isUnnamed);
}

/// The locks to take before the first step of a group: those of all its steps, up to one that does not state its own.
/// SQL of the user's own takes its locks as it goes: taken ahead, they would be held through whatever long work it has
/// put first, and before the settings that say what its names mean.
QList<Lock> locksAhead(const QList<Step> &steps, const StepGroup &group) {
    qsizetype last = group.first;
    while (last + 1 < group.end && !hasUnstatedLocks(steps[last]))
        ++last;
    return locksOf(steps.mid(group.first, last + (steps[last].isHandWritten ? 0 : 1) - group.first));
}

QList<StepGroup> partsOf(const QList<Step> &steps, const StepGroup &group) {
    QList<StepGroup> parts{group};
    for (qsizetype position = group.first + 1; position < group.end; ++position) {
        // A cleanup undoes the step before its transaction, which a division would make another one.
        if (steps[position].mayDivide && steps[position].cleanup.isEmpty()) {
            parts.last().end = position;
            parts << StepGroup{position, group.end};
        }
    }
    return parts;
}

class Runner {
public:
    Runner(Connection &connection, const QList<Step> &steps, const RunOptions &options, const RunHooks &hooks)
        : m_connection(connection), m_steps(steps), m_options(options), m_hooks(hooks) {}

    Outcome run() {
        m_outcome.committedSteps = m_hooks.firstStep;
        m_outcome.durations.fill(0ms, m_hooks.firstStep);
        try {
            for (StepGroup group : groupSteps(m_steps)) {
                if (group.end <= m_hooks.firstStep)
                    continue;
                group.first = std::max(group.first, m_hooks.firstStep);
                runWholeOrDivided(group);
            }
        } catch (const Error &error) {
            fail(error);
        }
        return m_outcome;
    }

private:
    [[nodiscard]] auto ignoringCancel() {
        const CancelToken token = m_connection.cancelToken();
        m_connection.setCancelToken({});
        return qScopeGuard([this, token] { m_connection.setCancelToken(token); });
    }

    void report(const Progress &progress) const {
        if (m_hooks.progress)
            m_hooks.progress(progress);
    }

    void record(qsizetype done) const {
        if (m_hooks.record)
            m_hooks.record(done);
    }

    /// False when a lock was not to be had. No lock is held then, so nobody queues behind this run while it pauses.
    bool attempt(int number, int attempts, const std::function<void()> &work) {
        try {
            work();
            return true;
        } catch (Error &error) {
            if (error.kind != Error::Kind::Busy)
                throw;
            if (number >= attempts) {
                error.hint =
                    Tr::tr("Gave up after attempt %1. End that transaction or wait for it, then run this again.")
                        .arg(number);
                throw;
            }
            report({Progress::Kind::RolledBack, m_outcome.committedSteps});
            report({Progress::Kind::Waiting, m_current,
                    Tr::tr("Waiting for a lock (attempt %1 of %2). %3")
                        .arg(QString::number(number), QString::number(attempts),
                             error.detail.isEmpty() ? error.message : error.detail)});
        }
        m_connection.cancelToken().sleep(backoff(number));
        return false;
    }

    void retrying(int attempts, const std::function<void()> &work, int number = 1) {
        while (!attempt(number, attempts, work))
            ++number;
    }

    void runWholeOrDivided(const StepGroup &group) {
        const QList<StepGroup> parts = partsOf(m_steps, group);
        if (parts.size() > 1 && runsWhole(group, parts))
            return;
        for (const StepGroup &part : parts)
            retrying(m_options.lockAttempts, [&] { commitGroup(part); });
    }

    /// False when the parts can be locked one by one, but not together. One table that stays locked is no reason to
    /// divide: that would only leave the work half done.
    bool runsWhole(const StepGroup &group, const QList<StepGroup> &parts) {
        for (int number = 1; number <= attemptsBeforeDividing; ++number) {
            if (attempt(number, m_options.lockAttempts, [&] { commitGroup(group); }))
                return true;
        }
        for (const StepGroup &part : parts)
            retrying(m_options.lockAttempts, [&] { tryLocksOf(part); }, attemptsBeforeDividing + 1);
        try {
            commitGroup(group);
            return true;
        } catch (const Error &error) {
            if (error.kind != Error::Kind::Busy)
                throw;
        }
        report({Progress::Kind::RolledBack, group.first});
        report({Progress::Kind::Waiting, group.first,
                Tr::tr("The tables of steps %1 to %2 are too busy to be locked all at once, so these steps run in %3 "
                       "transactions.")
                    .arg(QString::number(group.first + 1), QString::number(group.end), QString::number(parts.size()))});
        return false;
    }

    void tryLocksOf(const StepGroup &part) {
        m_current = part.first;
        m_committing = false;
        const TransactionGuard undone(m_connection, Connection::Access::Write);
        m_connection.takeLocks(locksAhead(m_steps, part), m_options.lockWait);
    }

    void commitGroup(const StepGroup &group) {
        runGroup(group);
        m_outcome.committedSteps = group.end;
        report({Progress::Kind::Committed, group.end - 1});
    }

    void runGroup(const StepGroup &group) {
        m_current = group.first;
        m_groupEnd = group.end;
        m_committing = false;
        m_outcome.durations.resize(group.first);
        m_connection.cancelToken().throwIfCancelled();
        if (!group.transactional) {
            runStep(group.first, {});
            record(group.end);
            return;
        }
        TransactionGuard transaction(m_connection, Connection::Access::Write);
        for (qsizetype position = group.first; position < group.end; ++position) {
            const bool locksFirst = position == group.first || hasUnstatedLocks(m_steps[position - 1]);
            runStep(position, locksFirst ? locksAhead(m_steps, {position, group.end}) : QList<Lock>());
        }
        record(group.end);
        m_connection.cancelToken().throwIfCancelled();
        m_committing = true;
        transaction.commit();
        m_committing = false;
    }

    void runStep(qsizetype position, const QList<Lock> &locks) {
        const Step &step = m_steps[position];
        m_current = position;
        report({Progress::Kind::Started, position, step.summary});
        const auto start = std::chrono::steady_clock::now();
        if (!locks.isEmpty())
            m_connection.takeLocks(locks, m_options.lockWait);
        if (isInConflict(step))
            throw Error(Tr::tr("The name that this step needs belongs to something with another definition."),
                        Tr::tr("Rename or drop that object, or choose another name, then run this again."),
                        Error::Kind::Refused);
        if (step.transaction != Transaction::None) {
            executeFor(step, step.before);
            execute(step, position);
            executeFor(step, step.after);
        } else {
            if (!isDone(step))
                executeAlone(step, position);
            const auto restore = ignoringCancel();
            executeFor(step, step.after);
        }
        const auto elapsed = std::chrono::duration_cast<milliseconds>(std::chrono::steady_clock::now() - start);
        m_outcome.durations << elapsed;
        report({.kind = Progress::Kind::Finished, .step = position, .elapsed = elapsed});
    }

    bool isDone(const Step &step) { return !step.doneWhen.isEmpty() && m_connection.holds(step.doneWhen); }
    bool isInConflict(const Step &step) {
        return !step.conflictWhen.isEmpty() && m_connection.holds(step.conflictWhen);
    }

    void executeAlone(const Step &step, qsizetype position) {
        if (step.backfill) {
            m_connection.fill(*step.backfill, m_options.pace, [&](const FillProgress &fill) {
                report({.kind = Progress::Kind::Filling, .step = position, .fill = fill});
            });
            return;
        }
        // An earlier run may have died in this step and left its half-made object.
        executeFor(step, step.cleanup + step.before);
        m_committing = true;
        execute(step, position);
        // The step is permanent, so a late Ctrl-C must not make it look undone.
        const auto restore = ignoringCancel();
        if (!step.doneWhen.isEmpty() && !isDone(step))
            throw Error(Tr::tr("The statement ran, but the database does not show its effect."),
                        Tr::tr("Check whether something else has its name, or has undone it, then run this again."));
    }

    void execute(const Step &step, qsizetype position) {
        m_connection.runStep(step, m_options.lockWait,
                             [&](const QString &who) { report({Progress::Kind::Waiting, position, who}); });
    }

    void executeFor(const Step &step, const QStringList &statements) {
        for (const QString &sql : statements)
            execute({.sql = sql, .lock = step.lock, .transaction = step.transaction}, m_current);
    }

    void fail(const Error &error) {
        m_outcome.status = error.kind == Error::Kind::Cancelled ? Outcome::Status::Cancelled : Outcome::Status::Failed;
        if (error.kind == Error::Kind::Refused && m_outcome.committedSteps == 0)
            m_outcome.status = Outcome::Status::Refused;
        m_outcome.error = error;
        m_outcome.failedStep = m_current;
        m_outcome.commitUnknown = m_committing && error.kind == Error::Kind::ConnectionLost;
        if (m_outcome.commitUnknown)
            m_outcome.unknownEnd = m_groupEnd;
        // Only for the first step of a transaction is the half-made object the work of the step just before.
        const bool opensGroup = m_current == m_outcome.committedSteps;
        if (error.kind != Error::Kind::ConnectionLost && opensGroup && !m_steps[m_current].cleanup.isEmpty())
            cleanUp(m_steps[m_current]);
        report({Progress::Kind::RolledBack, m_outcome.committedSteps});
    }

    void cleanUp(const Step &step) {
        const auto restore = ignoringCancel();
        try {
            retrying(cleanupAttempts, [&] { undo(step); });
        } catch (const Error &error) {
            m_outcome.error->hint +=
                u'\n' + Tr::tr("What the step left half-made could not be removed (%1). The next run deals with it.")
                            .arg(error.message);
        }
    }

    void undo(const Step &step) {
        // Stating the strongest lock keeps each wait short, so that a cancelled run ends promptly.
        const auto runCleanup = [&] {
            for (const QString &sql : step.cleanup)
                execute(
                    {.sql = sql, .lock = {step.lock.table, LockMode::AccessExclusive}, .transaction = step.transaction},
                    m_current);
        };
        if (step.transaction == Transaction::None) {
            if (!isDone(step) && !isInConflict(step))
                runCleanup();
            executeFor(step, step.after);
            return;
        }
        const qsizetype remaining = std::max<qsizetype>(0, m_outcome.committedSteps - 1);
        TransactionGuard transaction(m_connection, Connection::Access::Write);
        m_connection.takeLocks(locksOf(step), m_options.lockWait);
        runCleanup();
        record(remaining);
        transaction.commit();
        m_outcome.committedSteps = remaining;
    }

    Connection &m_connection;
    const QList<Step> &m_steps;
    const RunOptions &m_options;
    const RunHooks &m_hooks;
    Outcome m_outcome;
    qsizetype m_current = 0;
    qsizetype m_groupEnd = 0;
    bool m_committing = false;
};

} // namespace

Outcome runSteps(Connection &connection, const QList<Step> &steps, const RunOptions &options, const RunHooks &hooks) {
    return Runner(connection, steps, options, hooks).run();
}

} // namespace mortise
