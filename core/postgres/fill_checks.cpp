#include "core/postgres/fill_checks.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"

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

} // namespace

QList<Blocker> findWokenTriggers(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers;
    for (const Step &step : plan.steps) {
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
    QStringList warnings;
    const QString owner =
        connection
            .query(u"SELECT relowner::regrole FROM pg_class WHERE oid = %1 AND NOT "
                   "has_table_privilege(oid, 'SELECT')"_s.arg(regclassOf({{}, u"_mortise_backfills"_s})))
            .scalar();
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
