#include "core/postgres/filler.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/fill_ranges.h"
#include "core/postgres/lock_watch.h"
#include "core/postgres/session_settings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QScopeGuard>

#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>

namespace mortise::postgres {
namespace {

using namespace std::chrono_literals;
using FillClock = std::chrono::steady_clock;

/// A writer that wants one of a batch's rows waits for the whole batch, so batches are kept about this short.
constexpr auto longestBatch = 100ms;
constexpr auto reportInterval = 100ms;
constexpr auto rowLockPatience = 5min;
constexpr int leastRowsToHalve = 1000;
constexpr qsizetype rangesBetweenHalves = 2;

/// Hands out consecutive ranges, and knows up to where all of them are done.
class RangeLedger {
public:
    struct Ticket {
        qint64 number;
        Range range;
    };

    RangeLedger(const FillRanges &ranges, const Position &start, qint64 rowsDone)
        : m_ranges(ranges), m_cursor(start), m_settled(start), m_rowsDone(rowsDone) {}

    std::optional<Ticket> take(Link &link, int rows) {
        const std::scoped_lock lock(m_cursorMutex);
        if (m_exhausted)
            return std::nullopt;
        const Range range{m_cursor, m_ranges.advance(link, m_cursor, {}, rows)};
        m_cursor = range.to;
        m_exhausted = range.to.isEmpty();
        return Ticket{m_issued++, range};
    }

    void count(qint64 rows) { m_rowsDone += rows; }

    void finish(const Ticket &ticket) {
        const std::scoped_lock lock(m_settledMutex);
        m_finished.emplace(ticket.number, ticket.range.to);
        for (auto next = m_finished.begin(); next != m_finished.end() && next->first == m_settledCount;
             next = m_finished.erase(next)) {
            ++m_settledCount;
            if (!next->second.isEmpty())
                m_settled = next->second;
        }
    }

    Position settled() const {
        const std::scoped_lock lock(m_settledMutex);
        return m_settled;
    }
    qint64 rowsDone() const { return m_rowsDone; }

private:
    const FillRanges &m_ranges;
    std::mutex m_cursorMutex;
    Position m_cursor;
    qint64 m_issued = 0;
    bool m_exhausted = false;
    mutable std::mutex m_settledMutex;
    std::map<qint64, Position> m_finished;
    qint64 m_settledCount = 0;
    Position m_settled;
    std::atomic<qint64> m_rowsDone;
};

/// One connection's share of the batches.
class FillWorker {
public:
    FillWorker(std::unique_ptr<Link> link, const Backfill &backfill, const FillRanges &ranges, RangeLedger &ledger,
               const Pace &pace)
        : m_link(std::move(link)), m_ranges(ranges), m_ledger(ledger), m_pace(pace),
          m_rows(std::max(1, pace.batchSize)) {
        prepareForWriting(*m_link);
        // A lost commit only means a batch to do again. Giving way long before deadlock_timeout means that in a
        // deadlock it is never the application's write that fails.
        m_link->runAll(
            u"SET synchronous_commit = off; SET lock_timeout = '100ms'; SET enable_seqscan = off; SET max_parallel_workers_per_gather = 0"_s);
        if (backfill.suppressTriggers)
            m_link->run(u"SET session_replication_role = replica"_s);
    }

    // A page that is full sends each updated row elsewhere, which costs an entry in every index. Once half of its rows
    // have left, and that is old enough for the server to reuse their space, the other half are updated in place.
    void run() {
        const bool inHalves =
            m_ranges.followsPages() && m_pace.pause.count() == 0 && m_pace.batchSize >= leastRowsToHalve;
        QList<RangeLedger::Ticket> begun;
        for (bool more = true; more || !begun.isEmpty();) {
            m_link->cancel.waitWhilePaused();
            std::optional<RangeLedger::Ticket> next;
            patiently([&] { next = m_ledger.take(*m_link, m_rows); });
            more = next.has_value();
            if (next)
                begun << *next;
            if (next && inHalves)
                fill(next->range, FillRanges::Share::HalfOfEachPage);
            if (begun.isEmpty() || (more && inHalves && begun.size() <= rangesBetweenHalves))
                continue;
            const RangeLedger::Ticket ticket = begun.takeFirst();
            fill(ticket.range, FillRanges::Share::All);
            m_ledger.finish(ticket);
            if (!ticket.range.to.isEmpty())
                m_link->cancel.sleep(m_pace.pause);
        }
    }

