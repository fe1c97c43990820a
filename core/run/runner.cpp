#include "core/run/runner.h"

#include "core/base/tr.h"

#include <QRandomGenerator>

namespace mortise {
namespace {

using namespace std::chrono_literals;
using std::chrono::milliseconds;

constexpr int cleanupAttempts = 6;

/// Grows to two seconds, and varies so that it does not fall into step with a periodic job.
milliseconds backoff(int attempt) {
    const milliseconds pause = std::min<milliseconds>(2s, 100ms * (1 << std::min(attempt, 5)));
    return pause / 2 + milliseconds(QRandomGenerator::global()->bounded(qint64(pause.count() / 2)));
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
                retrying(m_options.lockAttempts, group.first, [&] { runGroup(group); });
                m_outcome.committedSteps = group.end;
                report({Progress::Kind::Committed, group.end - 1});
            }
        } catch (const Error &error) {
            fail(error);
        }
        return m_outcome;
    }

private:
    void report(const Progress &progress) const {
        if (m_hooks.progress)
            m_hooks.progress(progress);
    }

    void record(qsizetype done) const {
        if (m_hooks.record)
            m_hooks.record(done);
    }

    /// Between attempts no lock is held, so nobody queues behind this run.
    void retrying(int attempts, qsizetype first, const std::function<void()> &work) {
        for (int attempt = 1;; ++attempt) {
            try {
                work();
                return;
            } catch (Error &error) {
                if (error.kind != Error::Kind::Busy)
                    throw;
                if (attempt >= attempts) {
                    error.hint =
                        Tr::tr("Gave up after attempt %1. End that transaction or wait for it, then run this again.")
                            .arg(attempt);
                    throw;
                }
                report({Progress::Kind::RolledBack, first});
                report({Progress::Kind::Waiting, m_current,
                        Tr::tr("Waiting for a lock (attempt %1 of %2). %3")
                            .arg(QString::number(attempt), QString::number(attempts),
                                 error.detail.isEmpty() ? error.message : error.detail)});
                m_connection.cancelToken().sleep(backoff(attempt));
            }
        }
    }

    void runGroup(const StepGroup &group) {
        m_current = group.first;
        m_outcome.durations.resize(group.first);
        m_connection.cancelToken().throwIfCancelled();
        if (!group.transactional) {
            runStep(group.first);
            record(group.end);
            return;
        }
        TransactionGuard transaction(m_connection, Connection::Access::Write);
        for (qsizetype position = group.first; position < group.end; ++position)
            runStep(position);
        record(group.end);
        m_connection.cancelToken().throwIfCancelled();
        m_committing = true;
        transaction.commit();
        m_committing = false;
    }

    void runStep(qsizetype position) {
        const Step &step = m_steps[position];
        m_current = position;
        m_committing = false;
        report({Progress::Kind::Started, position, step.summary});
        const auto start = std::chrono::steady_clock::now();
        if (step.transaction != Transaction::None)
            execute(step, position);
        else if (!isDone(step))
            executeAlone(step, position);
        const auto elapsed = std::chrono::duration_cast<milliseconds>(std::chrono::steady_clock::now() - start);
        m_outcome.durations << elapsed;
        report({.kind = Progress::Kind::Finished, .step = position, .elapsed = elapsed});
    }

    bool isDone(const Step &step) { return !step.doneWhen.isEmpty() && m_connection.holds(step.doneWhen); }

    void executeAlone(const Step &step, qsizetype position) {
        if (step.backfill) {
            m_connection.fill(*step.backfill, m_options.pace, [&](const FillProgress &fill) {
                report({.kind = Progress::Kind::Filling, .step = position, .fill = fill});
            });
            return;
        }
        // An earlier run may have died in this step and left its half-made object.
        for (const QString &sql : step.cleanup)
            execute({.sql = sql, .lock = step.lock, .transaction = Transaction::None}, position);
        m_committing = true;
        execute(step, position);
    }

    void execute(const Step &step, qsizetype position) {
        m_connection.runStep(step, m_options.lockWait,
                             [&](const QString &who) { report({Progress::Kind::Waiting, position, who}); });
    }

    void fail(const Error &error) {
        m_outcome.status = error.kind == Error::Kind::Cancelled ? Outcome::Status::Cancelled : Outcome::Status::Failed;
        if (error.kind == Error::Kind::Refused && m_outcome.committedSteps == 0)
            m_outcome.status = Outcome::Status::Refused;
        m_outcome.error = error;
        m_outcome.failedStep = m_current;
        m_outcome.commitUnknown = m_committing && error.kind == Error::Kind::ConnectionLost;
        // Only for the first step of a transaction is the half-made object the work of the step just before.
        const bool opensGroup = m_current == m_outcome.committedSteps;
        if (error.kind != Error::Kind::ConnectionLost && opensGroup && !m_steps[m_current].cleanup.isEmpty())
            cleanUp(m_steps[m_current]);
        report({Progress::Kind::RolledBack, m_outcome.committedSteps});
    }

    void cleanUp(const Step &step) {
        const CancelToken token = m_connection.cancelToken();
        m_connection.setCancelToken({});
        try {
            retrying(cleanupAttempts, m_current, [&] { undo(step); });
        } catch (const Error &error) {
            m_outcome.error->hint +=
                u'\n' + Tr::tr("What the step left half-made could not be removed (%1). The next run deals with it.")
                            .arg(error.message);
        }
        m_connection.setCancelToken(token);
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
            if (!isDone(step))
                runCleanup();
            return;
        }
        const qsizetype remaining = std::max<qsizetype>(0, m_outcome.committedSteps - 1);
        TransactionGuard transaction(m_connection, Connection::Access::Write);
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
    bool m_committing = false;
};

} // namespace

Outcome runSteps(Connection &connection, const QList<Step> &steps, const RunOptions &options, const RunHooks &hooks) {
    return Runner(connection, steps, options, hooks).run();
}

} // namespace mortise
