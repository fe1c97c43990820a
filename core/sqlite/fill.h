#pragma once

#include "core/plan/connection.h"

namespace mortise::sqlite {

class Database;
class StepList;

void addFillStep(StepList &steps, const Table &table, const OpenBackfill &backfill, const QString &key,
                 bool suppressTriggers);
/// The statements of a fill for a script, which has no loops: a batch each, and then the step's own for the rest.
QStringList scriptedFill(const Step &step);

/// Connection::fill. `beforeBatch` may throw to end it.
void fillColumn(Database &database, const Backfill &backfill, const Pace &pace,
                const std::function<void(const FillProgress &)> &report, const std::function<void()> &beforeBatch);

} // namespace mortise::sqlite
