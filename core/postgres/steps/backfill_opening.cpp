#include "core/postgres/steps/backfill_opening.h"

#include "core/plan/plain_sql.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/fill_marks.h"
#include "core/postgres/steps/fill_trigger.h"
#include "core/postgres/types.h"

namespace mortise::postgres {
namespace {

class BackfillOpener {
public:
    BackfillOpener(StepWriter &writer, const FillJob &job, int rank)
        : m_writer(writer), m_job(job), m_marks(job), m_rank(rank), m_finished(job.finishedCondition()),
          m_function(functionOf(job.table, job.column.name)) {}

    OpenBackfill write() {
        const Plan &plan = m_writer.plan();
        OpenBackfill open{m_job.table, m_job.column.name, m_job.column.backfill, m_job.ownsColumn(),
                          !m_job.column.nullable};
        open.keepsTrigger = plan.options.keepFillTrigger;
        open.suppressesTriggers = plan.options.suppressTriggers;
        if (postponesDefault(plan, m_job.table, m_job.column))
            open.pendingDefault = defaultSql(m_job.column.defaultValue);
        if (m_job.follows()) {
            open.watchedColumns = m_marks.watchedColumns();
            open.markColumns = m_job.markColumns;
        }

        add(functionSql(open.pendingDefault), Tr::tr("Define the value of %1 for rows written meanwhile"));
        add(functionSettingsSql(), Tr::tr("Give %1 the same value whoever writes"));
        add(createStateTableSql(), Tr::tr("Make room for the record of %1"));
        if (m_job.follows())
            add(doBlock(m_marks.creation()), Tr::tr("Note which values of %1 come from writers"));
        add(recordSql(open), Tr::tr("Record the backfill of %1, so that it can resume"));
        if (m_job.addsColumn)
            addEmptyColumn(open.pendingDefault.isEmpty());
        if (!open.pendingDefault.isEmpty())
            setDefaultAside(open.pendingDefault);
        const qsizetype firstTrigger = plan.steps.size();
        if (m_job.earlier)
            m_writer.add({.sql = dropFillTriggersSql(m_job.table, m_job.column.name),
                          .summary = Tr::tr("Remove the earlier fill triggers of %1").arg(m_job.name()),
                          .lock = {m_job.table, LockMode::AccessExclusive},
                          .doneWhen = m_finished});
        for (const QualifiedName &table : withHeirs(m_writer.schema(), m_job.table))
            addTriggers(table);
        markAsScaffolding(m_writer.plan().steps, firstTrigger);
        return open;
    }

private:
    void add(const QString &sql, const QString &summary) {
        m_writer.add(asScaffolding({.sql = sql, .summary = summary.arg(m_job.name()), .doneWhen = m_finished}));
    }

    /// NOT NULL catches the NULL that a failing write leaves. With no such rule, the write would vanish with its
    /// column.
    bool rejectsFailure() {
        if (!m_job.column.nullable || !m_job.moves())
            return false;
        m_writer.plan().warnings << Tr::tr("The backfill of %1.%2 reads a column that is dropped, so a write for which "
                                           "its expression fails is rejected meanwhile.")
                                        .arg(m_job.table.toString(), m_job.column.name);
        return true;
    }

    QString functionSql(const QString &fallback) {
        // When a trigger runs, generated columns have no value yet.
        QStringList preparation;
        const QStringList read = syntax().namesIn(m_job.value);
        for (const Column &column : m_writer.table(m_job.table)->columns) {
            if (!column.generated.isEmpty() && read.contains(column.name))
                preparation << assignmentSql(m_job.table, column.name, column.generated.sql);
        }
        const bool rejects = rejectsFailure();
        return m_job.follows() ? m_marks.functionSql(preparation, rejects, fallback)
                               : fillFunctionSql(m_job.table, m_job.column, m_job.value, preparation,
                                                 rejects ? OnFailure::RejectWrite : OnFailure::LeaveNull);
    }

