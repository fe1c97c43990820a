#pragma once

#include "core/model/sql_syntax.h"
#include "core/sqlite/tokens.h"

namespace mortise::sqlite {

/// Where an expression names a column of its own row, with any table name before it. Subqueries are left out.
QList<Span> columnReferences(const Tokens &tokens);
QString withColumnsReplaced(const QString &expression, const SqlSyntax::ColumnReplacer &replacer);
bool usesColumn(const QString &expression, const QString &column);
/// Whether a name appears anywhere, subqueries included.
bool mentions(const QString &sql, const QString &name);

/// The expression with each column spelt as in `columns`, and with no table name before it.
QString withColumnsSpelt(const QString &expression, const QStringList &columns);
/// Double-quoted words that are none of `columns`. SQLite takes them for strings.
QStringList quotedStrangers(const QString &expression, const QStringList &columns);
/// The expression with those words written as the strings that they are.
QString withStringsQuoted(const QString &expression, const QStringList &columns);

/// One spelling for all that differ only in case, quoting, spaces, needless parentheses and synonyms.
QString canonicalExpression(const QString &expression);
/// A number, string, blob, truth value or NULL: what ADD COLUMN takes as a default on a table with rows.
bool isLiteral(const QString &expression);
bool isVolatile(const QString &expression);

} // namespace mortise::sqlite
