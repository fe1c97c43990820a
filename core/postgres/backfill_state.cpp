#include "core/postgres/backfill_state.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"

namespace mortise::postgres {
namespace {

constexpr int stateFormat = 1;

} // namespace

QList<OpenBackfill> readOpenBackfills(Link &link) {
    const Result newest = link.run(u"SELECT coalesce(max(format), 0) FROM _mortise_backfills"_s);
    if (newest.number(0, 0) > stateFormat)
        throw Error(Tr::tr("A newer Mortise began a backfill in this database (format %1).").arg(newest.text(0, 0)),
                    Tr::tr("Finish it with that version."));
    const Result rows =
        link.run(u"SELECT table_schema, table_name, column_name, expression, added_column, required, filled, "
                 "rows_done, to_char(started_at, 'YYYY-MM-DD\"T\"HH24:MI:SS\"Z\"') "
                 "FROM _mortise_backfills ORDER BY started_at, table_name, column_name"_s);
    QList<OpenBackfill> backfills;
    for (int row = 0; row < rows.size(); ++row)
        backfills << OpenBackfill{{rows.text(row, 0), rows.text(row, 1)},
                                  rows.text(row, 2),
                                  rows.text(row, 3),
                                  rows.flag(row, 4),
                                  rows.flag(row, 5),
                                  rows.flag(row, 6),
                                  rows.number(row, 7),
                                  rows.text(row, 8)};
    return backfills;
}

QString createStateTableSql() {
    return u"CREATE TABLE IF NOT EXISTS _mortise_backfills (\n"
           "    format integer NOT NULL, table_schema text, table_name text, column_name text, expression text NOT "
           "NULL,\n"
           "    added_column boolean NOT NULL, required boolean NOT NULL, filled boolean NOT NULL DEFAULT false,\n"
           "    progress jsonb, rows_done bigint NOT NULL DEFAULT 0, started_at timestamptz NOT NULL DEFAULT now(),\n"
           "    PRIMARY KEY (table_schema, table_name, column_name)\n)"_s;
}

QString recordBackfillSql(const OpenBackfill &backfill) {
    const auto flag = [](bool value) { return value ? u"true"_s : u"false"_s; };
    return u"INSERT INTO _mortise_backfills (format, table_schema, table_name, column_name, expression, added_column, "
           u"required)\n"
           "VALUES (%1, %2, %3, %4)\n"
           "ON CONFLICT (table_schema, table_name, column_name)\n"
           "DO UPDATE SET expression = excluded.expression, required = excluded.required, filled = false"_s.arg(
               QString::number(stateFormat),
               literalList({backfill.table.schema, backfill.table.name, backfill.column, backfill.expression}),
               flag(backfill.addedColumn), flag(backfill.required));
}

QString stateRowCondition(const QualifiedName &table, const QString &column) {
    return u"(table_schema, table_name, column_name) = (%1)"_s.arg(literalList({table.schema, table.name, column}));
}

QString markFilledSql(const QualifiedName &table, const QString &column) {
    return u"UPDATE _mortise_backfills SET filled = true WHERE "_s + stateRowCondition(table, column);
}

QString forgetBackfillSql(const QualifiedName &table, const QString &column) {
    return doBlock(u"IF to_regclass('_mortise_backfills') IS NULL THEN RETURN; END IF;\n"
                   "DELETE FROM _mortise_backfills WHERE %1;\n"
                   "IF NOT EXISTS (SELECT FROM _mortise_backfills) THEN DROP TABLE _mortise_backfills; END IF;"_s.arg(
                       stateRowCondition(table, column)));
}

QString fillTriggerName(const QualifiedName &table, const QString &column) {
    return internalName(u"fill"_s, quoted(table) + quoted(column));
}

} // namespace mortise::postgres
