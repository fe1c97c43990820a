#pragma once

#include "core/model/schema.h"

namespace mortise::sqlite {

class Database;

/// Call it inside a transaction, so that all of it is of one moment.
Schema readCatalog(Database &database);
/// Sets each table's `estimatedRows`, from the ends of its row ids where that is plausible.
void estimateRows(Database &database, Schema &schema);

} // namespace mortise::sqlite
