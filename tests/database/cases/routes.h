#pragma once

#include "tests/database/cases/stage.h"

namespace mortise::test {

/// Takes a copy of the stage's start along the cell's route. Throws Error for whatever goes wrong.
void runCell(const Cell &cell, const Stage &stage);

} // namespace mortise::test
