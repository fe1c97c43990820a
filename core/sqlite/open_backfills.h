#pragma once

#include "core/sqlite/step_list.h"

namespace mortise::sqlite {

struct TableDefinition;

/// Writes the steps that begin and end backfills, and follows which are open.
class OpenBackfills {
public:
    OpenBackfills(QList<OpenBackfill> backfills, StepList &steps) : m_backfills(std::move(backfills)), m_steps(steps) {}

    /// Records a backfill and makes its triggers, or brings an open one up to date.
    void open(const Table &table, const OpenBackfill &backfill, const QString &key);
    /// Leaves the triggers in place of NOT NULL until the backfill is finished.
    void keep(const OpenBackfill &backfill, const QString &key);
    void close(const OpenBackfill &backfill, const QString &key);

    /// The fill triggers that a table has at this point.
    QList<Trigger> triggersOn(const TableDefinition &definition) const;

private:
    QList<OpenBackfill> m_backfills;
    bool m_hasMadeRecords = false;
    StepList &m_steps;
};

} // namespace mortise::sqlite
