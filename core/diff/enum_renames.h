#pragma once

#include "core/diff/change.h"
#include "core/model/sql_syntax.h"

// An enum type is renamed or moved by an ObjectChange whose two keys differ. That comes first in a plan, so every other
// change knows the type by its new name.

namespace mortise {

QList<ObjectChange> findEnumRenames(const Schema &live, const Schema &declared);
/// Passes over the changes that rename no enum. Every object keeps its position.
void applyEnumRenames(Schema &schema, const QList<ObjectChange> &changes, const SqlSyntax &syntax);
void undoEnumRenames(Schema &schema, const QList<ObjectChange> &changes, const SqlSyntax &syntax);

} // namespace mortise
