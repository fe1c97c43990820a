#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/unfinished_work.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// Whether the plan goes on to attach this index of a partition, and so need not build it again.
bool isAttachedLater(const Plan &plan, const UnmanagedObject &built) {
    return std::ranges::any_of(plan.diff.changes, [&](const Change &change) {
        const auto *added = std::get_if<AddIndex>(&change);
        const auto *replaced = std::get_if<ReplaceIndex>(&change);
        return (added && partitionIndexName(built.table, added->index) == built.name.name) ||
               (replaced && partitionIndexName(built.table, replaced->to) == built.name.name);
    });
}

void dropLeftover(StepWriter &writer, const UnmanagedObject &object) {
    const QString &name = object.name.name;
    Step step{.summary = Tr::tr("Remove %1, which an interrupted run left behind").arg(name),
              .lock = {object.table, LockMode::AccessExclusive}};
    if (object.kind == u"constraint") {
        step.sql = dropConstraintSql(object.table, name);
        writer.add(step, Reach::Family);
        return;
    }
    step.sql = u"DROP INDEX IF EXISTS "_s + quoted(object.name);
    step.doneWhen = negated(hasIndexNamed(object.table, name));
    if (object.kind == unattachedIndexKind)
        step.after << unmarkBuildsSql({object.name});
    writer.add(step, Reach::Partitions);
}

} // namespace

void dropLeftovers(StepWriter &writer) {
    const Plan &plan = writer.plan();
    for (const UnmanagedObject &object : plan.live.leftovers) {
        if (object.kind == buildMarkKind || object.kind == constraintMarkKind)
            writer.add({.sql = object.kind == buildMarkKind ? unmarkBuildsSql({object.name})
                                                            : unmarkConstraintSql(object.table, object.name.name),
                        .summary = Tr::tr("Remove the mark that an interrupted run put on %1").arg(object.name.name)});
        else if (object.kind != unprovedConstraintKind &&
                 !(object.kind == unattachedIndexKind && isAttachedLater(plan, object)))
            dropLeftover(writer, object);
    }
}

void validateLeftovers(StepWriter &writer) {
    const Plan &plan = writer.plan();
    for (const UnmanagedObject &object : plan.live.leftovers) {
        const Table *live = object.kind == unprovedConstraintKind ? plan.live.table(object.table) : nullptr;
        if (!live)
            continue;
        const qsizetype position =
            std::ranges::find(live->constraints, object.name.name, &Constraint::name) - live->constraints.begin();
        if (position == live->constraints.size())
            continue;
        const Table &table = writer.schema().tables.at(live - plan.live.tables.constData());
        const Constraint &constraint = table.constraints.at(position);
        const ObjectRef ref = refOf(table.name, constraint);
        const auto validatesIt = [&](const Change &change) {
            return std::holds_alternative<ValidateConstraint>(change) && infoOf(change).subject == ref;
        };
        if (writer.removerOf(ref) || std::ranges::any_of(plan.diff.changes + plan.leftOut, validatesIt))
            continue;
        writer.serveKeys({});
        validateConstraint(writer, table.name, constraint);
    }
}

} // namespace mortise::postgres
