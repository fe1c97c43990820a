#pragma once

#include "core/base/error.h"
#include "core/model/sql_syntax.h"

namespace mortise::postgres {

/// SqlSyntax::readObjects.
ObjectReading readObjectBlocks(const QList<SqlBlock> &blocks);

/// "file:line", as messages give it.
QString placeOf(const SourceRange &range);
Error errorAt(const SourceRange &range, const QString &message);
QString declaredTwice(const ObjectKey &key, const SourceRange &first);

} // namespace mortise::postgres
