#pragma once

#include "core/model/sql_syntax.h"
#include "core/plan/dialect.h"

// PostgreSQL's own scanner and parser, through libpg_query.

namespace mortise::postgres {

const SqlSyntax &syntax();

/// Each token's text, with keywords and unquoted names in lower case, and no comments.
QStringList wordsOf(const QString &sql);
/// The names of the functions that an expression calls, without their namespaces.
QStringList functionsIn(const QString &expression);

QList<Statement> splitStatements(const QString &script);
/// The same with only the text and the place of each, which is much cheaper.
QList<Statement> unclassifiedStatements(const QString &script);

} // namespace mortise::postgres
