#pragma once

#include "tests/support/scratch_database.h"

namespace mortise::test {

/// The output of `pg_dump --schema-only` as lines that can be compared in any order: one for each object, and one for
/// each column and check of a table.
QStringList dumpLines(QString dump, Names names);

} // namespace mortise::test
