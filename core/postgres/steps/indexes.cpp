#include "core/diff/meaning.h"
#include "core/model/names.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QList<Hazard> buildHazards(const Index &index) {
    return index.unique ? QList{Hazard::ScansTable, Hazard::MayRejectExistingRows} : QList{Hazard::ScansTable};
}

Index indexBehind(const Constraint &key) {
    Index index{.name = key.name, .unique = true, .isConstraint = true, .deferral = key.deferral};
    for (const QString &column : key.columns)
        index.keys << IndexKey{column};
    return index;
}

void buildConcurrently(StepWriter &writer, const QualifiedName &table, const Index &index, const QString &summary) {
    const QualifiedName name{table.schema, index.name};
    writer.add({.sql = createIndexSql(table, index, Build::Concurrently),
                .summary = summary,
                .lock = {table, LockMode::ShareUpdateExclusive},
                .hazards = buildHazards(index),
                .transaction = Transaction::None,
                .doneWhen = indexIsValid(name),
                .cleanup = {dropIndexConcurrentlySql(name)},
                .builtIndex = name},
               Reach::Table);
}

/// Brings in an index or a primary key, takes one away, or exchanges one for another with no gap between them.
class IndexExchange {
public:
    IndexExchange(StepWriter &writer, QualifiedName table, std::optional<Index> from, std::optional<Index> to,
                  bool isKey)
        : m_writer(writer), m_table(std::move(table)), m_from(std::move(from)), m_to(std::move(to)), m_isKey(isKey) {
        if (m_from && writer.isGone(fromRef()))
            m_from.reset();
    }

    void write() {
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
        else if (!m_to || !populated || (partitioned && m_to->isConstraint))
            exchange(m_to && m_to->isConstraint ? hasNewKey() : QString(), {}, [&] { addPlainly(); });
        else if (partitioned)
            buildPerPartition();
        else if (m_from || m_to->isConstraint)
            buildAsideAndSwap();
        else
            buildConcurrently(m_writer, m_table, *m_to, buildSummary());
    }

private:
    ObjectRef fromRef() const {
        return {m_isKey ? ObjectRef::Kind::Constraint : ObjectRef::Kind::Index, m_table, m_from->name};
    }
    bool isReplicaIdentity() const {
        return m_from && std::ranges::any_of(m_writer.schema().unmanaged, [&](const UnmanagedObject &object) {
                   return object.kind == u"replica identity" &&
                          object.name == QualifiedName{m_table.schema, m_from->name};
               });
    }

    QString buildSummary() const { return Tr::tr("Build index %1 on %2").arg(m_to->name, m_table.toString()); }

    Constraint toKey() const {
        Constraint key{.kind = Constraint::Kind::PrimaryKey, .name = m_to->name, .deferral = m_to->deferral};
        for (const IndexKey &each : m_to->keys)
            key.columns << each.column;
        return key;
    }

    QString hasNewKey() const {
        return constraintExists(m_table, m_to->name,
                                u"condeferrable = %1 AND condeferred = %2 AND ARRAY(SELECT attname::text FROM "
                                u"unnest(conkey) WITH ORDINALITY k (n, o) "
                                "JOIN pg_attribute ON attrelid = conrelid AND attnum = n ORDER BY o) = ARRAY[%3]"_s.arg(
                                    m_to->deferral != Deferral::NotDeferrable ? u"true"_s : u"false"_s,
                                    m_to->deferral == Deferral::Deferred ? u"true"_s : u"false"_s,
                                    literalList(toKey().columns)));
    }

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

