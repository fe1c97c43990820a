#pragma once

#include "core/postgres/trial/step_statements.h"

#include <QSet>

namespace mortise::postgres {

/// How a trial treats a statement about a view, a function or another object that is no table.
struct ObjectTrialStatement {
    enum class Way {
        PassedOver, ///< no later statement can tell, as with a grant
        OnTwins,    ///< it would lock a table or a view
        AsItIs,     ///< it locks none, and the rollback undoes it
        Unknown,    ///< it cannot be tried, so nothing that names its object can be judged
        EndsTrial,  ///< it cannot be tried, and nothing after it can be judged
    };

    ObjectTrialStatement(StepStatement original, QString defaultNamespace);

    /// With these relations' twins in their place.
    QString sql(const QSet<QualifiedName> &twinned) const;

    Way way = Way::PassedOver;
    ObjectKey object; ///< its name and member; for OnTwins, the name is that of a relation that needs a twin

private:
    void readDrop();
    QString sqlOnTwins(const QSet<QualifiedName> &twinned) const;

    StepStatement m_statement;
    QString m_namespace;
    QString m_substitute; ///< runs in place of the statement
};

} // namespace mortise::postgres
