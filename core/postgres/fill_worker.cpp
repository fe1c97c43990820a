#include "core/postgres/fill_worker.h"

#include "core/base/tr.h"
#include "core/postgres/fill_sql.h"
#include "core/postgres/session_settings.h"

#include <QScopeGuard>

namespace mortise::postgres {
namespace {

using namespace std::chrono_literals;

/// A writer that wants one of a batch's rows waits for the whole batch, so batches are kept about this short.
constexpr auto longestBatch = 100ms;
/// Rows can cost far more than those before them. A batch that meets such rows is cut off, and done in pieces.
constexpr auto batchTimeout = 400ms;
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
                       RangeLedger &ledger, const Pace &pace, const QString &sessionSql)
    : m_ownLink(std::move(link)), m_link(m_ownLink.get()), m_ranges(ranges), m_ledger(ledger), m_pace(pace) {
    prepareForWriting(*m_link);
    if (!sessionSql.isEmpty())
        m_link->runAll(sessionSql);
    prepare(backfill);
}

FillWorker::FillWorker(Link &link, const Backfill &backfill, const FillRanges &ranges, RangeLedger &ledger,
                       const Pace &pace, std::function<void(bool)> betweenBatches)
    : m_link(&link), m_ranges(ranges), m_ledger(ledger), m_pace(pace), m_betweenBatches(std::move(betweenBatches)) {
    prepare(backfill);
}

// A lost commit only means a batch to do again.
void FillWorker::prepare(const Backfill &backfill) {
    m_rows = std::clamp(m_pace.batchSize, 1, firstBatchRows);
    m_process = m_link
                    ->runAll(u"SET synchronous_commit = off; SET enable_seqscan = off; "
                             "SET max_parallel_workers_per_gather = 0; SET %1; SELECT pg_backend_pid()"_s.arg(
                                 batchSettings(backfill).join(u"; SET "_s)))
                    .last()
                    .number(0, 0);
}

// A page that is full sends each updated row elsewhere, which costs an entry in every index. Once half of its rows
// have left, and that is old enough for the server to reuse their space, the other half are updated in place.
void FillWorker::run() {
    const bool inHalves = m_ranges.followsPages() && m_pace.pause.count() == 0 && m_pace.batchSize >= leastRowsToHalve;
    QList<std::pair<RangeLedger::Ticket, int>> begun;
    for (bool more = true; more || !begun.isEmpty();) {
        m_link->cancel.waitWhilePaused();
        std::optional<RangeLedger::Ticket> next;
        const int rows = m_pace.pause.count() > 0 ? std::max(1, m_pace.batchSize) : m_rows;
        patiently([&] { next = m_ledger.take(*m_link, rows); });
        more = next.has_value();
        if (next)
            begun.emplace_back(*next, rows);
        if (next && inHalves)
            fill(next->range, rows, FillRanges::Share::HalfOfEachPage);
        if (begun.isEmpty() || (more && inHalves && begun.size() <= rangesBetweenHalves))
            continue;
        const auto [ticket, size] = begun.takeFirst();
        fill(ticket.range, size, FillRanges::Share::All);
        m_ledger.finish(ticket);
        if (!ticket.range.to.isEmpty())
            m_link->cancel.sleep(m_pace.pause);
    }
}

void FillWorker::patiently(const std::function<void()> &attempt) {
    const auto deadline = FillClock::now() + rowLockPatience;
    for (auto pause = 20ms;; pause = std::min(pause * 2, 500ms)) {
        if (m_betweenBatches)
            m_betweenBatches(m_waiting);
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

/// After a locked or a slow row, the rest of the range goes in smaller pieces, so that each redoes and holds less.
void FillWorker::fill(Range rest, int rows, FillRanges::Share share) {
    for (bool whole = rows <= m_rows + m_rows / 2, done = false; !done;) {
        patiently([&] {
            const Position end =
                std::exchange(whole, false) ? rest.to : m_ranges.advance(*m_link, rest.from, rest.to, m_rows);
            if (!fillInTime({rest.from, end}, share))
                return;
            done = end == rest.to;
            rest.from = end;
        });
    }
}

bool FillWorker::fillInTime(const Range &range, FillRanges::Share share) {
    const bool canShrink = m_rows > 1;
    m_link->run(u"SET statement_timeout = %1"_s.arg(canShrink ? batchTimeout.count() : 0));
    const auto liftTimeout = qScopeGuard([&] { m_link->runRegardless(u"SET statement_timeout = 0"_s); });
    const auto start = FillClock::now();
    try {
        m_ledger.count(m_ranges.fill(*m_link, range, share));
    } catch (const Error &error) {
        if (!canShrink || error.code != u"57014" || FillClock::now() - start < batchTimeout)
            throw;
        m_rows = std::max(1, m_rows / mostBatchGrowth);
        return false;
    }
    adapt(FillClock::now() - start);
    return true;
}

void FillWorker::adapt(FillClock::duration elapsed) {
    if (elapsed >= longestBatch / 2 && elapsed <= longestBatch)
        return;
    const double factor =
        0.7 * (std::chrono::duration<double>(longestBatch) / std::max<FillClock::duration>(elapsed, 1ms));
    const double rows = m_rows * std::min<double>(factor, mostBatchGrowth) + (factor > 1 ? 1 : 0);
    m_rows = static_cast<int>(std::clamp<double>(rows, 1, std::max(1, m_pace.batchSize)));
}

} // namespace mortise::postgres
