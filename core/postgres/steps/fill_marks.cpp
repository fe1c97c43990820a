#include "core/postgres/steps/fill_marks.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/ddl.h"
#include "core/postgres/own_tables.h"
#include "core/postgres/steps/fill_trigger.h"

namespace mortise::postgres {
namespace {

// Two rows that are no hashes vouch for the rest. A backfill that began with no marks lacks them, and so does an
// unlogged table after a crash.
constexpr QStringView noneMissing = u"'complete'";
constexpr QStringView oneExpression = u"'comparable'";

QString rowOf(const QStringList &columns, const QString &row) {
    QStringList fields;
    for (const QString &column : columns)
        fields << row + u'.' + quoted(column);
    return u"ROW(%1)"_s.arg(fields.join(u", "_s));
}

QString valueFrom(const FillJob &job, const QString &row) {
    return u"(SELECT %1 FROM (SELECT %2.*) AS %3)"_s.arg(job.value, row, quoted(job.table.name));
}

} // namespace

QString columnsDiffer(const QStringList &columns, const QString &left, const QString &right) {
    return u"record_image_ne(%1, %2)"_s.arg(rowOf(columns, left), rowOf(columns, right));
}

QStringList FillMarks::tableNames(const QualifiedName &table, const QString &column) {
    const QString stem = fillTriggerName(table, column);
    return {stem + u"_written"_s, stem + u"_filled"_s};
}

QString FillMarks::tableName() const {
    return tableNames(m_job.table, m_job.column.name).at(m_job.ownsColumn() ? 0 : 1);
}

QStringList FillMarks::watchedColumns() const {
    QStringList columns = m_job.sources + m_job.markColumns;
    columns.removeDuplicates();
    return columns;
}

// With no key, the sources stand in for one. Rows that share them and the value then share a mark.
QString FillMarks::markOf(const QString &row) const {
    const QStringList &identity = m_job.markColumns.isEmpty() ? m_job.sources : m_job.markColumns;
    return u"sha256(convert_to(%1::text, getdatabaseencoding()))"_s.arg(
        rowOf(identity + QStringList{m_job.column.name}, row));
}

QString FillMarks::has(const QString &mark) const {
    return u"EXISTS (SELECT FROM %1 WHERE _mortise_mark = %2)"_s.arg(quoted(tableName()), mark);
}

QString FillMarks::valuesAreComparable() const {
    return has(oneExpression.toString());
}

QString FillMarks::holdsFill(const QString &row) const {
    return m_job.ownsColumn() ? negated(has(markOf(row))) : has(markOf(row));
}

// The index is not unique, so that no writer waits for another's mark.
QString FillMarks::creation() const {
    const QString table = quoted(tableName());
    const QString record =
        u"SELECT FROM _mortise_backfills WHERE "_s + stateRowCondition(m_job.table, m_job.column.name);
    // A script may meet a column that somebody else added. Before a source goes, its values have to prove themselves.
    const QString isFresh = m_job.moves() ? QString() : u" AND NOT "_s + columnExists(m_job.table, m_job.column.name);
    return u"IF %1 IS NULL THEN\n%2\nCREATE INDEX ON %3 (_mortise_mark);\nEND IF;\n"
           "IF NOT EXISTS (%4)%5 THEN\n"
           "    INSERT INTO %3 VALUES (%6), (%7);\n"
           "ELSIF EXISTS (%4 AND expression <> %8) THEN\n"
           "    DELETE FROM %3 WHERE _mortise_mark = %7;\n"
           "END IF;"_s.arg(regclassOf({{}, tableName()}),
                           ownTableCreation(tableName(), u"(_mortise_mark bytea NOT NULL)"_s, Durability::MayBeLost),
                           table, record, isFresh, noneMissing, oneExpression, literal(m_job.column.backfill));
}

/// Sets `_mortise_given` for a value that is a writer's own, and `_mortise_stale` for one to work out again.
QString FillMarks::decision(const QStringList &preparation) const {
    const QStringList self{m_job.column.name};
    const QString sourcesChange = columnsDiffer(m_job.sources, u"NEW"_s, u"OLD"_s);
    const auto differsFromValueOf = [&](const QString &row, const QStringList &before) {
        return u"BEGIN\n"
               "            %1_mortise_row.%2 := %3;\n"
               "            _mortise_given := %4;\n"
               "        EXCEPTION WHEN OTHERS THEN _mortise_given := true;\n"
               "        END;"_s.arg((before + QStringList{QString()}).join(u' '), quoted(m_job.column.name),
                                    valueFrom(m_job, row), columnsDiffer(self, u"_mortise_row"_s, row));
    };
    QString text = u"    IF NOT _mortise_given OR %1 THEN\n        _mortise_given := false;\n"_s.arg(
        isBatchCondition(m_job.table, m_job.column.name, 1));
    // A trigger of the user's may answer a batch by changing a source. The value from before that is the right one.
    if (m_job.moves())
        text += u"        IF NOT _mortise_stale AND %1 THEN\n"
                "            DELETE FROM %2 WHERE _mortise_mark = %3;\n"
                "        END IF;\n"_s.arg(sourcesChange, quoted(tableName()), oneExpression);
    text += u"    ELSIF TG_OP = 'UPDATE' AND TG_NARGS = 0 AND NOT %1 THEN\n"
            "        _mortise_given := NOT %2;\n"
            "        IF NOT %3 AND NOT %4 THEN %5 END IF;\n"
            "        _mortise_stale := NOT _mortise_given AND %6;\n"_s.arg(
                columnsDiffer(self, u"NEW"_s, u"OLD"_s), holdsFill(u"OLD"_s), has(noneMissing.toString()),
                has(markOf(u"OLD"_s)), differsFromValueOf(u"OLD"_s, {}), sourcesChange);
    // A row that moves to another partition arrives there as an insert.
    text += u"    ELSIF TG_OP = 'INSERT' AND current_setting('mortise.%1', true) = %2::text THEN\n"
            "        _mortise_given := false;\n"_s.arg(tableName(), markOf(u"NEW"_s));
    if (!m_job.moves())
        return text + u"    END IF;\n"_s;
    // Code that writes both columns alike must not make a later write to the source alone count for nothing. Neither
    // must code that saves a row again with the value that it read before its last save.
    const auto formerMark = [&](const QString &row) { return markOf(row) + u" || 'former'::bytea"_s; };
    return text + u"    ELSIF TG_OP = 'UPDATE' AND %1 AND %2 THEN\n"
                  "        _mortise_given := false;\n"
                  "        _mortise_stale := true;\n"
                  "    ELSE\n"
                  "        %3\n"
                  "    END IF;\n"
                  "    IF _mortise_stale AND OLD.%4 IS DISTINCT FROM NULL THEN\n"
                  "        INSERT INTO %5 SELECT %6 WHERE NOT %7;\n"
                  "    END IF;\n"_s.arg(sourcesChange, has(formerMark(u"NEW"_s)),
                                        differsFromValueOf(u"NEW"_s, preparation), quoted(m_job.column.name),
                                        quoted(tableName()), formerMark(u"OLD"_s), has(formerMark(u"OLD"_s)));
}

QString FillMarks::bookkeeping() const {
    const QString table = quoted(tableName());
    const QString mark = markOf(u"_mortise_row"_s);
    QString text = u"    IF TG_NARGS = 0 THEN _mortise_row := NEW; ELSE _mortise_row := OLD; END IF;\n"_s;
    const QString needsMark = m_job.ownsColumn() ? u"_mortise_given"_s : u"NOT _mortise_given"_s;
    if (m_job.markColumns.isEmpty()) {
        text += u"    IF %1 AND NOT %2 THEN\n        INSERT INTO %3 VALUES (%4);\n"_s.arg(needsMark, has(mark), table,
                                                                                          mark);
    } else {
        // An insert that meets its key may still become an update of that row, or nothing, so that row's mark stays.
        const QString isOwnRow =
            u"(TG_OP = 'UPDATE' OR NOT EXISTS (SELECT FROM %1 AS _mortise_other WHERE %2 = %3 AND %4 = %5))"_s.arg(
                quoted(m_job.table), rowOf(m_job.markColumns, u"_mortise_other"_s), rowOf(m_job.markColumns, u"NEW"_s),
                markOf(u"_mortise_other"_s), mark);
        text +=
            u"    IF %1 <> %2 AND %3 THEN\n"
            "        IF %1 THEN INSERT INTO %4 VALUES (%5); ELSE DELETE FROM %4 WHERE _mortise_mark = %5; END IF;\n"_s
                .arg(u'(' + needsMark + u')', has(mark), isOwnRow, table, mark);
    }
    return text + u"    END IF;\n"
                  "    PERFORM set_config('mortise.%1', CASE WHEN TG_OP = 'UPDATE' AND NOT _mortise_given\n"
                  "        AND TG_RELID <> %2::regclass THEN %3::text ELSE '' END, true);\n"_s.arg(
                      tableName(), literal(quoted(m_job.table)), mark);
}

QString FillMarks::functionSql(const QStringList &preparation, bool rejectsFailure, const QString &fallback) const {
    const QString column = quoted(m_job.column.name);
    QStringList statements = preparation;
    statements << assignmentSql(m_job.table, m_job.column.name, m_job.value);
    if (!fallback.isEmpty())
        statements << u"IF NEW.%1 IS NOT DISTINCT FROM NULL AND TG_OP = 'INSERT' THEN NEW.%1 := %2; END IF;"_s.arg(
            column, fallback);
    const QString body = u"\n#variable_conflict use_column\n"
                         "DECLARE\n"
                         "    _mortise_given boolean := NEW.%1 IS DISTINCT FROM NULL;\n"
                         "    _mortise_stale boolean := NOT _mortise_given;\n"
                         "    _mortise_row record := NEW;\n"
                         "BEGIN\n"
                         "%2"
                         "    IF _mortise_stale THEN\n"
                         "        BEGIN\n"
                         "            %3\n"
                         "        EXCEPTION WHEN OTHERS THEN %4;\n"
                         "        END;\n"
                         "    END IF;\n"
                         "    IF NEW.%1 IS NOT DISTINCT FROM NULL THEN RETURN NEW; END IF;\n"
                         "%5"
                         "    RETURN NEW;\n"
                         "END "_s.arg(column, decision(preparation), statements.join(u"\n            "_s),
                                      rejectsFailure ? u"RAISE"_s : u"NEW.%1 := NULL"_s.arg(column), bookkeeping());
    return u"CREATE OR REPLACE FUNCTION %1 RETURNS trigger\nLANGUAGE plpgsql SECURITY DEFINER AS %2"_s.arg(
        functionOf(m_job.table, m_job.column.name), dollarQuoted(body));
}

} // namespace mortise::postgres
