#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/catalog.h"
#include "core/postgres/ddl.h"
#include "core/postgres/engine.h"
#include "core/postgres/fill_checks.h"
#include "core/postgres/filler.h"
#include "core/postgres/lock_watch.h"
#include "core/postgres/names/name_binder.h"
#include "core/postgres/names/own_table_access.h"
#include "core/postgres/normaliser.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/object_catalog.h"
#include "core/postgres/objects/object_checks.h"
#include "core/postgres/objects/object_twins.h"
#include "core/postgres/preflight.h"
#include "core/postgres/privileges.h"
#include "core/postgres/probes.h"
#include "core/postgres/session_settings.h"
#include "core/postgres/step_executor.h"
#include "core/postgres/surroundings/surroundings.h"
#include "core/postgres/trial/foresight.h"

#include <QScopeGuard>

namespace mortise::postgres {
namespace {

/// The two halves of the advisory lock's key: "mort" and "ise1".
constexpr QStringView migrationLockKey = u"1836020340, 1769170225";

class PostgresConnection final : public Connection {
public:
    PostgresConnection(const QString &database, const ConnectOptions &options)
        : m_link(database, options), m_readOnly(options.readOnly) {
        keepSessionOpen(m_link);
        m_names.path().bind();
    }

    const Dialect &dialect() const override { return postgres::dialect(); }
    ServerInfo info() const override { return m_link.info(); }
    void setCancelToken(const CancelToken &token) override { m_link.cancel = token; }
    CancelToken cancelToken() const override { return m_link.cancel; }

    Rows query(const QString &sql, const Row &parameters) override {
        if (!m_readOnly || m_link.inTransaction())
            return m_link.run(sql, parameters).rows();
        const TransactionGuard transaction(*this, Access::Read);
        return m_link.run(sql, parameters).rows();
    }

    bool hasTable(const QString &name) override { return hasTableIn(m_link, m_names.path().home(), name); }

    bool bindNames(const Schema &declared, const Schema &live) override {
        return m_names.path().bindTo(declared, live);
    }

    QStringList bindMigration(const QString &checksum, QList<Step> &steps) override {
        const QStringList warnings = m_names.bindMigration(checksum, steps);
        protectOpenBackfills(steps);
        return warnings;
    }

    void createOwnTable(const QString &name, const QString &definition) override {
        allowWrites();
        createOwnTableIn(m_link, m_names.path().home(), name, definition);
        if (name == historyTableName)
            m_names.path().markHistory(true);
    }

    QString ownTableSource(const QString &name) override {
        if (name == historyTableName)
            m_names.path().requireOneHistory();
        return ownTableRows(m_link, m_names.path().home(), name);
    }

    Rows changeOwnTable(const QString &name, const QString &sql, const Row &parameters) override {
        allowWrites();
        if (name == historyTableName)
            m_names.path().markHistory(false);
        return changeOwnTableIn(m_link, m_names.path().home(), name, sql, parameters);
    }

    void begin(Access access) override {
        if (access == Access::Write) {
            allowWrites();
            m_names.path().keep();
        }
        try {
            m_link.runAll(access == Access::Read ? beginReadingSql() : u"BEGIN"_s);
            if (access == Access::Write)
                m_executor->beginTransaction();
        } catch (const Error &) {
            rollback();
            throw;
        }
    }

    void commit() override {
        // Cancelling a COMMIT would leave its outcome unknown.
        const CancelToken token = std::exchange(m_link.cancel, {});
        const auto restore = qScopeGuard([&] { m_link.cancel = token; });
        if (m_link.transactionFailed())
            throw Error(Tr::tr("The transaction had failed, so nothing in it was committed."));
        m_names.beforeCommit();
        m_link.run(u"COMMIT"_s);
    }

    void rollback() noexcept override {
        m_names.afterRollback();
        if (m_link.inTransaction())
            m_link.runRegardless(u"ROLLBACK"_s);
    }

    Schema readSchema() override {
        m_normaliser.forget();
        m_comparer.forget();
        m_withObjects.reset();
        m_names.path().renew();
        Schema schema = readPatiently([&] { return readCatalog(m_link); });
        schema.searchPath = m_names.path().namespaces();
        return schema;
    }

    void readObjects(Schema &live) override {
        if (live.hasObjectsRead)
            return;
        if (!m_withObjects)
            m_withObjects = readPatiently([&] { return withObjects(m_link, live); });
        live.objects = m_withObjects->objects;
        live.dependencies = m_withObjects->dependencies;
        live.heirs = m_withObjects->heirs;
        live.unmanaged = m_withObjects->unmanaged;
        live.hasObjectsRead = true;
    }

