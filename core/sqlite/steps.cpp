#include "core/sqlite/steps.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/sqlite/fill.h"
#include "core/sqlite/mirror.h"
#include "core/sqlite/phases.h"
#include "core/sqlite/refusals.h"
#include "core/sqlite/reshaper.h"
#include "core/sqlite/tokens.h"

namespace mortise::sqlite {
namespace {

void addTableRename(StepList &steps, const RenameTable &rename, const QString &summary) {
    const auto add = [&](const QString &from, const QString &to) {
        steps.add(u"ALTER TABLE %1 RENAME TO %2"_s.arg(quoted(from), quoted(to)), summary, {Hazard::BreaksClients});
    };
    if (!sameName(rename.from.name, rename.to.name)) {
        add(rename.from.name, rename.to.name);
        return;
    }
    // To SQLite, a name in another case is taken already.
    const QString detour = internalName(u"rename"_s, rename.to.name);
    add(rename.from.name, detour);
    add(detour, rename.to.name);
}

QList<Step> renameSteps(const Plan &plan) {
    StepList steps;
    for (const Change &change : plan.diff.changes) {
        if (const auto *table = std::get_if<RenameTable>(&change)) {
            steps.about(table->to, -1, {infoOf(change).key()});
            addTableRename(steps, *table, describe(change));
        } else if (const auto *column = std::get_if<RenameColumn>(&change)) {
            steps.about(column->table, -1, {infoOf(change).key()});
            steps.add(u"ALTER TABLE %1 RENAME COLUMN %2 TO %3"_s.arg(quoted(column->table), quoted(column->from),
                                                                     quoted(column->to)),
                      describe(change), {Hazard::BreaksClients});
        }
    }
    return steps.take();
}

/// `plan.renamed`, with stored definitions that have the new names too. SQLite itself is asked to rewrite those.
Schema renamedDefinitions(const Plan &plan, const QList<Step> &renames) {
    Schema schema = plan.renamed;
    if (renames.isEmpty())
        return schema;
    QSet<QString> renamed;
    for (const Step &step : renames)
        renamed << step.lock.table.name;
    QSet<QString> affected;
    for (qsizetype i = 0; i < schema.tables.size(); ++i) {
        const Table &table = schema.tables.at(i);
        const auto pointsThere = [&](const Constraint &key) { return renamed.contains(key.reference.table.name); };
        if (renamed.contains(table.name.name) || std::ranges::any_of(table.constraints, pointsThere))
            affected << folded(plan.live.tables[i].name.name);
    }
    Mirror mirror(plan.live, affected);
    for (const Step &step : renames)
        mirror.run(step);
    for (const Table &table : mirror.schema().tables) {
        if (Table *own = schema.table(table.name)) {
            StoredTable stored = storedTable(table);
            stored.analysed = storedTable(*own).analysed;
            own->facts.definition = modelOf(stored).facts.definition;
            own->facts.triggers = stored.triggers;
        }
    }
    return schema;
}

void addLaterSteps(Plan &plan, const Schema &schema, StepList &steps) {
    const Phases phases = phasesOf(plan);
    Reshaper reshaper(schema, plan.emptyTables, steps);
    for (const auto &[backfill, key] : phases.abandoned)
        reshaper.closeBackfill(backfill, key);
    reshaper.apply(phases.beforeFills);
    for (const auto &[backfill, key] : phases.fills)
        reshaper.openBackfill(backfill, key);
    for (const auto &[backfill, key] : phases.fills)
        addFillStep(steps, reshaper.table(backfill.table), backfill, key, plan.options.suppressTriggers);
    for (const auto &[backfill, key] : phases.fills) {
        if (plan.options.keepFillTrigger)
            reshaper.keepBackfill(backfill, key);
        else
            reshaper.closeBackfill(backfill, key);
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
    } catch (const Error &error) {
        plan.blockers << Blocker{.kind = Blocker::Kind::Unsupported, .message = error.text().replace(u'\n', u' ')};
    }
}

QList<Step> closingSteps(const Schema &live, const OpenBackfill &backfill, bool abort) {
    StepList steps;
    Reshaper reshaper(live, {}, steps);
    reshaper.closeBackfill(backfill, {});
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
