#include "core/postgres/family/rearrangement.h"

#include "core/diff/heirs.h"
#include "core/model/names.h"
#include "core/postgres/family/partition_bounds.h"
#include "core/postgres/family/partition_steps.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/surroundings/keepsakes.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The table, its row and array types, its TOAST table, and a few indexes.
constexpr int locksPerPartition = 8;

QString isPartitionOf(const PartitionShape &shape) {
    return u"EXISTS (SELECT FROM pg_inherits WHERE inhrelid = %1 AND inhparent = %2)"_s.arg(regclassOf(shape.name),
                                                                                            regclassOf(shape.parent));
}

/// Writes the moves within one table: first what can be proved with no strong lock, then one short transaction.
class Rearrangement {
public:
    Rearrangement(StepWriter &writer, const Schema &future, const PartitionTree &before, const PartitionTree &after,
                  QualifiedName root, QList<PartitionMove> moves)
        : m_writer(writer), m_future(future), m_before(before), m_after(after), m_root(std::move(root)),
          m_moves(std::move(moves)), m_isInUse(writer.isPopulated(m_root)) {
        for (const PartitionMove &move : std::as_const(m_moves)) {
            m_keys << infoOf(*move.change).key();
            m_moving << move.change->object().key.name;
        }
    }

    void write() {
        // Parents first, and a default partition after its siblings, so that it is scanned only once.
        std::ranges::stable_sort(m_moves, {}, [&](const PartitionMove &move) {
            return std::pair(move.to ? m_after.above(move.to->name).size() : 0, move.to && move.to->isDefault());
        });
        addProofs();
        const bool wasTogether = m_writer.isKeepingTogether();
        const bool leavesGap =
            std::ranges::any_of(m_moves, [](const PartitionMove &move) { return move.from.has_value(); });
        m_writer.keepTogether(wasTogether || leavesGap || !m_proofs.isEmpty());
        const qsizetype first = m_writer.plan().steps.size();
        const ObjectWork::Aside aside = m_writer.objects->setAside(objectsInTheWay(), m_keys);
        QList<PlacedConstraint> references = setReferencesAside();
        takeAway();
        for (const PartitionMove &move : std::as_const(m_moves)) {
            m_writer.serve(*move.change);
            if (move.to && move.keepsTable)
                attach(*move.to, move.from.has_value() || isAttachmentKey(move.change->to.key));
            else if (move.to)
                create(*move.to);
        }
        m_writer.serveKeys(m_keys);
        dropProofs(first);
        references.removeIf([&](const PlacedConstraint &key) { return !putBack(m_writer, key); });
        for (const PartitionMove &move : std::as_const(m_moves))
            m_writer.objects->noteWritten(*move.change);
        m_writer.objects->putBack(aside);
        m_writer.keepTogether(wasTogether);
        m_writer.serveKeys(m_keys);
        for (const PlacedConstraint &key : std::as_const(references))
            validateConstraint(m_writer, key.table, key.constraint);
        if (!m_proofs.isEmpty())
            m_writer.commit(); // the cleanup must not follow the failure of an unrelated step
    }

private:
    static QString proofNameOf(const QualifiedName &table) { return internalName(u"bound"_s, quoted(table)); }

    /// Of the partitions that are dropped. Those below them have moves of their own, or fall with them.
    QList<ObjectKey> objectsInTheWay() const {
        QList<ObjectKey> keys;
        for (const PartitionMove &move : m_moves) {
            if (move.from && !move.keepsTable)
                keys << ObjectKey{ObjectKind::Table, move.from->name};
        }
        QList<ObjectKey> found = m_writer.objects->inTheWayOf(keys);
        found.removeIf(
            [&](const ObjectKey &node) { return node.kind == ObjectKind::Table && m_before.shapeOf(node.name); });
        return found;
    }

    bool hasRows(const QualifiedName &partition) const {
        return m_writer.isPopulated(partition) && (m_isInUse || m_writer.plan().renamed.table(partition));
    }

    /// The default partition of a parent, if it stays where it is throughout.
    std::optional<QualifiedName> stayingDefaultOf(const QualifiedName &parent) const {
        for (const QualifiedName &name : m_before.childrenOf(parent)) {
            if (m_before.shapeOf(name)->isDefault() && !m_moving.contains(name) && m_writer.table(name))
                return name;
        }
        return std::nullopt;
    }

