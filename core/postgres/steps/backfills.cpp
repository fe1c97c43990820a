#include "core/diff/dependency_graph.h"
#include "core/diff/meaning.h"
#include "core/plan/future_table.h"
#include "core/plan/plain_sql.h"
#include "core/plan/rules.h"
#include "core/postgres/fill_ranges.h"
#include "core/postgres/not_null.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/backfill_opening.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool mentions(const QString &sql, const QString &name) {
    return syntax().namesIn(sql).contains(name);
}

class BackfillWriter {
public:
    explicit BackfillWriter(StepWriter &writer) : m_writer(writer), m_plan(writer.plan()) {}

    QList<OpenBackfill> write() {
        collect();
        for (const ObjectKey &table : tablesInFillOrder())
            writeTable(table.name);
        return m_open;
    }

private:
    /// A table waits while a backfill of it reads a column of another that has yet to be filled.
    QList<ObjectKey> tablesInFillOrder() const {
        DependencyGraph graph;
        QList<ObjectKey> tables;
        for (const FillJob &job : m_jobs) {
            const ObjectKey table{ObjectKind::Table, job.table};
            if (!tables.contains(table))
                tables << table;
            const QStringList names = syntax().namesIn(job.column.backfill);
            for (const FillJob &other : m_jobs) {
                if (names.contains(other.table.name) && names.contains(other.column.name))
                    graph.add(table, {ObjectKind::Table, other.table});
            }
        }
        return graph.orderedByWaiting(tables);
    }

    void collect() {
        m_writer.forEach<AddColumn>([&](const AddColumn &change) {
            if (!isFilledInBatches(m_writer, change))
                return;
            Column column = change.column;
            if (column.backfill.isEmpty())
                column.backfill = column.defaultValue.sql;
            m_jobs.emplace_back(m_plan, change.table, column).keys << infoOf(change).key();
        });
        m_writer.forEach<AlterColumn>([&](const AlterColumn &change) {
            if (backfilledColumn(m_plan, change))
                m_jobs.emplace_back(m_plan, change.table, change.to).keys << infoOf(change).key();
        });
        // An interrupted backfill may need no change of shape any more, and still have rows to fill.
        for (const OpenBackfill &open : m_plan.live.backfills) {
            if (finishesBackfill(m_plan, open) &&
                std::ranges::find(std::as_const(m_jobs), &open, &FillJob::earlier) == m_jobs.cend())
                m_jobs.emplace_back(m_plan, open.table, *m_plan.declared.table(open.table)->column(open.column));
        }
    }

    /// The length of the chain of open and planned backfills that leads to this expression.
    int rankOf(const QualifiedName &table, const QString &expression, const QStringList &seen) const {
        int rank = 1;
        const auto follow = [&](const QualifiedName &owner, const QString &column, const QString &earlier) {
            if (owner == table && !seen.contains(column) && mentions(expression, column))
                rank = std::max(rank, 1 + rankOf(table, earlier, seen + QStringList{column}));
        };
        for (const FillJob &job : m_jobs)
            follow(job.table, job.column.name, job.column.backfill);
        for (const OpenBackfill &open : m_plan.live.backfills) {
            if (std::ranges::find(m_jobs, &open, &FillJob::earlier) == m_jobs.cend())
                follow(open.table, open.column, open.expression);
        }
        return rank;
    }

    void writeTable(const QualifiedName &table) {
        QList<Column> columns;
        for (const FillJob &job : std::as_const(m_jobs)) {
            if (job.table == table)
                columns << job.column;
        }
        QStringList toCome;
        for (const Column &column : std::as_const(columns)) {
            if (!m_writer.table(table)->column(column.name))
                toCome << column.name;
        }
        for (const Column &column : inFillOrder(columns, syntax())) {
            FillJob job = *std::ranges::find_if(std::as_const(m_jobs), [&](const FillJob &each) {
                return each.table == table && each.column.name == column.name;
            });
            toCome.removeAll(column.name);
            // A lookup's column may share its name with one of these.
            job.sources.removeIf([&](const QString &name) { return toCome.contains(name); });
            writeJob(job);
        }
    }

    /// Rules that the plan removes anyway must not reject the new values.
    void dropObsoleteRules(const FillJob &job) {
        const Table &table = *m_writer.table(job.table);
        const auto isObsolete = [&](const auto &object) {
            return m_writer.removerOf(refOf(job.table, object)) &&
                   columnsOf(object, syntax()).contains(job.column.name);
        };
        const QString done = columnIsRequired(job.table, job.column.name);
        for (const Constraint &constraint : table.constraints) {
            if (isObsolete(constraint))
                setAside(m_writer, {job.table, constraint}, done);
            else if (m_plan.options.suppressTriggers && constraint.kind == Constraint::Kind::ForeignKey &&
                     constraint.columns.contains(job.column.name))
                refuse(job, Tr::tr("cannot suppress triggers for the backfill of %1.%2: that would also switch off its "
                                   "foreign key %3. Let the triggers fire.")
                                .arg(job.table.toString(), job.column.name, constraint.name));
        }
        for (const Index &index : table.indexes) {
            if (index.unique && isObsolete(index))
                setIndexAside(m_writer, job.table, index, done);
        }
    }

