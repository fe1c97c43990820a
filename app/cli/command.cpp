#include "app/cli/command.h"

#include "app/cli/commands/commands.h"
#include "app/cli/history/commands.h"
#include "app/cli/review/commands.h"

namespace mortise::cli {

QList<Command> commandTable() {
    return QList<Command>{initCommand(), planCommand(), applyCommand(), sqlCommand(), importCommand()} +
           backfillCommands() + historyCommands() + QList<Command>{reviewCommand(), compareCommand()} +
           QList<Command>{adoptCommand(), lockReleaseCommand(), completionsCommand(), manPageCommand()};
}

} // namespace mortise::cli
