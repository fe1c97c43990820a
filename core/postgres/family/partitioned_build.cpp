#include "core/postgres/family/partitioned_build.h"

#include "core/diff/meaning.h"
#include "core/postgres/family/index_names.h"
#include "core/postgres/family/table_part.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/unfinished_work.h"

#include <algorithm>

namespace mortise::postgres {

PartitionedBuild::PartitionedBuild(StepWriter &writer, QualifiedName table, Index index, std::optional<Constraint> key)
    : m_writer(writer), m_table(std::move(table)), m_index(std::move(index)), m_key(std::move(key)),
      m_partitions(writer.table(m_table)->facts.partitions) {
    for (const ObjectChange &change : std::as_const(writer.plan().diff.objectChanges)) {
        const ObjectKey &own = change.from.key;
        const auto leaf = std::ranges::find(std::as_const(m_partitions), own.name, &Partition::name);
        if (change.action != ObjectChange::Action::Drop || leaf == m_partitions.cend() || leaf->isPartitioned ||
            (own.kind != ObjectKind::Index && own.kind != ObjectKind::Constraint))
            continue;
        const TablePart part(change.from);
        if (part.isKey())
            m_ownKeys.insert(own.name, own.member);
        if (part.index && part.isKey() == m_key.has_value() && part.index->isConstraint == m_index.isConstraint &&
            meaningOf(*part.index) == meaningOf(m_index))
            m_given.insert(own.name, own.member);
    }
}

Index PartitionedBuild::indexOn(const QualifiedName &table) const {
    Index index = m_index;
    if (table != m_table)
        index.name = m_given.value(table, partitionIndexName(table, m_index));
    return index;
}

QString PartitionedBuild::isAttached(const QualifiedName &table) const {
    return u"EXISTS (SELECT FROM pg_inherits WHERE inhrelid = %1 AND inhparent IN %2)"_s.arg(regclassOf(nameOn(table)),
                                                                                             familyOf(nameOn(m_table)));
}

/// Once the copies have their lasting names, a script's second run builds them again, and finds them needless.
QString PartitionedBuild::orSettled(const QString &condition) const {
    if (!namesCopiesOf(m_writer.plan(), m_index.isConstraint))
        return condition;
    const auto definition = [](const QualifiedName &index) {
        return u"substring(pg_get_indexdef(%1) FROM ' USING .*')"_s.arg(regclassOf(index));
    };
    QStringList tests{hasIndex(m_writer, m_table, m_index)};
    if (!m_index.isConstraint)
        tests << negated(constraintExists(m_table, m_index.name));
    if (!m_built.isEmpty())
        tests << u"coalesce(%1 = %2, true)"_s.arg(definition(m_built.first()), definition(nameOn(m_table)));
    return u"(%1 OR %2)"_s.arg(condition, tests.join(u" AND "_s));
}

bool PartitionedBuild::hasForeignPartition() const {
    return std::ranges::any_of(m_writer.schema().unmanaged, [&](const UnmanagedObject &object) {
        return isForeignPartition(object) &&
               (object.table == m_table ||
                std::ranges::find(m_partitions, object.table, &Partition::name) != m_partitions.end());
    });
}

void PartitionedBuild::buildLeaves(const std::function<void(const QualifiedName &, const Index &)> &build) {
    for (const Partition &partition : std::as_const(m_partitions)) {
        if (partition.isPartitioned || m_given.contains(partition.name))
            continue;
        build(partition.name, indexOn(partition.name));
        m_built << nameOn(partition.name);
    }
}

QString PartitionedBuild::doneWhen() const {
    return m_partitions.isEmpty() ? QString() : orSettled(isAttached(m_partitions.first().name));
}

void PartitionedBuild::addShell(const QualifiedName &table) {
    const Index index = indexOn(table);
    QString sql = createIndexSql(table, index, Build::ParentOnly);
    if (index.isConstraint) {
        Constraint key = m_key.value_or(Constraint());
        key.name = index.name;
        sql = m_key ? alterTable(table, u"ADD "_s + namedConstraintSql(key)) : addIndexSql(table, index);
        sql.insert(u"ALTER TABLE "_s.size(), u"ONLY "_s);
    }
    const QString exists = hasIndex(m_writer, table, index, Validity::Any);
    m_writer.add({.sql = sql,
                  .summary = Tr::tr("Create index %1 on %2").arg(index.name, table.toString()),
                  .lock = {table, index.isConstraint ? LockMode::AccessExclusive : LockMode::Share},
                  .doneWhen = table == m_table ? exists : orSettled(exists)},
                 Reach::Table);
}

/// The copy of a constraint must be one too, and a table can have only one primary key.
void PartitionedBuild::promote(const QualifiedName &leaf) {
    const Index index = indexOn(leaf);
    const bool givesWay = m_key && m_ownKeys.contains(leaf);
    m_writer.add(
        {.sql = alterTable(
             leaf, u"%1ADD CONSTRAINT %2 %3 USING INDEX %2%4"_s.arg(
                       givesWay ? u"DROP CONSTRAINT %1, "_s.arg(quoted(m_ownKeys.value(leaf))) : QString(),
                       quoted(index.name), m_key ? u"PRIMARY KEY"_s : u"UNIQUE"_s, deferralSql(index.deferral))),
         .summary = Tr::tr("Put %1 in place").arg(index.name),
         .lock = {leaf, LockMode::AccessExclusive},
         .doneWhen = orSettled(constraintExists(leaf, index.name))},
        Reach::Table);
}

void PartitionedBuild::attach(const std::function<void()> &addPlainly) {
    QList<Step> &steps = m_writer.plan().steps;
    // A foreign partition has no index to attach, which would leave a shell invalid for good. The plain statement
    // passes over it, and adopts the indexes just built.
    if (hasForeignPartition()) {
        addPlainly();
    } else {
        addShell(m_table);
        for (const Partition &partition : std::as_const(m_partitions)) {
            if (partition.isPartitioned)
                addShell(partition.name);
            else if (m_index.isConstraint && !m_given.contains(partition.name))
                promote(partition.name);
            m_writer.add({.sql = u"ALTER INDEX %1 ATTACH PARTITION %2"_s.arg(quoted(nameOn(partition.parent)),
                                                                             quoted(nameOn(partition.name))),
                          .summary = Tr::tr("Attach the index of partition %1").arg(partition.name.toString()),
                          .lock = {partition.name, LockMode::AccessExclusive}, // of its index, which has that effect
                          .doneWhen = orSettled(isAttached(partition.name))},
                         Reach::Table);
        }
        // Where the table has a partition that the plan did not know, the index stays invalid with no error.
        steps.last().after << doBlock(
            u"IF NOT %1 THEN\n    RAISE object_not_in_prerequisite_state USING MESSAGE = %2,\n"
            "        HINT = 'Plan against this database.';\nEND IF;"_s.arg(
                indexIsValid(nameOn(m_table)),
                literal(u"%1 has partitions that these steps do not index"_s.arg(m_table.toString()))));
    }
    if (m_built.isEmpty())
        return;
    steps.last().after << unmarkBuildsSql(m_built);
    if (!namesCopiesOf(m_writer.plan(), m_index.isConstraint))
        return;
    QStringList drops;
    for (const QualifiedName &index : std::as_const(m_built))
        drops << u"IF (SELECT NOT relispartition FROM pg_class WHERE oid = %1) THEN DROP INDEX %2; END IF;"_s.arg(
            regclassOf(index), quoted(index));
    steps.last().after << doBlock(drops.join(u'\n'));
}

} // namespace mortise::postgres
