#include "core/sqlite/engine.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/blockers.h"
#include "core/sqlite/catalog.h"
#include "core/sqlite/database.h"
#include "core/sqlite/fill.h"
#include "core/sqlite/lock_file.h"
#include "core/sqlite/objects/object_comparison.h"
#include "core/sqlite/objects/object_trial.h"
#include "core/sqlite/resolve.h"
#include "core/sqlite/stand_ins.h"

#include <QDir>
#include <QFileInfo>

#include <sqlite3.h>

namespace mortise::sqlite {
namespace {

/// Two spellings of one file must meet at one lock.
QString realPath(const QString &path) {
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath() : QDir::cleanPath(file.absoluteFilePath());
}

class SqliteConnection final : public Connection {
public:
    SqliteConnection(const QString &path, const ConnectOptions &options)
        : m_given(path), m_path(realPath(path)), m_readOnly(options.readOnly), m_cancel(options.cancel),
          m_lock(m_path) {
        const QFileInfo file(m_path);
        if (path.isEmpty() || path == u":memory:" || file.isDir())
            throw Error(Tr::tr("sqlite:%1 does not name a file.").arg(path), Tr::tr("Write it as in sqlite:app.db."));
        if (!file.exists() && (!options.mayCreate || !file.dir().exists()))
            throw Error(Tr::tr("There is no SQLite database at %1.").arg(m_path),
                        file.dir().exists() ? Tr::tr("Check the path.")
                                            : Tr::tr("Check the path: its folder is missing too."));
        open(file.exists());
        query(u"SELECT count(*) FROM sqlite_schema"_s, {}); // SQLite opens any file, and complains on first use
    }

    const Dialect &dialect() const override { return sqlite::dialect(); }

    ServerInfo info() const override {
        return {.product = u"SQLite "_s + QLatin1StringView(sqlite3_libversion()),
                .database = QFileInfo(m_given).fileName(),
                .target = u"sqlite:"_s + m_given};
    }

    void setCancelToken(const CancelToken &token) override {
        m_cancel = token;
        m_database->setCancelToken(token);
    }

    CancelToken cancelToken() const override { return m_cancel; }

    Rows query(const QString &sql, const Row &parameters) override {
        try {
            return queryWithStandIns(database(), sql, parameters);
        } catch (const Error &error) {
            if (m_isOnFile || m_readOnly || m_database->inTransaction() || error.code.toInt() != SQLITE_READONLY)
                throw;
        }
        return writableDatabase().query(sql, parameters);
    }

    bool hasTable(const QString &name) override { return database().hasTable(name); }

    void begin(Access access) override {
        if (access == Access::Write) {
            writableDatabase().beginWrite();
            return;
        }
        database().query(u"BEGIN"_s);
        m_isReading = true;
        m_database->tidy(u"PRAGMA query_only = ON"_s);
        // These transactions try out people's expressions, in which a misspelt "column" must not pass for a string.
        m_database->allowDoubleQuotedStrings(false);
    }

    void commit() override {
        if (!m_isReading)
            m_lock.throwIfBroken();
        m_database->query(u"COMMIT"_s);
        endReading();
    }

    void rollback() noexcept override {
        if (m_database->inTransaction())
            m_database->tidy(u"ROLLBACK"_s);
        endReading();
        // A rebuild may have stopped halfway, and a later rename would then leave views behind.
        if (std::exchange(m_mayRenameTheOldWay, false))
            m_database->tidy(u"PRAGMA legacy_alter_table = OFF"_s);
    }

    void resetSession() override {
        if (!m_database->inTransaction())
            open(m_isOnFile);
    }

    Schema readSchema() override {
        const TransactionGuard transaction(*this, Access::Read);
        Schema schema = readCatalog(*m_database);
        estimateRows([this](const QString &sql) { return m_database->query(sql); }, schema.tables);
        return schema;
    }

    void normalise(Schema &live, Schema &declared) override {
        normaliseSchema(live);
        normaliseSchema(declared);
    }

    void readObjects(Schema &live) override { addLiveObjects(live); }
    void normaliseObjects(const Schema &live, Schema &declared) override { normaliseDefinitions(live, declared); }

    QSet<QualifiedName> emptyTables(const QList<QualifiedName> &tables) override {
        const TransactionGuard transaction(*this, Access::Read);
        QSet<QualifiedName> empty;
        for (const QualifiedName &table : tables) {
            try {
                if (m_database->hasTable(table.name) && !holds(u"EXISTS (SELECT 1 FROM %1)"_s.arg(quoted(table))))
                    empty << table;
            } catch (const Error &error) {
                // A table whose key has a collation of the application's own cannot be read, and so may have rows.
                if (error.kind != Error::Kind::Failed)
                    throw;
            }
        }
        return empty;
    }

