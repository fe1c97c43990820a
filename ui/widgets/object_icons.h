#pragma once

#include "core/model/object_kind.h"

namespace mortise::ui {

/// A name for themeIcon.
QString iconOf(ObjectKind kind);

} // namespace mortise::ui
