#include "core/postgres/fill_sql.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/ddl.h"
#include "core/postgres/fill_ranges.h"
#include "core/postgres/parser.h"

namespace mortise::postgres {
namespace {

/// How a script's loop walks a table, in PL/pgSQL.
struct Walk {
    QString declarations;
    QString start;
    QString batch; ///< fills about `_mortise_rows` rows, and then moves on or sets `_mortise_ended`
};

Walk keyWalk(const Backfill &backfill) {
    const QString key = quotedList(backfill.key);
    const QString table = quoted(backfill.table);
    const auto compared = [&](const QString &comparison, const QString &record) {
        QStringList fields;
        for (const QString &column : backfill.key)
            fields << record + u'.' + quoted(column);
        return u"(%1) %2 (%3)"_s.arg(key, comparison, fields.join(u", "_s));
    };
    const QString fromLow = compared(u">="_s, u"_mortise_low"_s) + u" AND "_s;
    const QString rest = fromLow + compared(u"<="_s, u"_mortise_last"_s);
    return {u"_mortise_low record; _mortise_high record; _mortise_last record;"_s,
            u"SELECT %1 INTO _mortise_low FROM %2 ORDER BY %1 LIMIT 1;\n"
            "SELECT %1 INTO _mortise_last FROM %2 ORDER BY %3 LIMIT 1;"_s.arg(key, table, descendingKey(backfill)),
            u"SELECT %1 INTO _mortise_high FROM %2 WHERE %3\n"
            "        ORDER BY %1 OFFSET _mortise_rows LIMIT 1;\n"
            "        IF FOUND THEN\n"
            "            %4;\n"
            "            _mortise_low := _mortise_high;\n"
            "        ELSE\n"
            "            %5;\n"
            "            _mortise_ended := true;\n"
            "        END IF;"_s.arg(key, table, rest,
                                    fillStatement(backfill, fromLow + compared(u"<"_s, u"_mortise_high"_s)),
                                    fillStatement(backfill, rest))};
}

Walk pageWalk(const Backfill &backfill) {
    const QString range =
        u"ctid >= ('(' || _mortise_low || ',0)')::tid AND ctid < ('(' || _mortise_high || ',0)')::tid"_s;
    return {u"_mortise_low bigint := 0; _mortise_high bigint; _mortise_last bigint;"_s,
            u"SELECT %1 INTO _mortise_last FROM %2;"_s.arg(pageCount, storageOf(backfill.table)),
            u"_mortise_high := _mortise_low + greatest(1, _mortise_rows / %1);\n"
            "        %2;\n"
            "        _mortise_low := _mortise_high;\n"
            "        _mortise_ended := _mortise_low >= _mortise_last;"_s.arg(QString::number(usualRowsPerPage),
                                                                             fillStatement(backfill, range))};
}

QString pauseSql(const Pace &pace) {
    if (pace.pause.count() == 0)
        return {};
    return u"    IF _mortise_unpaused >= %1 AND NOT _mortise_ended THEN\n"
           "        _mortise_unpaused := 0;\n"
           "        PERFORM pg_sleep(%2);\n"
           "    END IF;\n"
           "    _mortise_rows := least(_mortise_rows, greatest(1, %1 - _mortise_unpaused));\n"_s.arg(
               QString::number(pace.batchSize), QString::number(static_cast<double>(pace.pause.count()) / 1000));
}

/// What a lookup finds may change at any time, so a row that it has a value for by now proves nothing.
QString resultCheckSql(const Backfill &backfill) {
    if (wordsOf(backfill.expression).contains(u"select"_s))
        return {};
    return u"\nIF EXISTS (SELECT FROM %1 WHERE %2) THEN\n    RAISE data_exception USING MESSAGE = %3;\nEND IF;"_s.arg(
        quoted(backfill.table), unfilledCondition(backfill),
        literal(u"some rows did not take their value for %1.%2: look for a trigger or rule that stops updates"_s.arg(
            backfill.table.toString(), backfill.column)));
}

} // namespace

QString storageOf(const QualifiedName &table) {
    return u"pg_class WHERE oid IN "_s + familyOf(table);
}

QString descendingKey(const Backfill &backfill) {
    QStringList terms;
    for (const QString &column : backfill.key)
        terms << quoted(column) + u" DESC"_s;
    return terms.join(u", "_s);
}

QString fillStatement(const Backfill &backfill, const QString &range) {
    return u"UPDATE %1 SET %2 = %3 WHERE %4%2 IS NOT DISTINCT FROM NULL"_s.arg(
        quoted(backfill.table), quoted(backfill.column), backfill.expression,
        range.isEmpty() ? QString() : range + u" AND "_s);
}

// Giving way long before deadlock_timeout means that in a deadlock it is never the application's write that fails.
QStringList batchSettings(const Backfill &backfill) {
    QStringList settings{u"lock_timeout = '100ms'"_s, batchSetting(backfill.table, backfill.column)};
    if (backfill.suppressTriggers)
        settings << u"session_replication_role = replica"_s;
    return settings;
}

QString backfillScriptSql(const Backfill &backfill, const Pace &pace, bool required) {
    const Walk walk = backfill.key.isEmpty() ? pageWalk(backfill) : keyWalk(backfill);
    const QString loop =
        u"%1\n"
        "WHILE NOT _mortise_ended LOOP\n"
        "    _mortise_began := clock_timestamp();\n"
        "    BEGIN\n"
        "        SET LOCAL %2;\n"
        "        %3\n"
        "        _mortise_unpaused := _mortise_unpaused + _mortise_rows;\n"
        "        _mortise_moved := clock_timestamp();\n"
        "        _mortise_rows := greatest(1, least(%4, _mortise_rows * %5,\n"
        "            _mortise_rows * 0.07 / greatest(0.001, extract(epoch FROM _mortise_moved - _mortise_began))));\n"
        "    EXCEPTION WHEN lock_not_available OR deadlock_detected THEN\n"
        "        IF clock_timestamp() > _mortise_moved + interval '5 minutes' THEN RAISE; END IF;\n"
        "        _mortise_rows := greatest(1, _mortise_rows / 2);\n"
        "        PERFORM pg_sleep(0.1);\n"
        "    END;\n"
        "    COMMIT;\n"
        "%6"
        "END LOOP;"_s.arg(walk.start, batchSettings(backfill).join(u"; SET LOCAL "_s), walk.batch,
                          QString::number(pace.batchSize), QString::number(mostBatchGrowth), pauseSql(pace));
    return doBlock(
        required ? loop : loop + resultCheckSql(backfill),
        u"%1\n    _mortise_rows bigint := %2; _mortise_unpaused bigint := 0; _mortise_ended boolean := false;\n"
        "    _mortise_began timestamptz; _mortise_moved timestamptz := clock_timestamp();"_s.arg(
            walk.declarations, QString::number(std::min(firstBatchRows, pace.batchSize))));
}

} // namespace mortise::postgres
