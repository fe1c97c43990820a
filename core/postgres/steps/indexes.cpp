#include "core/diff/exactness.h"
#include "core/diff/meaning.h"
#include "core/diff/pairing.h"
#include "core/model/names.h"
#include "core/postgres/family/own_parts.h"
#include "core/postgres/family/partitioned_build.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/steps/settings.h"
#include "core/postgres/surroundings/keepsakes.h"
#include "core/postgres/unfinished_work.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QList<Hazard> buildHazards(const Index &index) {
    return index.unique ? QList{Hazard::ScansTable, Hazard::MayRejectExistingRows} : QList{Hazard::ScansTable};
}

Index indexBehind(const Constraint &key) {
    Index index{.name = key.name,
                .unique = true,
                .include = key.include,
                .parameters = key.parameters,
                .isConstraint = true,
                .deferral = key.deferral};
    for (const QString &column : key.columns)
        index.keys << IndexKey{column};
    return index;
}

/// Whether a replacement that states no storage parameters takes over those of the old index.
bool keepsParameters(const StepWriter &writer, const Index &old) {
    return !(old.isConstraint ? managesConstraints : managesIndexes)(writer.plan().declared);
}

/// The mark on the copy for a partition stays until that is attached.
void buildConcurrently(StepWriter &writer, const QualifiedName &table, Index index, const QString &summary,
                       bool isCopy) {
    const QualifiedName name{table.schema, index.name};
    index.isConstraint = false;
    const QString done = hasIndex(writer, table, index);
    const QString isHalfMade = hasIndexNamed(table, index.name, u"NOT indisvalid"_s);
    Step step{.sql = createIndexSql(table, index, Build::Concurrently),
              .summary = summary,
              .lock = {table, LockMode::ShareUpdateExclusive},
              .hazards = buildHazards(index),
              .transaction = Transaction::None,
              .doneWhen = done,
              .cleanup = discardingOf(name, isHalfMade),
              .conflictWhen = u"%1 AND NOT (%2 OR %3)"_s.arg(relationExists(name), isHalfMade, done)};
    if (!isInternalName(index.name)) {
        step.before << markBuildSql(name);
        step.after << unmarkBuildSql(name, isCopy ? relationExists(name) : isHalfMade);
    }
    writer.add(step, Reach::Table);
}

/// Brings in an index or a primary key, takes one away, or exchanges one for another with no gap between them.
class IndexExchange {
public:
    IndexExchange(StepWriter &writer, QualifiedName table, std::optional<Index> from, std::optional<Index> to,
                  bool isKey)
        : m_writer(writer), m_table(std::move(table)), m_from(std::move(from)), m_to(std::move(to)), m_isKey(isKey) {
        if (m_from && m_to && m_to->parameters.isEmpty() && m_to->method == m_from->method &&
            keepsParameters(writer, *m_from))
            m_to->parameters = m_from->parameters;
        if (m_from && m_to)
            m_replaced = m_from;
        if (m_from && writer.isGone(fromRef()))
            m_from.reset();
    }

    void write() {
        if (onlyGainsConstraint()) {
            m_writer.add(constraintOnIndex(m_from->name, isInPlace()), Reach::Table);
            return;
        }
        if (m_to && isReplicaIdentity() && !canIdentifyRows())
            m_writer.refuse(
                Tr::tr("cannot change %1 in this way: it is the table's replica identity, which must be "
                       "unique, immediate, whole and on required columns. Choose another with ALTER TABLE … "
                       "REPLICA IDENTITY first.")
                    .arg(fromRef().toString()));
        const bool steppedAside = m_replaced && !m_from;
        writeSteps();
        if (steppedAside)
            restoreAfterwards();
        const auto isExpression = [](const IndexKey &key) { return key.column.isEmpty(); };
        if (m_replaced && std::ranges::any_of(m_to->keys, isExpression))
            analyse(m_writer, m_table);
    }

private:
    QList<Step> &steps() { return m_writer.plan().steps; }

    bool onlyGainsConstraint() const {
        return m_from && m_to && m_to->isConstraint && !m_from->isConstraint && !m_writer.isPartitioned(m_table) &&
               sameIndex(*m_from, *m_to) && detailsAgree(*m_from, *m_to, true);
    }

