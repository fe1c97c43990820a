#pragma once

#include "app/cli/command.h"
#include "core/base/error.h"

#include <QHash>

#include <chrono>
#include <optional>

namespace mortise::cli {

/// A command line, checked against the command table. Its errors repeat no value, since any could be a password.
class Arguments {
public:
    enum class Request { Run, Help, Version };

    /// `words` follow the program's name. Throws Error for a line that no command takes.
    Arguments(const QStringList &words, const QList<Command> &commands);

    Request request() const { return m_request; }
    /// The command's name. For Request::Help it may be just a first word, or empty.
    const QString &command() const { return m_command; }
    /// The word after the command, if any.
    QString argument() const { return m_operands.value(0); }
    /// All the words after the command.
    const QStringList &operands() const { return m_operands; }
    /// Shared options that were given and that mean nothing to the command.
    const QStringList &unheeded() const { return m_unheeded; }

    // Options go by their names, with no dashes before them.
    bool has(const QString &option) const { return m_values.contains(option); }
    QString value(const QString &option, const QString &fallback = {}) const;
    QStringList values(const QString &option) const { return m_values.value(option); }
    // These throw Error for a value of the wrong form.
    std::optional<int> number(const QString &option, int least, int most) const;
    std::optional<std::chrono::milliseconds> duration(const QString &option) const;

    /// Throws Error when both options are given.
    void refuseBoth(const QString &one, const QString &other) const;
    /// An error whose hint points to the command's help.
    Error usageError(const QString &message) const;

private:
    void readCommand(QStringList words, const QList<Command> &commands);
    void checkOptions(const Command &command);

    Request m_request = Request::Run;
    QString m_command;
    QStringList m_operands;
    QStringList m_unheeded;
    QHash<QString, QStringList> m_values;
};

} // namespace mortise::cli
