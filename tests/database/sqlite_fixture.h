#pragma once

#include "core/project/session.h"
#include "tests/support/scratch_database.h"

namespace mortise::test {

/// How a plan reaches the database.
enum class Route { Apply, Script };

/// Adds the QtTest column "route", with a row for each.
void addRouteRows();

/// An SQLite database, and the plans that lead it to the text of a schema.ts. Failures throw Error.
class SqliteFixture : public ScratchDatabase {
public:
    explicit SqliteFixture(const QString &setupSql) : ScratchDatabase(Engine::Sqlite, setupSql) {}

    /// With its preflight done.
    Plan plan(const QString &schema, const PlanOptions &options = {}) const;
    /// Runs the plan, and checks that the next one is empty and the file is sound. A script runs twice, with foreign
    /// keys on as a user's settings may have them, and its second run must change nothing.
    Plan migrate(const QString &schema, Route route = Route::Apply, const PlanOptions &options = {});
    /// Applies in batches of `size` rows. `afterBatch` gets the number of batches so far, and stops the run with false.
    Outcome applyInBatches(const QString &schema, int size, const std::function<bool(int)> &afterBatch,
                           const PlanOptions &options = {}) const;
    /// Runs the way back from a plan that has been applied, and returns it.
    Plan goBack(const Plan &forward) const;
    /// The plan's only blocker.
    Blocker blocker(const QString &schema, const PlanOptions &options = {}) const;
    bool accepts(const QString &sql);
    /// The names of Mortise's own tables, triggers and indexes.
    QStringList helpers();
    QString definition(const QString &name);
    /// The schema and every row.
    QString dump() const;
};

/// `dialect` names the engine whose SQL the file holds.
Schema schemaFromText(const QString &text, const QString &dialect = QStringLiteral("sqlite"));
qsizetype rebuildsIn(const Plan &plan);

} // namespace mortise::test
