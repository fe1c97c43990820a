#include "core/sqlite/fill.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/plan/plain_sql.h"
#include "core/plan/rules.h"
#include "core/sqlite/backfill_record.h"
#include "core/sqlite/conversion.h"
#include "core/sqlite/database.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/fill_state.h"
#include "core/sqlite/step_list.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/translation.h"

#include <QScopeGuard>

namespace mortise::sqlite {
namespace {

using namespace std::chrono_literals;
using FillClock = std::chrono::steady_clock;

// SQLite has no queue for its lock. A waiting writer looks at most 25 ms apart during its first 128 ms, so it gets
// its turn if a longer rest comes within that time.
constexpr auto longestHold = 90ms;
constexpr auto restForWriters = 26ms;
constexpr auto longBatch = 50ms;

QString fillSql(const TableDefinition &table, const QString &column, const QString &expression) {
    return u"%1 %2 SET %3 = (%4)\nWHERE %3 IS NULL"_s.arg(updateKeyword(table), quoted(table.name), quoted(column),
                                                          translated(expression));
}

QString fillMisfitSql(const TableDefinition &table, const QString &name, const QString &expression) {
    const ColumnDefinition *column = table.column(name);
    return column ? misfitSql(u'(' + translated(expression) + u')', {.sql = column->type}, table.strict) : QString();
}

QString misfitMessage(const QString &table, const QString &column) {
    return Tr::tr("The backfill of %1.%2 gives values that do not fit its type.").arg(table, column);
}

/// SQL that spells a value. quote() alone stops at a NUL, keeps bytes that are not UTF-8, and may write Inf.
QString exactLiteralSql(const QString &value) {
    return u"CASE typeof(%1) WHEN 'text' THEN 'CAST(' || quote(CAST(%1 AS BLOB)) || ' AS TEXT)' "
           "ELSE replace(quote(%1), 'Inf', '9e999') END"_s.arg(value);
}

class Filler {
public:
    Filler(Database &database, const Backfill &backfill, const Pace &pace)
        : m_database(database), m_backfill(backfill), m_pace(pace), m_size(std::max(1, pace.batchSize)),
          m_table(quoted(backfill.table)), m_record(recordFilterSql(backfill.table, backfill.column)) {
        const std::optional<TableDefinition> definition =
            parseTable(database
                           .query(u"SELECT sql FROM sqlite_schema WHERE type = 'table' AND name = $1 COLLATE NOCASE"_s,
                                  {backfill.table.name})
                           .scalar());
        if (!definition)
            throw Error(Tr::tr("The table %1 does not exist.").arg(backfill.table.toString()));
        m_update = fillSql(*definition, backfill.column, backfill.expression);
        m_misfit = fillMisfitSql(*definition, backfill.column, backfill.expression);
        QStringList literals;
        QStringList descending;
        for (const QString &column : batchKey(*definition)) {
            literals << exactLiteralSql(quoted(column));
            descending << quoted(column) + u" DESC"_s;
        }
        m_key = quotedList(batchKey(*definition));
        m_selectKey = u"SELECT %1 FROM %2"_s.arg(literals.join(u" || ', ' || "_s), m_table);
        m_selectLastKey = u"%1 ORDER BY %2 LIMIT 1"_s.arg(m_selectKey, descending.join(u", "_s));
    }

