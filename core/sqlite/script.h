#pragma once

#include "core/plan/dialect.h"

namespace mortise::sqlite {

class Tokens;

/// The position of the semicolon that ends a statement, or of the text's end. A trigger's body holds others, and ends
/// at `; END ;`.
qsizetype statementEnd(const Tokens &tokens, qsizetype first);

/// Dialect::splitScript.
QList<Statement> splitStatements(const QString &script);

} // namespace mortise::sqlite
