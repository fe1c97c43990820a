#include "core/postgres/backfill_state.h"
#include "core/postgres/steps/fill_trigger.h"
#include "core/postgres/steps/phases.h"

namespace mortise::postgres {

QList<Step> backfillRemovalSteps(const Schema &live, const OpenBackfill &backfill, bool abort) {
    const QString name = backfill.table.toString() + u'.' + backfill.column;
    const Table *table = live.table(backfill.table);
    const Column *column = table ? table->column(backfill.column) : nullptr;
    const Lock lock{backfill.table, LockMode::AccessExclusive};
    QList<Step> steps;
    QStringList triggers{fillTriggerName(backfill.table, backfill.column)};
    if (backfill.addedColumn)
        triggers << followTriggerName(backfill.table, backfill.column);
    QStringList drops;
    for (const QualifiedName &owner : withHeirs(live, backfill.table)) {
        for (const QString &trigger : std::as_const(triggers))
            drops << u"DROP TRIGGER IF EXISTS %1 ON %2"_s.arg(quoted(trigger), quoted(owner));
    }
    const QString dropTriggers = drops.size() == 1 ? drops.first() : doBlock(drops.join(u";\n"_s) + u';');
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
        const Schema finished{.tables = writer.plan().declared.tables, .unmanaged = writer.schema().unmanaged};
        for (const Step &step : backfillRemovalSteps(finished, backfill, false))
            writer.add(step);
    }
}

} // namespace mortise::postgres