    QStringList proofRemovals() const {
        QStringList statements;
        for (const QualifiedName &table : m_proofs)
            statements << dropConstraintSql(table, proofNameOf(table));
        return statements;
    }

    /// A valid check spares the scan that ATTACH would make under its lock.
    void prove(const QualifiedName &table, const BoundCondition &bound) {
        if (!bound.isProof || !hasRows(table))
            return;
        const Constraint proof{.name = proofNameOf(table), .expression = {bound.sql}};
        m_writer.add({.sql = alterTable(table, u"ADD %1 NOT VALID"_s.arg(namedConstraintSql(proof))),
                      .summary = Tr::tr("Reject new rows that would not belong in %1").arg(table.toString()),
                      .lock = m_writer.lock(table, LockMode::AccessExclusive),
                      .doneWhen = constraintExists(table, proof.name)});
        m_proofs << table;
        validateConstraint(m_writer, table, proof, proofRemovals());
        m_writer.plan().steps.last().summary = Tr::tr("Check that every row of %1 belongs there").arg(table.toString());
    }

    void addProofs() {
        QList<QualifiedName> parents;
        QHash<QualifiedName, QList<QualifiedName>> arrivals;
        for (const PartitionMove &move : std::as_const(m_moves)) {
            if (!move.to)
                continue;
            m_writer.serve(*move.change);
            if (move.keepsTable)
                prove(move.to->name, wholeBoundOf(m_after, move.to->name));
            if (!arrivals.contains(move.to->parent))
                parents << move.to->parent;
            arrivals[move.to->parent] << move.to->name;
        }
        m_writer.serveKeys(m_keys);
        for (const QualifiedName &parent : std::as_const(parents)) {
            if (const std::optional<QualifiedName> rest = stayingDefaultOf(parent))
                prove(*rest, outsideOf(m_after, arrivals.value(parent)));
        }
    }

    void dropProofs(qsizetype first) {
        for (const QualifiedName &table : std::as_const(m_proofs))
            m_writer.add({.sql = dropConstraintSql(table, proofNameOf(table)),
                          .summary = Tr::tr("Remove the temporary check on %1").arg(table.toString()),
                          .lock = m_writer.lock(table, LockMode::AccessExclusive)});
        // Left behind, a check would go on rejecting rows.
        for (QList<Step> &steps = m_writer.plan().steps; first < steps.size(); ++first)
            steps[first].cleanup += proofRemovals();
    }

    /// The foreign keys that point at the table by now.
    QList<PlacedConstraint> references() const {
        QList<PlacedConstraint> keys;
        for (const Table &table : m_future.tables) {
            for (const Constraint &key : table.constraints) {
                if (key.reference.table == m_root)
                    keys << PlacedConstraint{table.name, key};
            }
        }
        return keys;
    }

    /// The server lets no row that is referred to leave the table, even for a moment.
    QList<PlacedConstraint> setReferencesAside() {
        if (!m_isInUse || std::ranges::none_of(m_moves, [](const PartitionMove &move) {
                return move.from && move.to && move.keepsTable;
            }))
            return {};
        m_writer.serveKeys(m_keys);
        for (const PlacedConstraint &key : referencesTo(m_writer, m_root)) {
            const Change *remover = m_writer.removerOf(refOf(key.table, key.constraint));
            if (remover && isDrop(*remover))
                dropConstraint(m_writer, key.table, key.constraint, negated(relationExists(key.table)));
        }
        const QList<PlacedConstraint> keys = references();
        for (const auto &[table, key] : keys)
            m_writer.add({.sql = dropConstraintSql(table, key.name),
                          .summary = Tr::tr("Drop constraint %1 of %2").arg(key.name, table.toString()),
                          .lock = m_writer.lock(table, LockMode::AccessExclusive),
                          .otherLocks = locksToDrop(m_writer, key),
                          .before = {keepsakeOfConstraint(table, key.name, key).remember}},
                         Reach::Partitions);
        m_hasReferences = false;
        return keys;
    }