    bool isWaiting() const { return m_waiting; }
    qint64 process() const { return m_process; }

private:
    void patiently(const std::function<void()> &attempt) {
        const auto deadline = FillClock::now() + rowLockPatience;
        for (auto pause = 20ms;; pause = std::min(pause * 2, 500ms)) {
            try {
                attempt();
                m_waiting = false;
                return;
            } catch (const Error &error) {
                if (error.kind != Error::Kind::Busy)
                    throw;
                if (FillClock::now() > deadline)
                    throw Error(Tr::tr("Another transaction has held rows of the table for five minutes."),
                                Tr::tr("End it, then run this again."));
                m_waiting = true;
                m_rows = std::max(1, m_rows / 2);
                m_link->cancel.sleep(pause);
            }
        }
    }

    /// After a locked row, the rest of the range goes in smaller pieces, so that each retry redoes and holds less.
    void fill(Range rest, FillRanges::Share share) {
        for (bool whole = true, done = false; !done;) {
            patiently([&] {
                const Position end =
                    std::exchange(whole, false) ? rest.to : m_ranges.advance(*m_link, rest.from, rest.to, m_rows);
                const auto start = FillClock::now();
                m_ledger.count(m_ranges.fill(*m_link, {rest.from, end}, share));
                adapt(FillClock::now() - start);
                done = end == rest.to;
                rest.from = end;
            });
        }
    }

    void adapt(FillClock::duration elapsed) {
        if (elapsed > longestBatch)
            m_rows =
                std::max(1, static_cast<int>(0.7 * m_rows * (std::chrono::duration<double>(longestBatch) / elapsed)));
        else if (elapsed < longestBatch / 2)
            m_rows = static_cast<int>(std::min<qint64>(std::max(1, m_pace.batchSize), qint64(m_rows) * 3 / 2 + 1));
    }

    std::unique_ptr<Link> m_link;
    qint64 m_process = m_link->run(u"SELECT pg_backend_pid()"_s).number(0, 0);
    const FillRanges &m_ranges;
    RangeLedger &m_ledger;
    const Pace &m_pace;
    int m_rows;
    std::atomic<bool> m_waiting = false;
};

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
        if (state.flag(0, 2))
            sweep();
        m_report({m_rowsDone, m_rowsDone});
    }

private:
    QString columnName() const { return m_backfill.table.toString() + u'.' + m_backfill.column; }
    qint64 total() const { return std::max(m_ranges.estimatedRows(), m_rowsDone); }

    Rows emptyRows() {
        return m_link
            .run(u"SELECT %1 FROM %2 WHERE %3 IS NULL LIMIT 5"_s.arg(
                m_backfill.key.isEmpty() ? u"ctid"_s : quotedList(m_backfill.key), quoted(m_backfill.table),
                quoted(m_backfill.column)))
            .rows();
    }

    /// Rows can slip past the trigger, as a replica's do. They get one more pass and never a third, so it cannot spin.
    void sweep() {
        if (emptyRows().rows.isEmpty())
            return;
        const qint64 counted = m_rowsDone;
        pass({});
        const Rows left = emptyRows();
        if (left.rows.isEmpty())
            return;
        m_rowsDone = counted;
        save({});
        QStringList keys;
        for (const Row &row : left.rows) {
            QStringList values;
            for (const Value &value : row)
                values << value.value_or(QString());
            keys << u'(' + values.join(u", "_s) + u')';
        }
        throw Error(Tr::tr("The backfill of %1 gives NULL for some rows, such as those with (%2) = %3.")
                        .arg(columnName(), left.columns.join(u", "_s), keys.join(u", "_s)),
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
