#pragma once

#include "core/diff/change.h"

// A virtual table cannot be altered, so its rows wait in a plain table while it is dropped and made anew.

namespace mortise::sqlite {

class StepList;

/// A condition that holds unless the virtual table is there as defined, whatever its case, quotes and spaces.
QString differsFromSql(const SchemaObject &table);

/// What comes before the drop of `change.from`.
void saveVirtualRows(StepList &steps, const ObjectChange &change);
/// What follows the creation of `change.to`.
void restoreVirtualRows(StepList &steps, const ObjectChange &change);

} // namespace mortise::sqlite
