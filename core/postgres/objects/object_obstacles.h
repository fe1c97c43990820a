#pragma once

#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

QString dependentsMessage(const QString &object, const QStringList &users);
/// Those in the way of a table, a column or an enum that cannot do without it, for people. Call it before any step.
QStringList objectsKeeping(const StepWriter &writer, const ObjectKey &key);
/// A declared definition that still has a name which the plan changes would be wrong afterwards.
void refuseStaleDefinitions(StepWriter &writer);

} // namespace mortise::postgres
