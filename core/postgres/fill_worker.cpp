#include "core/postgres/fill_worker.h"

#include "core/base/tr.h"
#include "core/postgres/session_settings.h"

namespace mortise::postgres {
namespace {

using namespace std::chrono_literals;

/// A writer that wants one of a batch's rows waits for the whole batch, so batches are kept about this short.
constexpr auto longestBatch = 100ms;
constexpr auto rowLockPatience = 5min;
constexpr int leastRowsToHalve = 1000;
constexpr qsizetype rangesBetweenHalves = 2;

} // namespace

std::optional<RangeLedger::Ticket> RangeLedger::take(Link &link, int rows) {
    const std::scoped_lock lock(m_cursorMutex);
    if (m_exhausted)
        return std::nullopt;
    const Range range{m_cursor, m_ranges.advance(link, m_cursor, {}, rows)};
    m_cursor = range.to;
    m_exhausted = range.to.isEmpty();
    return Ticket{m_issued++, range};
}

void RangeLedger::finish(const Ticket &ticket) {
    const std::scoped_lock lock(m_settledMutex);
    m_finished.emplace(ticket.number, ticket.range.to);
    for (auto next = m_finished.begin(); next != m_finished.end() && next->first == m_settledCount;
         next = m_finished.erase(next)) {
        ++m_settledCount;
        if (!next->second.isEmpty())
            m_settled = next->second;
    }
}

Position RangeLedger::settled() const {
    const std::scoped_lock lock(m_settledMutex);
    return m_settled;
}

FillWorker::FillWorker(std::unique_ptr<Link> link, const Backfill &backfill, const FillRanges &ranges,
                       RangeLedger &ledger, const Pace &pace)
    : m_link(std::move(link)), m_process(m_link->run(u"SELECT pg_backend_pid()"_s).number(0, 0)), m_ranges(ranges),
      m_ledger(ledger), m_pace(pace), m_rows(std::max(1, pace.batchSize)) {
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
void FillWorker::run() {
    const bool inHalves = m_ranges.followsPages() && m_pace.pause.count() == 0 && m_pace.batchSize >= leastRowsToHalve;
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

void FillWorker::patiently(const std::function<void()> &attempt) {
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
void FillWorker::fill(Range rest, FillRanges::Share share) {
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

void FillWorker::adapt(FillClock::duration elapsed) {
    if (elapsed > longestBatch)
        m_rows = std::max(1, static_cast<int>(0.7 * m_rows * (std::chrono::duration<double>(longestBatch) / elapsed)));
    else if (elapsed < longestBatch / 2)
        m_rows = static_cast<int>(std::min<qint64>(std::max(1, m_pace.batchSize), qint64(m_rows) * 3 / 2 + 1));
}

} // namespace mortise::postgres
