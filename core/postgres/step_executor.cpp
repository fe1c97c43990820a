#include "core/postgres/step_executor.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::postgres {
namespace {

using namespace std::chrono_literals;

/// The server ends a session that holds locks and says nothing for this long: it is suspended, or cut off.
constexpr QStringView longestSilence = u"3s";
constexpr auto autovacuumPatience = 5s;

/// What a statement may still wait once its transaction's time is used up.
std::chrono::milliseconds leastWait(std::chrono::milliseconds lockWait) {
    return std::max(1ms, lockWait / 10);
}

/// One round trip. It passes over a table that is yet to be made or that LOCK would refuse, which is left to its step.
/// LOCK on a view would take its tables too. Giving it to its owner changes nothing, and locks only the view.
QString lockingSql(const QList<Lock> &locks, std::chrono::milliseconds wait, std::chrono::milliseconds waitAfter) {
    QStringList rows;
    for (const Lock &lock : locks)
        rows << u"(%1, %2, %3, '%4')"_s.arg(QString::number(rows.size()), literal(lock.table.schema),
                                            literal(lock.table.name), lockName(lock.mode));
    const auto waitAtLeast = [](std::chrono::milliseconds least) {
        return u"PERFORM set_config('lock_timeout', "
               "greatest(%1, 1000 * extract(epoch FROM deadline - clock_timestamp()))::integer::text, true);"_s.arg(
                   least.count());
    };
    return doBlock(u"PERFORM set_config('idle_in_transaction_session_timeout', '%1', true);\n"
                   "FOR command IN\n"
                   "    SELECT CASE WHEN relkind IN ('r', 'p')\n"
                   "        THEN format('LOCK TABLE ONLY %I.%I IN %s MODE', nspname, relname, wanted.mode)\n"
                   "        ELSE format('ALTER TABLE %I.%I OWNER TO %s', nspname, relname, relowner::regrole) END\n"
                   "    FROM (VALUES %2) wanted (place, namespace, name, mode)\n"
                   "    JOIN pg_catalog.pg_class c ON relname = wanted.name::name\n"
                   "    JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace\n"
                   "    WHERE nspname = coalesce(nullif(wanted.namespace, ''), current_schema())\n"
                   "        AND has_schema_privilege(n.oid, 'USAGE')\n"
                   "        AND (relkind IN ('r', 'p') AND has_table_privilege(c.oid, 'UPDATE, DELETE, TRUNCATE')\n"
                   "             OR relkind IN ('v', 'm') AND wanted.mode = 'ACCESS EXCLUSIVE' AND "
                   "pg_has_role(relowner, 'USAGE'))\n"
                   "    ORDER BY place\n"
                   "LOOP\n"
                   "    deadline := coalesce(deadline, clock_timestamp() + %3 * interval '1 millisecond');\n"
                   "    %4\n"
                   "    EXECUTE command;\n"
                   "END LOOP;\n"
                   "deadline := coalesce(deadline, clock_timestamp() + %3 * interval '1 millisecond');\n"
                   "%5"_s.arg(longestSilence, rows.join(u", "_s), QString::number(wait.count()), waitAtLeast(1ms),
                              waitAtLeast(waitAfter)),
                   u"command text; deadline timestamptz;"_s);
}

bool makesWritersWait(const Step &step) {
    return step.lock.blocksWrites() || std::ranges::any_of(step.otherLocks, &Lock::blocksWrites);
}

/// Nobody queues behind a weak lock, and a concurrent build must outwait every older transaction.
bool mayWaitForever(const Step &step) {
    const bool statesWeakLock = step.transaction == Transaction::Own && step.lock.mode != LockMode::None;
    return (step.transaction == Transaction::None || statesWeakLock) && !makesWritersWait(step);
}

bool setsLockTimeout(const Step &step) {
    static const QRegularExpression setting(uR"(^\s*SET\s+((LOCAL|SESSION)\s+)?lock_timeout\b)"_s,
                                            QRegularExpression::CaseInsensitiveOption);
    return setting.match(step.sql).hasMatch();
}

} // namespace

