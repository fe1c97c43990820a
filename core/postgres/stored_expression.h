#pragma once

#include "core/model/schema.h"

namespace mortise::postgres {

/// An expression as the server prints it, made fit to be read by people and to be run again.
Expression storedExpression(QString sql);

} // namespace mortise::postgres
