#include "core/postgres/filler.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/fill_worker.h"
#include "core/postgres/lock_watch.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QScopeGuard>

#include <condition_variable>
#include <mutex>
#include <thread>

namespace mortise::postgres {
namespace {

using namespace std::chrono_literals;

constexpr auto reportInterval = 100ms;

class Filler {
public:
    Filler(Link &link, const Backfill &backfill, const Pace &pace,
           const std::function<void(const FillProgress &)> &report)
        : m_link(link), m_backfill(backfill), m_pace(pace), m_report(report), m_ranges(link, backfill),
          m_stateRow(stateRowCondition(backfill.table, backfill.column)) {}

    void run() {
        const Result state =
            m_link.run(u"SELECT progress, rows_done, required FROM _mortise_backfills WHERE "_s + m_stateRow);
        if (state.size() == 0)
            throw Error(Tr::tr("The backfill of %1 is no longer open.").arg(columnName()), Tr::tr("Plan again."));
        const QJsonObject saved = QJsonDocument::fromJson(state.text(0, 0).toUtf8()).object();
        Position start;
        for (const QJsonValue value : saved[u"scheme"] == m_ranges.scheme() ? saved[u"after"].toArray() : QJsonArray())
            start << value.toString();
        m_rowsDone = state.number(0, 1);
        m_report({m_rowsDone, total()});
        pass(start);
        sweep(state.flag(0, 2));
        m_report({m_rowsDone, m_rowsDone});
    }

private:
    QString columnName() const { return m_backfill.table.toString() + u'.' + m_backfill.column; }
    qint64 total() const { return std::max(m_ranges.estimatedRows(), m_rowsDone); }

    QString keySql() const { return m_backfill.key.isEmpty() ? u"ctid"_s : quotedList(m_backfill.key); }

    /// The keys of the first few such rows, each as "(1,a)".
    QStringList keysWhere(const QString &condition) {
        const Result rows = m_link.run(
            u"SELECT ROW(%1)::text FROM %2 WHERE %3 LIMIT 5"_s.arg(keySql(), quoted(m_backfill.table), condition));
        QStringList keys;
        for (int row = 0; row < rows.size(); ++row)
            keys << rows.text(row, 0);
        return keys;
    }

    /// Rows can slip past the trigger, as a replica's do. They get one more pass and never a third, so it cannot spin.
    void sweep(bool required) {
        const QString lacksValue = required ? quoted(m_backfill.column) + u" IS NULL"_s : unfilledCondition(m_backfill);
        const QStringList missed = keysWhere(lacksValue);
        if (missed.isEmpty())
            return;
        const qint64 counted = m_rowsDone;
        pass({});
        // A lookup may find values for other optional rows by now, and that is no failure.
        const QStringList left = keysWhere(
            required ? lacksValue : u"%1 AND ROW(%2)::text IN (%3)"_s.arg(lacksValue, keySql(), literalList(missed)));
        if (left.isEmpty())
            return;
        m_rowsDone = counted;
        save({});
        const QString key = m_backfill.key.isEmpty() ? keySql() : m_backfill.key.join(u", "_s);
        if (!required || !keysWhere(unfilledCondition(m_backfill)).isEmpty())
            throw Error(Tr::tr("Some rows did not take their value for %1, such as those with (%2) = %3.")
                            .arg(columnName(), key, left.join(u", "_s)),
                        Tr::tr("A trigger or rule may be stopping their update. Disable it or pass "
                               "--suppress-triggers, then run this again."),
                        Error::Kind::BadData);
        throw Error(Tr::tr("The backfill of %1 gives NULL for some rows, such as those with (%2) = %3.")
                        .arg(columnName(), key, left.join(u", "_s)),
                    Tr::tr("Give those rows a value, or mend the data that the expression reads."),
                    Error::Kind::BadData);
    }

    // The log keeps commits in order, so a saved position is never ahead of the batches that survive a crash.
    void save(const Position &settled) {
        const QJsonObject progress{{u"scheme"_s, m_ranges.scheme()}, {u"after"_s, QJsonArray::fromStringList(settled)}};
        m_link.runRegardless(
            u"UPDATE _mortise_backfills SET progress = %1, rows_done = %2 WHERE %3 AND set_config('synchronous_commit', 'off', true) IS NOT NULL"_s
                .arg(literal(QString::fromUtf8(QJsonDocument(progress).toJson(QJsonDocument::Compact))),
                     QString::number(m_rowsDone), m_stateRow));
    }

