#pragma once

#include "core/sqlite/analysis/contents.h"
#include "core/sqlite/statement_head.h"

namespace mortise::sqlite {

/// Stands in for a database where there is none: it makes up the tables and columns that statements miss.
class Assumptions {
public:
    Assumptions(EmptyCopy &copy, Contents &contents) : m_copy(copy), m_contents(contents) {}

    /// Makes what the statement names and no statement has made or removed, as far as SQLite's errors tell.
    void provideFor(const QString &sql, const Tokens &tokens, const StatementHead &head);
    /// Whether the statement drops a view, trigger or index that must be taken to exist.
    bool dropsUnknownObject(const StatementHead &head);
    /// Whether an error of the statement may be due to what is not known of a table.
    bool mayExplainErrorOf(const QString &sql);
    /// Call it once a statement has worked.
    void noteRemoved(const StatementHead &head);

    /// Adds the tables that were made up since the last call to `before`, and returns what was assumed of them.
    QStringList settle(Schema &before);

private:
    bool addTable(const QString &name);
    bool addColumn(TableContents &table, const QString &column);
    bool provide(const QString &message, const Tokens &tokens);

    EmptyCopy &m_copy;
    Contents &m_contents;
    QSet<QString> m_removed;                 ///< folded names
    QMap<QString, QStringList> m_newColumns; ///< by the name that their table had when the file began
};

} // namespace mortise::sqlite
