#pragma once

#include "core/diff/change.h"
#include "core/model/sql_syntax.h"

namespace mortise {

/// Removes and returns the changes with these keys, and every change that cannot run without them.
QList<Change> takeWithDependents(QList<Change> &changes, const QStringList &keys, const SqlSyntax &syntax);

/// The changes without which a column of `declared` cannot be filled with the expression: those to the column itself,
/// to what the expression reads, and to whatever these rely on in turn. All others can be left out.
QList<Change> changesNeededToFill(const QList<Change> &changes, const Schema &declared, const ObjectRef &column,
                                  const QString &expression, const SqlSyntax &syntax);

} // namespace mortise
