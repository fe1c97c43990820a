#pragma once

#include "core/plan/plan.h"

namespace mortise::postgres {

bool takesGrants(ObjectKind kind);
/// All of a schema that does, with the sequences that number its columns.
QList<ObjectKey> grantSubjectsOf(const Schema &schema);
/// Those that a plan creates, and that default privileges therefore reach.
QList<ObjectKey> grantSubjectsCreatedBy(const Plan &plan);
/// A query for the access list of one, and its owner.
QString accessListOf(const ObjectKey &subject);
/// Whether `ON ALL <group> IN SCHEMA` covers objects of a kind.
bool isInGrantGroup(ObjectKind kind, const QString &group);

} // namespace mortise::postgres
