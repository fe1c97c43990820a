#pragma once

#include "core/plan/plan.h"

namespace mortise::postgres {

/// One column that a plan fills, and how that column is tied to the rest of its row.
struct FillJob {
    /// `column` is as declared, with its expression in `backfill`.
    FillJob(const Plan &plan, QualifiedName table, Column column);

    QualifiedName table;
    Column column;
    QStringList keys;              ///< of the changes that it serves
    const OpenBackfill *earlier{}; ///< the record of an interrupted run
    bool addsColumn = false;
    QStringList sources;             ///< the stored columns of the row that the value is made from
    QList<ObjectRef> droppedSources; ///< the columns and tables that it reads and the plan drops
    QStringList markColumns;         ///< they identify a row while the backfill is open; empty when nothing does
    QString value;                   ///< the expression, cast for the column

    QString name() const { return table.toString() + u'.' + column.name; }
    /// Whether this run or an earlier one added the column.
    bool ownsColumn() const { return addsColumn || (earlier && earlier->addedColumn); }
    /// Whether the plan drops one of `sources`, so that this column is all that remains of a write to it.
    bool moves() const;
    /// Whether a value that the fill gave is worked out again when its sources change.
    bool follows() const { return !sources.isEmpty() && (ownsColumn() || moves()); }
    /// Whether it reads other rows of its table, whose changes it does not follow.
    bool looksUpOwnTable() const;
    /// A condition that holds once the catalog shows that nothing of the job is left to do.
    QString finishedCondition() const;
};

/// Whether a column gets its declared default only when its backfill closes. Set any earlier, the default would look
/// like a writer's own value in each new row.
bool postponesDefault(const Plan &plan, const QualifiedName &table, const Column &declared);

/// Declared columns that exist already, and whose `@backfill` reads something that the plan drops.
QList<FillJob> replacementsWithValues(const Plan &plan);
/// Those of them that are optional and have no open backfill.
QList<FillJob> replacementsMadeEarlier(const Plan &plan);

} // namespace mortise::postgres
