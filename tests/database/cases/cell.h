#pragma once

#include "tests/support/scratch_database.h"

namespace mortise::test {

/// One run of a case: a point of the matrix that tests/cases/README.md describes.
struct Cell {
    QString caseName;
    Engine engine = Engine::Postgres;
    QString surroundings;
    QString route;

    /// Such as "prune.postgres.plain.apply".
    QString name() const;
    /// The words that may stand before a line of case.txt, and that hold for this cell.
    QStringList tags() const;
};

QString engineName(Engine engine);
QStringList surroundingsOn(Engine engine);
QStringList routesOn(Engine engine);

} // namespace mortise::test
