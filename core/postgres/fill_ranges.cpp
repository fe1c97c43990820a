#include "core/postgres/fill_ranges.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/fill_sql.h"
#include "core/postgres/parser.h"

namespace mortise::postgres {
namespace {

/// Text that is not valid UTF-8 could not make the way to this program and back.
bool keyMayBeUnreadable(Link &link, const Backfill &backfill) {
    return link.run(
                   u"SELECT FROM pg_attribute WHERE getdatabaseencoding() = 'SQL_ASCII' AND attrelid = %1 AND "
                   "attcollation <> 0 AND attname IN (%2)"_s.arg(regclassOf(backfill.table), literalList(backfill.key)))
               .size() > 0;
}

} // namespace

// Walking pages would miss a row that an update moves behind the cursor, but the fill trigger gives that one its value.
FillRanges::FillRanges(Link &link, Backfill backfill) : m_backfill(std::move(backfill)) {
    if (!m_backfill.key.isEmpty() && keyMayBeUnreadable(link, m_backfill))
        m_backfill.key.clear();
    const Result size =
        link.run(u"SELECT %1, string_agg(relfilenode::text, ' ' ORDER BY oid), "
                 "sum(CASE WHEN relpages > 0 AND reltuples > 0 THEN reltuples / relpages ELSE %2 END "
                 "* (pg_relation_size(oid) / current_setting('block_size')::bigint))::bigint FROM %3"_s.arg(
                     pageCount, QString::number(usualRowsPerPage), storageOf(m_backfill.table)));
    m_pages = size.number(0, 0);
    m_estimatedRows = size.number(0, 2);
    m_rowsPerPage = std::max<qint64>(1, m_estimatedRows / std::max<qint64>(1, m_pages));
    m_key = m_backfill.key.isEmpty() ? u"ctid"_s : quotedList(m_backfill.key);
    m_scheme = m_backfill.key.isEmpty() ? size.text(0, 1) : m_key;
    if (m_backfill.key.isEmpty())
        return;
    m_last = positionOf(link.run(
        u"SELECT %1 FROM %2 ORDER BY %3 LIMIT 1"_s.arg(m_key, quoted(m_backfill.table), descendingKey(m_backfill))));
    m_followsPages = link.run(u"SELECT FROM pg_stats WHERE schemaname = coalesce(nullif($1, ''), current_schema()) "
                              "AND tablename = $2 AND attname = $3 AND abs(correlation) > 0.9"_s,
                              {m_backfill.table.schema, m_backfill.table.name, m_backfill.key.first()})
                         .size() > 0;
}

Position FillRanges::positionOf(const Result &row) const {
    Position position;
    for (int column = 0; row.size() > 0 && column < m_backfill.key.size(); ++column)
        position << row.text(0, column);
    return position;
}

QString FillRanges::condition(const Range &range, Row &parameters) const {
    QStringList terms;
    const Position &to = range.to.isEmpty() ? m_last : range.to;
    for (const auto &[position, comparison] : {std::pair(range.from, u">"_s), std::pair(to, u"<="_s)}) {
        QStringList placeholders;
        for (const QString &value : position) {
            parameters << value;
            placeholders << u'$' + QString::number(parameters.size());
        }
        if (!position.isEmpty())
            terms << u"(%1) %2 (%3)"_s.arg(m_key, comparison, placeholders.join(u", "_s));
    }
    return terms.join(u" AND "_s);
}

Position FillRanges::advance(Link &link, const Position &from, const Position &limit, int rows) const {
    if (m_backfill.key.isEmpty()) {
        const auto pageOf = [](const Position &position) {
            return position.value(0).mid(1).section(u',', 0, 0).toLongLong();
        };
        // The pages that the fill itself appends hold no NULL, and are read in a last range that locks no row.
        const qint64 last = limit.isEmpty() ? m_pages : pageOf(limit);
        const qint64 page = std::min(last, pageOf(from) + std::max<qint64>(1, rows / m_rowsPerPage));
        return pageOf(from) >= last ? limit : Position{u"(%1,0)"_s.arg(page)};
    }
    Row parameters;
    const QString within = condition({from, limit}, parameters);
    const Result end =
        link.run(u"SELECT %1 FROM %2 WHERE %3 ORDER BY %1 OFFSET %4 LIMIT 1"_s.arg(
                     m_key, quoted(m_backfill.table), within.isEmpty() ? u"true"_s : within, QString::number(rows - 1)),
                 parameters);
    return end.size() == 0 ? limit : positionOf(end);
}

qint64 FillRanges::fill(Link &link, const Range &range, Share share) const {
    Row parameters;
    const QString sql = fillStatement(m_backfill, condition(range, parameters));
    return link.run(share == Share::All ? sql : sql + u" AND hashtid(ctid) & 1 = 0"_s, parameters).affected();
}

QString unfilledCondition(const Backfill &backfill) {
    QStringList called;
    const QStringList words = wordsOf(backfill.expression);
    for (qsizetype at = 1; at < words.size(); ++at) {
        if (words[at] == u"(" && words[at - 1] != u"(" && words[at - 1] != u"cast")
            called << QString(words[at - 1]).remove(u'"');
    }
    const QString isSteady =
        called.isEmpty() ? QString()
                         : u" AND NOT EXISTS (SELECT FROM pg_proc WHERE provolatile = 'v' AND proname IN (%1))"_s.arg(
                               literalList(called));
    return u"CASE WHEN %1 IS NOT DISTINCT FROM NULL%2 THEN %3 IS DISTINCT FROM NULL END"_s.arg(
        quoted(backfill.column), isSteady, backfill.expression);
}

} // namespace mortise::postgres
