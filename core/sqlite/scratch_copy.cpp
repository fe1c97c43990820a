#include "core/sqlite/scratch_copy.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QTemporaryDir>

#include <sqlite3.h>

namespace mortise::sqlite {
namespace {

using CopyHandle = std::unique_ptr<sqlite3, decltype(&sqlite3_close)>;

constexpr std::chrono::seconds copyPatience{10};

struct CopiedFile final : ThrowawayDatabase {
    CopiedFile() {
        if (!folder.isValid())
            throw Error(Tr::tr("Cannot make a folder in %1: %2.").arg(QDir::tempPath(), folder.errorString()),
                        Tr::tr("Set TMPDIR to a folder that you can write to."));
    }
    QString path() const { return folder.filePath(u"copy.db"_s); }
    QString address() const override { return u"sqlite:"_s + path(); }

    QTemporaryDir folder{QDir::tempPath() + u"/mortise-copy-XXXXXX"_s};
};

void checkCopyStatus(int status) {
    if (status == SQLITE_OK || status == SQLITE_DONE)
        return;
    throw Error(Tr::tr("The database could not be copied: %1.").arg(QString::fromUtf8(sqlite3_errstr(status))),
                status == SQLITE_FULL ? Tr::tr("Set TMPDIR to a folder on a larger disk.") : QString());
}

CopyHandle openForCopy(const QString &path, int flags) {
    sqlite3 *handle = nullptr;
    const int status =
        sqlite3_open_v2(QFileInfo(path).absoluteFilePath().toUtf8().constData(), &handle, flags, nullptr);
    CopyHandle owner(handle, sqlite3_close);
    checkCopyStatus(status);
    return owner;
}

/// The first value of each row.
QByteArrayList copyQuery(sqlite3 *database, const char *sql) {
    QByteArrayList values;
    const auto collect = [](void *list, int, char **row, char **) {
        static_cast<QByteArrayList *>(list)->append(row[0]);
        return 0;
    };
    checkCopyStatus(sqlite3_exec(database, sql, collect, &values, nullptr));
    return values;
}

/// Writers get their turn between the steps. Each write restarts the backup, so after a few the rest is one step.
void copyPages(sqlite3 *from, sqlite3 *to, const CancelToken &cancel) {
    constexpr int pagesPerStep = 1024;
    constexpr int mostRestarts = 3;
    const std::unique_ptr<sqlite3_backup, decltype(&sqlite3_backup_finish)> backup(
        sqlite3_backup_init(to, "main", from, "main"), sqlite3_backup_finish);
    if (!backup)
        checkCopyStatus(sqlite3_errcode(to));
    QDeadlineTimer deadline(copyPatience);
    for (int copied = 0, restarts = 0;;) {
        cancel.throwIfCancelled();
        const int status = sqlite3_backup_step(backup.get(), restarts < mostRestarts ? pagesPerStep : -1);
        if (status == SQLITE_BUSY && !deadline.hasExpired())
            continue;
        checkCopyStatus(status);
        if (status == SQLITE_DONE)
            return;
        const int copiedNow = sqlite3_backup_pagecount(backup.get()) - sqlite3_backup_remaining(backup.get());
        restarts += int(copiedNow <= copied);
        copied = copiedNow;
        deadline.setRemainingTime(copyPatience);
    }
}

/// A virtual table makes its own shadow tables.
void copyDefinitions(sqlite3 *from, sqlite3 *to) {
    const QByteArrayList definitions = copyQuery(from, R"(
        SELECT sql FROM sqlite_schema
        WHERE sql IS NOT NULL AND substr(name, 1, 7) <> 'sqlite_'
          AND tbl_name NOT IN (SELECT name FROM pragma_table_list WHERE type = 'shadow')
        ORDER BY CASE type WHEN 'table' THEN 0 WHEN 'trigger' THEN 2 ELSE 1 END, rowid)");
    for (const QByteArray &sql : definitions) {
        // Only the first statement, as when SQLite loads a schema.
        sqlite3_stmt *statement = nullptr;
        if (sqlite3_prepare_v2(to, sql.constData(), -1, &statement, nullptr) == SQLITE_OK)
            sqlite3_step(statement);
        sqlite3_finalize(statement);
        if (const int status = sqlite3_errcode(to); status != SQLITE_OK && status != SQLITE_DONE)
            throw Error(Tr::tr("The schema could not be copied: %1.").arg(QString::fromUtf8(sqlite3_errmsg(to))),
                        Tr::tr("Copy the whole file instead, with its rows."));
    }
}

} // namespace

std::unique_ptr<ThrowawayDatabase> throwawayDatabase() {
    return std::make_unique<CopiedFile>();
}

std::unique_ptr<ThrowawayDatabase> scratchCopy(Connection &original, const CopyOptions &options) {
    auto copy = std::make_unique<CopiedFile>();
    // A file that is yet to be made has no path.
    const QString path = original.query(u"SELECT file FROM pragma_database_list WHERE name = 'main'"_s).scalar();
    if (options.content == CopyContent::Nothing || path.isEmpty())
        return copy;

    const CopyHandle to = openForCopy(copy->path(), SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE);
    checkCopyStatus(sqlite3_exec(to.get(), "PRAGMA synchronous = OFF", nullptr, nullptr, nullptr));
    const CopyHandle from = openForCopy(path, SQLITE_OPEN_READONLY);
    if (options.content == CopyContent::Schema) {
        sqlite3_busy_timeout(from.get(), static_cast<int>(std::chrono::milliseconds(copyPatience).count()));
        copyDefinitions(from.get(), to.get());
    } else {
        requireRoomForCopy(copy->folder.path(), QFileInfo(path).size() + QFileInfo(path + u"-wal"_s).size());
        sqlite3_busy_timeout(from.get(), 100);
        copyPages(from.get(), to.get(), options.connect.cancel);
    }
    return copy;
}

} // namespace mortise::sqlite
