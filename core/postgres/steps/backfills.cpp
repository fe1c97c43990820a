#include "core/diff/meaning.h"
#include "core/plan/future_table.h"
#include "core/plan/rules.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/fill_ranges.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/fill_trigger.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/types.h"

#include <QMap>

#include <algorithm>

namespace mortise::postgres {
namespace {

struct FillJob {
    QualifiedName table;
    Column column;
    bool addsColumn = false;
    QStringList keys;
};

QString valueOf(const Column &column, const Schema &live) {
    return castSql(u'(' + column.backfill + u')', unboundedType(baseType(column.type, live)));
}

/// Unlike a parse, this also sees into a lookup's subquery.
bool mentions(const QString &sql, const QString &name) {
    const QStringList words = wordsOf(sql);
    return words.contains(name) || words.contains(quoted(name));
}

class BackfillWriter {
public:
    explicit BackfillWriter(StepWriter &writer) : m_writer(writer), m_plan(writer.plan()) {}

    QList<OpenBackfill> write() {
        collect();
        QList<QualifiedName> tables;
        for (const FillJob &job : std::as_const(m_jobs)) {
            if (!tables.contains(job.table))
                tables << job.table;
        }
        while (!tables.isEmpty()) {
            const auto ready = std::ranges::find_if(
                std::as_const(tables), [&](const QualifiedName &table) { return !looksUpPending(table, tables); });
            writeTable(tables.takeAt(ready == tables.cend() ? 0 : ready - tables.cbegin()));
        }
        return m_open;
    }

private:
    /// Whether a backfill of this table reads a column of another that has yet to be filled.
    bool looksUpPending(const QualifiedName &table, const QList<QualifiedName> &pending) const {
        return std::ranges::any_of(m_jobs, [&](const FillJob &job) {
            return job.table == table && std::ranges::any_of(m_jobs, [&](const FillJob &other) {
                       return other.table != table && pending.contains(other.table) &&
                              mentions(job.column.backfill, other.table.name) &&
                              mentions(job.column.backfill, other.column.name);
                   });
        });
    }

    void collect() {
        m_writer.forEach<AddColumn>([&](const AddColumn &change) {
            if (!isFilledInBatches(m_writer, change))
                return;
            m_jobs << FillJob{change.table, change.column, true, {infoOf(change).key()}};
            if (change.column.backfill.isEmpty())
                m_jobs.last().column.backfill = change.column.defaultValue.sql;
        });
        m_writer.forEach<AlterColumn>([&](const AlterColumn &change) {
            if (backfilledColumn(m_plan, change))
                m_jobs << FillJob{change.table, change.to, false, {infoOf(change).key()}};
        });
        for (const OpenBackfill &open : m_plan.live.backfills)
            resume(open);
    }

    /// An interrupted backfill may need no change of shape any more, and still have rows to fill or a trigger to drop.
    void resume(const OpenBackfill &open) {
        const Table *declared = m_plan.declared.table(open.table);
        const Column *column = declared ? declared->column(open.column) : nullptr;
        const Table *live = m_writer.table(open.table);
        const bool hasJob = std::ranges::any_of(std::as_const(m_jobs), [&](const FillJob &job) {
            return job.table == open.table && job.column.name == open.column;
        });
        const bool leftOut = std::ranges::any_of(m_plan.leftOut, [&](const Change &change) {
            return infoOf(change).subject == ObjectRef{ObjectRef::Kind::Column, open.table, open.column};
        });
        if (open.filled || hasJob || leftOut || !column || column->backfill.isEmpty() || !live ||
            !live->column(open.column))
            return;
        if (!column->nullable)
            m_open << open;
        else if (!open.required)
            m_jobs << FillJob{open.table, *column};
    }

    void writeTable(const QualifiedName &table) {
        QList<Column> columns;
        QHash<QString, FillJob> jobs;
        for (const FillJob &job : std::as_const(m_jobs)) {
            if (job.table == table) {
                columns << job.column;
                jobs.insert(job.column.name, job);
            }
        }
        // When a trigger runs, generated columns and those of other fill triggers may have no value yet.
        QHash<QString, QString> generated;
        QMap<QString, QStringList> preparations; // for each such column, the statements that give it one
        const auto preparationFor = [&](const QString &value) {
            QStringList statements;
            for (auto each = preparations.cbegin(); each != preparations.cend(); ++each) {
                if (mentions(value, each.key()))
                    statements += each.value();
            }
            statements.removeDuplicates();
            return statements;
        };
        for (const Column &column : m_writer.table(table)->columns) {
            if (column.generated.isEmpty())
                continue;
            generated.insert(column.name, u'(' + column.generated.sql + u')');
            preparations.insert(column.name, {assignmentSql(table, column.name, column.generated.sql)});
        }
        for (const Column &column : inFillOrder(columns, syntax())) {
            Column forTrigger = column;
            forTrigger.backfill = syntax().replaceColumns(column.backfill, [&](const QString &name) {
                return generated.contains(name) ? std::optional(generated.value(name)) : std::nullopt;
            });
            const QString value = valueOf(forTrigger, m_plan.live);
            QStringList preparation = preparationFor(value);
            const FillJob job = jobs.value(column.name);
            writeJob(job, value, preparation);
            const QString orOutdated =
                job.addsColumn ? u" OR (TG_OP = 'UPDATE' AND %1)"_s.arg(isStillDerived(table, column, value))
                               : QString();
            preparation << u"IF NEW.%1 IS NULL%2 THEN %3 END IF;"_s.arg(quoted(column.name), orOutdated,
                                                                        assignmentSql(table, column.name, value));
            preparations.insert(column.name, preparation);
        }
    }

