#include "core/sqlite/phases.h"

#include "core/plan/rules.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/fill_inputs.h"
#include "core/sqlite/rebuild.h"
#include "core/sqlite/stored_table.h"

namespace mortise::sqlite {
namespace {

class PhasePlanner {
public:
    PhasePlanner(const Plan &plan, QList<ObjectRef> wantedEarly)
        : m_plan(plan), m_wantedEarly(std::move(wantedEarly)) {}

    Phases run() {
        for (const Change &change : m_plan.diff.changes) {
            const ObjectRef::Kind kind = infoOf(change).subject.kind;
            if (kind != ObjectRef::Kind::Enum && kind != ObjectRef::Kind::Namespace &&
                !std::holds_alternative<RenameTable>(change) && !std::holds_alternative<RenameColumn>(change))
                place({change, infoOf(change).key()});
        }
        for (const OpenBackfill &open : m_plan.live.backfills)
            resume(open);
        if (!m_phases.fills.isEmpty()) {
            liftOldRules();
            bringForward();
            orderFills();
        }
        for (Fill &fill : m_phases.fills)
            settleOptions(fill);
        for (const OpenBackfill &open : m_plan.live.backfills)
            recallDefault(open);
        settleDefaults();
        findReplacements();
        return m_phases;
    }

private:
    const OpenBackfill *openBackfill(const QualifiedName &table, const QString &column) const {
        const auto found = std::ranges::find_if(m_plan.live.backfills, [&](const OpenBackfill &open) {
            return open.table == table && open.column == column;
        });
        return found == m_plan.live.backfills.end() ? nullptr : &*found;
    }

    void place(const Task &task) {
        const auto *altered = std::get_if<AlterColumn>(&task.change);
        if (altered && altered->becomesOptional()) {
            if (const OpenBackfill *open = openBackfill(altered->table, altered->to.name))
                m_phases.abandoned << Fill{*open, task.key};
        }
        const Column *column = backfilledColumn(m_plan, task.change);
        if (!column || !column->generated.isEmpty()) {
            m_phases.afterFills << task;
            return;
        }
        const QualifiedName table = infoOf(task.change).subject.owner;
        // The column as the fill finds it: of its new type, and with nothing that would take the place of NULL.
        Column during = *column;
        during.nullable = true;
        during.defaultValue = altered ? altered->from.defaultValue : Expression();
        during.identity = altered ? altered->from.identity : Identity::None;
        if (!altered)
            m_phases.beforeFills << Task{AddColumn{table, during}, task.key};
        else if (const AlterColumn first{table, altered->from, during}; first.changesAnything())
            m_phases.beforeFills << Task{first, task.key};

        AlterColumn last{table, during, *column};
        last.to.nullable |= m_plan.options.keepFillTrigger;
        if (last.changesAnything())
            m_phases.afterFills << Task{last, task.key};
        const OpenBackfill *open = openBackfill(table, column->name);
        m_phases.fills << Fill{{.table = table,
                                .column = column->name,
                                .expression = column->backfill,
                                .addedColumn = open ? open->addedColumn : !altered,
                                .required = !column->nullable},
                               task.key};
    }

    /// An optional column that is half filled differs in nothing from its declaration. Nor does a required one
    /// need filling once it can hold no NULL, but its backfill must still be closed.
    void resume(const OpenBackfill &open) {
        const Table *table = m_plan.declared.table(open.table);
        const Column *column = table ? table->column(open.column) : nullptr;
        const Table *live = m_plan.renamed.table(open.table);
        if (open.filled || !column || column->backfill.isEmpty() || !live || !live->column(open.column) ||
            isFilled(open.table, open.column))
            return;
        const bool hasNoNulls = !live->column(open.column)->nullable || !m_plan.isPopulated(open.table);
        if (!column->nullable && hasNoNulls) {
            m_phases.abandoned << Fill{open, {}};
        } else if (column->nullable && (open.addedColumn || !open.required)) {
            m_phases.fills << Fill{open, {}};
            m_phases.fills.last().backfill.expression = column->backfill;
            m_phases.fills.last().backfill.required = false;
        }
    }

    void settleOptions(Fill &fill) const {
        OpenBackfill &backfill = fill.backfill;
        const OpenBackfill *open = openBackfill(backfill.table, backfill.column);
        backfill.keepsTrigger = m_plan.options.keepFillTrigger;
        backfill.suppressesTriggers = m_plan.options.suppressTriggers || (open && open->suppressesTriggers);
        backfill.watchedColumns.clear();
        backfill.pendingDefault.clear();
        for (const Task &task : m_phases.afterFills) {
            const ChangeInfo info = infoOf(task.change);
            if (!info.destroysData || !reads(backfill, info.subject))
                continue;
            fill.dropsSource = true;
            fill.dropsLookup |= looksUpRowsOf(backfill.expression, info.subject.owner.name);
        }
    }