    Step constraintOnIndex(const QString &index, const QString &doneWhen) const {
        return {.sql = alterTable(m_table, u"ADD CONSTRAINT %1 %2 USING INDEX %3%4"_s.arg(
                                               quoted(m_to->name), m_isKey ? u"PRIMARY KEY"_s : u"UNIQUE"_s,
                                               quoted(index), deferralSql(m_to->deferral))),
                .summary = Tr::tr("Put %1 in place").arg(m_to->name),
                .lock = {m_table, LockMode::AccessExclusive},
                .doneWhen = doneWhen};
    }

    Keepsake keepsake() const {
        return keepsakeOfIndex(m_table, *m_replaced, *m_to,
                               m_writer.isPopulated(m_table) ? Placement::BuiltInPlace : Placement::Move,
                               keepsParameters(m_writer, *m_replaced));
    }

    /// For an index that a type change or a backfill took away some transactions ago.
    void restoreAfterwards() {
        m_writer.add({.sql = u"LOCK TABLE ONLY "_s + quoted(m_table),
                      .summary = Tr::tr("Give %1 the settings of the index that it replaces").arg(m_to->name),
                      .lock = m_writer.lock(m_table, LockMode::AccessExclusive),
                      .after = {keepsake().restore}},
                     Reach::Table);
    }

    bool canIdentifyRows() const {
        const Table *declared = std::as_const(m_writer.plan().declared).table(m_table);
        return m_to->unique && m_to->predicate.isEmpty() && m_to->deferral == Deferral::NotDeferrable &&
               std::ranges::all_of(m_to->keys, [&](const IndexKey &key) {
                   const Column *column = declared ? declared->column(key.column) : nullptr;
                   return !key.column.isEmpty() && !(column && column->nullable);
               });
    }

    void build(const QualifiedName &table, const Index &index, const QString &summary) {
        buildConcurrently(m_writer, table, index, summary, table != m_table);
        if (m_from)
            buildInTablespaceOf(steps().last(), table, {m_table.schema, m_from->name});
    }

    void writeSteps() {
        const bool populated = m_writer.isPopulated(m_table);
        const bool partitioned = m_writer.isPartitioned(m_table);
        if (m_from && !m_from->valid) {
            dropAlone(m_to && m_to->name == m_from->name ? indexIsValid({m_table.schema, m_from->name}) : QString());
            m_from.reset();
        }
        if (!m_to && isReplicaIdentity())
            m_writer.refuse(Tr::tr("cannot drop %1: it is the table's replica identity. Choose another with ALTER "
                                   "TABLE … REPLICA IDENTITY first.")
                                .arg(fromRef().toString()));
        if (!m_to && m_from && keysRelyingOn(*m_from).isEmpty())
            dropAlone({});
        else if (!m_to || !m_to->valid || (!populated && !partitionsHaveOwnIndexes(m_writer, m_table)))
            exchange(m_to && m_to->isConstraint && !looksLikeOld() ? isInPlace() : QString(), {},
                     [&] { addPlainly(); });
        else if (partitioned)
            buildPerPartition();
        else if (m_from || m_to->isConstraint)
            buildAsideAndSwap();
        else
            build(m_table, *m_to, buildSummary());
    }

    ObjectRef fromRef() const {
        return {m_isKey ? ObjectRef::Kind::Constraint : ObjectRef::Kind::Index, m_table, m_from->name};
    }
    bool isReplicaIdentity() const {
        if (!m_from || !postgres::isReplicaIdentity(m_writer, m_table, m_from->name))
            return false;
        const ObjectChange *change = settingChangeOf(m_writer.plan(), {ObjectKind::ReplicaIdentity, m_table});
        return !change || !isWritten(m_writer, *change);
    }

    QString buildSummary() const { return Tr::tr("Build index %1 on %2").arg(m_to->name, m_table.toString()); }

    Constraint toKey() const {
        Constraint key{.kind = Constraint::Kind::PrimaryKey,
                       .name = m_to->name,
                       .deferral = m_to->deferral,
                       .include = m_to->include,
                       .parameters = m_to->parameters};
        for (const IndexKey &each : m_to->keys)
            key.columns << each.column;
        return key;
    }

    QString isInPlace() const { return hasIndex(m_writer, m_table, *m_to); }
    /// As when only its storage parameters change.
    bool looksLikeOld() const { return m_from && hasIndex(m_writer, m_table, *m_from) == isInPlace(); }

