#pragma once

#include "core/diff/change.h"
#include "core/model/sql_syntax.h"

namespace mortise {

/// Removes and returns the changes with these keys, and every change that cannot run without them.
QList<Change> takeWithDependents(QList<Change> &changes, const QStringList &keys, const SqlSyntax &syntax);

} // namespace mortise
