#include "core/postgres/backfill_state.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/own_tables.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace mortise::postgres {
namespace {

/// Format 1 has no `options`, other triggers and no marks.
constexpr int stateFormat = 2;

QString stateTableName() {
    return u"_mortise_backfills"_s;
}

QString optionsJson(const OpenBackfill &backfill) {
    const QJsonObject options{{u"keepFillTrigger"_s, backfill.keepsTrigger},
                              {u"suppressTriggers"_s, backfill.suppressesTriggers},
                              {u"watched"_s, QJsonArray::fromStringList(backfill.watchedColumns)},
                              {u"key"_s, QJsonArray::fromStringList(backfill.markColumns)}};
    return QString::fromUtf8(QJsonDocument(options).toJson(QJsonDocument::Compact));
}

} // namespace

QList<OpenBackfill> readOpenBackfills(Link &link) {
    const Result place = link.run(u"SELECT %1, pg_is_in_recovery()"_s.arg(hasFilledCopy({}, stateTableName())));
    const QString source = place.flag(0, 0) ? rowsWithCopy({}, stateTableName(), place.flag(0, 1)) : stateTableName();
    const Result rows =
        link.run(u"SELECT to_json(b), to_char(started_at, 'YYYY-MM-DD\"T\"HH24:MI:SS\"Z\"') FROM %1 AS b "
                 "ORDER BY started_at, table_name, column_name"_s.arg(source));
    QList<OpenBackfill> backfills;
    for (int row = 0; row < rows.size(); ++row) {
        const QJsonDocument record = QJsonDocument::fromJson(rows.text(row, 0).toUtf8());
        if (const int format = record[u"format"].toInt(); format > stateFormat)
            throw Error(Tr::tr("A newer Mortise began a backfill in this database (format %1).").arg(format),
                        Tr::tr("Finish it with that version."));
        const QJsonValue options = record[u"options"];
        backfills << OpenBackfill{.table = {record[u"table_schema"].toString(), record[u"table_name"].toString()},
                                  .column = record[u"column_name"].toString(),
                                  .expression = record[u"expression"].toString(),
                                  .addedColumn = record[u"added_column"].toBool(),
                                  .required = record[u"required"].toBool(),
                                  .filled = record[u"filled"].toBool(),
                                  .rowsDone = record[u"rows_done"].toInteger(),
                                  .startedAt = rows.text(row, 1),
                                  .keepsTrigger = options[u"keepFillTrigger"].toBool(),
                                  .suppressesTriggers = options[u"suppressTriggers"].toBool(),
                                  .pendingDefault = options[u"default"].toString(),
                                  .watchedColumns = options[u"watched"].toVariant().toStringList(),
                                  .markColumns = options[u"key"].toVariant().toStringList()};
    }
    return backfills;
}

QString createStateTableSql() {
    const QString definition =
        u"(\n        format integer NOT NULL, table_schema text, table_name text, column_name text, expression text "
        u"NOT NULL,\n"
        "        added_column boolean NOT NULL, required boolean NOT NULL, filled boolean NOT NULL DEFAULT false,\n"
        "        progress jsonb, rows_done bigint NOT NULL DEFAULT 0, started_at timestamptz NOT NULL DEFAULT now(),\n"
        "        options jsonb, PRIMARY KEY (table_schema, table_name, column_name))"_s;
    return doBlock(ownTableCreation(stateTableName(), definition, Durability::Kept) +
                   u"\nIF NOT %1 THEN\n    ALTER TABLE _mortise_backfills ADD COLUMN options jsonb;\nEND IF;\n%2"_s.arg(
                       columnExists({{}, stateTableName()}, u"options"_s), ownTableRestoration({}, stateTableName())));
}

QString stateChangeSql(const QString &statements) {
    return doBlock(
        QStringList{ownTableRestoration({}, stateTableName()), statements, ownTableCopying({}, stateTableName())}.join(
            u'\n'));
}

// A script may meet a column that somebody else has added, which an abort must then leave.
QString recordBackfillSql(const OpenBackfill &backfill) {
    return u"INSERT INTO _mortise_backfills (format, table_schema, table_name, column_name, expression, required, "
           u"options, added_column)\n"
           "VALUES (%1, %2, %3, %4,\n    NOT %5)\n"
           "ON CONFLICT (table_schema, table_name, column_name) DO UPDATE\n"
           "SET (format, expression, required, options, filled) = (%1, excluded.expression, excluded.required, excluded.options, false)"_s
               .arg(QString::number(stateFormat),
                    literalList({backfill.table.schema, backfill.table.name, backfill.column, backfill.expression}),
                    backfill.required ? u"true"_s : u"false"_s, literal(optionsJson(backfill)),
                    columnExists(backfill.table, backfill.column));
}

QString stateRowCondition(const QualifiedName &table, const QString &column) {
    return u"(table_schema, table_name, column_name) = (%1)"_s.arg(literalList({table.schema, table.name, column}));
}

QString markFilledSql(const QualifiedName &table, const QString &column) {
    return stateChangeSql(
        u"UPDATE _mortise_backfills SET filled = true WHERE %1;"_s.arg(stateRowCondition(table, column)));
}

QString forgetBackfillSql(const QualifiedName &table, const QString &column) {
    return doBlock(u"IF %1 IS NULL THEN RETURN; END IF;\n%2\n"
                   "DELETE FROM _mortise_backfills WHERE %3;\n"
                   "IF EXISTS (TABLE _mortise_backfills) THEN\n    %4\nELSE\n    %5\nEND IF;"_s.arg(
                       regclassOf({{}, stateTableName()}), ownTableRestoration({}, stateTableName()),
                       stateRowCondition(table, column), ownTableCopying({}, stateTableName()),
                       ownTableRemoval(stateTableName())));
}

QString fillTriggerName(const QualifiedName &table, const QString &column) {
    return internalName(u"fill"_s, quoted(table) + quoted(column));
}

QString fillFunctionId(const QualifiedName &table, const QString &column) {
    return u"to_regprocedure(quote_ident(current_schema()) || '.%1()')"_s.arg(fillTriggerName(table, column));
}

QString dropFillTriggersSql(const QualifiedName &table, const QString &column) {
    return doBlock(
        u"EXECUTE (SELECT coalesce(string_agg(format('DROP TRIGGER %I ON %s', tgname, tgrelid::regclass), ';'), '')\n"
        "    FROM pg_trigger WHERE tgparentid = 0 AND tgfoid = %1);"_s.arg(fillFunctionId(table, column)));
}

QString batchSetting(const QualifiedName &table, const QString &column) {
    return u"mortise.filling = "_s + literal(fillTriggerName(table, column));
}

QString isBatchCondition(const QualifiedName &table, const QString &column, int depth) {
    return u"coalesce(current_setting('mortise.filling', true), '') = %1 AND pg_trigger_depth() = %2"_s.arg(
        literal(fillTriggerName(table, column)), QString::number(depth));
}

} // namespace mortise::postgres
