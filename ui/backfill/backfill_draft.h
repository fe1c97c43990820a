#pragma once

#include "core/plan/plan.h"

#include <memory>

namespace mortise::ui {

inline constexpr Pace gentlePace{.batchSize = 5000, .pause = std::chrono::seconds(1), .jobs = 1};

/// The wizard's answers so far.
struct BackfillDraft {
    enum class Remedy { Backfill, Default, Optional };

    std::shared_ptr<const Plan> plan; ///< the blocked one
    ObjectRef subject;                ///< the column, by its declared names
    Remedy remedy = Remedy::Backfill;
    QString expression;
    QStringList triggers; ///< those that the updates would fire
    Pace pace;
    bool keepFillTrigger = false;
    bool suppressTriggers = false;

    const Table &table() const { return *plan->declared.table(subject.owner); }
    const Column &column() const { return *table().column(subject.name); }
    TableFacts facts() const;
    /// Whether the plan adds the column, rather than makes it required.
    bool addsColumn() const;
    /// Only a server has replicas, and fills on several connections.
    bool isOnServer() const;

    /// `options` with the pace and the choices about triggers.
    PlanOptions paced(PlanOptions options) const;
    /// The keys of those changes of a plan that the backfill can do without.
    QStringList unrelatedChanges(const Plan &in) const;
    /// A rough guess; nothing when the table's size is unknown.
    std::optional<std::chrono::milliseconds> estimate(const Pace &at) const;

    // The SQL for each way to choose a value.
    QString constantSql(const QString &value) const;
    QString lookupSql(const Constraint &foreignKey, const QString &parentColumn) const;
};

} // namespace mortise::ui