    /// The function runs with this user's rights, so that any writer can use a lookup. So it must resolve names as
    /// this session does and never in the writer's temporary tables, and have the settings that the batches have.
    QString functionSettingsSql() const {
        const QStringList settings{
            u"timezone datestyle intervalstyle"_s, u"extra_float_digits bytea_output standard_conforming_strings"_s,
            u"array_nulls transform_null_equals quote_all_identifiers"_s,
            u"default_text_search_config lc_monetary lc_numeric"_s, u"lc_time xmlbinary xmloption row_security"_s};
        // A plan that a writer cached while the marks were few must still use their index when they are many.
        QString alteration = u"ALTER FUNCTION %1 SET enable_seqscan = off SET jit = off"_s.arg(m_function);
        for (const QString &line : settings)
            alteration += u"\n    SET %1 FROM CURRENT"_s.arg(line.split(u' ').join(u" FROM CURRENT SET "_s));
        QStringList lines{
            alteration,
            u"EXECUTE %1 || (SELECT string_agg(quote_ident(s), ', ') FROM unnest(current_schemas(false)) s) || ', pg_temp'"_s
                .arg(literal(u"ALTER FUNCTION %1 SET search_path = "_s.arg(m_function)))};
        if (!m_writer.isPartitioned(m_job.table)) // whoever adds a partition must be able to use the trigger
            lines << u"EXECUTE %1 || (SELECT concat_ws(', ', 'PUBLIC', string_agg(grantee::regrole::text, ', '))\n"
                     "    FROM pg_proc, aclexplode(proacl) WHERE oid = %2 AND grantee NOT IN (0, proowner))"_s.arg(
                         literal(u"REVOKE ALL ON FUNCTION %1 FROM "_s.arg(m_function)),
                         fillFunctionId(m_job.table, m_job.column.name));
        return doBlock(lines.join(u";\n"_s) + u';');
    }

    /// A script or a migration may meet a backfill of its column that it knows nothing of.
    QString recordSql(const OpenBackfill &open) const {
        const QString recording = recordBackfillSql(open) + u';';
        if (m_writer.plan().options.force)
            return stateChangeSql(recording);
        return stateChangeSql(
            u"IF EXISTS (SELECT FROM _mortise_backfills WHERE %1 AND expression <> %2) THEN\n"
            "    RAISE object_in_use USING MESSAGE = %3,\n"
            "        HINT = 'Run mortise backfill finish or mortise backfill abort first.';\n"
            "END IF;\n%4"_s.arg(stateRowCondition(open.table, open.column), literal(open.expression),
                                literal(u"a backfill of %1 with another expression is open"_s.arg(m_job.name())),
                                recording));
    }

    bool isOfDomain() const { return isDomain(m_job.column.type, m_writer.plan().live); }

    void addEmptyColumn(bool withDefault) {
        const Column &column = m_job.column;
        // A domain's own default would leave no row to fill, and its constraints make the server rewrite the table.
        QString action = u"ADD COLUMN %1 %2"_s.arg(quoted(column.name), typeWithCollation(column));
        if (isOfDomain())
            action += u" DEFAULT NULL"_s;
        if (withDefault && !column.defaultValue.isEmpty()) // set apart from the addition, it leaves existing rows alone
            action +=
                u",\n    ALTER COLUMN %1 SET DEFAULT %2"_s.arg(quoted(column.name), defaultSql(column.defaultValue));
        m_writer.alter(m_job.table, action, Tr::tr("Add column %1, optional for now").arg(m_job.name()),
                       columnExists(m_job.table, column.name),
                       isOfDomain() ? QList{Hazard::RewritesTable} : QList<Hazard>());
        if (isOfDomain() && column.defaultValue.isEmpty() && !m_job.follows())
            m_writer.alter(m_job.table, u"ALTER COLUMN %1 DROP DEFAULT"_s.arg(quoted(column.name)),
                           Tr::tr("Remove the default of %1").arg(m_job.name()), m_finished);
    }

    /// Setting it for an instant has the server judge it now, and spell it as the catalog later will.
    void setDefaultAside(const QString &value) {
        const QString &column = m_job.column.name;
        m_writer.add(
            {.sql = stateChangeSql(
                 u"%1;\nUPDATE _mortise_backfills SET options = options || jsonb_build_object('default', (\n"
                 "    SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef JOIN pg_attribute ON (attrelid, attnum) = "
                 "(adrelid, adnum)\n"
                 "    WHERE adrelid = %2 AND attname = %3))\nWHERE %4;\n%5;"_s.arg(
                     alterColumn(m_job.table, column, u"SET DEFAULT "_s + value), regclassOf(m_job.table),
                     literal(column), stateRowCondition(m_job.table, column),
                     alterColumn(m_job.table, column, isOfDomain() ? u"SET DEFAULT NULL"_s : u"DROP DEFAULT"_s))),
             .summary = Tr::tr("Hold back the default of %1 until the backfill ends").arg(m_job.name()),
             .lock = {m_job.table, LockMode::AccessExclusive},
             .doneWhen = m_finished});
    }

