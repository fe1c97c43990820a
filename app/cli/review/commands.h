#pragma once

#include "app/cli/command.h"

namespace mortise::cli {

Command reviewCommand();

} // namespace mortise::cli
