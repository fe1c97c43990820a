#pragma once

#include "core/base/cancel_token.h"
#include "core/plan/dialect.h"
#include "core/plan/probe.h"

#include <functional>

namespace mortise {

struct ConnectOptions {
    QString password; ///< beats one in the URL
    bool readOnly = false;
    /// A missing SQLite file reads as an empty database and is made by the first write. Otherwise it is an error.
    bool mayCreate = false;
    CancelToken cancel;
};

struct ServerInfo {
    QString product;  ///< such as "PostgreSQL 15.4"
    QString database; ///< its name, which a user types to confirm
    QString target;   ///< its address, with no secret
    QString user;
};

/// Another session that holds a lock.
struct LockHolder {
    qint64 process = 0;
    QString description; ///< who, from where, since when, and its query
};

struct FillProgress {
    qint64 rowsDone = 0;   ///< including those of earlier runs
    qint64 rowsTotal = -1; ///< an estimate
    QString waitingFor;    ///< why no batch is running, if none is
};

/// An open database. Use it on the thread that opened it. Every call may throw Error.
class Connection {
public:
    virtual ~Connection() = default;

    virtual const Dialect &dialect() const = 0;
    virtual ServerInfo info() const = 0;
    /// Setting the token interrupts the running statement, and fails later ones. rollback() and unlock() ignore it.
    virtual void setCancelToken(const CancelToken &token) = 0;
    virtual CancelToken cancelToken() const = 0;

    /// One statement, whose parameters are written $1, $2.
    virtual Rows query(const QString &sql, const Row &parameters = {}) = 0;
    /// A statement that needs no result.
    void execute(const QString &sql) { query(sql); }
    /// Whether a condition such as Step::doneWhen holds.
    bool holds(const QString &condition);
    /// Whether the default namespace has this table; it sees `_mortise_*` tables too.
    virtual bool hasTable(const QString &name) = 0;

    enum class Access { Read, Write };
    /// A Read transaction refuses every write.
    virtual void begin(Access access) = 0;
    virtual void commit() = 0;
    /// Never throws, and does nothing outside a transaction.
    virtual void rollback() noexcept = 0;
    /// Undoes the settings that raw SQL made, such as a role or a search path. The migration lock stays.
    virtual void resetSession() {}

    /// Where a bare name might mean either of two namespaces, lets the schema file settle it. Returns whether the
    /// default namespace has changed, in which case `live` must be read again. A schema that holds nothing but a
    /// `defaultNamespace` asks for that one.
    virtual bool bindNames(const Schema & /*declared*/, const Schema & /*live*/) { return false; }
    /// Makes one of Mortise's own tables in the default namespace, closed to other roles and to subscribers.
    virtual void createOwnTable(const QString &name, const QString &definition);
    /// The FROM item through which such a table is read.
    virtual QString ownTableSource(const QString &name);
    /// As query(), for a statement that changes the rows of such a table.
    virtual Rows changeOwnTable(const QString & /*name*/, const QString &sql, const Row &parameters) {
        return query(sql, parameters);
    }
    /// Readies the steps that a migration has yet to run, and watches over their names until resetSession().
    /// `checksum` is that of its up file. Returns warnings; throws Error::Kind::Refused when a name would mislead.
    virtual QStringList bindMigration(const QString & /*checksum*/, QList<Step> & /*steps*/) { return {}; }

    // Reading. None of these writes to the database. Call them outside a transaction.
    virtual Schema readSchema() = 0;
    /// Sets `canonical` and `isVolatile`, so that equal meanings compare equal. `live` has the declared names.
    virtual void normalise(Schema &live, Schema &declared) = 0;
    /// Adds views, functions and all other objects to what readSchema gave last. Only the first call costs anything.
    virtual void readObjects(Schema & /*live*/) {}
    /// Sets `canonical` or `uncompared` of the declared objects. What it makes to that end is temporary, and undone.
    virtual void normaliseObjects(const Schema & /*live*/, Schema & /*declared*/) {}
    /// Those of the tables that surely have no rows.
    virtual QSet<QualifiedName> emptyTables(const QList<QualifiedName> &tables) = 0;
    /// Blockers that only this engine knows, such as privileges, row security and values that a cast would cut.
    virtual QList<Blocker> engineBlockers(const Plan &plan) = 0;
    /// What the plan would do to the things around its tables, such as subscribers and other roles.
    virtual QStringList engineWarnings(const Plan & /*plan*/) { return {}; }
    /// What stops this user from running the plan. Someone who may only read can still plan.
    virtual QList<Blocker> missingPrivileges(const Plan & /*plan*/) { return {}; }
    /// The probe's blocker with its count, sample and query, or nothing when no row offends.
    virtual std::optional<Blocker> runProbe(const Probe &probe);

    // Running.
    /// Definitions in the plan that the engine would reject, found by a trial that it rolls back.
    virtual QList<Blocker> rejectedDefinitions(const Plan & /*plan*/) { return {}; }
    /// Steps of a migration that cannot work on this database, where the engine can tell without running them.
    virtual QList<Blocker> rejectedSteps(const Schema & /*live*/, const QList<Step> & /*steps*/) { return {}; }
    /// Takes the locks of a transaction that has just begun, waiting at most `lockWait` for all of them together.
    /// Throws Error::Kind::Busy as runStep does.
    virtual void takeLocks(const QList<Lock> & /*locks*/, std::chrono::milliseconds /*lockWait*/) {}
    /// Runs one step. If it would make others queue, it waits for its lock at most `lockWait`, and then throws
    /// Error::Kind::Busy with the other session in the detail. `onWait` hears of a longer, harmless wait.
    virtual void runStep(const Step &step, std::chrono::milliseconds lockWait,
                         const std::function<void(const QString &)> &onWait) = 0;
    /// Continues from the progress that the database holds. `report` is called on this thread.
    virtual void fill(const Backfill &backfill, const Pace &pace,
                      const std::function<void(const FillProgress &)> &report) = 0;

    // The migration lock. Its holder may take it again, and must then unlock as often.
    // It ends with the connection, and leaves no statement open while it is held or tried.
    virtual bool tryLock() = 0;
    virtual void unlock() noexcept = 0;
    virtual std::optional<LockHolder> lockHolder() = 0;
    /// Ends the holder's session.
    virtual void breakLock(const LockHolder &holder) = 0;
};

/// A transaction that rolls back unless it is committed.
class TransactionGuard {
public:
    TransactionGuard(Connection &connection, Connection::Access access) : m_connection(connection) {
        connection.begin(access);
    }
    ~TransactionGuard() { m_connection.rollback(); }
    Q_DISABLE_COPY_MOVE(TransactionGuard)
    void commit() { m_connection.commit(); }

private:
    Connection &m_connection;
};

} // namespace mortise
