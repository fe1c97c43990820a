#pragma once

#include "core/postgres/objects/object_statement.h"

// Takes clauses out of a statement as text, since a parse tree cannot be written back as SQL.

namespace mortise::postgres {

/// What stands between the first parenthesis from `offset` on and its partner.
QString parenthesisedFrom(const QString &sql, qsizetype offset);
/// The text from `offset` up to `end`, or to a comma or a closing parenthesis of its own level, without comments at
/// its ends. `skipped` words at its start are left out.
QString clauseFrom(const QString &sql, qsizetype offset, qsizetype end, int skipped = 0);
/// The DefElem of this name in a list; empty when there is none.
QJsonObject optionNamed(const QJsonValue &options, QStringView name);
/// Its argument, where that is a word or a string.
QString optionText(const QJsonValue &options, QStringView name);
/// In a block, where there are several.
QString asOneStatement(const QStringList &statements);

/// A type and its collation, as an attribute or a domain has them.
struct TypeClause {
    TypeClause() = default;
    /// `node` has a `typeName` and perhaps a `collClause`. The type's text ends before `end`.
    TypeClause(const ObjectStatement &statement, const QJsonObject &node, qsizetype end);

    QString sql() const;
    bool operator==(const TypeClause &other) const { return meaning == other.meaning && collation == other.collation; }

    QString type;    ///< as written
    QString meaning; ///< as the server spells it, as far as that can be told
    QualifiedName collation;
};

} // namespace mortise::postgres