    void normaliseObjects(const Schema &live, Schema &declared) override {
        addRequiredExtensions(*this, live, declared);
        if (m_link.serverVersion() < 180000)
            forgetNotNullNames(declared);
        m_comparer.compare(live, declared);
    }
    void normalise(Schema &live, Schema &declared) override { m_normaliser.normalise(live, declared); }
    QSet<QualifiedName> emptyTables(const QList<QualifiedName> &tables) override {
        return findEmptyTables(m_link, tables);
    }
    QList<Blocker> engineBlockers(const Plan &plan) override {
        return findObjectBlockers(*this, plan) + findValueBlockers(*this, plan) + findBackfillBlockers(*this, plan) +
               m_names.blockers(plan) + foreseeByReading(*this, plan);
    }
    QStringList engineWarnings(const Plan &plan) override {
        return findUncheckedConversions(*this, plan) + findUncheckedDomains(plan) +
               findSurroundingWarnings(*this, plan) + findBackfillWarnings(*this, plan) + m_names.warnings(plan);
    }
    QList<Blocker> missingPrivileges(const Plan &plan) override { return findMissingPrivileges(m_link, plan); }

    std::optional<Blocker> runProbe(const Probe &probe) override {
        try {
            return searchRows(*this, probe);
        } catch (Error &error) {
            if (error.kind == Error::Kind::Busy)
                error.detail = m_watch.exclusiveHolders();
            throw;
        }
    }

    QList<Blocker> rejectedDefinitions(const Plan &plan) override { return foreseeByTrial(*this, plan); }
    QList<Blocker> rejectedSteps(const Schema &live, const QList<Step> &steps) override {
        return foreseeSteps(*this, live, steps);
    }

    void takeLocks(const QList<Lock> &locks, std::chrono::milliseconds lockWait) override {
        allowWrites();
        m_executor->takeLocks(locks, lockWait);
    }

    void runStep(const Step &step, std::chrono::milliseconds lockWait,
                 const std::function<void(const QString &)> &onWait) override {
        allowWrites();
        m_names.runStep(step, [&](const Step &bound) { m_executor->run(bound, lockWait, onWait); });
    }

    void fill(const Backfill &backfill, const Pace &pace,
              const std::function<void(const FillProgress &)> &report) override {
        allowWrites();
        m_link.run(u"SET lock_timeout = 0"_s);
        runBackfill(m_link, backfill, pace, report);
    }

    void resetSession() override {
        if (!m_executor)
            return;
        m_link.runAll(u"RESET SESSION AUTHORIZATION; RESET ROLE; RESET ALL; SET standard_conforming_strings = on"_s);
        prepareForWriting(m_link);
        m_names.afterReset();
    }

    bool tryLock() override {
        allowWrites();
        return m_link.run(u"SELECT pg_try_advisory_lock(%1)"_s.arg(migrationLockKey)).flag(0, 0);
    }

    void unlock() noexcept override { m_link.runRegardless(u"SELECT pg_advisory_unlock(%1)"_s.arg(migrationLockKey)); }

    std::optional<LockHolder> lockHolder() override {
        const QList<LockHolder> holders = describeSessions(m_link, holdsMigrationLock());
        return holders.isEmpty() ? std::nullopt : std::optional(holders.first());
    }

    void breakLock(const LockHolder &holder) override {
        const Result ended =
            m_link.run(u"SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE pid = %1 AND %2"_s.arg(
                QString::number(holder.process), holdsMigrationLock()));
        if (ended.size() > 0 && !ended.flag(0, 0))
            throw Error(Tr::tr("Backend %1 was told to end, but is still there.").arg(holder.process),
                        Tr::tr("Try again in a moment."));
    }

private:
    /// Another session's DDL can remove an object between two of the server's own lookups.
    Schema readPatiently(const std::function<Schema()> &read) {
        for (int attempt = 0;; ++attempt) {
            try {
                return read();
            } catch (Error &error) {
                if (error.kind == Error::Kind::Busy)
                    error.detail = m_watch.exclusiveHolders();
                if (attempt == 2 || (error.code != u"XX000" && error.code != u"42P01"))
                    throw;
            }
        }
    }

    static QString holdsMigrationLock() {
        return u"datname = current_database() AND pid IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND "
               u"granted "
               "AND (classid, objid, objsubid) = (%1, 2))"_s.arg(migrationLockKey);
    }

    void allowWrites() {
        if (m_readOnly)
            throw Error(Tr::tr("This database is open read-only."), {}, Error::Kind::Refused);
        if (m_executor)
            return;
        refuseTransactionPooling(m_link);
        prepareForWriting(m_link);
        m_executor =
            std::make_unique<StepExecutor>(m_link, m_watch, m_link.run(u"SELECT pg_backend_pid()"_s).number(0, 0));
    }

    Link m_link;
    bool m_readOnly;
    NameBinder m_names{m_link};
    Normaliser m_normaliser{m_link};
    ObjectComparer m_comparer{m_link};
    std::optional<Schema> m_withObjects;
    LockWatch m_watch{m_link};
    std::unique_ptr<StepExecutor> m_executor; ///< there once the session is set up for writing
};

} // namespace

std::unique_ptr<Connection> connect(const QString &database, const ConnectOptions &options) {
    return std::make_unique<PostgresConnection>(database, options);
}

} // namespace mortise::postgres
