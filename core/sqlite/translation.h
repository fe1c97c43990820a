#pragma once

#include <QString>

namespace mortise::sqlite {

/// A version 4 UUID as text.
QString randomIdSql();

/// Respells the everyday PostgreSQL forms in an expression, such as `now()` and `::`, so that one schema.ts serves
/// both engines. SQLite's own forms stay as they are.
QString translated(const QString &expression);

} // namespace mortise::sqlite
