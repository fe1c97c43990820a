#pragma once

#include "tests/database/cases/migration_case.h"

namespace mortise::test {

// These check the lines of case.txt, and throw Error for one that does not hold.

/// `sql`, `no-sql`, `warning`, `undeclared` and `suggests`.
void checkPlanLines(const MigrationCase &given, const Plan &plan);
/// `refused`, `offenders` and `sample`.
void checkBlockerLines(const MigrationCase &given, const Plan &plan, ScratchDatabase &database);
/// `query`.
void checkQueryLines(const MigrationCase &given, ScratchDatabase &database);
/// `accepts` and `rejects`, which may change rows.
void checkStatementLines(const MigrationCase &given, ScratchDatabase &database);

} // namespace mortise::test
