#include "core/base/tr.h"
#include "tests/database/cases/inspector.h"
#include "tests/database/cases/require.h"
#include "tests/database/cases/surroundings.h"

namespace mortise::test {
namespace {

/// An owner who is no superuser, and whose new objects are open to another role.
class OwnerWithDefaultPrivileges final : public Surroundings {
public:
    std::unique_ptr<ScratchDatabase> newDatabase(Engine /*engine*/) const override {
        caseCluster().execute(u"DO $$BEGIN CREATE ROLE visitor; EXCEPTION WHEN duplicate_object THEN END$$"_s);
        return std::make_unique<ScratchDatabase>(caseCluster(),
                                                 u"ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO visitor;"
                                                 "ALTER DEFAULT PRIVILEGES GRANT USAGE ON SEQUENCES TO visitor;"
                                                 "ALTER DEFAULT PRIVILEGES GRANT USAGE ON TYPES TO visitor"_s,
                                                 u"plain_owner"_s);
    }

    void check(ScratchDatabase &database) override {
        requireSame(u"Mortise's own tables that another role may use"_s, database.rows(uR"(SELECT relname FROM pg_class
                        WHERE relname ~ '^_mortise_' AND relkind IN ('r', 'v', 'm')
                          AND has_table_privilege('visitor', oid, 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE, TRIGGER'))"_s),
                    {});
    }
};

} // namespace

std::unique_ptr<Surroundings> ownerWithDefaultPrivileges() {
    return std::make_unique<OwnerWithDefaultPrivileges>();
}

} // namespace mortise::test
