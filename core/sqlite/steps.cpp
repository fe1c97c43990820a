#include "core/sqlite/steps.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/enum_values.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/fill.h"
#include "core/sqlite/fill_inputs.h"
#include "core/sqlite/fill_proof.h"
#include "core/sqlite/fill_state.h"
#include "core/sqlite/objects/object_steps.h"
#include "core/sqlite/own_values.h"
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

void openFills(Reshaper &reshaper, QList<Fill> &fills) {
    QList<QualifiedName> tables;
    QHash<QualifiedName, QList<Fill>> byTable;
    for (Fill &fill : fills) {
        const QualifiedName &table = fill.backfill.table;
        fill.backfill.watchedColumns =
            columnsWatchedBy(fill.backfill, storedTable(reshaper.table(table)).definition, fill.dropsSource);
        if (!byTable.contains(table))
            tables << table;
        byTable[table] << fill;
    }
    for (const QualifiedName &table : std::as_const(tables))
        reshaper.backfills().open(reshaper.table(table), byTable.value(table));
}

void runFills(const Reshaper &reshaper, const QList<Fill> &fills, StepList &steps) {
    for (const Fill &fill : fills)
        addFillStep(steps, reshaper.table(fill.backfill.table), fill.backfill, fill.key,
                    fill.backfill.suppressesTriggers);
    for (const Fill &fill : fills) {
        if (!fill.dropsSource && (!fill.backfill.required || fill.backfill.keepsTrigger))
            checkFilled(steps, reshaper.table(fill.backfill.table), fill);
    }
    for (const Fill &fill : fills) {
        if (fill.dropsSource)
            proveComplete(steps, reshaper.table(fill.backfill.table), fill);
    }
}

/// A table that had no rows gets no fill. A row may still arrive while the run waits for the file.
void requireStillEmpty(const Plan &plan, StepList &steps) {
    QSet<QualifiedName> checked;
    for (const Change &change : plan.diff.changes) {
        const auto *added = std::get_if<AddColumn>(&change);
        if (!added || added->column.backfill.isEmpty() || plan.isPopulated(added->table) ||
            checked.contains(added->table))
            continue;
        checked << added->table;
        steps.about(added->table, 0, {infoOf(change).key()});
        steps.stopIf(u"EXISTS (SELECT 1 FROM %1)"_s.arg(quoted(added->table)),
                     Tr::tr("The table %1 has rows, and was empty when this SQL was written. Plan again, so that they "
                            "are filled.")
                         .arg(added->table.name),
                     Tr::tr("Check that %1 is still empty").arg(added->table.name));
    }
}

/// Format 1 kept no marks, and only an expression that repeats itself can show which values are the fill's.
void warnOfUnmarkedFills(Plan &plan, const QList<Fill> &fills) {
    for (const OpenBackfill &open : std::as_const(plan.live.backfills)) {
        const auto dropsItsSource = [&](const Fill &fill) {
            return fill.dropsSource && fill.backfill.table == open.table && fill.backfill.column == open.column;
        };
        if (!hasFillState(open) && std::ranges::any_of(fills, dropsItsSource) &&
            (looksUpRows(open.expression) || !repeatsItself(open.expression)))
            plan.warnings << Tr::tr("An earlier release began the backfill of %1.%2, and may have missed updates to "
                                    "what this plan drops. That cannot be checked for %3. To have a row worked out "
                                    "again, set its %2 to NULL before you apply.")
                                 .arg(open.table.name, open.column, open.expression.simplified());
    }
}

void closeFills(Plan &plan, Reshaper &reshaper, const QList<Fill> &fills) {
    for (const Fill &fill : fills) {
        const OpenBackfill &backfill = fill.backfill;
        if (backfill.keepsTrigger)
            reshaper.backfills().keep(backfill, fill.key);
        else
            reshaper.backfills().close(backfill, fill.key);
        if (backfill.suppressesTriggers)
            reshaper.reindex(backfill.table, backfill.column);
        if (backfill.keepsTrigger && backfill.required)
            plan.warnings << Tr::tr(
                                 "SQLite tests NOT NULL before a trigger can give a value, so %1.%2 gets its NOT NULL "
                                 "with 'mortise backfill finish'.")
                                 .arg(backfill.table.name, backfill.column);
    }
}

/// How a plan begins. Its objects change in one transaction: the last, unless they are in the way of a rename.
struct Opening {
    QList<Step> steps;
    Schema schema; ///< after those steps
    Phases phases;
    bool dropsObjects = false;
};

