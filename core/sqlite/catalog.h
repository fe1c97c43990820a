#pragma once

#include "core/model/schema.h"
#include "core/plan/rows.h"

#include <functional>

namespace mortise::sqlite {

class Database;

/// Call it inside a transaction, so that all of it is of one moment.
Schema readCatalog(Database &database);
/// Sets each table's `estimatedRows`, from the ends of its row ids where that is plausible.
void estimateRows(const std::function<Rows(const QString &)> &query, QList<Table> &tables);

} // namespace mortise::sqlite
