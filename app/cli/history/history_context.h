#pragma once

#include "app/cli/invocation.h"
#include "app/cli/progress_printer.h"
#include "core/history/history.h"

namespace mortise::cli {

/// A History for one command, with its session, that prints its progress and warnings.
class HistoryContext {
public:
    enum class Database { Needed, IfGiven };
    enum class Folder { Existing, MayBeNew };

    HistoryContext(Invocation &invocation, Invocation::Access access, Database database = Database::Needed,
                   Folder folder = Folder::Existing);
    Q_DISABLE_COPY_MOVE(HistoryContext)

    const History *operator->() const { return &*m_history; }
    /// Null when no database is given.
    Session *session() { return m_session ? &*m_session : nullptr; }

private:
    ProgressPrinter m_printer;
    std::optional<Session> m_session;
    std::optional<History> m_history;
};

/// Throws Error when --dir names nothing, since a slip there would pass for a project with no migrations.
void requireNamedFolder(const Invocation &invocation);
/// Prints each problem as an error. They make the status Refused.
ExitStatus reportProblems(const QStringList &problems);
/// Prints "Wrote …" for both files.
void printWritten(Invocation &invocation, const Migration &migration);

} // namespace mortise::cli
