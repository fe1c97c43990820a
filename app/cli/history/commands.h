#pragma once

#include "app/cli/command.h"

namespace mortise::cli {

/// The commands for rehearsals and versioned migrations. The table lists `lock release` right after them.
QList<Command> historyCommands();

} // namespace mortise::cli
