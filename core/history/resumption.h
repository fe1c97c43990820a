#pragma once

#include "core/history/migration_run.h"

namespace mortise {

/// Where a file goes on. The record says what an earlier run committed, and the database what of that is still there.
struct Resumption {
    /// The file's steps. Those that run a second time are made to heed their conditions.
    QList<Step> steps;
    qsizetype firstStep = 0;
};

/// Throws Error::Kind::Refused when committed work is gone that cannot safely be done again.
Resumption resumptionOf(const MigrationRun &run, Connection &connection, const Schema &live);

} // namespace mortise
