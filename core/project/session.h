#pragma once

#include "core/language/writer.h"
#include "core/plan/script.h"
#include "core/run/runner.h"

#include <memory>

namespace mortise {

/// What a backfill would do, from a read-only look at the table.
struct BackfillPreview {
    Rows rows;            ///< some real rows; the last column is the value that each would get
    QStringList triggers; ///< those that its updates would fire
};

/// The facade that both programs call: one database, and all that can be done to it.
/// Use it on the thread that made it. Calls throw Error, except that a run reports in its Outcome.
class Session {
public:
    explicit Session(const QString &database, const ConnectOptions &options = {});

    Connection &connection() { return *m_connection; }
    const Dialect &dialect() const { return m_connection->dialect(); }
    ServerInfo info() const { return m_connection->info(); }
    void setCancelToken(const CancelToken &token) { m_connection->setCancelToken(token); }

    /// The live schema, read on first use and kept until refresh() or a run.
    const Schema &live();
    /// The same, with its views, functions and all other objects. They too are read only once.
    Schema liveWithObjects();
    void refresh() { m_live.reset(); }

    /// Quick enough to follow an editor: it scans no table.
    Plan plan(const Schema &declared, const PlanOptions &options = {});
    /// Adds the rows that would break the plan to its blockers, and counts its losses. It may scan whole tables.
    void preflight(Plan &plan);
    /// Takes the migration lock, checks that the database is still the plan's start, runs preflight unless that
    /// is done, runs the steps, and plans again to prove that they had their effect.
    Outcome apply(const Plan &plan, const RunOptions &options = {}, const ProgressSink &progress = {});

    /// The text of a schema.ts that declares the database. Throws Error when it has no tables.
    QString importSchema();
    /// Also throws for a namespace that does not exist. With `all`, a database need not have tables.
    ImportedFile importSchema(const ImportOptions &options);
    Rows firstRows(const QualifiedName &table, int limit = 100);

    /// `table` and `column` are declared names in `plan`. Throws Error when the expression is not valid there.
    BackfillPreview previewBackfill(const Plan &plan, const QualifiedName &table, const QString &column,
                                    const QString &expression, int limit = 50);
    /// Completes one of live().backfills: fills what is left, enforces NOT NULL if that was due, removes the trigger.
    Outcome finishBackfill(const OpenBackfill &backfill, const RunOptions &options, const ProgressSink &progress = {});
    /// Removes what the backfill added. A column that it added goes too, which needs `confirmDestroy`.
    Outcome abortBackfill(const OpenBackfill &backfill, const RunOptions &options, const ProgressSink &progress = {});

private:
    Outcome underLock(const RunOptions &options, const ProgressSink &progress, const std::function<Outcome()> &work);
    Outcome checkAndRun(const Plan &plan, const RunOptions &options, const ProgressSink &progress);
    void verify(const Plan &plan, Outcome &outcome);

    std::unique_ptr<Connection> m_connection;
    std::optional<Schema> m_live;
    bool m_readOnly = false;
};

} // namespace mortise