    void checkDroppedSources(const FillJob &job) {
        for (const ObjectRef &source : job.droppedSources) {
            if (m_plan.options.keepFillTrigger)
                refuse(job, Tr::tr("cannot drop %1 and keep the fill trigger that reads it. Prune it after 'mortise "
                                   "backfill finish'.")
                                .arg(source.toString()));
            else if (source.owner != job.table || job.looksUpOwnTable())
                m_writer.plan().warnings
                    << Tr::tr("The backfill of %1 looks up %2, which is dropped, and does not follow writes to it. "
                              "Stop those writes first.")
                           .arg(job.name(), source.toString());
        }
    }

    /// New generated columns come after the backfills, since they may read them.
    void refuseNewGeneratedSources(const FillJob &job) {
        const Table *declared = m_plan.declared.table(job.table);
        for (const QString &source : syntax().columnsIn(job.column.backfill)) {
            const Column *column = declared->column(source);
            if (column && !column->generated.isEmpty() && !m_writer.table(job.table)->column(source))
                refuse(job, Tr::tr("the backfill of %1.%2 reads the generated column %3, which is added after it. "
                                   "Write that column's expression in its place.")
                                .arg(job.table.toString(), job.column.name, source));
        }
    }

    void refuse(const FillJob &job, const QString &message) {
        m_writer.plan().blockers << Blocker{Blocker::Kind::Unsupported,
                                            message,
                                            {ObjectRef::Kind::Column, job.table, job.column.name},
                                            job.keys.value(0)};
    }

    void writeJob(const FillJob &job) {
        const Column &column = job.column;
        const QString name = job.name();
        m_writer.serveKeys(job.keys);
        refuseNewGeneratedSources(job);
        checkDroppedSources(job);
        dropObsoleteRules(job);
        m_open << openBackfill(m_writer, job, rankOf(job.table, column.backfill, {column.name}));

        const Table &table = *m_writer.table(job.table);
        const QStringList triggers = triggersFiredBy(table, column.name);
        const bool hasTriggers = !triggers.isEmpty();
        const Backfill backfill{job.table, column.name, job.value, table.rowKey(),
                                hasTriggers && m_plan.options.suppressTriggers};
        Step fill{.sql = backfillScriptSql(backfill, m_plan.options.pace, !column.nullable),
                  .summary = Tr::tr("Fill %1 in batches").arg(name),
                  .lock = m_writer.lock(job.table, LockMode::RowExclusive),
                  .hazards = {Hazard::UpdatesRows},
                  .transaction = Transaction::None,
                  .doneWhen = column.nullable ? job.finishedCondition() : columnIsRequired(job.table, column.name),
                  .backfill = backfill,
                  .gist = plainFillSql(job.table, column.name, column.backfill)};
        if (hasTriggers && !backfill.suppressTriggers) {
            fill.hazards << Hazard::FiresTriggers;
            // The common rules warn of a declared backfill, but know nothing of one for a volatile default.
            const QString warning =
                Tr::tr("The backfill of %1 will fire these triggers for every row: %2. To suppress them for "
                       "the backfill alone, pass --suppress-triggers.")
                    .arg(name, triggers.join(u", "_s));
            if (!m_plan.warnings.contains(warning))
                m_writer.plan().warnings << warning;
        }
        m_writer.add(fill);
    }

    StepWriter &m_writer;
    const Plan &m_plan;
    QList<FillJob> m_jobs;
    QList<OpenBackfill> m_open;
};

} // namespace

bool isFilledInBatches(const StepWriter &writer, const AddColumn &change) {
    const Column &column = change.column;
    // Adding a column with a volatile default would rewrite the table under its strongest lock.
    if ((column.backfill.isEmpty() && !column.defaultValue.isVolatile) || !column.generated.isEmpty() ||
        column.identity != Identity::None)
        return false;
    // A table that is empty now may get a row at any moment, whose value would go with its source.
    return writer.isPopulated(change.table) ||
           (writer.table(change.table) && !FillJob(writer.plan(), change.table, column).droppedSources.isEmpty());
}

QList<OpenBackfill> fillColumns(StepWriter &writer) {
    return BackfillWriter(writer).write();
}

} // namespace mortise::postgres