    void dropAlone(const QString &doneWhen) {
        const bool fallsWithColumn = std::ranges::any_of(columnsOf(*m_from, syntax()), [&](const QString &name) {
            return m_writer.removerOf({ObjectRef::Kind::Column, m_table, name}) != nullptr;
        });
        // A script cannot put a condition on a concurrent drop.
        if (m_from->isConstraint || fallsWithColumn || !doneWhen.isEmpty() || m_writer.isPartitioned(m_table) ||
            !m_writer.isPopulated(m_table)) {
            dropOld(doneWhen, {});
            return;
        }
        m_writer.add({.sql = dropIndexConcurrentlySql({m_table.schema, m_from->name}),
                      .summary = Tr::tr("Drop index %1").arg(m_from->name),
                      .lock = {m_table, LockMode::ShareUpdateExclusive},
                      .transaction = Transaction::None},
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

    /// A foreign key is tied to one particular index, so those on the old one are dropped and added around the swap.
    void exchange(const QString &doneWhen, const QStringList &cleanup, const std::function<void()> &bringIn) {
        QList<PlacedConstraint> keys = m_from ? keysRelyingOn(*m_from) : QList<PlacedConstraint>();
        for (const PlacedConstraint &key : std::as_const(keys))
            dropConstraint(m_writer, key.table, key.constraint,
                           doneWhen.isEmpty() ? negated(relationExists(key.table)) : doneWhen, cleanup);
        if (m_from)
            dropOld(doneWhen, cleanup);
        bringIn();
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
            return !addConstraintUnchecked(m_writer, key.table, key.constraint);
        });
        for (const PlacedConstraint &key : std::as_const(keys))
            validateConstraint(m_writer, key.table, key.constraint);
    }

    void buildAsideAndSwap() {
        Index aside = *m_to;
        aside.name = internalName(u"index"_s, createIndexSql(m_table, *m_to, Build::Plain));
        const QualifiedName asideName{m_table.schema, aside.name};
        buildConcurrently(m_writer, m_table, aside, buildSummary());

        // On a script's second run the index just built equals the one in place, and is thrown away.
        const auto definition = [&](const QString &name) {
            return u"(SELECT indisunique || substring(pg_get_indexdef(indexrelid) FROM ' USING .*') FROM pg_index WHERE indexrelid = %1)"_s
                .arg(regclassOf({m_table.schema, name}));
        };
        const QString isSettled =
            m_to->isConstraint ? hasNewKey() : negated(constraintExists(m_table, m_to->name, u"condeferrable"_s));
        const QString done = u"%1 OR (%2 = %3 AND %4)"_s.arg(negated(relationExists(asideName)), definition(aside.name),
                                                             definition(m_to->name), isSettled);
        const QStringList cleanup{u"DROP INDEX IF EXISTS "_s + quoted(asideName)};
        exchange(done, cleanup, [&] {
            Step step{.summary = Tr::tr("Put %1 in place").arg(m_to->name), .doneWhen = done, .cleanup = cleanup};
            if (m_to->isConstraint) {
                step.sql = alterTable(m_table, u"ADD CONSTRAINT %1 %2 USING INDEX %3%4"_s.arg(
                                                   quoted(m_to->name), m_isKey ? u"PRIMARY KEY"_s : u"UNIQUE"_s,
                                                   quoted(aside.name), deferralSql(m_to->deferral)));
                step.lock = {m_table, LockMode::AccessExclusive};
            } else {
                step.sql = u"ALTER INDEX %1 RENAME TO %2"_s.arg(quoted(asideName), quoted(m_to->name));
            }
            m_writer.add(step);
        });
        m_writer.commit(); // the cleanup must not follow the failure of an unrelated step
    }

    bool hasForeignPartition() const {
        const QList<Partition> &partitions = m_writer.table(m_table)->facts.partitions;
        return std::ranges::any_of(m_writer.schema().unmanaged, [&](const UnmanagedObject &object) {
            return object.kind == u"foreign partition" &&
                   (object.table == m_table ||
                    std::ranges::find(partitions, object.table, &Partition::name) != partitions.end());
        });
    }