    QList<PlacedConstraint> keysRelyingOn(const Index &index) const {
        QList<PlacedConstraint> keys = index.unique ? referencesTo(m_writer, m_table) : QList<PlacedConstraint>();
        keys.removeIf([&](const PlacedConstraint &key) { return key.constraint.referencedIndex != index.name; });
        return keys;
    }

    void addPlainly() {
        if (m_to && m_isKey)
            addConstraintPlainly(m_writer, m_table, toKey());
        else if (m_to)
            addIndexPlainly(m_writer, m_table, *m_to);
    }

    void dropOld(const QString &doneWhen, const QStringList &cleanup) {
        if (m_isKey)
            dropConstraint(m_writer, m_table, {.kind = Constraint::Kind::PrimaryKey, .name = m_from->name}, doneWhen,
                           cleanup);
        else
            dropIndex(m_writer, m_table, *m_from, doneWhen, cleanup);
    }

    /// A view that groups by a primary key may show the table's other columns, and so needs that key.
    void aroundUsersOfKey(const QString &doneWhen, const QStringList &cleanup, const std::function<void()> &write) {
        const QList<ObjectKey> users =
            m_isKey && m_from ? m_writer.objects->inTheWayOf({keyOf(fromRef())}) : QList<ObjectKey>();
        if (users.isEmpty())
            return write();
        const Change *remover = m_writer.removerOf(fromRef());
        const QStringList keys = remover ? QStringList{infoOf(*remover).key()} : QStringList();
        const qsizetype first = steps().size();
        m_writer.objects->around(
            users, keys,
            [&] {
                m_writer.serveKeys(keys);
                write();
            },
            doneWhen);
        for (qsizetype position = first; position < steps().size(); ++position)
            steps()[position].cleanup = cleanup;
    }

    void dropAlone(const QString &doneWhen) {
        const bool fallsWithColumn = std::ranges::any_of(columnsOf(*m_from, syntax()), [&](const QString &name) {
            return m_writer.removerOf({ObjectRef::Kind::Column, m_table, name}) != nullptr;
        });
        // A script cannot put a condition on a concurrent drop.
        if (m_from->isConstraint || fallsWithColumn || !doneWhen.isEmpty() || m_writer.isPartitioned(m_table) ||
            !m_writer.isPopulated(m_table)) {
            aroundUsersOfKey(doneWhen, {}, [&] { dropOld(doneWhen, {}); });
            return;
        }
        m_writer.add({.sql = dropIndexConcurrentlySql({m_table.schema, m_from->name}),
                      .summary = Tr::tr("Drop index %1").arg(m_from->name),
                      .lock = {m_table, LockMode::ShareUpdateExclusive},
                      .transaction = Transaction::None,
                      .doneWhen = negated(hasIndexNamed(m_table, m_from->name))},
                     Reach::Table);
    }

    bool staysUnique(const QStringList &columns) const {
        const Table &live = *m_writer.table(m_table);
        const Table *declared = std::as_const(m_writer.plan().declared).table(m_table);
        const auto serves = [&](const Table &table, bool isLive) {
            const Constraint *key = table.primaryKey();
            return (key && servesReference(indexBehind(*key), columns) &&
                    !(isLive && m_writer.removerOf(refOf(m_table, *key)))) ||
                   std::ranges::any_of(table.indexes, [&](const Index &index) {
                       return servesReference(index, columns) && !(isLive && m_writer.removerOf(refOf(m_table, index)));
                   });
        };
        return serves(live, true) || (declared && serves(*declared, false));
    }

    void exchange(const QString &doneWhen, const QStringList &cleanup, const std::function<void()> &bringIn) {
        QList<PlacedConstraint> unproved;
        aroundUsersOfKey(doneWhen, cleanup, [&] { unproved = swapIndexes(doneWhen, cleanup, bringIn); });
        for (const PlacedConstraint &key : std::as_const(unproved))
            validateConstraint(m_writer, key.table, key.constraint);
    }

