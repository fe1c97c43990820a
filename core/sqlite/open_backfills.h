#pragma once

#include "core/sqlite/phases.h"
#include "core/sqlite/step_list.h"

namespace mortise::sqlite {

struct StoredTable;
struct TableDefinition;

/// Writes the steps that begin and end backfills, and follows which are open.
class OpenBackfills {
public:
    OpenBackfills(QList<OpenBackfill> backfills, StepList &steps) : m_backfills(std::move(backfills)), m_steps(steps) {}

    /// Records a backfill and makes its triggers, or brings an open one up to date.
    void open(const Table &table, const OpenBackfill &backfill, const QString &key);
    /// The same for several on one table, whose triggers must fire in the right order.
    void open(const Table &table, const QList<Fill> &fills);
    /// Leaves the triggers in place of NOT NULL until the backfill is finished.
    void keep(const OpenBackfill &backfill, const QString &key);
    void close(const OpenBackfill &backfill, const QString &key);

    /// The fill triggers that a table has at this point.
    QList<Trigger> triggersOn(const TableDefinition &definition) const;
    /// Adds all that the open backfills have on the table, each trigger in its place.
    void addHelpers(StoredTable &table) const;

    /// Null when it is not open at this point.
    const OpenBackfill *find(const QualifiedName &table, const QString &column) const;
    /// Those of a table, in the order in which their triggers are made.
    QList<OpenBackfill> on(const QString &table) const;
    /// Stops on a database where it has been closed.
    void requireOpen(const OpenBackfill &backfill);

private:
    void record(const TableDefinition &table, const Fill &fill);
    void createTriggers(const StoredTable &table);
    void dropMarks(const OpenBackfill &backfill);

    QList<OpenBackfill> m_backfills;
    bool m_hasMadeRecords = false;
    StepList &m_steps;
};

} // namespace mortise::sqlite
