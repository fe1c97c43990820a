#pragma once

#include "core/plan/plan.h"

namespace mortise::sqlite {

/// Connection::readObjects. The catalog has given their text already.
void addLiveObjects(Schema &live);
/// The objects' part of Dialect::resolve, once the tables have their names. Throws Error, with the file and the line.
void resolveObjects(Schema &declared, const Schema &live);
/// Connection::normaliseObjects.
void normaliseDefinitions(const Schema &live, Schema &declared);
/// Dialect::completeObjectChanges.
void completeChanges(Plan &plan);
/// The objects' part of Dialect::schemaAfter. What only followed a rename will follow it back, and so counts as the
/// same.
void addObjectsAfter(Schema &after, const Plan &plan);

/// Whether the plan replaces or drops a live object, which is named as SQLite names it.
bool isChangedByPlan(const Plan &plan, ObjectKind kind, const QString &name);
bool isChangedByPlan(const Plan &plan, const UnmanagedObject &object);

} // namespace mortise::sqlite