    /// A foreign key is tied to one particular index, so those on the old one are dropped and added around the swap.
    /// Returns those that must be validated.
    QList<PlacedConstraint> swapIndexes(const QString &doneWhen, const QStringList &cleanup,
                                        const std::function<void()> &bringIn) {
        QList<PlacedConstraint> keys = m_from ? keysRelyingOn(*m_from) : QList<PlacedConstraint>();
        for (const PlacedConstraint &key : std::as_const(keys))
            setAside(m_writer, key, doneWhen.isEmpty() ? negated(relationExists(key.table)) : doneWhen, cleanup);
        const qsizetype first = steps().size();
        if (m_from)
            dropOld(doneWhen, cleanup);
        bringIn();
        if (m_from && m_to)
            keepAround(steps(), first, keepsake());
        if (m_to && isReplicaIdentity())
            m_writer.add({.sql = alterTable(m_table, u"REPLICA IDENTITY USING INDEX "_s + quoted(m_to->name)),
                          .summary = Tr::tr("Make %1 the replica identity again").arg(m_to->name),
                          .lock = m_writer.lock(m_table, LockMode::AccessExclusive)},
                         Reach::Table);
        keys.removeIf([&](const PlacedConstraint &key) {
            if (m_writer.removerOf(refOf(key.table, key.constraint)))
                return true;
            if (!staysUnique(key.constraint.reference.columns))
                m_writer.refuse(Tr::tr("cannot change or drop %1: the foreign key %2 relies on it. Keep those columns "
                                       "unique, or change that key too.")
                                    .arg(fromRef().toString(), refOf(key.table, key.constraint).toString()));
            return !putBack(m_writer, key);
        });
        return keys;
    }

    void buildAsideAndSwap() {
        Index aside = *m_to;
        aside.name = internalName(u"index"_s, createIndexSql(m_table, *m_to, Build::Plain));
        const QualifiedName asideName{m_table.schema, aside.name};
        build(m_table, aside, buildSummary());

        // On a script's second run the index just built equals the one in place, and is thrown away.
        const auto definition = [&](const QString &name) {
            const QString sql =
                u"substring(pg_get_indexdef(%1) FROM ' USING .*')"_s.arg(regclassOf({m_table.schema, name}));
            // Unless the file states parameters, the index in place has those of the old one.
            return m_to->parameters.isEmpty() && (!m_from || keepsParameters(m_writer, *m_from))
                       ? u"regexp_replace(%1, ' WITH [(][^)]*[)]', '')"_s.arg(sql)
                       : sql;
        };
        const QString inPlace = m_from && m_from->isConstraint && !m_to->isConstraint
                                    ? isInPlace() + u" AND "_s + negated(constraintExists(m_table, m_to->name))
                                    : isInPlace();
        const QString done = u"%1 AND (%2 OR %3 = %4)"_s.arg(inPlace, negated(relationExists(asideName)),
                                                             definition(aside.name), definition(m_to->name));
        const QStringList cleanup{u"DROP INDEX IF EXISTS "_s + quoted(asideName)};
        exchange(done, cleanup, [&] {
            Step step = constraintOnIndex(aside.name, done);
            step.cleanup = cleanup;
            if (!m_to->isConstraint) {
                step.lock = {};
                step.sql = u"ALTER INDEX %1 RENAME TO %2"_s.arg(quoted(asideName), quoted(m_to->name));
            }
            m_writer.add(step);
        });
        m_writer.commit(); // the cleanup must not follow the failure of an unrelated step
    }

    void buildPerPartition() {
        PartitionedBuild whole(m_writer, m_table, *m_to, m_isKey ? std::optional(toKey()) : std::nullopt);
        whole.buildLeaves([&](const QualifiedName &leaf, const Index &index) {
            build(leaf, index, Tr::tr("Build index %1 on %2").arg(m_to->name, leaf.toString()));
        });
        exchange(whole.doneWhen(), {}, [&] { whole.attach([&] { addPlainly(); }); });
    }

    StepWriter &m_writer;
    QualifiedName m_table;
    std::optional<Index> m_from;
    std::optional<Index> m_to;
    std::optional<Index> m_replaced; ///< `m_from` where `m_to` takes its place, also once it is gone
    bool m_isKey;
};

} // namespace

void exchangeIndex(StepWriter &writer, const QualifiedName &table, const std::optional<Index> &from,
                   const std::optional<Index> &to, bool isKey) {
    IndexExchange(writer, table, from, to, isKey).write();
}

void addIndexPlainly(StepWriter &writer, const QualifiedName &table, const Index &index) {
    const bool sparesPartitions = !index.valid && writer.isPartitioned(table);
    writer.add({.sql = addIndexSql(table, index),
                .summary = Tr::tr("Create index %1 on %2").arg(index.name, table.toString()),
                .lock = writer.lock(table, index.isConstraint ? LockMode::AccessExclusive : LockMode::Share),
                .hazards = sparesPartitions ? QList<Hazard>() : buildHazards(index),
                .doneWhen = hasIndex(writer, table, index),
                .gist = sparesPartitions ? QString(addIndexSql(table, index) + parentOnlyMark.toString()) : QString()},
               sparesPartitions     ? Reach::Table
               : index.isConstraint ? Reach::Family
                                    : Reach::Partitions);
}

