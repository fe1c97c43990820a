#pragma once

#include "app/cli/command.h"

namespace mortise::cli {

Command reviewCommand();
Command compareCommand();

} // namespace mortise::cli
