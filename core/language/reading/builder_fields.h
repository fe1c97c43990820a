#pragma once

#include "core/language/reading/context.h"

namespace mortise::reading {

/// The field that a chain such as `text().required()` declares; nothing, after a report, when `value` is not one.
std::optional<FieldDraft> readBuilderField(Context &context, const SourceFile &file, const Mention &name,
                                           SyntaxNode value, TextSpan member);

} // namespace mortise::reading
