#pragma once

#include "tests/database/cases/inspector.h"
#include "tests/database/cases/surroundings.h"

namespace mortise::test {

/// The start of a case in some surroundings, and what a direct build says of its end. All routes share one.
class Stage {
public:
    explicit Stage(const Cell &cell);

    bool serves(const Cell &cell) const;
    Surroundings &surroundings() const { return *m_surroundings; }
    const QString &schema() const { return m_schema; }
    const PlanOptions &options() const { return m_options; }

    std::unique_ptr<ScratchDatabase> copyOfStart() const { return m_start->copy(); }
    /// The same with no rows.
    std::unique_ptr<ScratchDatabase> emptyTwin() const;

    // These throw Error with the difference. Mortise's record of migrations is none where `hasHistory` is set.
    void requireEnd(const ScratchDatabase &database, bool hasHistory = false) const;
    void requireStartingSchema(const ScratchDatabase &database, bool hasHistory = false) const;
    void requireUntouched(const ScratchDatabase &database) const;
    /// After a run that stopped half-way: each value of the start is still there, and no rule is half-made.
    void requireUnharmed(const ScratchDatabase &database) const;

private:
    void add(const Surroundings::Additions &additions, ScratchDatabase &database) const;

    Cell m_cell; ///< with no route
    MigrationCase m_given;
    std::unique_ptr<Surroundings> m_surroundings;
    QString m_schema;
    PlanOptions m_options;
    std::unique_ptr<ScratchDatabase> m_start;
    QStringList m_startCatalog;
    QList<Inspector::Table> m_startTables;
    QStringList m_startRows;
    QStringList m_endSchema;
    QStringList m_endRows;
};

} // namespace mortise::test
