#pragma once

#include "core/postgres/objects/forms/terms.h"

namespace mortise::postgres {

/// One of the columns that a query gives.
struct QueryOutput {
    QString name;
    Term term;
    bool isLiteral = false; ///< it has the type text for want of another
};

/// An item of FROM or of WITH, under the name that the query knows it by.
struct QuerySource {
    struct Field {
        QString name;
        ValueType type;
    };
    QString name;
    std::optional<QList<Field>> columns; ///< unset where they are not known
    QString printedName;                 ///< the server adds a number to a name that an outer query has too
};

/// What the names at one place in a query can refer to.
struct QueryScope {
    /// The column that a reference means. Nothing for what may be ambiguous, a system column or a whole row.
    std::optional<Term> column(const QStringList &parts) const;
    /// What `*` stands for, or with a source's name `name.*`.
    std::optional<QList<QueryOutput>> everyColumn(const QString &sourceName) const;
    /// Whether one of its own sources has such a column, where that is known.
    std::optional<bool> hasColumn(const QString &name) const;
    const QuerySource *namedQuery(const QString &name) const;
    /// Whether a source of this query, or of one around it, is printed with this name.
    bool prints(const QString &name) const;

    const QueryScope *outer = nullptr;
    int level = 0; ///< the number of queries around it
    QList<QuerySource> sources;
    QList<QuerySource> namedQueries;
    bool mergesColumns = false; ///< by a join with USING
};

} // namespace mortise::postgres