void dropIndex(StepWriter &writer, const QualifiedName &table, const Index &index, const QString &doneWhen,
               const QStringList &cleanup) {
    const ObjectRef object = refOf(table, index);
    if (writer.isGone(object))
        return;
    // Once it is gone, its bare name may mean an index further along the search path.
    QString done = negated(hasIndexNamed(table, index.name));
    if (!doneWhen.isEmpty())
        done = cleanup.isEmpty() ? u"(%1) OR %2"_s.arg(doneWhen, done) : doneWhen;
    writer.add({.sql = dropIndexSql(table, index),
                .summary = Tr::tr("Drop index %1").arg(index.name),
                .lock = writer.lock(table, LockMode::AccessExclusive),
                .changes = writer.noteDropped(object),
                .doneWhen = done,
                .cleanup = cleanup},
               Reach::Partitions);
}

void setIndexAside(StepWriter &writer, const QualifiedName &table, const Index &index, const QString &doneWhen) {
    const qsizetype first = writer.plan().steps.size();
    dropIndex(writer, table, index, doneWhen);
    const Change *remover = writer.removerOf(refOf(table, index));
    const auto *replace = remover ? std::get_if<ReplaceIndex>(remover) : nullptr;
    if (first == writer.plan().steps.size() || (remover && !replace))
        return;
    const bool returnsAtOnce = !replace || writer.hasFinalValues(table, columnsOf(replace->to, syntax()));
    writer.plan().steps.last().before << keepsakeOfIndex(table, index, replace ? replace->to : index,
                                                         returnsAtOnce ? Placement::Move : Placement::BuiltInPlace,
                                                         !replace || keepsParameters(writer, index))
                                             .remember;
}

QString partitionIndexName(const QualifiedName &partition, const Index &index) {
    return hashedName(partition.name + u'_' + index.name, addIndexSql(partition, index));
}

void buildIndexes(StepWriter &writer) {
    const auto isKey = [](const Constraint &constraint) { return constraint.kind == Constraint::Kind::PrimaryKey; };
    // Those for empty tables first, where they can share the transaction of the steps before them.
    for (const bool populated : {false, true}) {
        writer.forEach<AddIndex>([&](const AddIndex &change) {
            if (change.index.valid && writer.isPopulated(change.table) == populated)
                IndexExchange(writer, change.table, {}, change.index, false).write();
        });
    }
    writer.forEach<AddConstraint>([&](const AddConstraint &change) {
        if (isKey(change.constraint))
            IndexExchange(writer, change.table, {}, indexBehind(change.constraint), true).write();
    });
    changeReplicaIdentities(writer, false);
    writer.forEach<ReplaceConstraint>([&](const ReplaceConstraint &change) {
        if (isKey(change.to))
            IndexExchange(writer, change.table, indexBehind(change.from), indexBehind(change.to), true).write();
    });
    writer.forEach<ReplaceIndex>([&](const ReplaceIndex &change) {
        IndexExchange(writer, change.table, change.from, change.to, false).write();
    });
    changeReplicaIdentities(writer, true);
    // Before new foreign keys are added, which could otherwise tie themselves to an index that is about to go.
    writer.forEach<DropConstraint>([&](const DropConstraint &change) {
        if (isKey(change.constraint))
            IndexExchange(writer, change.table, indexBehind(change.constraint), {}, true).write();
    });
    writer.forEach<DropIndex>(
        [&](const DropIndex &change) { IndexExchange(writer, change.table, change.index, {}, false).write(); });
}

void addParentOnlyIndexes(StepWriter &writer) {
    const auto add = [&](const QualifiedName &table, const QList<Index> &indexes) {
        for (const Index &index : indexes) {
            if (!index.valid)
                addIndexPlainly(writer, table, index);
        }
    };
    writer.forEach<CreateTable>([&](const CreateTable &change) { add(change.table.name, change.table.indexes); });
    writer.forEach<RecreateTable>([&](const RecreateTable &change) { add(change.to.name, change.to.indexes); });
    writer.forEach<AddIndex>([&](const AddIndex &change) { add(change.table, {change.index}); });
}

} // namespace mortise::postgres
