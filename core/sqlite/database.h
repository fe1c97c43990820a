#pragma once

#include "core/base/cancel_token.h"
#include "core/base/error.h"
#include "core/plan/rows.h"

#include <chrono>
#include <memory>

class QSqlDatabase;
struct sqlite3;

namespace mortise::sqlite {

/// An SQLite file behind Qt's driver: statements, waiting on a busy file, cancelling, and errors in our words.
class Database {
public:
    enum class Mode { ReadOnly, ReadWrite };

    /// An empty path opens a private database in memory. ReadWrite makes a missing file.
    explicit Database(const QString &path = {}, Mode mode = Mode::ReadWrite);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// One statement, whose parameters are written $1, $2.
    Rows query(const QString &sql, const Row &parameters = {});
    /// Runs a statement that tidies up, even after a cancel. Returns whether it worked.
    bool tidy(const QString &sql) noexcept;
    /// Takes the lock for writing, or throws Error::Kind::Busy after a short wait.
    void beginWrite();
    bool hasTable(const QString &name);
    bool inTransaction() const;

    void setCancelToken(const CancelToken &token) { m_cancel = token; }
    CancelToken cancelToken() const { return m_cancel; }
    /// Whether a double-quoted word that names no column is a string, as it is by default, or an error.
    void allowDoubleQuotedStrings(bool allowed);
    void enableTriggers(bool enabled);
    sqlite3 *handle() const { return m_handle; }

private:
    void close();
    Error errorFor(int code, const QString &message) const;
    bool waitForFile();

    QString m_path;
    std::unique_ptr<QSqlDatabase> m_database;
    sqlite3 *m_handle = nullptr;
    CancelToken m_cancel;
    bool m_isBeginning = false;
    std::chrono::steady_clock::duration m_waited{}; ///< for the file, by the running statement
};

/// A statement that fails with `message` when `condition` holds, in Mortise and in the `sqlite3` program alike.
QString stopSql(const QString &condition, const QString &message);
/// An expression that fails with `message` when it is worked out.
QString stoppingValueSql(const QString &message);
bool isStopSql(const QString &sql);

} // namespace mortise::sqlite
