#include "app/cli/history/commands.h"

namespace mortise::cli {

QList<Command> historyCommands() {
    return {};
}

} // namespace mortise::cli
