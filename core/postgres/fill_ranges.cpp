#include "core/postgres/fill_ranges.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/parser.h"

namespace mortise::postgres {
namespace {

/// What a page is taken to hold until the table has been analysed.
constexpr qint64 usualRowsPerPage = 60;

QString fillStatement(const Backfill &backfill, const QString &range) {
    return u"UPDATE %1 SET %2 = %3 WHERE %4%2 IS NULL"_s.arg(quoted(backfill.table), quoted(backfill.column),
                                                             backfill.expression,
                                                             range.isEmpty() ? QString() : range + u" AND "_s);
}

/// The table itself and all that hold rows for it, as rows of pg_class.
QString storageOf(const QualifiedName &table) {
    return u"pg_class WHERE oid IN "_s + familyOf(table);
}

constexpr QStringView pageCount = u"max(pg_relation_size(oid)) / current_setting('block_size')::bigint";

QString keyLoop(const Backfill &backfill, const Pace &pace, const QString &endOfBatch) {
    const QString key = quotedList(backfill.key);
    const auto fieldsOf = [&](const QString &record) {
        QStringList fields;
        for (const QString &column : backfill.key)
            fields << record + u'.' + quoted(column);
        return fields.join(u", "_s);
    };
    const QString fromLow = u"(%1) >= (%2)"_s.arg(key, fieldsOf(u"_mortise_low"_s));
    const QString belowHigh = u"(%1) < (%2)"_s.arg(key, fieldsOf(u"_mortise_high"_s));
    return u"SELECT %1 INTO _mortise_low FROM %2 ORDER BY %1 LIMIT 1;\n"
           "LOOP\n"
           "    SELECT %1 INTO _mortise_high FROM %2 WHERE %3 ORDER BY %1 OFFSET %4 LIMIT 1;\n"
           "    EXIT WHEN NOT FOUND;\n"
           "    %5;\n"
           "    _mortise_low := _mortise_high;\n"
           "    %6\n"
           "END LOOP;\n"
           "%7;"_s.arg(key, quoted(backfill.table), fromLow, QString::number(pace.batchSize),
                       fillStatement(backfill, fromLow + u" AND "_s + belowHigh), endOfBatch,
                       fillStatement(backfill, fromLow));
}

QString pageLoop(const Backfill &backfill, const Pace &pace, const QString &endOfBatch) {
    const QString pages = QString::number(std::max<qint64>(1, pace.batchSize / usualRowsPerPage));
    const QString range =
        u"ctid >= ('(' || _mortise_page || ',0)')::tid AND ctid < ('(' || _mortise_page + %1 || ',0)')::tid"_s.arg(
            pages);
    return u"FOR _mortise_page IN 0..(SELECT %1 FROM %2) BY %3 LOOP\n    %4;\n    %5\nEND LOOP;"_s.arg(
        pageCount, storageOf(backfill.table), pages, fillStatement(backfill, range), endOfBatch);
}

} // namespace

// Walking pages would miss a row that an update moves behind the cursor, but the fill trigger gives that one its value.
FillRanges::FillRanges(Link &link, Backfill backfill) : m_backfill(std::move(backfill)) {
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
    if (!m_backfill.key.isEmpty())
        m_followsPages = link.run(u"SELECT FROM pg_stats WHERE schemaname = coalesce(nullif($1, ''), current_schema()) "
                                  "AND tablename = $2 AND attname = $3 AND abs(correlation) > 0.9"_s,
                                  {m_backfill.table.schema, m_backfill.table.name, m_backfill.key.first()})
                             .size() > 0;
}

QString FillRanges::condition(const Range &range, Row &parameters) const {
    QStringList terms;
    for (const auto &[position, comparison] : {std::pair(range.from, u">"_s), std::pair(range.to, u"<="_s)}) {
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
    if (end.size() == 0)
        return limit;
    Position position;
    for (int column = 0; column < m_backfill.key.size(); ++column)
        position << end.text(0, column);
    return position;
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
    return u"CASE WHEN %1 IS NULL%2 THEN %3 IS NOT NULL END"_s.arg(quoted(backfill.column), isSteady,
                                                                   backfill.expression);
}

QString backfillScriptSql(const Backfill &backfill, const Pace &pace, bool required) {
    const QString setUp = backfill.suppressTriggers ? u"SET LOCAL session_replication_role = replica;"_s : QString();
    QStringList endOfBatch{u"COMMIT;"_s};
    if (pace.pause.count() > 0)
        endOfBatch << u"PERFORM pg_sleep(%1);"_s.arg(static_cast<double>(pace.pause.count()) / 1000);
    if (!setUp.isEmpty())
        endOfBatch << setUp;
    const bool keyed = !backfill.key.isEmpty();
    QString loop = (keyed ? keyLoop : pageLoop)(backfill, pace, endOfBatch.join(u' '));
    // What a lookup finds may change at any time, so a row that it has a value for by now proves nothing.
    if (!required && !wordsOf(backfill.expression).contains(u"select"_s))
        loop +=
            u"\nCOMMIT;\nIF EXISTS (SELECT FROM %1 WHERE %2) THEN\n    RAISE data_exception USING MESSAGE = %3;\nEND IF;"_s
                .arg(
                    quoted(backfill.table), unfilledCondition(backfill),
                    literal(
                        u"some rows did not take their value for %1.%2: look for a trigger or rule that stops updates"_s
                            .arg(backfill.table.toString(), backfill.column)));
    return doBlock(setUp.isEmpty() ? loop : setUp + u'\n' + loop,
                   keyed ? u"_mortise_low record; _mortise_high record;"_s : QString());
}

} // namespace mortise::postgres
