#pragma once

#include "core/plan/plan.h"

namespace mortise::postgres {

/// The tables and objects of a schema, with the sequences that number its columns.
QList<ObjectKey> grantSubjectsOf(const Schema &schema);
/// Those that a plan creates, and that default privileges therefore reach.
QList<ObjectKey> grantSubjectsCreatedBy(const Plan &plan);
/// Whether `ON ALL <group> IN SCHEMA` covers objects of a kind.
bool isInGrantGroup(ObjectKind kind, const QString &group);

} // namespace mortise::postgres