    /// A default would take the place of the NULL by which the triggers know that a writer left the column out.
    /// It therefore waits in the backfill's record for as long as they are there.
    void settleDefaults() {
        for (Task &task : m_phases.afterFills) {
            auto *altered = std::get_if<AlterColumn>(&task.change);
            if (!altered)
                continue;
            const auto isIts = [&](const Fill &fill) {
                return fill.backfill.table == altered->table && fill.backfill.column == altered->to.name;
            };
            const auto fill = std::ranges::find_if(m_phases.fills, isIts);
            if (fill == m_phases.fills.end() && std::ranges::none_of(m_phases.abandoned, isIts))
                continue;
            // The catalog shows the default that a kept backfill holds back.
            if (const OpenBackfill *open = openBackfill(altered->table, altered->to.name);
                open && open->filled && !open->pendingDefault.isEmpty())
                altered->from.defaultValue =
                    modelOf(storedTable(*m_plan.live.table(open->table))).column(open->column)->defaultValue;
            if (fill == m_phases.fills.end() || !altered->changesDefault() || altered->to.defaultValue.isEmpty())
                continue;
            fill->backfill.pendingDefault = altered->to.defaultValue.sql;
            if (fill->backfill.keepsTrigger)
                altered->to.defaultValue = altered->from.defaultValue;
        }
        m_phases.afterFills.removeIf([](const Task &task) {
            const auto *altered = std::get_if<AlterColumn>(&task.change);
            return altered && !altered->changesAnything();
        });
    }

    /// With no schema file, as under `backfill finish`, the record says which default is due.
    void recallDefault(const OpenBackfill &open) {
        if (!m_plan.source.tables.isEmpty() || open.pendingDefault.isEmpty() || !isFilled(open.table, open.column))
            return;
        const auto isItsEnd = [&](const Task &task) {
            return infoOf(task.change).subject == ObjectRef{ObjectRef::Kind::Column, open.table, open.column};
        };
        if (std::ranges::none_of(m_phases.afterFills, isItsEnd)) {
            const Column &column = *m_plan.renamed.table(open.table)->column(open.column);
            m_phases.afterFills << Task{AlterColumn{open.table, column, column}, {}};
        }
        std::get<AlterColumn>(std::ranges::find_if(m_phases.afterFills, isItsEnd)->change).to.defaultValue =
            storedDefault(open.pendingDefault);
    }

    void findReplacements() {
        QList<Task> drops = m_phases.afterFills;
        drops.removeIf([](const Task &task) { return !isOneOf<DropColumn, DropTable>(task.change); });
        for (const Table &table : drops.isEmpty() ? QList<Table>() : m_plan.declared.tables) {
            for (const Column &column : table.columns) {
                const Table *live =
                    column.backfill.isEmpty() || !column.nullable ? nullptr : m_plan.renamed.table(table.name);
                if (!live || !live->column(column.name) || isFilled(table.name, column.name))
                    continue;
                const OpenBackfill backfill{.table = table.name, .column = column.name, .expression = column.backfill};
                const auto drop = std::ranges::find_if(
                    drops, [&](const Task &task) { return reads(backfill, infoOf(task.change).subject); });
                if (drop != drops.end())
                    m_phases.replacements << Fill{backfill, drop->key, true};
            }
        }
    }

    bool isFilled(const QualifiedName &table, const QString &column) const {
        return std::ranges::any_of(m_phases.fills, [&](const Fill &fill) {
            return fill.backfill.table == table && fill.backfill.column == column;
        });
    }

    static bool reads(const OpenBackfill &backfill, const ObjectRef &subject) {
        const QString &sql = backfill.expression;
        return (backfill.table == subject.owner || mentions(sql, subject.owner.name)) &&
               mentions(sql, subject.name.isEmpty() ? subject.owner.name : subject.name);
    }

    bool isRead(const ObjectRef &subject) const {
        return m_wantedEarly.contains(subject) ||
               std::ranges::any_of(m_phases.fills, [&](const Fill &fill) { return reads(fill.backfill, subject); });
    }

    bool mustWait(const Task &task) const {
        const ObjectRef subject = infoOf(task.change).subject;
        if (std::holds_alternative<DropColumn>(task.change) || isFilled(subject.owner, subject.name))
            return true;
        const Index *index = addedIndex(task.change);
        const Constraint *constraint = addedConstraint(task.change);
        const auto *added = std::get_if<AddColumn>(&task.change);
        const auto *altered = std::get_if<AlterColumn>(&task.change);
        const QString generated = added ? added->column.generated.sql : altered ? altered->to.generated.sql : QString();
        // What a key points at, or the column that it numbers, may only come later.
        if ((constraint && constraint->kind != Constraint::Kind::Check) || (altered && altered->changesIdentity()) ||
            (added && added->column.identity != Identity::None))
            return true;
        if (const Constraint *old = droppedConstraint(task.change); old && old->kind == Constraint::Kind::PrimaryKey)
            return true;
        if (const Index *old = droppedIndex(task.change); old && old->unique && !old->isConstraint)
            return true;
        const auto usesLateColumn = [&](const Task &other) {
            const ObjectRef late = infoOf(other.change).subject;
            const auto *lateAdd = std::get_if<AddColumn>(&other.change);
            const bool isLate =
                late.owner == subject.owner && (isFilled(late.owner, late.name) ||
                                                (lateAdd && (lateAdd->column.identity != Identity::None ||
                                                             (!lateAdd->column.generated.isEmpty() && !isRead(late)))));
            return isLate && ((index && indexUsesColumn(*index, late.name)) || usesColumn(generated, late.name) ||
                              (constraint && constraintUsesColumn(*constraint, late.name)));
        };
        return std::ranges::any_of(m_phases.beforeFills + m_phases.afterFills, usesLateColumn);
    }

