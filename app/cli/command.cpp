#include "app/cli/command.h"

#include "app/cli/history/commands.h"

namespace mortise::cli {

QList<Command> commandTable() {
    return historyCommands();
}

} // namespace mortise::cli