    /// The function runs with this user's rights, so that any writer can use a lookup. So it must resolve names as
    /// this session does, and never in the writer's temporary tables.
    QString registrationSql(const FillJob &job, const OpenBackfill &open) const {
        const QString function = functionOf(job.table, job.column.name);
        QStringList lines{u"EXECUTE %1 || current_setting('search_path') || ', pg_temp'"_s.arg(
            literal(u"ALTER FUNCTION %1 SET search_path = "_s.arg(function)))};
        if (!m_writer.isPartitioned(job.table)) // whoever adds a partition must be able to use the trigger
            lines << u"REVOKE ALL ON FUNCTION %1 FROM PUBLIC"_s.arg(function);
        lines << createStateTableSql() << recordBackfillSql(open);
        return doBlock(lines.join(u";\n"_s) + u';');
    }

    /// Rules that the plan removes anyway must not reject the new values.
    void dropObsoleteRules(const FillJob &job) {
        const Table &table = *m_writer.table(job.table);
        const auto isObsolete = [&](const auto &object) {
            return m_writer.removerOf(refOf(job.table, object)) &&
                   columnsOf(object, syntax()).contains(job.column.name);
        };
        const QString done = columnExists(job.table, job.column.name, u"attnotnull"_s);
        for (const Constraint &constraint : table.constraints) {
            if (isObsolete(constraint))
                dropConstraint(m_writer, job.table, constraint, done);
            else if (m_plan.options.suppressTriggers && constraint.kind == Constraint::Kind::ForeignKey &&
                     constraint.columns.contains(job.column.name))
                refuse(job, Tr::tr("cannot suppress triggers for the backfill of %1.%2: that would also switch off its "
                                   "foreign key %3. Let the triggers fire.")
                                .arg(job.table.toString(), job.column.name, constraint.name));
        }
        for (const Index &index : table.indexes) {
            if (index.unique && isObsolete(index))
                dropIndex(m_writer, job.table, index, done);
        }
    }

    /// NOT NULL catches the NULL that a failing write leaves. With no such rule, the write would vanish with its
    /// column.
    OnFailure answerToFailure(const FillJob &job, const QString &value) {
        const auto isDroppedSource = [&](const Column &column) {
            return mentions(value, column.name) &&
                   m_writer.removerOf({ObjectRef::Kind::Column, job.table, column.name});
        };
        if (!job.column.nullable || std::ranges::none_of(m_writer.table(job.table)->columns, isDroppedSource))
            return OnFailure::LeaveNull;
        m_writer.plan().warnings
            << Tr::tr("The backfill of %1.%2 reads a column that is dropped, so a write for which its "
                      "expression fails is rejected meanwhile.")
                   .arg(job.table.toString(), job.column.name);
        return OnFailure::RejectWrite;
    }

    /// Until the backfill ends, a new column follows the columns that it is made from, so that no write to them is
    /// lost.
    void followSources(const FillJob &job, const QString &value, const QString &closed) {
        QStringList sources;
        for (const Column &column : m_writer.table(job.table)->columns) {
            if (!mentions(value, column.name))
                continue;
            sources << column.name;
            if (m_plan.options.keepFillTrigger && m_writer.removerOf({ObjectRef::Kind::Column, job.table, column.name}))
                refuse(job, Tr::tr("cannot drop %1.%2 and keep the fill trigger that reads it. Prune it after 'mortise "
                                   "backfill finish'.")
                                .arg(job.table.toString(), column.name));
        }
        if (!job.addsColumn || sources.isEmpty())
            return;
        addTrigger(job, followTriggerName(job.table, job.column.name), u"UPDATE OF "_s + quotedList(sources),
                   u"IS NOT NULL"_s, closed, [&](const QualifiedName &table) {
                       return Tr::tr("Keep %1.%2 in step with %3 meanwhile")
                           .arg(table.toString(), job.column.name, sources.join(u", "_s));
                   });
    }

