#include "core/sqlite/fill_state.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/sqlite/database.h"

namespace mortise::sqlite {

QString fillObjectName(const QString &purpose, const QualifiedName &table, const QString &column) {
    return internalName(u"fill_"_s + purpose, quotedList({table.name, column}));
}

QString fillStateTable(const QualifiedName &table, const QString &column) {
    return fillObjectName(u"state"_s, table, column);
}

// The list holds at least the filled column itself.
bool hasFillState(const OpenBackfill &backfill) {
    return !backfill.watchedColumns.isEmpty();
}

void readFillState(Database &database, OpenBackfill &backfill) {
    const QString state = fillStateTable(backfill.table, backfill.column);
    if (!database.hasTable(state))
        return;
    const Rows stored = database.query(u"SELECT keeps_trigger, suppresses_triggers, pending_default, value "
                                       "FROM %1, json_each(watched_columns) ORDER BY key"_s.arg(state));
    for (const Row &row : stored.rows) {
        backfill.keepsTrigger = row[0] == u"1"_s;
        backfill.suppressesTriggers = row[1] == u"1"_s;
        backfill.pendingDefault = row[2].value_or(QString());
        backfill.watchedColumns << row[3].value_or(QString());
    }
}

QString createFillStateSql(const OpenBackfill &backfill) {
    return uR"(CREATE TABLE IF NOT EXISTS %1 (
    id INTEGER PRIMARY KEY,
    keeps_trigger, suppresses_triggers, pending_default, watched_columns, drops_source, has_one_expression,
    in_batch DEFAULT 0
))"_s.arg(fillStateTable(backfill.table, backfill.column));
}

QString storeFillStateSql(const OpenBackfill &backfill, bool dropsSource, bool keepsExpression) {
    const QString state = fillStateTable(backfill.table, backfill.column);
    const auto flag = [](bool isOn) { return isOn ? u"1"_s : u"0"_s; };
    return uR"(REPLACE INTO %1
    (id, keeps_trigger, suppresses_triggers, pending_default, watched_columns, drops_source, has_one_expression)
VALUES (1, %2, %3, %4, json_array(%5), %6,
    %7))"_s.arg(state, flag(backfill.keepsTrigger), flag(backfill.suppressesTriggers), literal(backfill.pendingDefault),
                literalList(backfill.watchedColumns), flag(dropsSource),
                keepsExpression ? u"coalesce((SELECT has_one_expression FROM %1), 1)"_s.arg(state) : flag(false));
}

QString announceBatchSql(const QualifiedName &table, const QString &column, bool begins) {
    return u"UPDATE %1 SET in_batch = %2"_s.arg(fillStateTable(table, column), QString::number(int(begins)));
}

} // namespace mortise::sqlite
