#include "tests/database/cases/lock_witness.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "tests/database/cases/require.h"

#include <QScopeGuard>
#include <QThread>

#include <atomic>
#include <future>

namespace mortise::test {
namespace {

/// As pg_locks spells them, from the weakest that a step must state.
const QStringList &serverModes() {
    static const QStringList modes{u"no lock"_s,
                                   u"RowExclusiveLock"_s,
                                   u"ShareUpdateExclusiveLock"_s,
                                   u"ShareLock"_s,
                                   u"ShareRowExclusiveLock"_s,
                                   u"ExclusiveLock"_s,
                                   u"AccessExclusiveLock"_s};
    return modes;
}

qsizetype rankOf(const QString &mode) {
    for (qsizetype rank = 0; rank < serverModes().size(); ++rank) {
        if (serverModes()[rank].compare(mode, Qt::CaseInsensitive) == 0)
            return rank;
    }
    return 0;
}

void raiseMode(qsizetype &mode, qsizetype other) {
    mode = std::max(mode, other);
}

} // namespace

LockWitness::LockWitness(const ScratchDatabase &database, Connection &connection)
    : m_connection(connection), m_inspector(database),
      m_process(*connection.query(u"SELECT pg_backend_pid()"_s).rows[0][0]) {
    for (const QStringList &table :
         m_inspector.query(u"SELECT oid, oid::regclass FROM pg_class WHERE oid >= 16384 AND relkind IN ('r', 'p')"_s))
        m_names.insert(table[0], table[1]);
    m_views = m_inspector.values(u"SELECT oid::regclass FROM pg_class WHERE oid >= 16384 AND relkind IN ('v', 'm')"_s);
    m_tables = (m_names.keys() << u"0"_s).join(u',');
}

void LockWitness::run(const Step &step) {
    m_indexes.clear();
    for (const QStringList &index :
         m_inspector.query(u"SELECT indexrelid, indrelid FROM pg_index WHERE indrelid IN (%1)"_s.arg(m_tables)))
        m_indexes.insert(index[0], index[1]);
    const QString files =
        u"SELECT oid || ' ' || relfilenode FROM pg_class WHERE oid IN (%1) AND pg_relation_size(oid) > 0"_s.arg(
            m_tables);
    const QStringList filesBefore = m_inspector.values(files);
    const QList<Lock> locks = locksOf(step);
    QStringList oids;
    for (const Lock &lock : locks)
        oids << oidOf(lock.table);

    QMap<QString, QString> views;
    for (const QStringList &view :
         m_inspector.query(u"SELECT oid, oid::regclass FROM pg_class WHERE oid >= 16384 AND relkind IN ('v', 'm')"_s))
        views.insert(view[0], view[1]);

    const Seen seen = step.transaction != Transaction::None ? runInTransaction(step)
                      : step.backfill                       ? runFill(step)
                                                            : runConcurrently(step);

    Modes stated;
    for (qsizetype at = 0; at < locks.size(); ++at) {
        // A rename may state either name.
        const QString oid = oids[at].isEmpty() ? oidOf(locks[at].table) : oids[at];
        require(!oid.isEmpty(),
                u"%1\nstates a lock on %2, which does not exist"_s.arg(step.sql, locks[at].table.toString()));
        raiseMode(stated[oid], rankOf(lockName(locks[at].mode).remove(u' ') + u"Lock"_s));
    }
    // A step on a view may find nothing to do, so only that it states too little is wrong.
    for (auto view = views.cbegin(); view != views.cend(); ++view)
        require(seen.tables.value(view.key()) <= stated.take(view.key()) || !m_views.contains(*view),
                u"%1\nunderstates its lock on %2"_s.arg(step.sql, *view));
    compare(step, stated, seen);
    compareAtEnd(step, stated, seen);
    const bool rewrote = std::ranges::any_of(m_inspector.values(files),
                                             [&](const QString &file) { return !filesBefore.contains(file); });
    require(views.contains(oids.value(0)) || rewrote == step.hazards.contains(Hazard::RewritesTable),
            step.sql + u"\nis wrong about a rewrite"_s);
}

// The runner would take the stated locks first, and so hide one that is stated in vain.
LockWitness::Seen LockWitness::runInTransaction(const Step &step) {
    TransactionGuard transaction(m_connection, Connection::Access::Write);
    const auto locksAfter = [&](const QStringList &statements) {
        for (const QString &statement : statements)
            m_connection.execute(statement);
        return locksIn(u"pg_locks WHERE pid = "_s + m_process);
    };
    Seen seen = locksAfter(step.before + QStringList{step.sql});
    if (!step.after.isEmpty())
        seen.atEnd = locksAfter(step.after).tables;
    transaction.commit();
    return seen;
}

// A concurrent build or drop waits for an older reader, and meanwhile shows its locks.
LockWitness::Seen LockWitness::runConcurrently(const Step &step) {
    require(!step.lock.blocksWrites(), step.sql + u"\nblocks writers with no transaction"_s);
    const QStringList tables =
        m_inspector.values(u"SELECT oid::regclass FROM pg_class WHERE oid IN (%1)"_s.arg(m_tables));
    m_inspector.query(u"BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT"_s);
    if (!tables.isEmpty())
        m_inspector.query(u"LOCK %1 IN ACCESS SHARE MODE"_s.arg(tables.join(u',')));
    std::atomic<bool> hasEnded = false;
    std::future<Seen> seen = std::async(std::launch::async, [&] {
        const QString own = u"pg_locks WHERE pid = "_s + m_process;
        while (!hasEnded && m_inspector.query(u"SELECT FROM %1 AND NOT granted"_s.arg(own)).isEmpty())
            QThread::msleep(1);
        const Seen locks = hasEnded ? Seen{.isComplete = false} : locksIn(own);
        m_inspector.query(u"ROLLBACK"_s);
        return locks;
    });
    {
        const auto end = qScopeGuard([&] { hasEnded = true; });
        runAlone(step);
    }
    return seen.get();
}

// Batches run on connections of their own, so a trigger notes what each holds. They may pass over an empty partition.
LockWitness::Seen LockWitness::runFill(const Step &step) {
    require(!step.lock.blocksWrites(), step.sql + u"\nblocks writers with no transaction"_s);
    m_inspector.query(uR"(CREATE SCHEMA witness; CREATE UNLOGGED TABLE witness.locks (relation oid, mode text);
        CREATE FUNCTION witness.note() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER AS $$BEGIN
            INSERT INTO witness.locks SELECT relation, mode FROM pg_locks WHERE pid = pg_backend_pid();
            RETURN NULL;
        END$$)"_s);
    for (const QString &table :
         m_inspector.values(u"SELECT oid::regclass FROM pg_class WHERE oid IN (%1)"_s.arg(m_tables)))
        m_inspector.query(u"CREATE TRIGGER witness AFTER UPDATE ON %1 EXECUTE FUNCTION witness.note()"_s.arg(table));
    runAlone(step);
    Seen seen = locksIn(u"witness.locks"_s);
    seen.isComplete = false;
    m_inspector.query(u"DROP SCHEMA witness CASCADE"_s);
    return seen;
}

void LockWitness::runAlone(const Step &step) {
    const Outcome outcome = runSteps(m_connection, {step}, {}, {});
    require(outcome.ok(), outcome.report({step}));
}

LockWitness::Seen LockWitness::locksIn(const QString &source) {
    Seen seen;
    for (const QStringList &lock : m_inspector.query(u"SELECT relation, mode FROM "_s + source)) {
        raiseMode(seen.tables[lock[0]], rankOf(lock[1]));
        raiseMode(seen.withIndexes[m_indexes.value(lock[0], lock[0])], rankOf(lock[1]));
    }
    return seen;
}

QString LockWitness::oidOf(const QualifiedName &table) {
    return m_connection.query(u"SELECT to_regclass($1)::oid"_s, {quoted(table)}).rows[0][0].value_or(QString());
}

void LockWitness::compare(const Step &step, const Modes &stated, const Seen &seen) const {
    for (const QString &oid : m_names.keys() + stated.keys()) {
        const qsizetype said = stated.value(oid);
        const qsizetype held = seen.tables.value(oid);
        require(said == held || said == seen.withIndexes.value(oid) || (said > held && said == seen.atEnd.value(oid)) ||
                    (held == 0 && !seen.isComplete),
                u"%1\nstates %2 on %3, and holds %4"_s.arg(step.sql, serverModes()[said],
                                                           m_names.value(oid, u"a new table"_s), serverModes()[held]));
    }
}

// What restores a remade object's settings locks only if there are any, so it may rely on its transaction's locks.
void LockWitness::compareAtEnd(const Step &step, const Modes &stated, const Seen &seen) {
    if (step.transaction != Transaction::Shared || step.mayDivide)
        m_statedInTransaction.clear();
    for (const auto &[oid, name] : std::as_const(m_names).asKeyValueRange()) {
        qsizetype &said = m_statedInTransaction[oid];
        raiseMode(said, stated.value(oid));
        require(seen.atEnd.value(oid) <= said,
                u"%1\nends with %2 on %3, where its transaction states %4"_s.arg(
                    step.sql, serverModes()[seen.atEnd.value(oid)], name, serverModes()[said]));
    }
    if (step.transaction == Transaction::Own || step.transaction == Transaction::None)
        m_statedInTransaction.clear();
}

} // namespace mortise::test