    template <typename Summary>
    void addTrigger(const FillJob &job, const QString &name, const QString &event, const QString &test,
                    const QString &closed, const Summary &summaryFor) {
        for (const QualifiedName &table : withHeirs(m_writer.schema(), job.table))
            m_writer.add(
                {.sql =
                     u"CREATE OR REPLACE TRIGGER %1 BEFORE %2 ON %3\nFOR EACH ROW WHEN (NEW.%4 %5) EXECUTE FUNCTION %6"_s
                         .arg(quoted(name), event, quoted(table), quoted(job.column.name), test,
                              functionOf(job.table, job.column.name)),
                 .summary = summaryFor(table),
                 .lock = {table, LockMode::ShareRowExclusive},
                 .doneWhen = closed});
    }

    void addEmptyColumn(const FillJob &job, const QString &name, const QString &closed) {
        const Column &column = job.column;
        // A domain's own default would leave no row to fill, and its constraints make the server rewrite the table.
        const bool ofDomain = isDomain(column.type, m_plan.live);
        QString action = u"ADD COLUMN %1 %2"_s.arg(quoted(column.name), typeWithCollation(column));
        if (ofDomain)
            action += u" DEFAULT NULL"_s;
        if (!column.defaultValue.isEmpty()) // set apart from the addition, it leaves existing rows alone
            action +=
                u",\n    ALTER COLUMN %1 SET DEFAULT %2"_s.arg(quoted(column.name), defaultSql(column.defaultValue));
        m_writer.alter(job.table, action, Tr::tr("Add column %1, optional for now").arg(name),
                       columnExists(job.table, column.name), ofDomain ? QList{Hazard::RewritesTable} : QList<Hazard>());
        if (ofDomain && column.defaultValue.isEmpty())
            m_writer.alter(job.table, u"ALTER COLUMN %1 DROP DEFAULT"_s.arg(quoted(column.name)),
                           Tr::tr("Remove the default of %1").arg(name), closed);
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

    void writeJob(const FillJob &job, const QString &triggerValue, const QStringList &preparation) {
        const Column &column = job.column;
        const QString name = job.table.toString() + u'.' + column.name;
        const bool addedEarlier = std::ranges::any_of(m_plan.live.backfills, [&](const OpenBackfill &earlier) {
            return earlier.table == job.table && earlier.column == column.name && earlier.addedColumn;
        });
        const OpenBackfill open{job.table, column.name, column.backfill, job.addsColumn || addedEarlier,
                                !column.nullable};
        m_open << open;
        m_writer.serveKeys(job.keys);
        refuseNewGeneratedSources(job);
        dropObsoleteRules(job);

        // For a script, the function's presence marks the backfill as open.
        const QString function = functionOf(job.table, column.name);
        const QString closed = u"to_regprocedure(%1) IS NULL"_s.arg(literal(function));
        const QString evaluated = triggerValue + u' ' + preparation.join(u' ');
        const OnFailure onFailure = answerToFailure(job, evaluated);
        m_writer.add({.sql = fillFunctionSql(job.table, column, triggerValue, preparation, onFailure),
                      .summary = Tr::tr("Define the value of %1 for rows written meanwhile").arg(name),
                      .doneWhen = columnExists(job.table, column.name, job.addsColumn ? QString() : u"attnotnull"_s)});
        m_writer.add({.sql = registrationSql(job, open),
                      .summary = Tr::tr("Record the backfill of %1, so that it can resume").arg(name),
                      .doneWhen = closed});
        if (job.addsColumn)
            addEmptyColumn(job, name, closed);
        addTrigger(job, fillTriggerName(job.table, column.name), u"INSERT OR UPDATE"_s, u"IS NULL"_s, closed,
                   [&](const QualifiedName &table) {
                       return Tr::tr("Fill %1 in rows written meanwhile").arg(table.toString() + u'.' + column.name);
                   });
        followSources(job, evaluated, closed);

        const Table &table = *m_writer.table(job.table);
        const QStringList triggers = triggersFiredBy(table, column.name);
        const bool hasTriggers = !triggers.isEmpty();
        const Backfill backfill{job.table, column.name, valueOf(column, m_plan.live), table.rowKey(),
                                hasTriggers && m_plan.options.suppressTriggers};
        Step fill{.sql = backfillScriptSql(backfill, m_plan.options.pace, open.required),
                  .summary = Tr::tr("Fill %1 in batches").arg(name),
                  .lock = m_writer.lock(job.table, LockMode::RowExclusive),
                  .hazards = {Hazard::UpdatesRows},
                  .transaction = Transaction::None,
                  .doneWhen = closed,
                  .backfill = backfill};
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
    return (!column.backfill.isEmpty() || column.defaultValue.isVolatile) && column.generated.isEmpty() &&
           column.identity == Identity::None && writer.isPopulated(change.table);
}

QList<OpenBackfill> fillColumns(StepWriter &writer) {
    return BackfillWriter(writer).write();
}

} // namespace mortise::postgres
