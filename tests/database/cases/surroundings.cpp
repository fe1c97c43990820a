#include "tests/database/cases/surroundings.h"

#include "tests/database/cases/inspector.h"

namespace mortise::test {

std::unique_ptr<ScratchDatabase> Surroundings::newDatabase(Engine engine) const {
    return engine == Engine::Postgres ? std::make_unique<ScratchDatabase>(caseCluster())
                                      : std::make_unique<ScratchDatabase>(engine);
}

std::unique_ptr<Surroundings> surroundingsFor(const Cell &cell) {
    if (cell.surroundings == u"search-path")
        return decoysOnTheSearchPath();
    if (cell.surroundings == u"watched")
        return triggersAndViews(MigrationCase(cell));
    if (cell.surroundings == u"subscriber")
        return subscriberOfAllTables();
    if (cell.surroundings == u"owner")
        return ownerWithDefaultPrivileges();
    if (cell.surroundings == u"settings")
        return unusualSettings();
    return std::make_unique<Surroundings>();
}

} // namespace mortise::test
