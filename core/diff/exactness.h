#pragma once

#include "core/model/schema.h"

// Indexes and constraints match by meaning. Their details count where the file states them, and all of them count
// where it manages their kind.

namespace mortise {

bool managesIndexes(const Schema &declared);
bool managesConstraints(const Schema &declared);

/// A catalog writes a class that is the default of another type with its namespace, as in "pg_catalog.text_ops".
bool isBorrowedClass(const QString &operatorClass);

/// Of two with the same meaning. Unless `isExact`, a detail that the file does not state may be anything.
bool detailsAgree(const Index &live, const Index &declared, bool isExact);
bool detailsAgree(const Constraint &live, const Constraint &declared, bool isExact);

/// Whether one constraint becomes the other by being renamed.
bool differsOnlyInName(const Constraint &from, const Constraint &to);

/// Left by a build that failed. An invalid index of a partitioned table is one that some partitions lack.
bool isHalfBuilt(const Table &table, const Index &index);

} // namespace mortise