    QList<Blocker> engineBlockers(const Plan &plan) override {
        const QList<Blocker> refused = dryRunBlockers(plan);
        return refused.isEmpty() ? misfitBlockers(*this, plan) : refused;
    }

    QStringList engineWarnings(const Plan &plan) override { return objectWarnings(plan); }

    QList<Blocker> missingPrivileges(const Plan &plan) override {
        const QFileInfo file(m_path);
        const QFileInfo folder(file.path());
        if (plan.steps.isEmpty() || (folder.isWritable() && (!file.exists() || file.isWritable())))
            return {};
        const QString message =
            folder.isWritable()
                ? Tr::tr("the file %1 is read-only. Make it writable, or run this as its owner.").arg(m_path)
                : Tr::tr(
                      "the folder %1 is read-only, and SQLite keeps its journal there. Make it writable, or run this "
                      "as its owner.")
                      .arg(file.path());
        return {{.kind = Blocker::Kind::Access, .message = message}};
    }

    QList<Blocker> rejectedSteps(const Schema &live, const QList<Step> &steps) override {
        return stepBlockers(live, steps);
    }

    void runStep(const Step &step, std::chrono::milliseconds /*lockWait*/,
                 const std::function<void(const QString &)> & /*onWait*/) override {
        m_mayRenameTheOldWay |= step.sql.contains(u"legacy_alter_table", Qt::CaseInsensitive);
        queryWithStandIns(writableDatabase(), step.sql);
    }

    void fill(const Backfill &backfill, const Pace &pace,
              const std::function<void(const FillProgress &)> &report) override {
        fillColumn(writableDatabase(), backfill, pace, report, [this] { m_lock.throwIfBroken(); });
    }

    bool tryLock() override { return m_lock.tryLock(); }
    void unlock() noexcept override { m_lock.unlock(); }
    std::optional<LockHolder> lockHolder() override { return m_lock.holder(); }
    void breakLock(const LockHolder &holder) override { m_lock.breakLock(holder); }

private:
    /// A read-only handle can neither play back the journal of a run that was killed, nor remove the WAL files that
    /// it has made. In those cases `query_only` alone keeps a reader from writing.
    std::unique_ptr<Database> openFile() const {
        if (m_readOnly && QFileInfo(m_path + u"-journal"_s).size() == 0) {
            const bool hadLog = QFileInfo::exists(m_path + u"-wal"_s);
            auto reader = std::make_unique<Database>(m_path, Database::Mode::ReadOnly);
            reader->setCancelToken(m_cancel);
            if (hadLog || reader->query(u"PRAGMA journal_mode"_s).scalar() != u"wal")
                return reader;
        }
        return std::make_unique<Database>(m_path);
    }

    /// Until the file is needed, an empty database in memory stands in for a missing one.
    void open(bool onFile) {
        m_database = onFile ? openFile() : std::make_unique<Database>();
        m_isOnFile = onFile;
        m_database->setCancelToken(m_cancel);
        m_database->tidy(u"PRAGMA foreign_keys = OFF; PRAGMA legacy_alter_table = OFF"_s);
        allowWrites();
    }

    void allowWrites() noexcept {
        m_database->tidy(m_isOnFile && !m_readOnly ? u"PRAGMA query_only = OFF"_s : u"PRAGMA query_only = ON"_s);
    }

    void endReading() noexcept {
        if (!std::exchange(m_isReading, false))
            return;
        allowWrites();
        m_database->allowDoubleQuotedStrings(true);
    }

    Database &database() {
        if (!m_isOnFile && !m_database->inTransaction() && QFileInfo::exists(m_path))
            open(true);
        return *m_database;
    }

    Database &writableDatabase() {
        if (m_readOnly)
            throw Error(Tr::tr("This database is open read-only."), {}, Error::Kind::Refused);
        m_lock.throwIfBroken();
        if (!m_isOnFile && !m_database->inTransaction())
            open(true);
        return *m_database;
    }

    QString m_given;
    QString m_path;
    bool m_readOnly;
    CancelToken m_cancel;
    LockFile m_lock;
    std::unique_ptr<Database> m_database;
    bool m_isOnFile = false;
    bool m_isReading = false;
    bool m_mayRenameTheOldWay = false;
};

} // namespace

std::unique_ptr<Connection> connect(const QString &path, const ConnectOptions &options) {
    return std::make_unique<SqliteConnection>(path, options);
}

} // namespace mortise::sqlite
