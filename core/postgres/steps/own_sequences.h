#pragma once

#include "core/model/settings.h"
#include "core/postgres/steps/step_writer.h"

// The sequences of serial and identity columns. Each key here is that of a column, or of its sequence options.

namespace mortise::postgres {

/// Null unless the schema has that column, and numbers it.
const Column *numberedColumn(const Schema &schema, const ObjectKey &key);
/// The name that the server chooses, if that is free.
QString usualSequenceName(const ObjectKey &key);
/// Leaves out what a new sequence of this column would have anyway.
SettingMap unusualOptions(SettingMap options, const ObjectKey &key, const Column &column);
/// Every option but the name. The type is left out if it is empty.
QString sequenceOptionsSql(const SettingMap &options, const QString &type);

/// Compares each declared sequence with what the plan's changes to its table and its column would leave.
void foreseeSequences(Plan &plan);
/// The steps serve the change, and also the one that is being served.
void addSequenceSteps(StepWriter &writer, const ObjectChange &change);

} // namespace mortise::postgres
