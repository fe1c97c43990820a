#pragma once

#include "core/postgres/local_cluster.h"

#include <QString>
#include <QStringList>

#include <memory>

namespace mortise::test {

enum class Engine { Postgres, Sqlite };

/// Adds the QtTest column "engine" with one row per engine.
void addEngineRows();

/// Whether a catalog holds the names of indexes and constraints, which a plan does not always have to match.
enum class Names { Shown, Hidden };

struct ProgramResult {
    int status = -1;
    QString out;
    QString err;
};

/// What a client does after a statement of its script fails.
enum class OnError { Stop, CarryOn };

/// Runs a program to its end, with no terminal.
ProgramResult runToEnd(const QString &program, const QStringList &arguments, const QString &folder = {},
                       const QByteArray &input = {});
/// Runs the built `mortise` in a folder, with no terminal.
ProgramResult runMortise(const QStringList &arguments, const QString &folder = {});

/// The server that MORTISE_TEST_POSTGRES_BIN picks, for a cluster of the test's own.
postgres::ClusterOptions testClusterOptions(const QStringList &settings = {});
/// The test program's one cluster, started on first use. Do not stop it.
postgres::LocalCluster &sharedCluster();

/// A new, empty, real database that is removed with this object. PostgreSQL ones live in one cluster per test
/// program, started on first use. MORTISE_TEST_POSTGRES_BIN picks the server's programs, and
/// MORTISE_TEST_OWNER=1 makes url() connect as an owner who is not a superuser. Failures throw mortise::Error.
class ScratchDatabase {
public:
    explicit ScratchDatabase(Engine engine, const QString &setupSql = {});
    /// On another cluster, which must outlive this. After a restart of the server, the next call connects again.
    /// A `role` is made if need be, with no special rights, and owns the database.
    explicit ScratchDatabase(postgres::LocalCluster &cluster, const QString &setupSql = {}, const QString &role = {});
    ~ScratchDatabase();
    Q_DISABLE_COPY_MOVE(ScratchDatabase)

    /// Another database with the same contents, owner and settings. It ends this one's own connection.
    std::unique_ptr<ScratchDatabase> copy();

    Engine engine() const;
    /// The database's name on PostgreSQL, and its file's path on SQLite.
    QString name() const;
    /// What `--db` takes.
    QString url() const;
    /// On PostgreSQL, the same database as another role; "postgres" is the superuser.
    QString urlAs(const QString &role) const;

    /// Runs one or more statements on a connection of the test's own, which stays open. It has the role of url().
    void execute(const QString &sql);
    /// Each row as its values joined by '|', with NULL as "NULL".
    QStringList rows(const QString &sql);
    /// The only row of a query, in the form of rows().
    QString value(const QString &sql);
    /// Runs a script through `psql -v ON_ERROR_STOP=1 -f` or `sqlite3 -bail`, or without those options.
    ProgramResult runScript(const QString &sql, OnError onError = OnError::Stop) const;
    /// The engine's own account of the schema, one sorted line per object, so column order is no difference.
    /// It does not use Mortise's catalog reader, and it includes `_mortise_*` objects.
    QStringList catalog(Names names = Names::Shown);

private:
    struct State;
    explicit ScratchDatabase(std::unique_ptr<State> state);

    std::unique_ptr<State> m_state;
};

} // namespace mortise::test
