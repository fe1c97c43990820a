#pragma once

#include "core/model/sql_syntax.h"

namespace mortise::sqlite {

/// SqlSyntax::readObjects.
ObjectReading readDeclaredObjects(const QList<SqlBlock> &blocks);

/// "schema.ts:12"
QString placeOf(const SourceRange &range);

} // namespace mortise::sqlite
