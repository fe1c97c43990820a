#pragma once

#include "core/postgres/link.h"

namespace mortise::postgres {

/// Watches a migration that a namespace further along the search path has run already, as when each tenant has a
/// namespace. Its hand-written SQL must not do its work there a second time.
class ReplayGuard {
public:
    /// `spaces` are the namespaces whose history holds the migration.
    ReplayGuard(Link &link, QStringList spaces, const QList<Step> &steps);

    /// Call it before each hand-written step. Returns the SQL to run, in which a DROP … IF EXISTS passes over what
    /// only those namespaces have.
    QString admit(const QString &sql, const QString &home);
    /// Throws Error::Kind::Refused when the open transaction has changed a table there that the steps name.
    void checkTransaction();
    void forgetTransaction() { m_before.reset(); }

private:
    /// For each table, text that changes with its rows and its shape.
    QMap<QString, QString> readStates() const;

    Link &m_link;
    QStringList m_spaces;
    QStringList m_words;
    std::optional<QMap<QString, QString>> m_before;
};

} // namespace mortise::postgres
