#pragma once

#include "core/base/error.h"
#include "core/plan/connection.h"
#include "core/postgres/address.h"

#include <memory>

struct pg_conn;
struct pg_result;

namespace mortise::postgres {

class Result {
public:
    explicit Result(pg_result *result);

    int size() const;
    bool hasColumns() const;
    /// -1 when there is none of this name.
    int column(const char *name) const;
    bool isNull(int row, int column) const;
    /// Empty for NULL.
    QString text(int row, int column) const;
    qint64 number(int row, int column) const;
    char letter(int row, int column) const;
    bool flag(int row, int column) const { return letter(row, column) == 't'; }
    qint64 affected() const;
    Rows rows() const;

private:
    std::shared_ptr<pg_result> m_result;
};

/// One libpq connection. It never waits without watching its CancelToken, and it reports failures as Error.
class Link {
public:
    /// Called now and then while a statement runs, with the time that it has taken.
    using Watcher = std::function<void(std::chrono::milliseconds)>;

    /// Throws Error when `database` is no address, or no connection comes about.
    Link(const QString &database, const ConnectOptions &options);
    ~Link();
    Q_DISABLE_COPY_MOVE(Link)

    /// Another connection to the same server, as the same user, which has answered once. Throws Error::Kind::Busy when
    /// it gets no server session within a few seconds, as behind a pooler that has none to spare.
    std::unique_ptr<Link> sibling(const CancelToken &token) const;
    /// sibling() as a function that any thread may call, also after this link is gone.
    std::function<std::unique_ptr<Link>(const CancelToken &)> siblingMaker() const;
    /// With a patience, a statement that outlasts it or is cancelled ends the connection, and no answer is awaited.
    void setPatience(std::optional<std::chrono::milliseconds> patience) { m_patience = patience; }
    /// For this session, and for the siblings that are made from now on.
    void setSearchPath(const QString &path);

    /// Exactly one statement.
    Result run(const QString &sql, const Row &parameters = {}, const Watcher &watcher = {});
    /// Several statements of our own in one round trip; a result for each that returns rows.
    QList<Result> runAll(const QString &sql);
    /// For undoing: it runs even after a cancel, and its failure does not matter.
    void runRegardless(const QString &sql) noexcept;

    bool inTransaction() const;
    bool transactionFailed() const;
    /// Whether the server may be holding locks while it waits for this client: an answer has come and is not yet read,
    /// or a transaction stands open between two statements.
    bool keepsServerWaiting() const;
    int serverVersion() const;
    /// As the server announced it at start-up. A pooler announces a number of its own.
    int announcedProcess() const;
    ServerInfo info() const;

    CancelToken cancel;

private:
    Link(Settings settings, CancelToken token, std::optional<std::chrono::milliseconds> patience);
    void open();
    void reachServer();
    bool pollUntilOpen(std::chrono::seconds limit);
    QString setting(const char *key) const;
    QList<Result> collect(int sent, const Watcher &watcher);
    void abandonCopy(bool fromClient);
    void waitForResult(const Watcher &watcher);
    void checkPatience();
    void requestCancel();
    Error errorOf(const pg_result *result) const;
    Error lostConnection(const QString &reason);

    struct Closer {
        void operator()(pg_conn *connection) const;
    };
    Settings m_settings;
    std::unique_ptr<pg_conn, Closer> m_connection;
    ServerInfo m_info;
    QString m_searchPath; ///< empty while the server's own setting holds
    std::chrono::steady_clock::time_point m_started;
    std::optional<std::chrono::steady_clock::time_point> m_cancelRequested;
    std::optional<std::chrono::milliseconds> m_patience;
};

} // namespace mortise::postgres
