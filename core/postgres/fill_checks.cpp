#include "core/postgres/fill_checks.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/steps/backfill_proof.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The triggers in this state of `tgenabled` that the step's batches fire, as a list for people.
QString triggersEnabledAs(QChar state, Connection &connection, const Plan &plan, const Step &step) {
    const Table *table =
        step.backfill && step.backfill->suppressTriggers ? plan.liveTable(step.backfill->table) : nullptr;
    if (!table || !step.backfill)
        return {};
    const Rows found = connection.query(
        u"SELECT string_agg(DISTINCT tgname, ', ') FROM pg_trigger WHERE tgrelid IN %1 AND tgenabled = '%2' AND "
        "tgtype & 16 <> 0 AND NOT tgisinternal AND tgname !~ '^[_~]mortise_' AND (tgattr = '' OR EXISTS ("
        "SELECT FROM pg_attribute WHERE attrelid = tgrelid AND attnum = ANY (tgattr) AND attname = %3))"_s.arg(
            familyOf(table->name), QString(state), literal(step.backfill->column)));
    return found.scalar();
}

QString filledName(const Step &step) {
    return step.backfill ? step.backfill->table.toString() + u'.' + step.backfill->column : QString();
}

/// The namespace that holds the record of a backfill which began under another search path.
QString foreignFillHome(Connection &connection, const Plan &plan, const Step &step) {
    const Table *table = step.backfill ? plan.liveTable(step.backfill->table) : nullptr;
    if (!table)
        return {};
    return connection
        .query(u"SELECT min(nspname::text) FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid JOIN pg_namespace ON "
               "pg_namespace.oid = pronamespace WHERE tgrelid = %1 AND starts_with(proname, '_mortise_fill_') AND "
               "nspname <> current_schema()"_s.arg(regclassOf(table->name)))
        .scalar();
}

/// Who owns a record of backfills that this user may not read. A plan that fills and changes nothing does not ask.
QString hiddenRecordOwner(Connection &connection, const Plan &plan) {
    const auto fills = [](const Table &table) {
        return std::ranges::any_of(table.columns, [](const Column &column) { return !column.backfill.isEmpty(); });
    };
    if (plan.steps.isEmpty() && std::ranges::none_of(plan.declared.tables, fills))
        return {};
    return connection
        .query(
            u"SELECT relowner::regrole FROM pg_class WHERE oid = %1 AND NOT has_table_privilege(oid, 'SELECT')"_s.arg(
                regclassOf({{}, u"_mortise_backfills"_s})))
        .scalar();
}

QString openBackfillsCheck() {
    return doBlock(
        u"IF has_table_privilege(%1, 'SELECT') IS NOT TRUE OR NOT EXISTS (SELECT FROM pg_trigger WHERE tgname ~ "
        u"'^[_~]mortise_') THEN\n"
        "    RETURN;\n"
        "END IF;\n"
        "FOR _mortise_open IN SELECT *, to_jsonb(b) #> '{options,key}' AS key FROM _mortise_backfills AS b LOOP\n"
        "    BEGIN\n"
        "        EXECUTE format('SELECT %I, (%s)%s FROM %I.%I LIMIT 0', _mortise_open.column_name, "
        "_mortise_open.expression,\n"
        "            (SELECT string_agg(', ' || quote_ident(value), '') FROM "
        "jsonb_array_elements_text(_mortise_open.key)),\n"
        "            coalesce(nullif(_mortise_open.table_schema, ''), current_schema()), _mortise_open.table_name);\n"
        "    EXCEPTION WHEN insufficient_privilege THEN NULL;\n"
        "    WHEN undefined_table OR undefined_column OR undefined_function THEN\n"
        "        RAISE object_in_use USING HINT = 'Run mortise backfill finish first.', MESSAGE = format(\n"
        "            'this would break the open backfill of %s.%s: %s', _mortise_open.table_name, "
        "_mortise_open.column_name, SQLERRM);\n"
        "    END;\n"
        "END LOOP;"_s.arg(regclassOf({{}, u"_mortise_backfills"_s})),
        u"_mortise_open record;"_s);
}

bool mayBreakBackfill(const Step &step) {
    return step.isHandWritten || step.hazards.contains(Hazard::DestroysData) ||
           (step.hazards.contains(Hazard::BreaksClients) && !step.sql.contains(u"_mortise_fill_"));
}

} // namespace

void protectOpenBackfills(QList<Step> &steps) {
    for (const StepGroup &group : groupSteps(steps)) {
        if (!group.transactional)
            continue;
        // A transaction that is divided must be checked in each part.
        bool endangers = false;
        for (qsizetype at = group.first; at < group.end; ++at) {
            endangers = endangers || mayBreakBackfill(steps.at(at));
            if (endangers && (at + 1 == group.end || steps.at(at + 1).mayDivide)) {
                steps[at].after << openBackfillsCheck();
                endangers = false;
            }
        }
    }
}

QList<Blocker> findBackfillBlockers(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers = findIncompleteReplacements(connection, plan);
    for (const Step &step : plan.steps) {
        if (const QString home = foreignFillHome(connection, plan, step); !home.isEmpty())
            blockers << Blocker{Blocker::Kind::Unsupported,
                                Tr::tr("cannot fill %1: its table has an open backfill that began under another search "
                                       "path. Put %2 first on the path, and finish or abort that one.")
                                    .arg(filledName(step), home),
                                {ObjectRef::Kind::Table, step.lock.table, {}},
                                step.changes.value(0)};
        // Suppressing runs the batches in the replica role.
        if (const QString names = triggersEnabledAs(u'R', connection, plan, step); !names.isEmpty())
            blockers << Blocker{
                Blocker::Kind::Unsupported,
                Tr::tr("cannot suppress triggers for the backfill of %1: that would fire these triggers, "
                       "which are enabled for replicas only: %2. Leave out --suppress-triggers.")
                    .arg(filledName(step), names),
                {ObjectRef::Kind::Table, step.lock.table, {}},
                step.changes.value(0)};
    }
    return blockers;
}

QStringList findBackfillWarnings(Connection &connection, const Plan &plan) {
    QStringList warnings = findDivergentReplacements(connection, plan);
    const QString owner = hiddenRecordOwner(connection, plan);
    if (!owner.isEmpty())
        warnings << Tr::tr("A backfill is open whose record this user may not read, so work may be left that this plan "
                           "does not show. Plan as %1, or grant SELECT on _mortise_backfills.")
                        .arg(owner);
    for (const Step &step : plan.steps) {
        if (const QString names = triggersEnabledAs(u'A', connection, plan, step); !names.isEmpty())
            warnings << Tr::tr(
                            "The backfill of %1 fires these triggers in spite of --suppress-triggers, since they are "
                            "always enabled: %2.")
                            .arg(filledName(step), names);
    }
    return warnings;
}

} // namespace mortise::postgres