// Autovacuum yields only to a session that has waited for deadlock_timeout, which is longer than DDL may hold up
// others. Waiting for this weak lock holds up nobody.
void StepExecutor::beginTransaction() {
    m_transaction = {};
    QList<Lock> vacuumed = std::exchange(m_vacuumed, {});
    for (Lock &lock : vacuumed)
        lock.mode = LockMode::ShareUpdateExclusive;
    if (!vacuumed.isEmpty())
        m_link.run(lockingSql(vacuumed, autovacuumPatience, autovacuumPatience));
}

void StepExecutor::takeLocks(QList<Lock> locks, std::chrono::milliseconds lockWait) {
    locks.removeIf(
        [](const Lock &lock) { return lock.mode == LockMode::None || lock.mode == LockMode::DatabaseWrite; });
    if (m_transaction.setsOwnTimeout || std::ranges::none_of(locks, &Lock::blocksWrites))
        return;
    std::ranges::stable_partition(locks, [](const Lock &lock) { return !lock.blocksWrites(); });
    const std::chrono::milliseconds wait = waitLeft(lockWait);
    startBlocking();
    runWatched(lockingSql(locks, wait, leastWait(lockWait)), locks, wait, {});
    m_transaction.lockTimeout = waitLeft(lockWait);
}

void StepExecutor::run(const Step &step, std::chrono::milliseconds lockWait, const WaitSink &onWait) {
    if (!m_link.inTransaction())
        m_transaction = {};
    const bool isPatient = mayWaitForever(step) && !m_transaction.blockingSince;
    const std::chrono::milliseconds wait = waitLeft(lockWait);
    if (!m_transaction.setsOwnTimeout)
        setLockTimeout(isPatient ? 0ms : wait);
    if (makesWritersWait(step))
        startBlocking();
    runWatched(step.sql, locksOf(step), wait, isPatient ? onWait : WaitSink());
    m_transaction.setsOwnTimeout = m_transaction.setsOwnTimeout || setsLockTimeout(step);
}

/// It falls a tenth at a time, because each new value costs a round trip while the locks are held.
std::chrono::milliseconds StepExecutor::waitLeft(std::chrono::milliseconds lockWait) const {
    const std::chrono::milliseconds tenth = leastWait(lockWait);
    const auto tenthsUsed =
        m_transaction.blockingSince ? (std::chrono::steady_clock::now() - *m_transaction.blockingSince) / tenth : 0;
    return std::max<std::chrono::milliseconds>(tenth, lockWait - tenthsUsed * tenth);
}

void StepExecutor::startBlocking() {
    if (!m_transaction.blockingSince)
        m_transaction.blockingSince = std::chrono::steady_clock::now();
}

// SET takes no snapshot, so a migration can still begin with SET TRANSACTION.
void StepExecutor::setLockTimeout(std::chrono::milliseconds timeout) {
    if (!m_link.inTransaction())
        m_link.run(u"SET lock_timeout = %1"_s.arg(timeout.count()));
    else if (std::exchange(m_transaction.lockTimeout, timeout) != timeout)
        m_link.runAll(u"SET LOCAL lock_timeout = %1; SET LOCAL idle_in_transaction_session_timeout = '%2'"_s.arg(
            QString::number(timeout.count()), longestSilence));
}

void StepExecutor::runWatched(const QString &sql, const QList<Lock> &locks, std::chrono::milliseconds wait,
                              const WaitSink &onWait) {
    QString blockers;
    std::chrono::milliseconds nextLook = wait / 3;
    try {
        m_link.run(sql, {}, [&](std::chrono::milliseconds elapsed) {
            if (elapsed < nextLook)
                return;
            nextLook = elapsed + (elapsed < wait ? wait / 3 : 2s);
            blockers = m_watch.blockersOf(m_process);
            if (!blockers.isEmpty() && elapsed > wait && onWait)
                onWait(blockers);
        });
    } catch (Error &error) {
        if (error.kind == Error::Kind::Busy)
            nameBlockers(error, locks, blockers);
        throw;
    }
}

void StepExecutor::nameBlockers(Error &error, const QList<Lock> &locks, const QString &seen) {
    QList<QualifiedName> tables;
    for (const Lock &lock : locks)
        tables << lock.table;
    const QString blockers = seen.isEmpty() && !tables.isEmpty() ? m_watch.holdersOfAny(tables, m_process) : seen;
    if (blockers.isEmpty())
        return;
    error.detail = blockers;
    if (m_watch.sawAutovacuum())
        m_vacuumed = locks;
}

} // namespace mortise::postgres
