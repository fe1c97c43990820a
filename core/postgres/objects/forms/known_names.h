#pragma once

#include "core/postgres/objects/forms/terms.h"

#include <QHash>
#include <QSet>

namespace mortise::postgres {

class Link;

/// How a database departs from what the built-in operators, functions and types do by themselves.
struct Overloads {
    QSet<QString> names;       ///< of operators and functions with another candidate than the built-in ones
    bool areEverywhere = true; ///< an added implicit cast or the search path may change the meaning of any name
};

Overloads readOverloads(Link &link);

/// What the names in a query mean in a database. Any thread may ask.
class KnownNames {
public:
    /// `live` must outlive it.
    KnownNames(const Schema &live, Overloads overloads);

    /// Without the default namespace where that adds nothing.
    QualifiedName relationNamed(const QualifiedName &written) const;
    /// Null for a relation that is neither a table nor a view of the schema.
    const QList<Column> *columnsOf(const QualifiedName &relation) const { return m_columns.value(relation); }
    /// The built-in operator or function that a dotted name means; empty if it may mean another.
    QString builtInNamed(const QStringList &parts) const;
    bool canBeTrusted() const { return !m_overloads.areEverywhere; }

private:
    QString m_defaultNamespace;
    Overloads m_overloads;
    QHash<QualifiedName, const QList<Column> *> m_columns;
};

} // namespace mortise::postgres
