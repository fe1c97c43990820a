#pragma once

#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

QString dependentsMessage(const QString &object, const QStringList &users);
/// Those in the way of a table, a column or an enum that cannot do without it, for people. Call it before any step.
QStringList objectsKeeping(const StepWriter &writer, const ObjectKey &key);
/// What steps aside while a table is dropped and created anew: its triggers, policies and the like, and what reads it.
QList<ObjectKey> objectsRemadeWith(const StepWriter &writer, const QualifiedName &table);
/// What the server drops along with a column, and no change does. Each is the `user` of its column.
QList<Dependency> objectsFallingWithColumns(const Plan &plan);
/// A declared definition that still has a name which the plan changes would be wrong afterwards.
void refuseStaleDefinitions(StepWriter &writer);

} // namespace mortise::postgres
