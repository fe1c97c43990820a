#pragma once

#include "core/diff/change.h"
#include "core/model/sql_syntax.h"

namespace mortise {

/// Writes `--rename` options into the declared schema as former names. Throws Error for one that names nothing.
void addRenameHints(Schema &declared, const Schema &live, const QStringList &options);

/// The renames that the hints ask for and the database still lacks, in the order in which they must run.
QList<Change> findRenames(const Schema &live, const Schema &declared);

/// Applies the renames among `changes`, also to whatever refers to the old names. No object changes its position.
Schema withRenames(Schema live, const QList<Change> &changes, const SqlSyntax &syntax);

/// A partition key after the rename.
QString withRenamedKey(const QString &partitionBy, const RenameColumn &rename, const SqlSyntax &syntax);

} // namespace mortise
