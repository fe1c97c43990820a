#pragma once

#include "core/model/schema.h"

#include <array>
#include <chrono>

namespace mortise {

/// PostgreSQL's table locks, and SQLite's one lock for writing. They compare by strength, as allLockModes lists them.
enum class LockMode {
    None,
    RowExclusive,
    ShareUpdateExclusive,
    Share,
    ShareRowExclusive,
    AccessExclusive,
    DatabaseWrite,
    AccessShare,
    RowShare,
    Exclusive,
};

inline constexpr std::array allLockModes{LockMode::None,
                                         LockMode::AccessShare,
                                         LockMode::RowShare,
                                         LockMode::RowExclusive,
                                         LockMode::ShareUpdateExclusive,
                                         LockMode::Share,
                                         LockMode::ShareRowExclusive,
                                         LockMode::Exclusive,
                                         LockMode::AccessExclusive,
                                         LockMode::DatabaseWrite};

constexpr bool operator<(LockMode weaker, LockMode stronger) {
    for (const LockMode mode : allLockModes) {
        if (mode == weaker || mode == stronger)
            return mode != stronger;
    }
    return false;
}
constexpr bool operator>(LockMode left, LockMode right) {
    return right < left;
}
constexpr bool operator<=(LockMode left, LockMode right) {
    return !(right < left);
}
constexpr bool operator>=(LockMode left, LockMode right) {
    return !(left < right);
}

struct Lock {
    QualifiedName table;
    LockMode mode = LockMode::None;
    bool blocksReads() const;
    bool blocksWrites() const;
    bool operator==(const Lock &) const = default;
};

enum class Hazard {
    ScansTable,
    RewritesTable,
    UpdatesRows,
    MayRejectExistingRows,
    FiresTriggers,
    BreaksClients, ///< code that uses the old shape fails afterwards
    DestroysData,
    WidensAccess, ///< someone can read or do afterwards what they could not before
    Unknown,      ///< its effect cannot be told beforehand, so it may do more than its other hazards and its locks say
};

const QList<Hazard> &allHazards();

enum class Transaction {
    Shared, ///< with the Shared steps next to it
    Begins, ///< a new one, which later Shared steps join
    Own,
    None, ///< cannot run inside one
};

/// How fast a backfill goes.
struct Pace {
    int batchSize = 5000;
    std::chrono::milliseconds pause{0};
    int jobs = 2;
    std::chrono::milliseconds maxReplicaLag{0}; ///< 0 for no limit
};

/// Gives every NULL in a column its value, in batches that each commit.
struct Backfill {
    QualifiedName table;
    QString column;
    QString expression;
    QStringList key; ///< empty when the table has none
    bool suppressTriggers = false;
};

struct Step {
    QString sql; ///< one statement, with no semicolon at its end
    QString summary;
    Lock lock;
    QList<Hazard> hazards;
    Transaction transaction = Transaction::Shared;
    QStringList changes; ///< the keys of the changes that it serves
    /// An SQL condition that holds once the step is needless. It guards a script's second run, and the resumption
    /// of a step that has no transaction. Empty where running the step again does no harm.
    QString doneWhen;
    /// Statements that take away the half-made object when this step fails. In a step that has a transaction, they
    /// undo the last step before that transaction, which made the object.
    QStringList cleanup;
    /// Connection::fill does this work, with progress; `sql` is the same work for a script.
    std::optional<Backfill> backfill;
    qint64 tableRows = -1; ///< estimates; -1 when unknown
    qint64 tableBytes = -1;
    /// The tables that it locks beside the one in `lock`, such as partitions and the other end of a foreign key.
    QList<Lock> otherLocks;
    /// It begins a change that does not rely on sharing a transaction with the steps before it. When the tables of a
    /// transaction are too busy to be locked all at once, that transaction is divided at such steps.
    bool mayDivide = false;
    /// An SQL condition that holds when the name of what it makes belongs to something else. The step then fails.
    QString conflictWhen;
    /// SQL of the user's own, whose names are looked up as for any client. In any other step, a table or index that is
    /// named without a namespace is the one in the default namespace.
    bool isHandWritten = false;
    /// Statements that run just before and just after `sql`. They mark unfinished work, and carry over the settings of
    /// what is remade. They do no harm around a step that is done already. In a step that has no transaction, `after`
    /// also follows the cleanup of a failure.
    QStringList before;
    QStringList after;
    /// For people: the plain statement that `sql` comes down to, where scaffolding wraps it. It is never run.
    QString gist;
};

/// Every table that the step locks, each once with its strongest mode.
QList<Lock> locksOf(const Step &step);
/// The same for several steps, in the order in which they reach the tables.
QList<Lock> locksOf(const QList<Step> &steps);

/// The steps from `first` up to but not including `end`, which commit together.
struct StepGroup {
    qsizetype first = 0;
    qsizetype end = 0;
    bool transactional = true;
};

QList<StepGroup> groupSteps(const QList<Step> &steps);

/// For programs: "ACCESS EXCLUSIVE", "scans_table".
QString lockName(LockMode mode);
QString hazardName(Hazard hazard);
/// For people: a badge's word or two, and a plain sentence on what the step costs.
QString hazardLabel(Hazard hazard);
QString costSentence(const Step &step);

} // namespace mortise
