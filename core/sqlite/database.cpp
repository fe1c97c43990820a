#include "core/sqlite/database.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/stand_ins.h"
#include "core/sqlite/stored_text.h"
#include "core/sqlite/tokens.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QScopedValueRollback>
#include <QSqlDatabase>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlQuery>
#include <QVariant>

#include <sqlite3.h>

#include <atomic>
#include <thread>

namespace mortise::sqlite {
namespace {

using namespace std::chrono_literals;

constexpr auto readerPatience = 10s;
// The runner tries a transaction again, and a commit that waits keeps new readers out.
constexpr auto writerPatience = 1s;
constexpr int stepsBetweenCancelChecks = 2000;
constexpr QLatin1StringView stopMarker("Mortise stopped: ");

/// As literals, which SQLite also takes where it takes no parameter.
QString withParameters(const QString &sql, const Row &parameters) {
    if (parameters.isEmpty())
        return sql;
    QString result;
    qsizetype copied = 0;
    for (const Token &token : Tokens(sql)) {
        const qsizetype number = token.text.startsWith(u'$') ? token.text.sliced(1).toInt() : 0;
        if (number < 1 || number > parameters.size())
            continue;
        const Value &value = parameters[number - 1];
        result += sql.sliced(copied, token.begin - copied);
        result += value ? u'(' + literal(*value).replace(QChar::Null, u"' || char(0) || '"_s) + u')' : u"NULL"_s;
        copied = token.end();
    }
    return result + sql.sliced(copied);
}

Value textOf(sqlite3_stmt *statement, int column) {
    const int type = sqlite3_column_type(statement, column);
    if (type == SQLITE_NULL)
        return std::nullopt;
    if (type == SQLITE_FLOAT)
        return QVariant(sqlite3_column_double(statement, column)).toString();
    const void *data =
        type == SQLITE_BLOB ? sqlite3_column_blob(statement, column) : sqlite3_column_text(statement, column);
    const QByteArrayView bytes(static_cast<const char *>(data), sqlite3_column_bytes(statement, column));
    return type == SQLITE_BLOB ? u"x'%1'"_s.arg(QString::fromLatin1(bytes.toByteArray().toHex()))
                               : fromStoredText(bytes);
}

/// SQLite calls a file corrupt also when it is sound, and only the words of a definition are new to it.
bool isUnreadableDefinition(const QString &message) {
    static const QRegularExpression pattern(
        u"^malformed database schema \\(.*\\) - (?!invalid rootpage|orphan index|.* already exists$)"_s);
    return pattern.match(message).hasMatch();
}

Error statementError(const QString &message) {
    if (const qsizetype marker = message.indexOf(stopMarker); marker >= 0 && message.contains(u"JSON path"))
        return Error(message.sliced(marker + stopMarker.size()).chopped(1).replace(u"''"_s, u"'"_s));
    // The second is SQLite's word for a table whose key has a collation that it lacks.
    if (lacksExtension(message) || message == u"no query solution")
        return Error(message, Tr::tr("If your application or a newer SQLite has the collation, function or module that "
                                     "this needs, export the SQL with --no-preflight and run it there."));
    const bool isAboutValue = message == u"malformed JSON" || message == u"integer overflow";
    return Error(message, {}, isAboutValue ? Error::Kind::BadData : Error::Kind::Failed);
}

} // namespace

Database::Database(const QString &path, Mode mode) : m_path(path) {
    static std::atomic<quint64> opened = 0;
    if (!QSqlDatabase::isDriverAvailable(u"QSQLITE"_s))
        throw Error(Tr::tr("Qt's SQLite driver is missing."), Tr::tr("On Debian, install libqt6sql6-sqlite."));
    m_database = std::make_unique<QSqlDatabase>(QSqlDatabase::addDatabase(u"QSQLITE"_s, u"mortise-%1"_s.arg(++opened)));
    m_database->setDatabaseName(path.isEmpty() ? u":memory:"_s : path);
    m_database->setConnectOptions(mode == Mode::ReadOnly ? u"QSQLITE_OPEN_READONLY"_s : QString());
    try {
        if (!m_database->open())
            throw errorFor(SQLITE_CANTOPEN, m_database->lastError().databaseText());
        // The handle means something only to the library that made it.
        QSqlQuery source(u"SELECT sqlite_source_id()"_s, *m_database);
        if (!source.next())
            throw errorFor(source.lastError().nativeErrorCode().toInt(), source.lastError().databaseText());
        if (source.value(0).toString() != QLatin1StringView(sqlite3_sourceid()))
            throw Error(Tr::tr("Qt's SQLite driver uses another SQLite library than Mortise does."),
                        Tr::tr("Use a Qt that was built with the system's SQLite."));
    } catch (const Error &) {
        close();
        throw;
    }
    m_handle = *static_cast<sqlite3 *const *>(m_database->driver()->handle().constData());
    sqlite3_progress_handler(
        m_handle, stepsBetweenCancelChecks,
        [](void *self) { return static_cast<Database *>(self)->m_cancel.isCancelled() ? 1 : 0; }, this);
}

Database::~Database() {
    close();
}

void Database::close() {
    const QString name = m_database->connectionName();
    m_database.reset();
    QSqlDatabase::removeDatabase(name);
}

Rows Database::query(const QString &sql, const Row &parameters) {
    m_cancel.throwIfCancelled();
    m_waited = {};
    // Set each time, because a script's `PRAGMA busy_timeout` replaces it with a wait that cannot be cancelled.
    sqlite3_busy_handler(
        m_handle, [](void *self, int) { return static_cast<Database *>(self)->waitForFile() ? 1 : 0; }, this);
    const auto fail = [this](int code, const QString &message) {
        m_cancel.throwIfCancelled();
        Error error = errorFor(code, message);
        error.code = QString::number(code);
        throw Error(error);
    };
    const auto check = [&](int code) {
        if (code != SQLITE_OK && code != SQLITE_ROW && code != SQLITE_DONE)
            fail(code, fromStoredText(sqlite3_errmsg(m_handle)));
        return code;
    };

    // Qt's driver would pass the text through UTF-16, which loses the bytes that are not UTF-8.
    const QByteArray text = toStoredText(withParameters(sql, parameters));
    sqlite3_stmt *statement = nullptr;
    const char *rest = nullptr;
    check(sqlite3_prepare_v2(m_handle, text.constData(), -1, &statement, &rest));
    const auto finalize = qScopeGuard([&] { sqlite3_finalize(statement); });
    if (!statement || !QByteArrayView(rest).trimmed().isEmpty())
        fail(SQLITE_MISUSE, Tr::tr("This SQL is not one statement."));
    if (sqlite3_bind_parameter_count(statement) > 0)
        fail(SQLITE_MISUSE, Tr::tr("This SQL has a parameter that is given no value."));

    const qint64 changesBefore = sqlite3_total_changes64(m_handle);
    Rows result;
    while (check(sqlite3_step(statement)) == SQLITE_ROW) {
        Row &row = result.rows.emplaceBack();
        for (int i = 0; i < sqlite3_column_count(statement); ++i)
            row << textOf(statement, i);
    }
    for (int i = 0; i < sqlite3_column_count(statement); ++i)
        result.columns << fromStoredText(sqlite3_column_name(statement, i));
    if (sqlite3_total_changes64(m_handle) != changesBefore)
        result.affected = sqlite3_changes64(m_handle);
    return result;
}

bool Database::tidy(const QString &sql) noexcept {
    const CancelToken token = std::exchange(m_cancel, {});
    const bool worked = sqlite3_exec(m_handle, sql.toUtf8().constData(), nullptr, nullptr, nullptr) == SQLITE_OK;
    m_cancel = token;
    return worked;
}

void Database::beginWrite() {
    const QScopedValueRollback beginning(m_isBeginning, true);
    query(u"BEGIN IMMEDIATE"_s);
}

bool Database::hasTable(const QString &name) {
    return !query(u"SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name = $1 COLLATE NOCASE"_s, {name})
                .rows.isEmpty();
}

bool Database::inTransaction() const {
    return sqlite3_get_autocommit(m_handle) == 0;
}

void Database::allowDoubleQuotedStrings(bool allowed) {
    for (const int setting : {SQLITE_DBCONFIG_DQS_DML, SQLITE_DBCONFIG_DQS_DDL})
        sqlite3_db_config(m_handle, setting, allowed ? 1 : 0, nullptr);
}

void Database::enableTriggers(bool enabled) {
    sqlite3_db_config(m_handle, SQLITE_DBCONFIG_ENABLE_TRIGGER, enabled ? 1 : 0, nullptr);
}

bool Database::waitForFile() {
    const bool writes = m_isBeginning || sqlite3_txn_state(m_handle, nullptr) == SQLITE_TXN_WRITE;
    if (m_cancel.isCancelled() || m_waited >= (writes ? writerPatience : readerPatience))
        return false;
    const auto start = std::chrono::steady_clock::now();
    std::this_thread::sleep_for(m_waited < 50ms ? 1ms : 5ms);
    m_waited += std::chrono::steady_clock::now() - start;
    return true;
}

Error Database::errorFor(int code, const QString &message) const {
    constexpr int primaryCodeMask = 0xFF;
    static const QRegularExpression copyPrefix(u"_mortise_(copy|trim)_"_s);
    const auto about = [&](const QString &text, const QString &hint, Error::Kind kind = Error::Kind::Failed) {
        Error error(text.arg(m_path), hint, kind);
        error.detail = message;
        return error;
    };
    switch (code & primaryCodeMask) {
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        return about(Tr::tr("Another program has locked %1."),
                     Tr::tr("Let it finish its transaction, or close it, and try again."), Error::Kind::Busy);
    case SQLITE_CONSTRAINT:
    case SQLITE_MISMATCH:
    case SQLITE_TOOBIG:
        return Error(QString(message).remove(copyPrefix), {}, Error::Kind::BadData);
    case SQLITE_READONLY:
    case SQLITE_PERM:
        return about(Tr::tr("%1 is read-only here."), Tr::tr("A change needs a writable connection, file and folder."));
    case SQLITE_FULL:
        return about(Tr::tr("There is no room left on the disk for %1."),
                     Tr::tr("Free some space and try again. A rebuild needs room for a second copy of the table."));
    case SQLITE_IOERR:
        return about(Tr::tr("%1 could not be read or written."),
                     Tr::tr("Check the disk, its free space and any limit on file sizes, and try again."));
    case SQLITE_CORRUPT:
        if (isUnreadableDefinition(message)) {
            Error error(
                Tr::tr("%1 holds a definition that SQLite %2 cannot read. A newer SQLite may have written it.")
                    .arg(m_path, QLatin1StringView(sqlite3_libversion())),
                Tr::tr("Run Mortise with a SQLite library as new as your application's, or write that definition "
                       "in the older syntax."),
                Error::Kind::Refused);
            error.detail = message.sliced(message.indexOf(u'(') + 1).replace(u") - "_s, u": "_s);
            return error;
        }
        return about(Tr::tr("%1 is corrupt."),
                     Tr::tr("Restore a backup, or rescue it with the .recover command of the sqlite3 program."));
    case SQLITE_NOTADB:
        return about(Tr::tr("%1 is not an SQLite database, or it is encrypted."), Tr::tr("Check the path."));
    case SQLITE_CANTOPEN:
        return about(Tr::tr("%1 cannot be opened."),
                     Tr::tr("Check the path, and your rights to the file and its folder."));
    default:
        return statementError(QString(message).remove(copyPrefix));
    }
}

// Outside a trigger SQLite has no RAISE. A bad JSON path is the one error that repeats a text of our choice.
QString stoppingValueSql(const QString &message) {
    return u"json_extract('{}', %1)"_s.arg(literal(stopMarker + message));
}

QString stopSql(const QString &condition, const QString &message) {
    return u"SELECT %1\nWHERE %2"_s.arg(stoppingValueSql(message), condition);
}

bool isStopSql(const QString &sql) {
    return sql.startsWith(u"SELECT json_extract('{}', '"_s + stopMarker);
}

} // namespace mortise::sqlite