    /// A partitioned table has no concurrent build. Its leaves do, and attaching them afterwards takes a moment.
    void buildPerPartition() {
        const QList<Partition> &partitions = m_writer.table(m_table)->facts.partitions;
        const auto indexOn = [&](const QualifiedName &table) {
            Index index = *m_to;
            if (table != m_table)
                index.name = hashedName(table.name + u'_' + m_to->name, createIndexSql(table, *m_to, Build::Plain));
            return index;
        };
        const auto nameOn = [&](const QualifiedName &table) {
            return QualifiedName{table.schema, indexOn(table).name};
        };
        const auto isAttached = [&](const QualifiedName &table) {
            return u"EXISTS (SELECT FROM pg_inherits WHERE inhrelid = %1)"_s.arg(regclassOf(nameOn(table)));
        };
        const auto addShell = [&](const QualifiedName &table) {
            m_writer.add({.sql = createIndexSql(table, indexOn(table), Build::ParentOnly),
                          .summary = Tr::tr("Create index %1 on %2").arg(indexOn(table).name, table.toString()),
                          .lock = {table, LockMode::Share},
                          .doneWhen = relationExists(nameOn(table))},
                         Reach::Table);
        };
        for (const Partition &partition : partitions) {
            if (!partition.isPartitioned)
                buildConcurrently(m_writer, partition.name, indexOn(partition.name),
                                  Tr::tr("Build index %1 on %2").arg(m_to->name, partition.name.toString()));
        }
        exchange(partitions.isEmpty() ? QString() : isAttached(partitions.first().name), {}, [&] {
            // A foreign partition has no index to attach, which would leave a shell invalid for good. The plain
            // statement passes over it, and adopts the indexes just built.
            if (hasForeignPartition()) {
                addPlainly();
                return;
            }
            addShell(m_table);
            for (const Partition &partition : partitions) {
                if (partition.isPartitioned)
                    addShell(partition.name);
                m_writer.add(
                    {.sql = u"ALTER INDEX %1 ATTACH PARTITION %2"_s.arg(quoted(nameOn(partition.parent)),
                                                                        quoted(nameOn(partition.name))),
                     .summary = Tr::tr("Attach the index of partition %1").arg(partition.name.toString()),
                     .lock = {partition.name, LockMode::AccessExclusive}, // of its index, which has that effect
                     .doneWhen = isAttached(partition.name)},
                    Reach::Table);
            }
        });
    }

    StepWriter &m_writer;
    QualifiedName m_table;
    std::optional<Index> m_from;
    std::optional<Index> m_to;
    bool m_isKey;
};

} // namespace

void addIndexPlainly(StepWriter &writer, const QualifiedName &table, const Index &index) {
    writer.add({.sql = addIndexSql(table, index),
                .summary = Tr::tr("Create index %1 on %2").arg(index.name, table.toString()),
                .lock = writer.lock(table, index.isConstraint ? LockMode::AccessExclusive : LockMode::Share),
                .hazards = buildHazards(index),
                .doneWhen = relationExists({table.schema, index.name})});
}

void dropIndex(StepWriter &writer, const QualifiedName &table, const Index &index, const QString &doneWhen,
               const QStringList &cleanup) {
    const ObjectRef object = refOf(table, index);
    if (writer.isGone(object))
        return;
    writer.add({.sql = dropIndexSql(table, index),
                .summary = Tr::tr("Drop index %1").arg(index.name),
                .lock = writer.lock(table, LockMode::AccessExclusive),
                .changes = writer.noteDropped(object),
                .doneWhen = doneWhen,
                .cleanup = cleanup},
               Reach::Partitions);
}

void buildIndexes(StepWriter &writer) {
    const auto isKey = [](const Constraint &constraint) { return constraint.kind == Constraint::Kind::PrimaryKey; };
    // Those for empty tables first, where they can share the transaction of the steps before them.
    for (const bool populated : {false, true}) {
        writer.forEach<AddIndex>([&](const AddIndex &change) {
            if (writer.isPopulated(change.table) == populated)
                IndexExchange(writer, change.table, {}, change.index, false).write();
        });
    }
    writer.forEach<AddConstraint>([&](const AddConstraint &change) {
        if (isKey(change.constraint))
            IndexExchange(writer, change.table, {}, indexBehind(change.constraint), true).write();
    });
    writer.forEach<ReplaceConstraint>([&](const ReplaceConstraint &change) {
        if (isKey(change.to))
            IndexExchange(writer, change.table, indexBehind(change.from), indexBehind(change.to), true).write();
    });
    writer.forEach<ReplaceIndex>([&](const ReplaceIndex &change) {
        IndexExchange(writer, change.table, change.from, change.to, false).write();
    });
    // Before new foreign keys are added, which could otherwise tie themselves to an index that is about to go.
    writer.forEach<DropConstraint>([&](const DropConstraint &change) {
        if (isKey(change.constraint))
            IndexExchange(writer, change.table, indexBehind(change.constraint), {}, true).write();
    });
    writer.forEach<DropIndex>(
        [&](const DropIndex &change) { IndexExchange(writer, change.table, change.index, {}, false).write(); });
}

} // namespace mortise::postgres
