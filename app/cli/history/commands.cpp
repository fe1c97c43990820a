#include "app/cli/history/commands.h"

#include "app/cli/history/command_parts.h"

namespace mortise::cli {

QList<Command> historyCommands() {
    return QList<Command>{rehearseCommand(), newCommand(),    migrateCommand(), rollbackCommand(),
                          statusCommand(),   squashCommand(), checkCommand()} +
           lockFileCommands();
}

} // namespace mortise::cli