    /// What a partition's coming or going locks beside its parent: the default partition, and the other ends of the
    /// table's foreign keys.
    QList<Lock> neighbourLocks(const QualifiedName &parent, LockMode referenced, LockMode referring) const {
        QList<Lock> locks;
        if (const std::optional<QualifiedName> rest = stayingDefaultOf(parent))
            locks = m_writer.locks(*rest, LockMode::AccessExclusive, Reach::Partitions);
        const Table *root = m_future.table(m_root);
        for (const Constraint &key : root ? root->constraints : QList<Constraint>()) {
            if (key.kind == Constraint::Kind::ForeignKey)
                locks += m_writer.locks(key.reference.table, referenced, Reach::Partitions);
        }
        for (const PlacedConstraint &key : m_hasReferences ? references() : QList<PlacedConstraint>())
            locks += m_writer.locks(key.table, referring, Reach::Table);
        return locks;
    }

    void detach(const PartitionShape &from, const QString &doneWhen, const QList<Hazard> &hazards = {}) {
        m_writer.add(
            {.sql = alterTable(from.parent, u"DETACH PARTITION "_s + quoted(from.name)),
             .summary = Tr::tr("Detach partition %1 from %2").arg(from.name.toString(), from.parent.toString()),
             .lock = {from.parent, LockMode::AccessExclusive},
             .hazards = hazards,
             .doneWhen = doneWhen,
             .otherLocks = m_writer.locks(from.name, LockMode::AccessExclusive, Reach::Partitions) +
                           neighbourLocks(from.parent, LockMode::ShareRowExclusive, LockMode::AccessExclusive)},
            Reach::Table);
    }

    /// Detaching first makes the server check that no foreign key refers to its rows.
    void drop(const PartitionMove &move) {
        const PartitionShape &from = *move.from;
        const QString done =
            move.to ? hasOtherKeyThan(from.name, from.partitionBy) : negated(relationExists(from.name));
        if (move.to)
            requireEmpty(m_writer, from.name, done);
        detach(from, done);
        Step step{.sql = u"DROP TABLE "_s + quoted(from.name),
                  .summary = Tr::tr("Drop partition %1").arg(from.name.toString()),
                  .lock = {from.name, LockMode::AccessExclusive},
                  .doneWhen = done};
        if (!move.to)
            step.hazards = {Hazard::DestroysData};
        const Table *table = m_writer.table(from.name);
        for (const Constraint &key : table ? table->constraints : QList<Constraint>())
            step.otherLocks += locksToDrop(m_writer, key);
        m_writer.add(step, Reach::Partitions, locksPerPartition);
        for (const QualifiedName &name : m_before.below(from.name) + QList{from.name}) {
            if (name == from.name || !m_moving.contains(name))
                m_writer.objects->noteFallen(name);
        }
    }

    /// Whatever keeps its rows leaves first, since it may lie below one that is dropped.
    void takeAway() {
        QList<PartitionMove> leaving = m_moves;
        leaving.removeIf([](const PartitionMove &move) { return !move.from; });
        std::ranges::stable_sort(leaving, {}, [&](const PartitionMove &move) {
            return std::pair(!move.keepsTable, -m_before.above(move.from->name).size());
        });
        for (const PartitionMove &move : std::as_const(leaving)) {
            m_writer.serve(*move.change);
            if (move.keepsTable)
                detach(*move.from, negated(isPartitionOf(*move.from)),
                       move.to ? QList<Hazard>() : QList{Hazard::BreaksClients});
            else
                drop(move);
        }
    }

    bool scansDefaultOf(const QualifiedName &parent) const {
        const std::optional<QualifiedName> rest = stayingDefaultOf(parent);
        return rest && hasRows(*rest) && !m_proofs.contains(*rest);
    }

