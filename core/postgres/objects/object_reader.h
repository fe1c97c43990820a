#pragma once

#include "core/model/sql_syntax.h"

namespace mortise::postgres {

/// SqlSyntax::readObjects.
ObjectReading readObjectBlocks(const QList<SqlBlock> &blocks);

/// "file:line", as messages give it.
QString placeOf(const SourceRange &range);
QString declaredTwice(const ObjectKey &key, const SourceRange &first);

} // namespace mortise::postgres
