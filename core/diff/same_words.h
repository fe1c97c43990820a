#pragma once

#include "core/model/sql_syntax.h"

namespace mortise {

/// Makes types, expressions and objects compare equal that differ only in layout, comments, letter case, needless
/// quotes and outer parentheses. It stands in for Connection::normalise where there is no database.
void spellWordsAlike(Schema &live, Schema &declared, const SqlSyntax &syntax);

} // namespace mortise
