#pragma once

#include "core/analysis/analysis.h"
#include "core/sqlite/analysis/contents.h"

namespace mortise::sqlite {

/// Adds to an effect the searches for the rows of one table that would break a rule.
class RowRules {
public:
    RowRules(const TableContents &table, const TableDefinition &definition, StepEffect &effect)
        : m_table(table), m_definition(definition), m_effect(effect) {}

    /// For a statement that fails as soon as the table has a row.
    void forbidRows(const QString &column, const QString &why);
    void checkUnique(const QList<IndexKey> &keys, const QString &predicate = {});
    void checkCondition(const Clause &check);
    /// Every rule of the table's definition that has no ON CONFLICT clause.
    void checkDefinition(bool checksConditions);

    /// Whether any rule was asked for, and whether one of them could not be searched for.
    bool hasRules() const { return m_hasRules; }
    bool isIncomplete() const { return m_isIncomplete; }

private:
    void checkRequired(const QString &column);
    void checkType(const ColumnDefinition &column);
    void add(const Blocker &blocker, const QString &condition, const QStringList &columns);

    const TableContents &m_table;
    const TableDefinition &m_definition;
    StepEffect &m_effect;
    bool m_hasRules = false;
    bool m_isIncomplete = false;
};

/// Counts the rows of a FROM item as lost.
RowCheck lossCheck(const ObjectRef &subject, const QString &source, const QString &condition = QStringLiteral("1"));

} // namespace mortise::sqlite