    void run(const std::function<void(const FillProgress &)> &report, const std::function<void()> &beforeBatch) {
        const Rows record =
            m_database.hasTable(backfillsTable)
                ? m_database.query(u"SELECT rows_done, last_key FROM %1 %2"_s.arg(backfillsTable, m_record))
                : Rows();
        if (record.rows.isEmpty() && isComplete())
            return; // `backfill finish` has done the work of a migration that was stopped
        if (record.rows.isEmpty())
            throw Error(Tr::tr("The backfill of %1.%2 is not open.").arg(m_backfill.table.name, m_backfill.column),
                        Tr::tr("It was finished or aborted meanwhile. Plan again."));
        m_progress.rowsDone = record.scalar().toLongLong();
        const QString unfilled = u"FROM %1 WHERE %2 IS NULL"_s.arg(m_table, quoted(m_backfill.column));
        m_progress.rowsTotal =
            m_progress.rowsDone + m_database.query(u"SELECT count(*) "_s + unfilled).scalar().toLongLong();
        const QString saved = record.rows.first().last().value_or(QString());
        const QString version = u"PRAGMA schema_version"_s;
        const QString versionAtStart = m_database.query(version).scalar();
        walk(saved, report, beforeBatch);
        // A VACUUM renumbers the rows, and so may have moved some behind the saved place.
        const bool mayHaveMoved = !saved.isEmpty() || m_database.query(version).scalar() != versionAtStart;
        if (mayHaveMoved && !m_database.query(u"SELECT 1 %1 LIMIT 1"_s.arg(unfilled)).rows.isEmpty())
            walk({}, report, beforeBatch);
    }

private:
    bool isComplete() {
        const QString hasColumn = u"SELECT 1 FROM pragma_table_xinfo($1) WHERE name = $2 COLLATE NOCASE"_s;
        const QString lacksValue = u"SELECT 1 FROM %1 WHERE %2 IS NULL AND (%3) IS NOT NULL LIMIT 1"_s.arg(
            m_table, quoted(m_backfill.column), translated(m_backfill.expression));
        return !m_database.query(hasColumn, {m_backfill.table.name, m_backfill.column}).rows.isEmpty() &&
               m_database.query(lacksValue).rows.isEmpty();
    }

    /// Rows that arrive beyond the last key are the trigger's, so a busy writer cannot keep this going.
    void walk(QString position, const std::function<void(const FillProgress &)> &report,
              const std::function<void()> &beforeBatch) {
        const CancelToken cancel = m_database.cancelToken();
        const QString last = m_database.query(m_selectLastKey).scalar();
        FillClock::duration held{};
        while (position != last && !last.isEmpty()) {
            if (cancel.isPaused()) {
                report({m_progress.rowsDone, m_progress.rowsTotal, Tr::tr("Paused")});
                cancel.waitWhilePaused();
            }
            beforeBatch();
            const FillClock::duration took = runBatch(position, last);
            m_size = took > longBatch       ? std::max(1, m_size / 2)
                     : took < longBatch / 4 ? int(std::min<qint64>(std::max(1, m_pace.batchSize), qint64(m_size) * 2))
                                            : m_size;
            m_progress.rowsTotal = std::max(m_progress.rowsTotal, m_progress.rowsDone);
            report(m_progress);
            held += took;
            const auto rest = held + took > longestHold ? std::max(restForWriters, m_pace.pause) : m_pace.pause;
            if (position != last)
                cancel.sleep(rest);
            if (rest >= restForWriters)
                held = {};
        }
    }

    /// Moves `position` on, and returns how long the lock was held.
    FillClock::duration runBatch(QString &position, const QString &last) {
        const auto restore = qScopeGuard([this] {
            m_database.tidy(u"ROLLBACK"_s);
            m_database.enableTriggers(true);
        });
        m_database.beginWrite();
        const FillClock::time_point start = FillClock::now();
        const QString after = position.isEmpty() ? u"1"_s : u"(%1) > (%2)"_s.arg(m_key, position);
        QString end = m_database
                          .query(u"%1 WHERE %2 AND (%3) <= (%4) ORDER BY %3 LIMIT 1 OFFSET %5"_s.arg(
                              m_selectKey, after, m_key, last, QString::number(m_size - 1)))
                          .scalar();
        if (end.isEmpty() || end == position)
            end = last;
        if (m_backfill.suppressTriggers || !concernsTriggers())
            m_database.enableTriggers(false);
        announce(true);
        const qint64 filled = fillRange(u"%1 AND (%2) <= (%3)"_s.arg(after, m_key, end));
        announce(false);
        m_database.query(u"UPDATE %1 SET last_key = %2, rows_done = rows_done + %3 %4"_s.arg(
            backfillsTable, literal(end), QString::number(filled), m_record));
        m_database.query(u"COMMIT"_s);
        m_progress.rowsDone += filled;
        position = end;
        return FillClock::now() - start;
    }

    /// Those of the backfills have nothing to do in a batch, unless one of them reads this column.
    bool concernsTriggers() {
        const auto anyValue = [this](const QString &sql, const auto &test) {
            return std::ranges::any_of(m_database.query(sql, {m_backfill.table.name}).rows,
                                       [&](const Row &row) { return test(row.first().value_or(QString())); });
        };
        return anyValue(u"SELECT name FROM sqlite_schema WHERE type = 'trigger' AND tbl_name = $1 COLLATE NOCASE"_s,
                        [](const QString &name) { return !isInternalName(name); }) ||
               anyValue(u"SELECT expression FROM %1 WHERE table_name = $1"_s.arg(backfillsTable),
                        [this](const QString &expression) { return mentions(expression, m_backfill.column); });
    }