    /// `hasKeys` is for a table whose foreign keys the parent takes over, which drops their triggers at the other end.
    void attach(const PartitionShape &to, bool hasKeys) {
        const bool scansItself = hasKeys && hasRows(to.name) && !m_proofs.contains(to.name);
        Step step{.sql = alterTable(to.parent, u"ATTACH PARTITION %1 %2"_s.arg(quoted(to.name), to.bound)),
                  .summary = Tr::tr("Attach %1 to %2 as a partition").arg(to.name.toString(), to.parent.toString()),
                  .lock = m_writer.lock(to.parent, LockMode::ShareUpdateExclusive),
                  .doneWhen = isPartitionOf(to),
                  .otherLocks =
                      m_writer.locks(to.parent, LockMode::ShareUpdateExclusive, Reach::Table) +
                      m_writer.locks(to.name, LockMode::AccessExclusive, Reach::Partitions) +
                      neighbourLocks(to.parent, hasKeys ? LockMode::AccessExclusive : LockMode::ShareRowExclusive,
                                     LockMode::ShareRowExclusive)};
        if (scansItself || scansDefaultOf(to.parent)) {
            step.lock = {scansItself ? to.name : *stayingDefaultOf(to.parent), LockMode::AccessExclusive};
            step.hazards = {Hazard::ScansTable, Hazard::MayRejectExistingRows};
        }
        m_writer.add(step, Reach::Table, locksPerPartition);
    }

    /// PARTITION OF would keep readers and writers from the parent, which ATTACH does not.
    void create(const PartitionShape &to) {
        const QString summary = Tr::tr("Create partition %1").arg(to.name.toString());
        if (!m_isInUse || !m_writer.table(to.parent) || m_moving.contains(to.parent)) {
            m_writer.add(
                {.sql = to.sql(),
                 .summary = summary,
                 .lock = m_writer.lock(to.parent, LockMode::AccessExclusive),
                 .hazards = scansDefaultOf(to.parent) ? QList{Hazard::ScansTable} : QList<Hazard>(),
                 .doneWhen = isPartitionOf(to),
                 .otherLocks = neighbourLocks(to.parent, LockMode::ShareRowExclusive, LockMode::ShareRowExclusive)},
                Reach::Table, locksPerPartition);
            return;
        }
        m_writer.add({.sql = u"CREATE TABLE %1 (LIKE %2 INCLUDING DEFAULTS INCLUDING CONSTRAINTS INCLUDING GENERATED "
                             "INCLUDING STORAGE INCLUDING COMPRESSION)%3"_s.arg(quoted(to.name), quoted(to.parent),
                                                                                to.tailSql()),
                      .summary = summary,
                      .lock = {to.name},
                      .doneWhen = isPartitionOf(to)});
        QStringList actions;
        for (auto each = to.defaults.cbegin(); each != to.defaults.cend(); ++each)
            actions << u"ALTER COLUMN %1 SET DEFAULT %2"_s.arg(quoted(each.key()), each.value());
        for (const QString &column : to.required)
            actions << u"ALTER COLUMN %1 SET NOT NULL"_s.arg(quoted(column));
        if (!actions.isEmpty())
            m_writer.add({.sql = alterTable(to.name, actions.join(u", "_s)),
                          .summary = Tr::tr("Give the columns of %1 their own settings").arg(to.name.toString()),
                          .lock = {to.name},
                          .doneWhen = isPartitionOf(to)});
        attach(to, false);
    }

    StepWriter &m_writer;
    const Schema &m_future;
    const PartitionTree &m_before;
    const PartitionTree &m_after;
    QualifiedName m_root;
    QList<PartitionMove> m_moves;
    bool m_isInUse;
    bool m_hasReferences = true;
    QStringList m_keys;
    QSet<QualifiedName> m_moving;
    QList<QualifiedName> m_proofs; ///< the tables that have a temporary check
};

} // namespace

void rearrange(StepWriter &writer, const Schema &future, const PartitionTree &before, const PartitionTree &after,
               const QList<PartitionMove> &moves) {
    QList<QualifiedName> roots;
    QHash<QualifiedName, QList<PartitionMove>> byRoot;
    for (const PartitionMove &move : moves) {
        const QualifiedName root = move.to ? after.rootOf(move.to->name) : before.rootOf(move.from->parent);
        if (!byRoot.contains(root))
            roots << root;
        byRoot[root] << move;
    }
    for (const QualifiedName &root : std::as_const(roots))
        Rearrangement(writer, future, before, after, root, byRoot.value(root)).write();
}

} // namespace mortise::postgres
