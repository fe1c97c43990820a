#pragma once

#include "core/postgres/fill_ranges.h"

#include <atomic>
#include <functional>
#include <map>
#include <mutex>

namespace mortise::postgres {

using FillClock = std::chrono::steady_clock;

/// Hands out consecutive ranges, and knows up to where all of them are done.
class RangeLedger {
public:
    struct Ticket {
        qint64 number;
        Range range;
    };

    RangeLedger(const FillRanges &ranges, const Position &start, qint64 rowsDone)
        : m_ranges(ranges), m_cursor(start), m_settled(start), m_rowsDone(rowsDone) {}

    std::optional<Ticket> take(Link &link, int rows);
    void count(qint64 rows) { m_rowsDone += rows; }
    void finish(const Ticket &ticket);

    Position settled() const;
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
    /// `sessionSql` makes the connection like the one that coordinates.
    FillWorker(std::unique_ptr<Link> link, const Backfill &backfill, const FillRanges &ranges, RangeLedger &ledger,
               const Pace &pace, const QString &sessionSql = {});
    /// Works on the coordinator's own connection, and lets it act between batches. It leaves that connection with the
    /// settings of a batch.
    FillWorker(Link &link, const Backfill &backfill, const FillRanges &ranges, RangeLedger &ledger, const Pace &pace,
               std::function<void(bool waiting)> betweenBatches);

    /// Returns once the ledger has no more ranges.
    void run();
    bool isWaiting() const { return m_waiting; }
    qint64 process() const { return m_process; }

private:
    void prepare(const Backfill &backfill);
    void patiently(const std::function<void()> &attempt);
    void fill(Range rest, int rows, FillRanges::Share share);
    bool fillInTime(const Range &range, FillRanges::Share share);
    void adapt(FillClock::duration elapsed);

    std::unique_ptr<Link> m_ownLink;
    Link *m_link;
    qint64 m_process = 0;
    const FillRanges &m_ranges;
    RangeLedger &m_ledger;
    const Pace &m_pace;
    std::function<void(bool)> m_betweenBatches;
    int m_rows = 1;
    std::atomic<bool> m_waiting = false;
};

} // namespace mortise::postgres
