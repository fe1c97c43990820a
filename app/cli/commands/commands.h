#pragma once

#include "app/cli/command.h"

namespace mortise::cli {

Command initCommand();
Command planCommand();
Command applyCommand();
Command sqlCommand();
Command importCommand();
Command adoptCommand();
QList<Command> backfillCommands();
Command lockReleaseCommand();
Command completionsCommand();
Command manPageCommand();

} // namespace mortise::cli
