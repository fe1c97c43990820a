#pragma once

#include "core/plan/connection.h"

namespace mortise {

/// The functions, types, views and so on that a plan creates or replaces. Until it has run, SQL that uses one of them
/// fails, or gives the old answer.
class PendingObjects {
public:
    explicit PendingObjects(const Plan &plan);

    /// For people: the one that the SQL may use, directly or through another object. Empty for none.
    QString usedBy(const QString &sql) const;
    /// For people: an extension that the plan brings, and with it names that nobody knows yet. Empty for none.
    QString extension() const { return m_extension; }
    /// Either of these, where it keeps the probe from giving a true answer.
    QString inTheWayOf(const Probe &probe, Connection &connection) const;

private:
    QList<std::pair<ObjectKey, QString>> m_objects; ///< each with the pending one that it is, or uses
    QString m_extension;
};

/// The warning for a probe that was not run.
QString uncheckedRowsWarning(const Probe &probe, const QString &pending);

} // namespace mortise
