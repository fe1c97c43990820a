#pragma once

#include "core/model/sql_syntax.h"

namespace mortise {

/// A new routine hides one of the same name further along the search path, and a call that the file writes with that
/// bare name then means the new one. This writes the namespace into the live calls, so that they differ from those.
void qualifyShadowedCalls(Schema &live, const Schema &declared, const SqlSyntax &syntax);

} // namespace mortise
