#include "core/postgres/filler.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/ddl.h"
#include "core/postgres/fill_worker.h"
#include "core/postgres/lock_watch.h"
#include "core/postgres/parser.h"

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

/// PL/pgSQL that gives another connection the role and settings that this one has, or gives this one them back. The
/// server lists no custom setting, so those are found by their names in the expression.
QString sessionCopySql(Link &link, const Backfill &backfill, const QStringList &alsoNamed = {}) {
    QStringList names = alsoNamed + QStringList{u"session_authorization"_s, u"role"_s};
    const QStringList words = wordsOf(backfill.expression);
    for (qsizetype at = 2; at < words.size(); ++at) {
        if (words[at - 2] == u"current_setting" && words[at].startsWith(u'\'') && words[at].contains(u'.'))
            names.prepend(words[at].sliced(1).chopped(1));
    }
    return link
        .run(u"SELECT string_agg(format('PERFORM set_config(%L, %L, false);', name, current_setting(name, true)), ' ' "
             "ORDER BY place) FROM (SELECT name, 0 FROM pg_settings WHERE source = 'session' AND name !~ "
             "'^transaction_[ird]' "
             "UNION ALL SELECT * FROM unnest(ARRAY[%1]) WITH ORDINALITY) AS copied (name, place) "
             "WHERE current_setting(name, true) IS NOT NULL"_s.arg(literalList(names)))
        .text(0, 0);
}

class Filler {
public:
    Filler(Link &link, const Backfill &backfill, const Pace &pace,
           const std::function<void(const FillProgress &)> &report)
        : m_link(link), m_backfill(backfill), m_pace(pace), m_report(report), m_ranges(link, backfill),
          m_stateRow(stateRowCondition(backfill.table, backfill.column)) {}

    void run() {
        m_link.run(stateChangeSql({})); // which brings back a record that a crash took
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

    QString keySql() const { return m_ranges.key(); }

    /// The keys of the first few such rows, each as "(1,a)".
    QStringList keysWhere(const QString &condition) {
        const Result rows = m_link.run(
            u"SELECT ROW(%1)::text FROM %2 WHERE %3 LIMIT 5"_s.arg(keySql(), quoted(m_backfill.table), condition));
        QStringList keys;
        for (int row = 0; row < rows.size(); ++row)
            keys << rows.text(row, 0);
        return keys;
    }

    /// Rows slip past a trigger that is switched off. They get one more pass and never a third, so it cannot spin.
    void sweep(bool required) {
        const QString lacksValue =
            required ? quoted(m_backfill.column) + u" IS NOT DISTINCT FROM NULL"_s : unfilledCondition(m_backfill);
        const QStringList missed = keysWhere(lacksValue);
        if (missed.isEmpty())
            return;
        const qint64 counted = m_rowsDone;
        m_ranges = FillRanges(m_link, m_backfill);
        pass({});
        // A lookup may find values for other optional rows by now, and that is no failure.
        const QStringList left = keysWhere(
            required ? lacksValue : u"%1 AND ROW(%2)::text IN (%3)"_s.arg(lacksValue, keySql(), literalList(missed)));
        if (left.isEmpty())
            return;
        m_rowsDone = counted;
        save({});
        const QString key = keySql() == u"ctid" ? keySql() : m_backfill.key.join(u", "_s);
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

    QString reasonToHold() { return m_link.cancel.isPaused() ? Tr::tr("Paused") : replicaLagMessage(); }

    QString steer(const CancelToken &stop, const std::vector<std::unique_ptr<FillWorker>> &workers) {
        const QString reason = reasonToHold();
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

    void saveAndReport(const RangeLedger &ledger, const QString &waitingFor) {
        if (ledger.rowsDone() != m_rowsDone) {
            m_rowsDone = ledger.rowsDone();
            save(ledger.settled());
        }
        m_report({m_rowsDone, total(), waitingFor});
    }

    /// For when the server or its pooler has no second connection to give.
    void passAlone(RangeLedger &ledger) {
        QStringList changed{u"synchronous_commit"_s, u"enable_seqscan"_s, u"max_parallel_workers_per_gather"_s,
                            u"lock_timeout"_s};
        if (m_backfill.suppressTriggers)
            changed << u"session_replication_role"_s;
        const auto restore = qScopeGuard([&, sql = sessionCopySql(m_link, m_backfill, changed)] {
            m_link.runRegardless(doBlock(sql + u" RESET mortise.filling;"_s));
            m_rowsDone = ledger.rowsDone();
            save(ledger.settled());
        });
        FillClock::time_point nextReport;
        FillWorker(m_link, m_backfill, m_ranges, ledger, m_pace, [&](bool waiting) {
            if (FillClock::now() < nextReport)
                return;
            for (QString reason = reasonToHold(); !reason.isEmpty(); reason = reasonToHold()) {
                saveAndReport(ledger, reason);
                m_link.cancel.sleep(reportInterval);
            }
            saveAndReport(ledger, waiting ? Tr::tr("Waiting for locked rows") : QString());
            nextReport = FillClock::now() + reportInterval;
        }).run();
    }

    void pass(const Position &start) {
        RangeLedger ledger(m_ranges, start, m_rowsDone);
        const CancelToken stop;
        std::vector<std::unique_ptr<FillWorker>> workers;
        // A pause is meant for the server, which would not get it from workers that take turns.
        const int jobs = m_pace.pause.count() > 0 ? 1 : std::max(1, m_pace.jobs);
        const QString sessionSql = doBlock(sessionCopySql(m_link, m_backfill));
        for (int job = 0; job < jobs; ++job) {
            std::unique_ptr<Link> link;
            try {
                link = m_link.sibling(stop);
            } catch (const Error &) {
                break; // the server has no more connections for this user
            }
            workers.push_back(
                std::make_unique<FillWorker>(std::move(link), m_backfill, m_ranges, ledger, m_pace, sessionSql));
        }
        if (workers.empty()) {
            passAlone(ledger);
            return;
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
            saveAndReport(ledger, steer(stop, workers));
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
