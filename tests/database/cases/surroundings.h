#pragma once

#include "tests/database/cases/migration_case.h"

namespace mortise::test {

/// What stands around a case's tables. The expected database gets the same, so all of it must come through whole.
/// This class itself is the plain database.
class Surroundings {
public:
    struct Additions {
        QString sql;
        QString superuserSql;
    };

    virtual ~Surroundings() = default;

    /// Empty, and ready for the case's own SQL.
    virtual std::unique_ptr<ScratchDatabase> newDatabase(Engine engine) const;
    /// A file of the case, as it must read here.
    virtual QString respell(const QString &text) const { return text; }
    /// Patterns for what a plan must not prune.
    virtual QStringList ignored() const { return {}; }
    /// What both databases get once they are built. For a refused case, `end` is `start`.
    virtual Additions additions(ScratchDatabase & /*start*/, ScratchDatabase & /*end*/) { return {}; }

    /// Called with the copy of the start that Mortise is about to change.
    virtual void enter(ScratchDatabase & /*database*/) {}
    /// Throws Error for harm that neither schema nor rows show. It may be called between any two steps.
    virtual void check(ScratchDatabase & /*database*/) {}
    virtual void leave() noexcept {}
};

std::unique_ptr<Surroundings> surroundingsFor(const Cell &cell);

std::unique_ptr<Surroundings> decoysOnTheSearchPath();
std::unique_ptr<Surroundings> triggersAndViews(const MigrationCase &given);
std::unique_ptr<Surroundings> subscriberOfAllTables();
std::unique_ptr<Surroundings> ownerWithDefaultPrivileges();
std::unique_ptr<Surroundings> unusualSettings();

} // namespace mortise::test
