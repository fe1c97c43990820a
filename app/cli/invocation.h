#pragma once

#include "app/cli/arguments.h"
#include "core/project/project.h"
#include "core/project/session.h"

namespace mortise::cli {

/// What a command is given: its arguments, and the project, database and settings that they lead to.
/// Each is worked out on first use, and each may throw Error.
class Invocation {
public:
    enum class Access {
        Read,   ///< the database must exist
        Plan,   ///< reads too, but a missing SQLite file counts as an empty database
        Write,  ///< the database must exist, and a read-only environment refuses
        Create, ///< writes too, and makes a missing SQLite file
    };

    Invocation(Arguments arguments, CancelToken cancel);

    const Arguments &arguments() const { return m_arguments; }
    /// Set by Ctrl-C.
    const CancelToken &cancel() const { return m_cancel; }

    /// The nearest mortise.json at or above --schema or else the current folder, with --schema, --dir and --profile
    /// written over it.
    const Project &project();
    /// From --db, then --env or the project's default environment, then DATABASE_URL.
    const Environment &environment();
    /// For a command that names its database in a way of its own.
    void setEnvironment(const Environment &environment);
    /// Whether environment() would find a database.
    bool hasDatabase();

    /// Reads the schema file and prints its diagnostics. Its SQL must suit `dialect`, or else the database's engine.
    Schema readDeclared(const Dialect *dialect = nullptr);
    /// Prints the diagnostics, and throws when they leave no schema.
    static Schema reportedSchema(ReadResult result);
    /// readDeclared() and open(Access::Plan) at once: the catalog loads while another thread reads the file.
    std::pair<Schema, Session> readDeclaredAndLive();
    PlanOptions planOptions();
    RunOptions runOptions() const;

    /// Connects. On a terminal it asks for a password when the server wants one.
    Session open(Access access);
    /// What open() connects with, including a password that it has asked for.
    ConnectOptions connectOptions(Access access) const;

    /// Whether confirm() would ask a person: there is a terminal, and no --yes.
    bool isInteractive() const;
    /// Returns once the user agrees to change the database: by --yes, by a yes to `question`, or in a production
    /// environment by typing the database's name. Otherwise it throws Error::Kind::Refused.
    void confirm(const Session &session, const QString &question);
    /// The same, except that outside production a script needs no --yes.
    void confirmOnTerminal(const Session &session, const QString &question);

private:
    std::optional<Environment> findEnvironment();
    std::function<ReadResult()> schemaReader(const Dialect *dialect);
    Pace pace() const;

    Arguments m_arguments;
    CancelToken m_cancel;
    std::optional<Project> m_project;
    std::optional<Environment> m_environment;
    QString m_password;
};

} // namespace mortise::cli
