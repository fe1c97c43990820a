#pragma once

#include "app/cli/option.h"

namespace mortise::cli {

class Invocation;

enum class ExitStatus {
    Done = 0,
    Failed = 1,
    Pending = 2, ///< only with --exit-code
    Refused = 3, ///< before anything changed
};

/// One row of the table from which parsing, help, the manual page and the shell completions all come.
struct Command {
    QString name;          ///< one or two words, such as "backfill status"
    QString argument;      ///< "NAME" for each that it needs, "[NAME]" for one that it may have, "[NAME...]" for many
    QString summary;       ///< a line in the list of commands, with no full stop
    QString description;   ///< paragraphs for `mortise COMMAND --help`; they are wrapped when printed
    QList<Option> options; ///< every option that it heeds
    /// It may throw Error: Error::Kind::Refused ends in ExitStatus::Refused, and any other in ExitStatus::Failed.
    ExitStatus (*run)(Invocation &) = nullptr;
};

/// In the order in which help lists them.
QList<Command> commandTable();

} // namespace mortise::cli
