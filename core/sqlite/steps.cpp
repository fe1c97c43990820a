#include "core/sqlite/steps.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/sqlite/enum_values.h"
#include "core/sqlite/fill.h"
#include "core/sqlite/phases.h"
#include "core/sqlite/refusals.h"
#include "core/sqlite/renames.h"
#include "core/sqlite/reshaper.h"
#include "core/sqlite/stored_table.h"

namespace mortise::sqlite {
namespace {

/// Only the way back declares the whole of a schema that a catalog gave.
bool goesBack(const Plan &plan) {
    return plan.options.diff.prune && plan.leftOut.isEmpty() &&
           std::ranges::none_of(plan.declared.tables,
                                [](const Table &table) { return table.facts.definition.isEmpty(); });
}

void addLaterSteps(Plan &plan, const Schema &schema, StepList &steps) {
    const Phases phases = phasesOf(plan);
    Reshaper reshaper(schema, plan.emptyTables, steps);
    if (goesBack(plan))
        reshaper.goBackTo(plan.declared);
    for (const auto &[backfill, key] : phases.abandoned)
        reshaper.backfills().close(backfill, key);
    reshaper.apply(phases.beforeFills);
    for (const auto &[backfill, key] : phases.fills)
        reshaper.backfills().open(reshaper.table(backfill.table), backfill, key);
    for (const auto &[backfill, key] : phases.fills)
        addFillStep(steps, reshaper.table(backfill.table), backfill, key, plan.options.suppressTriggers);
    for (const auto &[backfill, key] : phases.fills) {
        if (plan.options.keepFillTrigger)
            reshaper.backfills().keep(backfill, key);
        else
            reshaper.backfills().close(backfill, key);
        if (plan.options.suppressTriggers)
            reshaper.reindex(backfill.table, backfill.column);
        if (plan.options.keepFillTrigger && backfill.required)
            plan.warnings << Tr::tr(
                                 "SQLite tests NOT NULL before a trigger can give a value, so %1.%2 gets its NOT NULL "
                                 "with 'mortise backfill finish'.")
                                 .arg(backfill.table.name, backfill.column);
    }
    reshaper.apply(phases.afterFills);
    // The common rules have their own words for dropping what a key points at.
    if (plan.blockers.isEmpty())
        plan.blockers << reshaper.blockers();
}

} // namespace

void addPlanSteps(Plan &plan) {
    if (const QList<Blocker> refused = refusals(plan); !refused.isEmpty()) {
        plan.blockers << refused;
        return;
    }
    if (plan.diff.changes.isEmpty() && plan.live.backfills.isEmpty())
        return;
    try {
        const QList<Step> renames = renameSteps(plan);
        StepList steps(renames);
        addLaterSteps(plan, renamedDefinitions(plan, renames), steps);
        plan.steps << steps.take();
        plan.warnings << staleValueWarnings(plan);
    } catch (const Error &error) {
        plan.blockers << Blocker{.kind = Blocker::Kind::Unsupported, .message = error.text().replace(u'\n', u' ')};
    }
}

QList<Step> closingSteps(const Schema &live, const OpenBackfill &backfill, bool abort) {
    StepList steps;
    Reshaper reshaper(live, {}, steps);
    reshaper.backfills().close(backfill, {});
    const Table *table = live.table(backfill.table);
    const Column *column = table ? table->column(backfill.column) : nullptr;
    if (column && abort && backfill.addedColumn) {
        reshaper.apply({{DropColumn{backfill.table, *column}, {}}});
    } else if (column && !abort && backfill.required &&
               !storedTable(*table).definition.column(column->name)->clause(Clause::Kind::NotNull)) {
        AlterColumn change{backfill.table, *column, *column};
        change.from.nullable = true;
        change.to.nullable = false;
        reshaper.apply({{change, {}}});
    }
    if (!reshaper.blockers().isEmpty())
        throw Error(reshaper.blockers().first().message, {}, Error::Kind::Refused);
    return steps.take();
}

} // namespace mortise::sqlite
