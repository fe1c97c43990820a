#include "core/plan/plain_sql.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/steps/backfill_proof.h"
#include "core/postgres/steps/fill_marks.h"
#include "core/postgres/steps/fill_trigger.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/types.h"

namespace mortise::postgres {
namespace {

QString helpersRemovalSql(const OpenBackfill &backfill) {
    QStringList lines{u"IF %1 IS NOT NULL THEN DROP FUNCTION %2; END IF;"_s.arg(
        fillFunctionId(backfill.table, backfill.column), functionOf(backfill.table, backfill.column))};
    for (const QString &marks : FillMarks::tableNames(backfill.table, backfill.column))
        lines << u"IF %1 THEN DROP TABLE %2; END IF;"_s.arg(relationExists({{}, marks}), quoted(marks));
    return doBlock(lines.join(u'\n'));
}

FillJob jobOf(const Plan &plan, const OpenBackfill &backfill) {
    Column column = *plan.declared.table(backfill.table)->column(backfill.column);
    column.backfill = backfill.expression;
    FillJob job(plan, backfill.table, column);
    for (const Change &change : plan.diff.changes) {
        if (infoOf(change).subject == ObjectRef{ObjectRef::Kind::Column, backfill.table, backfill.column})
            job.keys << infoOf(change).key();
    }
    if (backfill.watchedColumns.isEmpty())
        job.sources.clear();
    job.sources.removeIf([&](const QString &name) { return !backfill.watchedColumns.contains(name); });
    return job;
}

} // namespace

QList<Step> backfillRemovalSteps(const Schema &live, const OpenBackfill &backfill, bool abort) {
    const QString name = backfill.table.toString() + u'.' + backfill.column;
    const Table *table = live.table(backfill.table);
    const Column *column = table ? table->column(backfill.column) : nullptr;
    const Lock lock{backfill.table, LockMode::AccessExclusive};
    const QString isClosed = fillFunctionId(backfill.table, backfill.column) + u" IS NULL"_s;
    QList<Step> steps;
    const bool breaksInserts = backfill.required && !abort && (!column || column->defaultValue.isEmpty());
    steps << Step{.sql = dropFillTriggersSql(backfill.table, backfill.column),
                  .summary = Tr::tr("Remove the fill trigger of %1").arg(name),
                  .lock = lock,
                  .hazards = breaksInserts ? QList{Hazard::BreaksClients} : QList<Hazard>()};
    markAsScaffolding(steps, 0);
    if (!(abort && backfill.addedColumn) && column && !backfill.pendingDefault.isEmpty())
        steps << Step{.sql = alterColumn(backfill.table, backfill.column,
                                         u"SET DEFAULT "_s + defaultSql({backfill.pendingDefault})),
                      .summary = Tr::tr("Set the default of %1").arg(name),
                      .lock = lock,
                      .doneWhen = isClosed};
    else if (!abort && column && backfill.addedColumn && column->defaultValue.isEmpty() && isDomain(column->type, live))
        steps << Step{.sql = alterColumn(backfill.table, backfill.column, u"DROP DEFAULT"_s),
                      .summary = Tr::tr("Remove the default of %1").arg(name),
                      .lock = lock,
                      .doneWhen = isClosed};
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
    steps << asScaffolding({helpersRemovalSql(backfill), Tr::tr("Remove the fill function of %1").arg(name)})
          << asScaffolding(
                 {forgetBackfillSql(backfill.table, backfill.column), Tr::tr("Close the backfill of %1").arg(name)});
    return steps;
}

void proveReplacements(StepWriter &writer, const QList<OpenBackfill> &backfills) {
    for (const OpenBackfill &backfill : backfills) {
        const FillJob job = jobOf(writer.plan(), backfill);
        writer.serveKeys(job.keys);
        if (!job.droppedSources.isEmpty())
            writer.add(asScaffolding(completenessProof(job, true)));
    }
    writer.serveKeys({});
    for (const FillJob &job : replacementsMadeEarlier(writer.plan()))
        writer.add(asScaffolding(completenessProof(job, false)));
}

void closeBackfills(StepWriter &writer, const QList<OpenBackfill> &backfills) {
    for (const OpenBackfill &backfill : backfills) {
        const FillJob job = jobOf(writer.plan(), backfill);
        writer.serveKeys(job.keys);
        if (writer.plan().options.keepFillTrigger) {
            writer.add(asScaffolding(
                {.sql = markFilledSql(backfill.table, backfill.column),
                 .summary = Tr::tr("Keep the fill trigger of %1 until the backfill is finished").arg(job.name()),
                 .doneWhen = negated(relationExists({{}, u"_mortise_backfills"_s}))}));
            continue;
        }
        if (job.moves())
            writer.add(asScaffolding(triggerProof(job)));
        const Schema finished{.tables = writer.plan().declared.tables, .unmanaged = writer.schema().unmanaged};
        for (const Step &step : backfillRemovalSteps(finished, backfill, false))
            writer.add(step);
    }
}

} // namespace mortise::postgres
