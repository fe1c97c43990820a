#include "core/base/tr.h"
#include "tests/database/cases/inspector.h"
#include "tests/database/cases/require.h"
#include "tests/database/cases/surroundings.h"

namespace mortise::test {
namespace {

/// Settings of the database that change how SQL reads, how values print, and how long a statement may take.
class UnusualSettings final : public Surroundings {
public:
    // No step of a case is slow enough to meet a timeout, so DDL fails as soon as it runs under one.
    Additions additions(ScratchDatabase &start, ScratchDatabase & /*end*/) override {
        if (start.engine() == Engine::Sqlite)
            return {.sql = u"PRAGMA auto_vacuum = FULL; PRAGMA page_size = 512; VACUUM; PRAGMA user_version = 7"_s};
        return {.superuserSql = uR"(CREATE SCHEMA clock;
            CREATE FUNCTION clock.refuse_timeouts() RETURNS event_trigger LANGUAGE plpgsql AS $$BEGIN
                IF '9001ms' IN (current_setting('statement_timeout'), current_setting('transaction_timeout', true)) THEN
                    RAISE '% would be cut short by a timeout of the database', tg_tag;
                END IF;
            END$$;
            CREATE EVENT TRIGGER refuse_timeouts ON ddl_command_start EXECUTE FUNCTION clock.refuse_timeouts())"_s};
    }

    // The test's own connection is open already, and keeps the usual settings.
    void enter(ScratchDatabase &database) override {
        if (database.engine() == Engine::Sqlite) {
            database.execute(u"PRAGMA journal_mode = WAL"_s);
            return;
        }
        QStringList settings{u"timezone = 'Pacific/Chatham'"_s,
                             u"datestyle = 'SQL, DMY'"_s,
                             u"intervalstyle = sql_standard"_s,
                             u"extra_float_digits = -10"_s,
                             u"bytea_output = escape"_s,
                             u"standard_conforming_strings = off"_s,
                             u"default_transaction_isolation = serializable"_s,
                             u"lock_timeout = 1"_s,
                             u"statement_timeout = 9001"_s,
                             u"idle_in_transaction_session_timeout = 9001"_s,
                             u"idle_session_timeout = 9001"_s};
        if (caseCluster().majorVersion() >= 17)
            settings << u"transaction_timeout = 9001"_s;
        for (const QString &setting : std::as_const(settings))
            database.execute(u"ALTER DATABASE %1 SET %2"_s.arg(database.name(), setting));
    }

    void check(ScratchDatabase &database) override {
        if (database.engine() == Engine::Sqlite)
            requireSame(u"The file's settings"_s,
                        database.rows(u"SELECT * FROM pragma_journal_mode, pragma_auto_vacuum, pragma_user_version"_s),
                        {u"wal|1|7"_s});
    }
};

} // namespace

std::unique_ptr<Surroundings> unusualSettings() {
    return std::make_unique<UnusualSettings>();
}

} // namespace mortise::test