Opening openingOf(const Plan &plan, const QList<Step> &renames, const ObjectSteps &objects) {
    const Phases phases = phasesOf(plan);
    if (renames.isEmpty() || !objects.dropsAnything())
        return {renames, renamedDefinitions(plan, renames), phases};
    StepList drops;
    objects.drop(drops);
    const QList<Step> steps = drops.take() + renames;
    if (phases.fills.isEmpty())
        return {steps, renamedDefinitions(plan, steps), phases, true};
    // While a column is half filled, the old objects serve better than the new, provided that they survive the renames.
    try {
        return {renames, renamedDefinitions(plan, renames), phases};
    } catch (Error &error) {
        const QList<ObjectRef> needs = objects.neededAdditions();
        const Phases early = phasesOf(plan, needs);
        if (std::ranges::none_of(early.afterFills, [&](const Task &task) {
                return isOneOf<CreateTable, AddColumn>(task.change) && needs.contains(infoOf(task.change).subject);
            }))
            return {steps, renamedDefinitions(plan, steps), early, true};
        error.hint = Tr::tr("Make the rename in a plan of its own, before the backfill.");
        throw;
    }
}

QList<Step> stepsOf(Plan &plan) {
    const QList<Step> renames = renameSteps(plan);
    const ObjectSteps objects(plan, renames);
    Opening opening = openingOf(plan, renames, objects);
    Phases &phases = opening.phases;
    const bool createsBeforeFills = opening.dropsObjects && !phases.fills.isEmpty();
    StepList steps(opening.steps);
    Reshaper reshaper(opening.schema, plan.emptyTables, steps);
    if (goesBack(plan))
        reshaper.goBackTo(plan.declared);
    if (opening.dropsObjects)
        objects.takeOverFrom(reshaper);
    requireStillEmpty(plan, steps);
    warnOfUnmarkedFills(plan, phases.fills);
    for (const Fill &fill : std::as_const(phases.abandoned))
        reshaper.backfills().close(fill.backfill, fill.key);
    reshaper.apply(phases.beforeFills);
    if (createsBeforeFills)
        objects.create(steps, reshaper);
    openFills(reshaper, phases.fills);
    runFills(reshaper, phases.fills, steps);
    closeFills(plan, reshaper, phases.fills);
    for (const Fill &fill : std::as_const(phases.replacements))
        proveReplacement(steps, reshaper.table(fill.backfill.table), fill);
    if (!opening.dropsObjects) {
        objects.drop(steps);
        objects.takeOverFrom(reshaper);
    }
    reshaper.apply(phases.afterFills);
    if (createsBeforeFills)
        objects.rebuildFullText(steps);
    else
        objects.create(steps, reshaper);
    // The common rules have their own words for dropping what a key points at.
    if (plan.blockers.isEmpty())
        plan.blockers << reshaper.blockers();
    return steps.take();
}

} // namespace

void addPlanSteps(Plan &plan) {
    if (const QList<Blocker> refused = refusals(plan); !refused.isEmpty()) {
        plan.blockers << refused;
        return;
    }
    if (plan.diff.changes.isEmpty() && plan.diff.objectChanges.isEmpty() && plan.live.backfills.isEmpty())
        return;
    try {
        plan.steps << stepsOf(plan);
        plan.warnings << staleValueWarnings(plan) << mentionWarnings(plan);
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
        for (const OpenBackfill &other : reshaper.backfills().on(backfill.table.name)) {
            if (mentions(other.expression, backfill.column))
                throw Error(
                    Tr::tr("The backfill of %1.%2 reads %3.").arg(other.table.name, other.column, backfill.column),
                    Tr::tr("Finish or abort that one first."), Error::Kind::Refused);
        }
        reshaper.apply({{DropColumn{backfill.table, *column}, {}}});
    } else if (column && !abort) {
        const StoredTable stored = storedTable(*table);
        AlterColumn change{backfill.table, *modelOf(stored).column(column->name), {}};
        change.from.nullable = !stored.definition.column(column->name)->clause(Clause::Kind::NotNull);
        change.to = change.from;
        change.to.nullable &= !backfill.required;
        if (!backfill.pendingDefault.isEmpty())
            change.to.defaultValue = storedDefault(backfill.pendingDefault);
        if (change.changesAnything())
            reshaper.apply({{change, {}}});
    }
    if (!reshaper.blockers().isEmpty())
        throw Error(reshaper.blockers().first().message, {}, Error::Kind::Refused);
    return steps.take();
}

} // namespace mortise::sqlite
