#include "core/postgres/family/family_rows.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/diff/heirs.h"
#include "core/diff/meaning.h"
#include "core/model/collation.h"
#include "core/model/sql_text.h"
#include "core/plan/future_table.h"
#include "core/plan/row_checks.h"
#include "core/postgres/ddl.h"
#include "core/postgres/engine.h"
#include "core/postgres/family/partition_bounds.h"
#include "core/postgres/family/partition_changes.h"
#include "core/postgres/family/table_part.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// With no index yet, the search for rows that exclude each other compares pairs, so it looks at only so many.
constexpr int mostRowsByEquality = 20000;
constexpr int mostRowsByPairs = 3000;

class ObjectProbes {
public:
    explicit ObjectProbes(const Plan &plan) : m_plan(plan), m_view(plan) {
        // In this view of the plan, each partition stands as a table.
        for (const Table &heir : plan.live.heirs) {
            m_view.live.tables << heir;
            m_view.renamed.tables << heir;
        }
    }

    QList<Probe> list() {
        for (const ObjectChange &change : m_plan.diff.objectChanges) {
            m_change = infoOf(change);
            const ObjectKey &key = change.object().key;
            if (change.action == ObjectChange::Action::Drop)
                continue;
            if (key.kind == ObjectKind::Partition)
                probePartition(change);
            else if (key.kind == ObjectKind::ExclusionConstraint && m_view.isPopulated(key.name))
                probeExclusion(change.to);
            else if ((key.kind == ObjectKind::Index || key.kind == ObjectKind::Constraint) &&
                     m_view.isPopulated(key.name))
                probePart(change.to);
        }
        return m_probes;
    }

private:
    const PartitionTree &future() {
        if (!m_future)
            m_future.emplace(dialect().schemaAfter(m_plan), m_plan.live.defaultNamespace);
        return *m_future;
    }

    /// A partition's rows as the changes to its table leave them.
    FutureTable rowsOf(const QualifiedName &name) const {
        for (qsizetype position = 0; position < m_plan.live.tables.size(); ++position) {
            const QList<Partition> &below = m_plan.live.tables.at(position).facts.partitions;
            if (std::ranges::find(below, name, &Partition::name) == below.end())
                continue;
            Plan narrowed = m_plan;
            narrowed.live.tables[position].name = name;
            return {narrowed, dialect(), m_plan.renamed.tables.at(position).name};
        }
        return {m_view, dialect(), name, FutureTable::Heirs::Excluded};
    }

    Blocker blocker(const QString &message) const {
        return {Blocker::Kind::Rows, message, m_change.subject, m_change.key()};
    }

    void probeBound(const QualifiedName &name, const BoundCondition &fits, const QString &message) {
        if (!m_view.isPopulated(name))
            return;
        const FutureTable rows = rowsOf(name);
        m_probes << rows.probe(blocker(message), rows.finished(), fits.columns, negated(fits.sql));
    }

    void probePartition(const ObjectChange &change) {
        const QualifiedName &name = change.to.key.name;
        const bool exists = change.action == ObjectChange::Action::Replace || isAttachmentKey(change.to.key);
        if (change.action == ObjectChange::Action::Replace) {
            const PartitionChange sides(m_plan, change.from, change.to);
            for (const QString &column : sides.to.required) {
                if (!sides.from.required.contains(column))
                    probeBound(name, {quoted(column) + u" IS DISTINCT FROM NULL"_s, {column}},
                               Tr::tr("cannot make column %1.%2 required: some rows have no value. Give them one, or "
                                      "keep it optional.")
                                   .arg(name.toString(), column));
            }
            if (!sides.moves())
                return;
        }
        const PartitionShape &shape = *future().shapeOf(name);
        if (exists)
            probeBound(
                name, wholeBoundOf(future(), name),
                Tr::tr(
                    "some rows of %1 do not fit its place in %2 (%3). Move or delete those rows, or change the bound.")
                    .arg(name.toString(), shape.parent.toString(), shape.bound));
        for (const QualifiedName &sibling :
             shape.isDefault() ? QList<QualifiedName>() : future().childrenOf(shape.parent)) {
            if (future().shapeOf(sibling)->isDefault() && m_view.isPopulated(future().rootOf(name)))
                probeBound(
                    sibling, outsideOf(future(), {name}),
                    Tr::tr("some rows of the default partition %1 would belong in %2 (%3). Move them out first, and "
                           "insert them again afterwards.")
                        .arg(sibling.toString(), name.toString(), shape.bound));
        }
    }

    void probePart(const SchemaObject &object) {
        const TablePart part(object);
        Plan view = m_view;
        view.diff.changes = {part.constraint ? Change(AddConstraint{object.key.name, *part.constraint})
                                             : Change(AddIndex{object.key.name, *part.index})};
        for (RowCheck check : rowChecksFor(view, dialect())) {
            check.probe.blocker.change = m_change.key();
            m_probes << check.probe;
        }
    }

    void probeExclusion(const SchemaObject &object) {
        const TablePart part(object);
        const Index &index = *part.index;
        const FutureTable rows = rowsOf(object.key.name);
        QStringList values;
        QStringList conflicts;
        for (const IndexKey &key : index.keys) {
            const QString name = u"_mortise_key%1"_s.arg(values.size());
            conflicts << u"one.%1 %2 other.%1"_s.arg(name, part.operators.at(values.size()));
            values << u"(%1)%2 AS %3"_s.arg(
                key.column.isEmpty() ? key.expression.sql : quoted(key.column),
                key.collation.isEmpty() ? QString() : u" COLLATE "_s + quoted(collationOf(key)), name);
        }
        const QString source =
            u"(WITH searched AS MATERIALIZED (SELECT *, row_number() OVER () AS _mortise_row, %1 FROM %2 WHERE %3 "
            u"LIMIT %4) "
            "SELECT * FROM searched one WHERE EXISTS (SELECT FROM searched other WHERE one._mortise_row <> "
            "other._mortise_row AND %5)) AS %6"_s.arg(
                values.join(u", "_s), rows.finished(), index.predicate.isEmpty() ? u"true"_s : index.predicate.sql,
                QString::number(part.operators.contains(u"=") ? mostRowsByEquality : mostRowsByPairs),
                conflicts.join(u" AND "_s), quoted(object.key.name.name));
        m_probes << rows.probe(
            blocker(Tr::tr("some rows of %1 conflict under the exclusion constraint %2. Change or delete "
                           "those rows, or limit the constraint with WHERE.")
                        .arg(object.key.name.toString(), object.key.member)),
            source, columnsOf(index, syntax()), u"1 = 1"_s);
    }

    const Plan &m_plan;
    Plan m_view;
    std::optional<PartitionTree> m_future;
    ChangeInfo m_change;
    QList<Probe> m_probes;
};

} // namespace

QList<Blocker> findRowsAgainstObjects(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers;
    for (const Probe &probe : plan.diff.objectChanges.isEmpty() ? QList<Probe>() : ObjectProbes(plan).list()) {
        try {
            if (const std::optional<Blocker> found = connection.runProbe(probe);
                found && found->kind == Blocker::Kind::Rows)
                blockers << *found;
        } catch (const Error &error) {
            if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData)
                throw;
        }
    }
    return blockers;
}

} // namespace mortise::postgres
