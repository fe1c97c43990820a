#pragma once

#include "core/model/sql_syntax.h"
#include "core/sqlite/tokens.h"

// SQLite records no dependencies, so they are read from the text.

namespace mortise::sqlite {

/// The names that stand for a table or a view, from a position on.
QStringList relationsIn(const Tokens &tokens, qsizetype first);

/// Spells what the objects of `schema` name as that is spelt, and adds the columns that they mention. What `schema`
/// lacks is looked up in `fallback`, or else forgotten.
void linkObjects(Schema &schema, const Schema &fallback);

/// The double-quoted words of a linked object that name nothing known, and so may be strings to SQLite.
QStringList possibleStrings(const SchemaObject &object);

/// Views that are made from each other.
std::optional<ObjectReading::Problem> cycleAmong(const QList<SchemaObject> &objects);

} // namespace mortise::sqlite
