#pragma once

namespace mortise::postgres {

class CatalogContents;

/// Lists the relations that are not the schema's tables, and tells each table of its partitions and its heirs.
void listUnmanagedRelations(CatalogContents &catalog);
/// Tells the tables, their columns and the enums of the triggers, views and the like that use them.
void readTableUsers(CatalogContents &catalog);
/// Lists routines, types, sequences, extensions and policies.
void listOtherUnmanaged(CatalogContents &catalog);

} // namespace mortise::postgres
