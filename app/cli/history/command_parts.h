#pragma once

#include "app/cli/command.h"

namespace mortise::cli {

Command rehearseCommand();
Command newCommand();
Command squashCommand();
Command migrateCommand();
Command rollbackCommand();
Command statusCommand();
Command checkCommand();
QList<Command> lockFileCommands();

} // namespace mortise::cli
