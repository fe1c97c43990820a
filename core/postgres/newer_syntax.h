#pragma once

#include "core/model/sql_syntax.h"

// The installed parser may be older than the server. These respell what PostgreSQL 16 to 18 added so that the grammar
// of 15 reads it. The result is only for the parser: it means something else, but every name keeps its offset.

namespace mortise::postgres {

/// Turns numbers such as 1_000 and 0xFF into plain digits. Strings and quoted names may change too, but not their ends.
QString withOlderLiterals(const QString &sql);

/// Takes the newer clauses out of an expression, and keeps the expressions within them. What is misspelt stays.
QString inOlderGrammar(const QString &sql, const QList<SqlToken> &tokens);

} // namespace mortise::postgres
