#include "core/diff/meaning.h"
#include "core/plan/future_table.h"
#include "core/plan/rules.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/fill_ranges.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

struct FillJob {
    QualifiedName table;
    Column column;
    bool addsColumn = false;
    QStringList keys;
};

QString valueOf(const Column &column) {
    return castSql(u'(' + column.backfill + u')', unboundedType(column.type));
}

QString functionOf(const QualifiedName &table, const QString &column) {
    return quoted(fillTriggerName(table, column)) + u"()"_s;
}

QString followTriggerName(const QualifiedName &table, const QString &column) {
    return fillTriggerName(table, column) + u"_again"_s;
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
        for (const QualifiedName &table : std::as_const(tables))
            writeTable(table);
        return m_open;
    }

private:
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
        QHash<QString, QString> pendingValues;
        for (const Column &column : m_writer.table(table)->columns) {
            if (!column.generated.isEmpty())
                pendingValues.insert(column.name, u'(' + column.generated.sql + u')');
        }
        for (const Column &column : inFillOrder(columns, syntax())) {
            // When a trigger runs, generated columns and those of other fill triggers may have no value yet.
            Column forTrigger = column;
            forTrigger.backfill = syntax().replaceColumns(column.backfill, [&](const QString &name) {
                return pendingValues.contains(name) ? std::optional(pendingValues.value(name)) : std::nullopt;
            });
            writeJob(jobs.value(column.name), valueOf(forTrigger));
            pendingValues.insert(column.name, u"COALESCE(%1, %2)"_s.arg(quoted(column.name), valueOf(forTrigger)));
        }
    }

    /// A value that is not NULL is worked out again only if this update leaves it alone and it is what the old row
    /// gave. An error in the expression must not fail the application's write; the end of the fill reports that row.
    static QString functionSql(const FillJob &job, const QString &value) {
        const QString body = u"\n#variable_conflict use_column\nBEGIN\n"
                             "    IF NEW.%1 IS NOT NULL THEN\n"
                             "        IF (NEW.%1::text = OLD.%1::text AND OLD.%1::text = (SELECT %4::text FROM (SELECT "
                             "OLD.*) AS %3)) IS NOT TRUE THEN\n"
                             "            RETURN NEW;\n"
                             "        END IF;\n"
                             "    END IF;\n"
                             "    NEW.%1 := (SELECT %2 FROM (SELECT NEW.*) AS %3);\n"
                             "    RETURN NEW;\n"
                             "EXCEPTION WHEN OTHERS THEN\n"
                             "    RETURN NEW;\n"
                             "END "_s.arg(quoted(job.column.name), value, quoted(job.table.name),
                                          castSql(value, job.column.type.meaning()));
        return u"CREATE OR REPLACE FUNCTION %1 RETURNS trigger\nLANGUAGE plpgsql SECURITY DEFINER SET timezone = 'UTC' SET datestyle = 'ISO, MDY' AS %2"_s
            .arg(functionOf(job.table, job.column.name), dollarQuoted(body));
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

    /// Until the backfill ends, a new column follows the columns that it is made from, so that no write to them is
    /// lost.
    void followSources(const FillJob &job, const QString &value, const QString &closed) {
        const QStringList words = wordsOf(value); // unlike a parse, this also sees into a lookup's subquery
        QStringList sources;
        for (const Column &column : m_writer.table(job.table)->columns) {
            if (!words.contains(column.name) && !words.contains(quoted(column.name)))
                continue;
            sources << column.name;
            if (m_plan.options.keepFillTrigger && m_writer.removerOf({ObjectRef::Kind::Column, job.table, column.name}))
                refuse(job, Tr::tr("cannot drop %1.%2 and keep the fill trigger that reads it. Prune it after 'mortise "
                                   "backfill finish'.")
                                .arg(job.table.toString(), column.name));
        }
        if (!job.addsColumn || sources.isEmpty())
            return;
        m_writer.add(
            {.sql =
                 u"CREATE OR REPLACE TRIGGER %1 BEFORE UPDATE OF %2 ON %3\nFOR EACH ROW WHEN (NEW.%4 IS NOT NULL) EXECUTE FUNCTION %5"_s
                     .arg(quoted(followTriggerName(job.table, job.column.name)), quotedList(sources), quoted(job.table),
                          quoted(job.column.name), functionOf(job.table, job.column.name)),
             .summary = Tr::tr("Keep %1.%2 in step with %3 meanwhile")
                            .arg(job.table.toString(), job.column.name, sources.join(u", "_s)),
             .lock = m_writer.lock(job.table, LockMode::ShareRowExclusive),
             .doneWhen = closed});
    }

    void refuse(const FillJob &job, const QString &message) {
        m_writer.plan().blockers << Blocker{Blocker::Kind::Unsupported,
                                            message,
                                            {ObjectRef::Kind::Column, job.table, job.column.name},
                                            job.keys.value(0)};
    }

    void writeJob(const FillJob &job, const QString &triggerValue) {
        const Column &column = job.column;
        const QString name = job.table.toString() + u'.' + column.name;
        const bool addedEarlier = std::ranges::any_of(m_plan.live.backfills, [&](const OpenBackfill &earlier) {
            return earlier.table == job.table && earlier.column == column.name && earlier.addedColumn;
        });
        const OpenBackfill open{job.table, column.name, column.backfill, job.addsColumn || addedEarlier,
                                !column.nullable};
        m_open << open;
        m_writer.serveKeys(job.keys);
        dropObsoleteRules(job);

        // For a script, the function's presence marks the backfill as open.
        const QString function = functionOf(job.table, column.name);
        const QString closed = u"to_regprocedure(%1) IS NULL"_s.arg(literal(function));
        m_writer.add({.sql = functionSql(job, triggerValue),
                      .summary = Tr::tr("Define the value of %1 for rows written meanwhile").arg(name),
                      .doneWhen = columnExists(job.table, column.name, job.addsColumn ? QString() : u"attnotnull"_s)});
        m_writer.add({.sql = registrationSql(job, open),
                      .summary = Tr::tr("Record the backfill of %1, so that it can resume").arg(name),
                      .doneWhen = closed});
        if (job.addsColumn) {
            QString action = u"ADD COLUMN %1 %2"_s.arg(quoted(column.name), typeWithCollation(column));
            if (!column.defaultValue.isEmpty()) // set apart from the addition, it leaves existing rows alone
                action += u",\n    ALTER COLUMN %1 SET DEFAULT %2"_s.arg(quoted(column.name),
                                                                         defaultSql(column.defaultValue));
            m_writer.alter(job.table, action, Tr::tr("Add column %1, optional for now").arg(name),
                           columnExists(job.table, column.name));
        }
        m_writer.add(
            {.sql =
                 u"CREATE OR REPLACE TRIGGER %1 BEFORE INSERT OR UPDATE ON %2\nFOR EACH ROW WHEN (NEW.%3 IS NULL) EXECUTE FUNCTION %4"_s
                     .arg(quoted(fillTriggerName(job.table, column.name)), quoted(job.table), quoted(column.name),
                          function),
             .summary = Tr::tr("Fill %1 in rows written meanwhile").arg(name),
             .lock = m_writer.lock(job.table, LockMode::ShareRowExclusive),
             .doneWhen = closed});

        followSources(job, triggerValue, closed);

        const Table &table = *m_writer.table(job.table);
        const bool hasTriggers = !triggersFiredBy(table, column.name).isEmpty();
        const Backfill backfill{job.table, column.name, valueOf(column), table.rowKey(),
                                hasTriggers && m_plan.options.suppressTriggers};
        Step fill{.sql = backfillScriptSql(backfill, m_plan.options.pace),
                  .summary = Tr::tr("Fill %1 in batches").arg(name),
                  .lock = m_writer.lock(job.table, LockMode::RowExclusive),
                  .hazards = {Hazard::UpdatesRows},
                  .transaction = Transaction::None,
                  .doneWhen = closed,
                  .backfill = backfill};
        if (hasTriggers && !backfill.suppressTriggers)
            fill.hazards << Hazard::FiresTriggers;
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

QList<Step> backfillRemovalSteps(const Schema &live, const OpenBackfill &backfill, bool abort) {
    const QString name = backfill.table.toString() + u'.' + backfill.column;
    const Table *table = live.table(backfill.table);
    const Column *column = table ? table->column(backfill.column) : nullptr;
    const Lock lock{backfill.table, LockMode::AccessExclusive};
    QList<Step> steps;
    const auto dropTrigger = [&](const QString &trigger) {
        return u"DROP TRIGGER IF EXISTS %1 ON %2"_s.arg(quoted(trigger), quoted(backfill.table));
    };
    QString dropTriggers = dropTrigger(fillTriggerName(backfill.table, backfill.column));
    if (backfill.addedColumn)
        dropTriggers =
            doBlock(u"%1;\n%2;"_s.arg(dropTriggers, dropTrigger(followTriggerName(backfill.table, backfill.column))));
    const bool breaksInserts = backfill.required && !abort && (!column || column->defaultValue.isEmpty());
    if (table)
        steps << Step{dropTriggers, Tr::tr("Remove the fill trigger of %1").arg(name), lock,
                      breaksInserts ? QList{Hazard::BreaksClients} : QList<Hazard>()};
    if (abort && column && backfill.addedColumn) {
        steps << Step{alterTable(backfill.table, u"DROP COLUMN IF EXISTS "_s + quoted(backfill.column)),
                      Tr::tr("Drop column %1").arg(name),
                      lock,
                      {Hazard::DestroysData}};
    } else if (abort && column) {
        steps << Step{dropConstraintSql(backfill.table, notNullCheckName(backfill.table, backfill.column)),
                      Tr::tr("Remove the temporary check on %1").arg(name), lock};
        if (!column->nullable)
            steps << Step{alterColumn(backfill.table, backfill.column, u"DROP NOT NULL"_s),
                          Tr::tr("Make %1 optional").arg(name), lock};
    }
    steps << Step{u"DROP FUNCTION IF EXISTS "_s + functionOf(backfill.table, backfill.column),
                  Tr::tr("Remove the fill function of %1").arg(name)}
          << Step{forgetBackfillSql(backfill.table, backfill.column), Tr::tr("Close the backfill of %1").arg(name)};
    return steps;
}

void closeBackfills(StepWriter &writer, const QList<OpenBackfill> &backfills) {
    for (const OpenBackfill &backfill : backfills) {
        const ObjectRef subject{ObjectRef::Kind::Column, backfill.table, backfill.column};
        QStringList keys;
        for (const Change &change : std::as_const(writer.plan().diff.changes)) {
            if (infoOf(change).subject == subject)
                keys << infoOf(change).key();
        }
        writer.serveKeys(keys);
        if (writer.plan().options.keepFillTrigger) {
            writer.add(
                {.sql = markFilledSql(backfill.table, backfill.column),
                 .summary =
                     Tr::tr("Keep the fill trigger of %1 until the backfill is finished").arg(subject.toString()),
                 .doneWhen = u"to_regclass('_mortise_backfills') IS NULL"_s});
            continue;
        }
        for (const Step &step : backfillRemovalSteps(writer.plan().declared, backfill, false))
            writer.add(step);
    }
}

} // namespace mortise::postgres
