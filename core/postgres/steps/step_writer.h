#pragma once

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/plan.h"
#include "core/postgres/ddl.h"

namespace mortise::postgres {

class ObjectWork;

/// How far below its table a statement's lock goes. Where versions of the server differ, the furthest is stated.
enum class Reach {
    Table,
    Partitions,
    Family, ///< partitions and inheriting tables
};

/// Collects a plan's steps, and decides where one transaction ends and the next begins.
class StepWriter {
public:
    explicit StepWriter(Plan &plan);

    Plan &plan() { return m_plan; }
    const Plan &plan() const { return m_plan; }
    /// The live schema, with the names that its objects have once the renames have run.
    const Schema &schema() const { return m_schema; }
    const Table *table(const QualifiedName &name) const;
    bool isPopulated(const QualifiedName &name) const;
    bool isPartitioned(const QualifiedName &name) const;
    /// Whether these columns exist already and await no backfill.
    bool hasFinalValues(const QualifiedName &name, const QStringList &columns) const;
    /// No lock is stated for a table that the plan itself creates, since nobody uses it yet.
    Lock lock(const QualifiedName &name, LockMode mode) const;
    /// The locks on a table and on those below it; none for a table that the plan creates.
    QList<Lock> locks(const QualifiedName &name, LockMode mode, Reach reach) const;

    /// Visits the changes of one kind that are not settled yet. Steps added meanwhile serve that change.
    template <typename Kind, typename Visitor>
    void forEach(const Visitor &visit) {
        for (const Change &change : std::as_const(m_plan.diff.changes)) {
            if (const auto *typed = std::get_if<Kind>(&change); typed && serve(change))
                visit(*typed);
        }
    }
    /// Returns false for a change that is settled.
    bool serve(const Change &change);
    void serve(const ObjectChange &change);
    void serveKeys(const QStringList &keys);
    /// Says that the change has all its steps, ahead of its usual turn.
    void settle(const Change &change);
    /// Blocks the plan because of the change being served.
    void refuse(const QString &message);

    /// `locks` is about how many entries the step takes in the server's lock table. The step's lock is also stated for
    /// the table's partitions and, unless it is of the kind that an index or a trigger takes, for its heirs.
    void add(Step step, int locks = 1);
    void add(Step step, Reach reach, int locks = 1);
    /// An ALTER TABLE that takes the strongest lock, for a moment.
    void alter(const QualifiedName &name, const QString &action, const QString &summary, const QString &doneWhen = {},
               const QList<Hazard> &hazards = {});
    /// The next step shares no transaction with those before it.
    void commit() { m_begins = true; }
    /// The steps added while this is set stay in one transaction, whatever they lock.
    void keepTogether(bool together);

    /// The change that drops or replaces this live index or constraint, or its whole table; null when it stays.
    const Change *removerOf(const ObjectRef &object) const;
    /// Whether steps so far have dropped it already.
    bool isGone(const ObjectRef &object) const { return m_gone.contains(identify(object)); }
    /// Returns the key of the change that removes it. With no such change the caller is going to put it back.
    QStringList noteDropped(const ObjectRef &object);

    /// A new table's constraint that has to wait for the indexes, or one added NOT VALID that waits for its scan.
    struct Postponed {
        QStringList keys;
        QualifiedName table;
        Constraint constraint;
        bool isAdded = false;
    };
    void postpone(const QualifiedName &name, const Constraint &constraint) {
        m_postponed << Postponed{m_keys, name, constraint};
    }
    void postponeValidation(const QualifiedName &name, const Constraint &constraint) {
        m_postponed << Postponed{m_keys, name, constraint, true};
    }
    const QList<Postponed> &postponed() const { return m_postponed; }

    /// From here on, tables have the partitions that they have in this schema.
    void notePartitionsOf(const Schema &future);

    bool isKeepingTogether() const { return m_together; }
    /// The plan's work on views, functions and the like. addPostgresSteps sets it.
    ObjectWork *objects = nullptr;

private:
    static QString identify(const ObjectRef &object) { return kindName(object.kind) + u':' + object.toString(); }
    void findFamilies();
    void limitLocks(const Step &step, int locks);
    void releaseOthersBefore(const Step &step);
    void markDivision(const Step &step);
    void warnOfTablesHeld();
    QSet<QualifiedName> busyTablesOf(const Step &step) const;

    Plan &m_plan;
    Schema m_schema;
    QHash<QualifiedName, qsizetype> m_positions;
    QSet<QualifiedName> m_recreated;
    QHash<QString, const Change *> m_removers;
    QSet<QString> m_settled;
    QSet<QString> m_gone;
    QList<Postponed> m_postponed;

    ObjectRef m_subject;
    QStringList m_keys;
    bool m_startsChange = true;
    bool m_begins = false;
    bool m_together = false;
    int m_locksHeld = 0;
    qsizetype m_changeStart = 0;       ///< the first step of the change being served
    QSet<QualifiedName> m_busyEarlier; ///< the busy tables that a commit before that step would release
    QSet<QualifiedName> m_busyTables;  ///< populated ones that the open transaction keeps others from

    struct Child {
        QualifiedName name;
        bool isPartition = false;
    };
    QHash<QualifiedName, QList<Child>> m_children;
    QHash<QualifiedName, QualifiedName> m_parents;
    QSet<QualifiedName> m_created;
    bool m_opensTogether = false;       ///< the next step is the first of those that are kept together
    QSet<QualifiedName> m_scanned;      ///< the tables that the open transaction scans or rewrites
    bool m_scannedEarlier = false;      ///< it does so before the change being served
    QSet<QualifiedName> m_changeTables; ///< those that this change has locked so far
    QSet<QualifiedName> m_undivided;    ///< those locked before it, since the last place to divide the transaction
    QSet<QualifiedName> m_warnedAsHeld;
};

} // namespace mortise::postgres
