#pragma once

#include "core/plan/plan.h"

namespace mortise::sqlite {

/// Dialect::scriptBody. Throws Error for a plan that no file of text can hold.
QString exportedBody(const Plan &plan, const QStringList &comments);
/// The statements of a fill for a script: a transaction for each batch.
QString scriptedBatches(const Step &step, const Pace &pace);
/// `sql`, which is a batch of the fill, as a transaction that the backfill's triggers know for one.
QString asBatchSql(const Backfill &backfill, const QString &sql);
/// `sql` between the commands that turn triggers off and on, if the fill asks for that.
QString withTriggersAsAsked(const Backfill &backfill, const QString &sql);

} // namespace mortise::sqlite
