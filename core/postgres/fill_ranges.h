#pragma once

#include "core/postgres/link.h"

namespace mortise::postgres {

/// The values of a table's key at one row, or for a table with no key the address of a page.
using Position = QStringList;

/// The rows after `from`, up to and including `to`. An empty Position is the table's start or end.
struct Range {
    Position from;
    Position to;
};

/// The SQL that cuts a table into ranges and fills them. No range costs a scan of the table.
class FillRanges {
public:
    FillRanges(Link &link, Backfill backfill);

    /// Changes when saved Positions lose their meaning: with the key, or when pages were rewritten.
    QString scheme() const { return m_scheme; }
    qint64 estimatedRows() const { return m_estimatedRows; }

    /// Where about `rows` rows after `from` end, within `limit`.
    Position advance(Link &link, const Position &from, const Position &limit, int rows) const;
    enum class Share { All, HalfOfEachPage };
    /// Returns the number of rows that it filled.
    qint64 fill(Link &link, const Range &range, Share share = Share::All) const;
    /// Whether a range's rows lie side by side on their pages.
    bool followsPages() const { return m_followsPages; }
    /// The columns by which it walks the table, as SQL.
    QString key() const { return m_key; }

private:
    Position positionOf(const Result &row) const;
    QString condition(const Range &range, Row &parameters) const;

    Backfill m_backfill;
    QString m_key;
    QString m_scheme;
    Position m_last; ///< the trigger fills every later row, so a walk need not catch up with inserts
    qint64 m_estimatedRows = -1;
    qint64 m_pages = 0;
    qint64 m_rowsPerPage = 1;
    bool m_followsPages = true;
};

/// True for a row that has no value although the expression gives one. Never for an expression that may be random.
QString unfilledCondition(const Backfill &backfill);

/// The same work as one statement for a script. With no NOT NULL to follow, it checks its own result.
QString backfillScriptSql(const Backfill &backfill, const Pace &pace, bool required);

} // namespace mortise::postgres
