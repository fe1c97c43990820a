#pragma once

#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// The columns and checks that a table lacks of a new parent. What ALTER TABLE adds stays the table's own for good, so
/// a temporary parent lends them to it, in the transaction that gives it the real one.
class LentParts {
public:
    /// Only those that nothing needs before then.
    LentParts(StepWriter &writer, QualifiedName heir, QualifiedName parent);

    /// Keeps the usual phases from adding them.
    void settle() const;
    /// `join` writes the step that makes the table inherit, which is needless once `doneWhen` holds.
    void lendFor(const QString &doneWhen, const std::function<void()> &join) const;

private:
    bool comesOnlyFromParent(const Column &column) const;
    bool isNeededEarlier(const QString &column, const QStringList &lentChecks) const;
    QList<const Change *> checksOn(const QString &column) const;

    StepWriter &m_writer;
    QualifiedName m_heir;
    QualifiedName m_parent;
    QList<const Change *> m_changes;
};

} // namespace mortise::postgres
