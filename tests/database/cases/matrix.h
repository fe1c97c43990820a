#pragma once

#include "tests/database/cases/cell.h"

namespace mortise::test {

/// Every cell of every case. Those that start from the same database are next to each other.
QList<Cell> wholeMatrix();

/// The cells that every run has, and some of the others, which depend on the seed.
QList<Cell> sampleOf(const QList<Cell> &matrix, int seed);

/// One of several parts of about equal cost, counted from 1. Cells that start from the same database stay together.
QList<Cell> shareOf(const QList<Cell> &cells, int share, int shares);

} // namespace mortise::test
