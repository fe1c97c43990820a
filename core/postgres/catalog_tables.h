#pragma once

namespace mortise::postgres {

class CatalogContents;

/// Gives the schema's tables their columns, indexes and constraints. Those that the language cannot say are listed as
/// unmanaged, and those of an interrupted run as leftovers.
void readTableParts(CatalogContents &catalog);

} // namespace mortise::postgres