    /// Triggers fire in the order of their names, and the value must come from the row as the user's triggers leave it.
    QString lateName(const QString &event) const {
        return u"~mortise_%1_%2_%3"_s.arg(QString::number(m_rank).rightJustified(3, u'0'),
                                          fillTriggerName(m_job.table, m_job.column.name).section(u'_', 2), event);
    }

    void addTriggers(const QualifiedName &table) {
        const QString name = table.toString() + u'.' + m_job.column.name;
        const QStringList self{m_job.column.name};
        const QString isNull = u"NEW.%1 IS NOT DISTINCT FROM NULL"_s.arg(quoted(m_job.column.name));
        const QString byWriter = negated(isBatchCondition(m_job.table, m_job.column.name, 0));
        const auto differs = [](const QStringList &columns) { return columnsDiffer(columns, u"NEW"_s, u"OLD"_s); };
        QStringList enablings;
        const auto addTrigger = [&](const QString &trigger, const QString &event, const QString &when,
                                    const QString &summary, const QString &function) {
            m_writer.add(
                {.sql = u"CREATE OR REPLACE TRIGGER %1 BEFORE %2 ON %3 FOR EACH ROW\n%4EXECUTE FUNCTION %5"_s.arg(
                     quoted(trigger), event, quoted(table), when.isEmpty() ? QString() : u"WHEN (%1)\n"_s.arg(when),
                     function),
                 .summary = summary,
                 .lock = {table, LockMode::ShareRowExclusive},
                 .doneWhen = m_finished});
            enablings << u"ENABLE ALWAYS TRIGGER "_s + quoted(trigger);
        };
        const QString fills = Tr::tr("Fill %1 in rows written meanwhile").arg(name);
        if (!m_job.follows()) {
            addTrigger(lateName(u"write"_s), u"INSERT OR UPDATE"_s, isNull, fills, m_function);
        } else {
            addTrigger(lateName(u"insert"_s), u"INSERT"_s, {}, fills, m_function);
            // Where the fill's values are the ones with a mark, its batches go through the function too.
            const QString changes = u"%1 OR %2"_s.arg(isNull, differs(m_marks.watchedColumns() + self));
            const QString concerns = m_job.moves() ? u"(%1 OR %2)"_s.arg(byWriter, differs(m_job.sources)) : byWriter;
            addTrigger(lateName(u"update"_s), u"UPDATE"_s,
                       m_job.ownsColumn() ? u"%1\n    AND (%2)"_s.arg(concerns, changes) : changes,
                       Tr::tr("Keep %1.%2 in step with %3 meanwhile")
                           .arg(table.toString(), m_job.column.name, m_job.sources.join(u", "_s)),
                       m_function);
            // Code that writes back every column that it read must still get a changed source across before that goes.
            addTrigger(followTriggerName(m_job.table, m_job.column.name), u"UPDATE OF "_s + quotedList(self),
                       u"%1\n    AND NOT %2 AND NOT %3"_s.arg(byWriter, isNull,
                                                              differs(m_job.moves() ? self + m_job.sources : self)),
                       Tr::tr("Notice a writer who sets %1 to the value that it has").arg(name),
                       m_function.chopped(1) + u"'claim')"_s);
        }
        m_writer.add({.sql = alterTable(table, enablings.join(u",\n    "_s)),
                      .summary = Tr::tr("Fill %1 for replication and bulk loads too").arg(name),
                      .lock = {table, LockMode::ShareRowExclusive},
                      .doneWhen = m_finished});
    }

    StepWriter &m_writer;
    const FillJob &m_job;
    FillMarks m_marks;
    int m_rank;
    QString m_finished;
    QString m_function;
};

} // namespace

OpenBackfill openBackfill(StepWriter &writer, const FillJob &job, int rank) {
    return BackfillOpener(writer, job, rank).write();
}

} // namespace mortise::postgres