    /// A check or a unique index that is on its way out must not judge the values that a fill gives.
    void liftOldRules() {
        const auto judgesFill = [&](const QualifiedName &table, const auto &usesColumn) {
            return std::ranges::any_of(m_phases.fills, [&](const Fill &fill) {
                return fill.backfill.table == table && usesColumn(fill.backfill.column);
            });
        };
        for (const Task &task : std::exchange(m_phases.afterFills, {})) {
            const QualifiedName table = infoOf(task.change).subject.owner;
            const Constraint *check = droppedConstraint(task.change);
            const Index *index = std::holds_alternative<RenameIndex>(task.change) ? nullptr : droppedIndex(task.change);
            if (check && check->kind == Constraint::Kind::Check &&
                judgesFill(table, [&](const QString &column) { return constraintUsesColumn(*check, column); })) {
                m_phases.beforeFills << Task{DropConstraint{table, *check}, task.key};
                if (const Constraint *successor = addedConstraint(task.change))
                    m_phases.afterFills << Task{AddConstraint{table, *successor}, task.key};
            } else if (index && index->unique &&
                       judgesFill(table, [&](const QString &column) { return indexUsesColumn(*index, column); })) {
                m_phases.beforeFills << Task{DropIndex{table, *index}, task.key};
                if (const Index *successor = addedIndex(task.change))
                    m_phases.afterFills << Task{AddIndex{table, *successor}, task.key};
            } else {
                m_phases.afterFills << task;
            }
        }
    }

    /// An expression is written for the declared schema, so the columns that it reads must be in their new shape.
    /// Where that takes a rebuild, the table's other changes join it, as a check may not suit converted values.
    void bringForward() {
        QSet<QualifiedName> rebuiltEarly;
        QSet<qsizetype> early;
        for (const Task &task : std::as_const(m_phases.beforeFills)) {
            if (const auto *altered = std::get_if<AlterColumn>(&task.change))
                rebuiltEarly << altered->table;
        }
        const QList<Task> tasks = m_phases.afterFills;
        for (qsizetype i = 0; i < tasks.size(); ++i) {
            const ObjectRef subject = infoOf(tasks[i].change).subject;
            const auto *added = std::get_if<AddColumn>(&tasks[i].change);
            const auto *altered = std::get_if<AlterColumn>(&tasks[i].change);
            const bool givesValues = added || (altered && (altered->changesType() || altered->changesGeneration())) ||
                                     std::holds_alternative<CreateTable>(tasks[i].change);
            if (!givesValues || !isRead(subject) || mustWait(tasks[i]))
                continue;
            early << i;
            if (altered || (added && (!canAddInPlace(added->column, true) || !added->column.generated.isEmpty())))
                rebuiltEarly << subject.owner;
        }
        QList<Task> before;
        QList<Task> after;
        for (qsizetype i = 0; i < tasks.size(); ++i) {
            const bool joins = rebuiltEarly.contains(infoOf(tasks[i].change).subject.owner) && !mustWait(tasks[i]);
            (early.contains(i) || joins ? before : after) << tasks[i];
        }
        m_phases.beforeFills << before;
        m_phases.afterFills = after;
    }

    /// A name in a subquery may be another table's, so where those make a circle, only the row's own columns count.
    void orderFills() {
        QList<Fill> waiting = std::exchange(m_phases.fills, {});
        const auto firstReady = [&](bool withSubqueries) {
            const auto ready = std::ranges::find_if(std::as_const(waiting), [&](const Fill &fill) {
                return std::ranges::none_of(std::as_const(waiting), [&](const Fill &other) {
                    const OpenBackfill &source = other.backfill;
                    return &other != &fill &&
                           reads(fill.backfill, {ObjectRef::Kind::Column, source.table, source.column}) &&
                           (withSubqueries || usesColumn(fill.backfill.expression, source.column));
                });
            });
            return ready == waiting.cend() ? std::nullopt : std::optional(ready - waiting.cbegin());
        };
        while (!waiting.isEmpty())
            m_phases.fills << waiting.takeAt(firstReady(true).value_or(firstReady(false).value_or(0)));
    }

    const Plan &m_plan;
    QList<ObjectRef> m_wantedEarly;
    Phases m_phases;
};

} // namespace

Phases phasesOf(const Plan &plan) {
    return phasesOf(plan, {});
}

Phases phasesOf(const Plan &plan, const QList<ObjectRef> &wantedEarly) {
    return PhasePlanner(plan, wantedEarly).run();
}

} // namespace mortise::sqlite
