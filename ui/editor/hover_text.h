#pragma once

#include "core/language/edit/assist.h"

namespace mortise::ui {

/// A tool tip for the problems and the name at one place. All of their text is escaped. Empty when there is nothing.
QString hoverHtml(const QList<Diagnostic> &problems, const edit::Explanation &explanation);

} // namespace mortise::ui
