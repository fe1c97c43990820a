#pragma once

#include "core/plan/dialect.h"

namespace mortise::sqlite {

/// Dialect::splitScript.
QList<Statement> splitStatements(const QString &script);

} // namespace mortise::sqlite
