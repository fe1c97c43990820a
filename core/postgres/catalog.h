#pragma once

#include "core/postgres/link.h"

namespace mortise::postgres {

/// Reads every namespace from one snapshot, in a number of round trips that does not depend on the schema's size.
Schema readCatalog(Link &link);
/// Fills `heirs` with the partitions and the inheriting tables. It costs nothing where there are none.
void readHeirs(Link &link, Schema &live);

} // namespace mortise::postgres
