#pragma once

#include "app/cli/command.h"

namespace mortise::cli {

/// The help for a command, for the commands that start with one word, or with no `topic` for the program.
QString helpText(const QList<Command> &commands, const QString &topic);
/// "mortise new NAME [OPTION...]".
QString usageLine(const Command &command);
QString aboutProgram();
QString aboutText(const Command &command);
/// Each option's synopsis with its meaning.
QList<std::pair<QString, QString>> optionMeanings(const Command &command);
/// Each status with its meaning.
QList<std::pair<QString, QString>> exitStatusMeanings();

} // namespace mortise::cli