    void announce(bool begins) {
        if (m_database.hasTable(fillStateTable(m_backfill.table, m_backfill.column)))
            m_database.query(announceBatchSql(m_backfill.table, m_backfill.column, begins));
    }

    /// A trigger can skip a row's update without an error, which must not pass for a finished fill.
    qint64 fillRange(const QString &range) {
        const QString count =
            u"SELECT count(*) FROM %1 WHERE %2 IS NULL AND %3"_s.arg(m_table, quoted(m_backfill.column), range);
        const qint64 due = m_database.query(count).scalar().toLongLong();
        // A migration has had no preflight here.
        if (!m_misfit.isEmpty() && m_database.query(u"%1 AND (%2)"_s.arg(count, m_misfit)).scalar() != u"0")
            throw Error(misfitMessage(m_backfill.table.name, m_backfill.column),
                        Tr::tr("Mend those rows; mortise plan lists them."), Error::Kind::BadData);
        const qint64 filled = m_database.query(m_update + u" AND "_s + range).affected;
        if (filled < due &&
            m_database.query(u"%1 AND (%2) IS NOT NULL"_s.arg(count, translated(m_backfill.expression))).scalar() !=
                u"0")
            throw Error(Tr::tr("A trigger on %1 keeps some rows from getting their %2.")
                            .arg(m_backfill.table.name, m_backfill.column),
                        Tr::tr("Change the trigger, or pass --suppress-triggers."));
        return filled;
    }

    Database &m_database;
    const Backfill &m_backfill;
    const Pace &m_pace;
    int m_size;
    QString m_table;
    QString m_record;
    QString m_update;
    QString m_misfit;
    QString m_key;
    QString m_selectKey; ///< gives a row's key as SQL literals, which is how a position is kept
    QString m_selectLastKey;
    FillProgress m_progress;
};

} // namespace

void addFillStep(StepList &steps, const Table &table, const OpenBackfill &backfill, const QString &key,
                 bool suppressTriggers) {
    const TableDefinition definition = storedTable(table).definition;
    const bool hasTriggers = !triggersFiredBy(table, backfill.column).isEmpty();
    QList hazards{Hazard::UpdatesRows};
    if (hasTriggers && !suppressTriggers)
        hazards << Hazard::FiresTriggers;
    QString sql = fillSql(definition, backfill.column, backfill.expression);
    if (const QString misfit = fillMisfitSql(definition, backfill.column, backfill.expression); !misfit.isEmpty())
        sql += u" AND CASE WHEN %1 IS NULL AND (%2)\n    THEN %3 ELSE 1 END"_s.arg(
            quoted(backfill.column), misfit, stoppingValueSql(misfitMessage(table.name.name, backfill.column)));
    steps.about(table.name, table.facts.estimatedRows, {key});
    Step &step = steps.addAlone(sql, Tr::tr("Fill %1.%2 in batches").arg(table.name.name, backfill.column), hazards);
    step.gist = plainFillSql(table.name, backfill.column, backfill.expression);
    step.backfill = Backfill{table.name, backfill.column, backfill.expression, batchKey(definition), suppressTriggers};
}

QStringList scriptedFill(const Step &step) {
    constexpr qint64 mostBatches = 40;
    const qint64 size = std::max<qint64>(Pace().batchSize, (step.tableRows + mostBatches - 1) / mostBatches);
    const QString key = quotedList(step.backfill->key);
    QStringList statements;
    for (qint64 done = 0; !key.isEmpty() && done + size < step.tableRows; done += size)
        statements << u"%1 AND (%2) IN (SELECT %2 FROM %3 ORDER BY %2 LIMIT %4 OFFSET %5)"_s.arg(
            step.sql, key, quoted(step.backfill->table), QString::number(size), QString::number(done));
    return statements << step.sql;
}

void fillColumn(Database &database, const Backfill &backfill, const Pace &pace,
                const std::function<void(const FillProgress &)> &report, const std::function<void()> &beforeBatch) {
    Filler(database, backfill, pace).run(report, beforeBatch);
}

} // namespace mortise::sqlite