    QString replicaLagMessage() {
        if (m_pace.maxReplicaLag.count() <= 0)
            return {};
        // A standby that has stopped replaying keeps reporting its last lag, so the time since it moved counts too.
        const Result standbys = m_link.run(
            u"SELECT application_name, replay_lsn, coalesce(extract(epoch FROM replay_lag) * 1000, 0)::bigint, "
            "replay_lsn < pg_current_wal_flush_lsn(), state FROM pg_stat_replication"_s);
        QString message;
        QHash<QString, FillClock::time_point> stuckSince;
        for (int row = 0; row < standbys.size(); ++row) {
            if (standbys.isNull(row, 4))
                throw Error(Tr::tr("This user cannot see the replicas' lag."),
                            Tr::tr("Grant it pg_read_all_stats, or leave out --max-replica-lag."));
            if (!standbys.flag(row, 3))
                continue;
            const QString place = standbys.text(row, 0) + standbys.text(row, 1);
            const auto since = *stuckSince.insert(place, m_stuckSince.value(place, FillClock::now()));
            const auto lag = std::max(std::chrono::milliseconds(standbys.number(row, 2)),
                                      std::chrono::duration_cast<std::chrono::milliseconds>(FillClock::now() - since));
            if (lag > m_pace.maxReplicaLag)
                message =
                    Tr::tr("Replica %1 is %2 s behind")
                        .arg(standbys.text(row, 0), QString::number(static_cast<double>(lag.count()) / 1000, 'f', 1));
        }
        m_stuckSince = stuckSince;
        return message;
    }

    QString steer(const CancelToken &stop, const std::vector<std::unique_ptr<FillWorker>> &workers) {
        const QString reason = m_link.cancel.isPaused() ? Tr::tr("Paused") : replicaLagMessage();
        stop.setPaused(!reason.isEmpty());
        for (const auto &worker : workers) {
            if (!reason.isEmpty() || !worker->isWaiting())
                continue;
            const QList<LockHolder> holders =
                describeSessions(m_link, u"pid = ANY (pg_blocking_pids(%1))"_s.arg(worker->process()));
            return holders.isEmpty() ? Tr::tr("Waiting for locked rows")
                                     : Tr::tr("Blocked by %1").arg(holders.first().description);
        }
        return reason;
    }

    void pass(const Position &start) {
        RangeLedger ledger(m_ranges, start, m_rowsDone);
        const CancelToken stop;
        std::vector<std::unique_ptr<FillWorker>> workers;
        // A pause is meant for the server, which would not get it from workers that take turns.
        const int jobs = m_pace.pause.count() > 0 ? 1 : std::max(1, m_pace.jobs);
        for (int job = 0; job < jobs; ++job) {
            try {
                workers.push_back(
                    std::make_unique<FillWorker>(m_link.sibling(stop), m_backfill, m_ranges, ledger, m_pace));
            } catch (const Error &) {
                if (workers.empty())
                    throw;
                break; // the server has no more connections for this user
            }
        }
        steer(stop, workers);

        std::mutex mutex;
        std::condition_variable ended;
        size_t running = workers.size();
        std::optional<Error> failure;
        std::vector<std::thread> threads;
        const auto joinAndSave = qScopeGuard([&] {
            stop.cancel();
            for (std::thread &thread : threads)
                thread.join();
            m_rowsDone = ledger.rowsDone();
            save(ledger.settled());
        });
        threads.reserve(workers.size());
        for (const auto &worker : workers) {
            threads.emplace_back([&, own = worker.get()] {
                std::optional<Error> error;
                try {
                    own->run();
                } catch (const Error &thrown) {
                    error = thrown;
                }
                const std::scoped_lock lock(mutex);
                failure = failure ? failure : error;
                --running;
                ended.notify_one();
            });
        }
        const auto waitForEnd = [&] {
            std::unique_lock lock(mutex);
            const bool over = ended.wait_for(lock, reportInterval, [&] { return running == 0 || failure; });
            if (failure)
                throw Error(*failure);
            return over;
        };
        while (!waitForEnd()) {
            // Workers must not outlive the session that holds the migration lock; this fails once it is gone.
            m_link.run(u"SELECT"_s);
            if (ledger.rowsDone() != m_rowsDone) {
                m_rowsDone = ledger.rowsDone();
                save(ledger.settled());
            }
            m_report({m_rowsDone, total(), steer(stop, workers)});
        }
    }

    Link &m_link;
    const Backfill &m_backfill;
    const Pace &m_pace;
    const std::function<void(const FillProgress &)> &m_report;
    FillRanges m_ranges;
    QString m_stateRow;
    qint64 m_rowsDone = 0;
    QHash<QString, FillClock::time_point> m_stuckSince;
};

} // namespace

void runBackfill(Link &link, const Backfill &backfill, const Pace &pace,
                 const std::function<void(const FillProgress &)> &report) {
    Filler(link, backfill, pace, report).run();
}

} // namespace mortise::postgres
