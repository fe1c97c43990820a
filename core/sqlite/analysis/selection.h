#pragma once

#include "core/sqlite/statement_head.h"

#include <optional>

// The parts of the plain statements with which a migration moves and deletes rows.

namespace mortise::sqlite {

/// Rows of one table.
struct RowSelection {
    QString table;
    QString alias;     ///< by which the condition knows the table
    QString condition; ///< empty for all rows

    /// `FROM … WHERE …` for these rows, or for all others.
    QString clauses() const;
    RowSelection complement() const;
};

/// What an INSERT … SELECT or a CREATE TABLE … AS takes.
struct RowSource {
    QStringList columns; ///< those that it fills; empty for all
    QString query;
    QList<Span> results;              ///< the query's list of results; empty unless `rows` is set
    std::optional<RowSelection> rows; ///< set when the query gives one row for each of these
    bool hasUpsert = false;
};

/// Nothing when the statement has clauses that change which rows it takes.
std::optional<RowSelection> deletedRows(const Tokens &tokens, const StatementHead &head);
/// Nothing for a statement that has no query of its own.
std::optional<RowSource> rowSourceOf(const Tokens &tokens, const StatementHead &head);
/// The column whose every value a result keeps, as `a`, `t.a AS b` and `coalesce(a, 0)` do; or "*"; or else empty.
QString keptColumn(const Tokens &tokens, Span result);

} // namespace mortise::sqlite
