#pragma once

#include "core/plan/dialect.h"

namespace mortise::ui {

/// The statements of a migration file in the transactions in which they run, without its header, directives and
/// scaffolding. Throws Error when the file cannot be split.
QString outlineOf(const QString &text, const Dialect &dialect);

} // namespace mortise::ui
