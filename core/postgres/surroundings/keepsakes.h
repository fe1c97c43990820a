#pragma once

#include "core/plan/step.h"

// What an object has beside its definition, carried over to the one that takes its place. It is read when the step
// runs, since a script or a migration may run on another database than it was made from.

namespace mortise::postgres {

/// `remember` notes statements in a setting of the session while the old object exists, and `restore` runs them.
struct Keepsake {
    QString remember;
    QString restore;
};

/// Puts a keepsake around the steps from `first` to the last, which share a transaction.
void keepAround(QList<Step> &steps, qsizetype first, const Keepsake &keepsake);

/// A move to another tablespace copies the index under a lock, so one that was built beside the old must not need it.
enum class Placement { Move, BuiltInPlace };
/// Comment, clustering, replica identity, statistics targets and tablespace, and parameters where `to` states none.
Keepsake keepsakeOfIndex(const QualifiedName &table, const Index &from, const Index &to, Placement placement,
                         bool keepsParameters = true);
/// Makes a concurrent build on `table` use the tablespace of `old`, or of the part of it that is on that table.
void buildInTablespaceOf(Step &build, const QualifiedName &table, const QualifiedName &old);
Keepsake keepsakeOfConstraint(const QualifiedName &table, const QString &from, const Constraint &to);
/// What ALTER TYPE resets: storage, compression, and the settings of the statistics that the server remakes.
Keepsake keepsakeOfRetyped(const QualifiedName &table, const QList<Column> &columns);
/// The same for a column that is dropped and added, with its comment, grants and options, and what falls with it.
Keepsake keepsakeOfColumn(const QualifiedName &table, const Column &column);
Keepsake keepsakeOfEnum(const QualifiedName &type);
Keepsake keepsakeOfTable(const Table &table);

} // namespace mortise::postgres
