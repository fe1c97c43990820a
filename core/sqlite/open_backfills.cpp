#include "core/sqlite/open_backfills.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/future_table.h"
#include "core/sqlite/backfill_record.h"
#include "core/sqlite/engine.h"
#include "core/sqlite/fill_state.h"
#include "core/sqlite/own_values.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/tokens.h"
#include "core/sqlite/translation.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

QString filledColumnName(const OpenBackfill &backfill) {
    return backfill.table.name + u'.' + backfill.column;
}

} // namespace

const OpenBackfill *OpenBackfills::find(const QualifiedName &table, const QString &column) const {
    const auto found = std::ranges::find_if(
        m_backfills, [&](const OpenBackfill &open) { return open.table == table && open.column == column; });
    return found == m_backfills.end() ? nullptr : &*found;
}

// The newest trigger fires first, so a column comes before those that it is made from.
QList<OpenBackfill> OpenBackfills::on(const QString &table) const {
    QList<Column> columns;
    QualifiedName name;
    for (const OpenBackfill &backfill : m_backfills) {
        if (sameName(backfill.table.name, table)) {
            name = backfill.table;
            columns << Column{.name = backfill.column, .backfill = backfill.expression};
        }
    }
    QList<OpenBackfill> ordered;
    for (const Column &column : inFillOrder(columns, dialect().syntax()))
        ordered.prepend(*find(name, column.name));
    return ordered;
}

QList<Trigger> OpenBackfills::triggersOn(const TableDefinition &definition) const {
    QList<Trigger> triggers;
    for (const OpenBackfill &backfill : on(definition.name))
        triggers << fillTriggers(backfill, definition);
    return triggers;
}

void OpenBackfills::addHelpers(StoredTable &table) const {
    table.triggers = triggersOn(table.definition) + table.triggers;
    for (const OpenBackfill &backfill : on(table.definition.name)) {
        table.triggers << markTriggers(backfill, table.definition);
        if (const QString pin = rowIdPinSql(backfill, table.definition); !pin.isEmpty())
            table.indexes << IndexDefinition{table.definition.name, {.name = rowIdPinName(backfill)}, pin};
    }
}

// Its triggers would fail every write if they were made again where their tables are gone.
void OpenBackfills::requireOpen(const OpenBackfill &backfill) {
    const QString column = filledColumnName(backfill);
    const QString isGone = u"NOT EXISTS (SELECT 1 FROM sqlite_schema WHERE name = %1)"_s.arg(
        literal(fillStateTable(backfill.table, backfill.column)));
    if (hasFillState(backfill))
        m_steps.stopIf(
            isGone,
            Tr::tr("The backfill of %1 was open when this SQL was written, and is not now. Plan again.").arg(column),
            Tr::tr("Check that the backfill of %1 is still open").arg(column));
}

void OpenBackfills::open(const Table &table, const OpenBackfill &backfill, const QString &key) {
    open(table, {Fill{backfill, key}});
}

// Triggers are made anew also for a backfill that is open, since its record does not prove that they are there.
void OpenBackfills::open(const Table &table, const QList<Fill> &fills) {
    const StoredTable stored = storedTable(table);
    QStringList keys;
    for (const Fill &fill : fills)
        keys << fill.key;
    m_steps.about(table.name, table.facts.estimatedRows, keys);
    for (const OpenBackfill &backfill : on(table.name.name)) {
        requireOpen(backfill);
        for (const QString &name : fillTriggerNames(backfill))
            m_steps.addScaffolding(u"DROP TRIGGER IF EXISTS "_s + quoted(name),
                                   Tr::tr("Drop the old fill trigger of %1").arg(filledColumnName(backfill)));
    }
    for (const Fill &fill : fills) {
        m_steps.about(table.name, table.facts.estimatedRows, {fill.key});
        record(stored.definition, fill);
    }
    m_steps.about(table.name, table.facts.estimatedRows, keys);
    createTriggers(stored);
}

void OpenBackfills::record(const TableDefinition &table, const Fill &fill) {
    OpenBackfill backfill = fill.backfill;
    if (!hasFillState(backfill))
        backfill.watchedColumns = columnsWatchedBy(backfill, table, fill.dropsSource);
    const QString column = filledColumnName(backfill);
    const OpenBackfill *found = find(backfill.table, backfill.column);
    const std::optional<OpenBackfill> old =
        found ? std::optional(m_backfills.takeAt(found - m_backfills.constData())) : std::nullopt;
    m_backfills << backfill;

    if (!old && !backfill.addedColumn)
        m_steps.stopIf(u"(SELECT \"notnull\" FROM pragma_table_xinfo(%1) WHERE name = %2)"_s.arg(
                           literal(backfill.table.name), literal(backfill.column)),
                       Tr::tr("%1 is required already; this SQL may have run before. Plan again.").arg(column),
                       Tr::tr("Check that %1 is still optional").arg(column));
    // CREATE TRIGGER looks up no name, and a wrong one would fail every write afterwards.
    m_steps.addScaffolding(u"SELECT %1.%2, (%3) FROM %1 WHERE 0"_s.arg(quoted(backfill.table), quoted(backfill.column),
                                                                       translated(backfill.expression)),
                           Tr::tr("Check that the backfill of %1 finds what it reads").arg(column));
    if (!old && !std::exchange(m_hasMadeRecords, true))
        m_steps.addScaffolding(createBackfillsTableSql(),
                               Tr::tr("Make the table that holds the progress of backfills"));
    m_steps.addScaffolding(recordBackfillSql(backfill), Tr::tr("Record the backfill of %1").arg(column));
    m_steps.addScaffolding(createFillStateSql(backfill),
                           Tr::tr("Make the table that holds the options for %1").arg(column));
    m_steps.addScaffolding(
        storeFillStateSql(backfill, fill.dropsSource, !old || old->expression == backfill.expression),
        Tr::tr("Record the options for %1").arg(column));

    if (!marksOwnValues(backfill)) {
        if (old && marksOwnValues(*old))
            dropMarks(*old);
        return;
    }
    m_steps.addScaffolding(createMarksSql(backfill, table),
                           Tr::tr("Make the table that marks writers' own values of %1").arg(column));
    if (const QString pin = rowIdPinSql(backfill, table); !pin.isEmpty())
        m_steps.addScaffolding(pin, Tr::tr("Keep VACUUM from renumbering the rows of %1").arg(table.name),
                               {Hazard::ScansTable});
    if (old ? !marksOwnValues(*old) : !backfill.addedColumn)
        m_steps.addScaffolding(markDifferingRowsSql(old.value_or(backfill), table),
                               Tr::tr("Mark the values that writers have given %1 so far").arg(column),
                               {Hazard::ScansTable});
}

void OpenBackfills::createTriggers(const StoredTable &table) {
    const QList<OpenBackfill> backfills = on(table.definition.name);
    for (const OpenBackfill &backfill : backfills) {
        const QString column = filledColumnName(backfill);
        const QList<Trigger> triggers = fillTriggers(backfill, table.definition);
        m_steps.addScaffolding(triggers.first().definition,
                               Tr::tr("Fill %1 in rows that are inserted meanwhile").arg(column));
        m_steps.addScaffolding(triggers[1].definition,
                               Tr::tr("Fill %1 in rows that are updated meanwhile").arg(column));
        if (triggers.size() > 2)
            m_steps.addScaffolding(triggers[2].definition,
                                   Tr::tr("Keep %1 in step with the columns that it is made from").arg(column));
    }
    // The newest trigger fires first. The table's own must see a write before they see the update that fills it,
    // or one that keeps a full-text index would take out a row that it has not put in yet.
    if (std::ranges::any_of(table.triggers, &Trigger::firesOnUpdate)) {
        for (const Trigger &trigger : table.triggers) {
            const QString summary = Tr::tr("Keep trigger %1 ahead of the fill trigger").arg(trigger.name);
            m_steps.addScaffolding(u"DROP TRIGGER "_s + quoted(trigger.name), summary);
            m_steps.addScaffolding(trigger.definition, summary);
        }
    }
    for (const OpenBackfill &backfill : backfills) {
        for (const Trigger &trigger : markTriggers(backfill, table.definition))
            m_steps.addScaffolding(trigger.definition,
                                   Tr::tr("Note the rows in which a writer sets %1").arg(filledColumnName(backfill)));
    }
}

void OpenBackfills::keep(const OpenBackfill &backfill, const QString &key) {
    m_steps.about(backfill.table, -1, {key});
    m_steps.addScaffolding(
        u"UPDATE %1 SET filled = 1 %2"_s.arg(backfillsTable, recordFilterSql(backfill.table, backfill.column)),
        Tr::tr("Keep the fill trigger of %1.%2 until the backfill is finished")
            .arg(backfill.table.name, backfill.column));
}

void OpenBackfills::dropMarks(const OpenBackfill &backfill) {
    const QString summary = Tr::tr("Forget which values of %1 writers gave").arg(filledColumnName(backfill));
    m_steps.addScaffolding(u"DROP TABLE IF EXISTS "_s + marksTable(backfill), summary);
    m_steps.addScaffolding(u"DROP INDEX IF EXISTS "_s + quoted(rowIdPinName(backfill)), summary);
}

void OpenBackfills::close(const OpenBackfill &backfill, const QString &key) {
    const OpenBackfill *found = find(backfill.table, backfill.column);
    if (!found)
        return;
    const OpenBackfill open = m_backfills.takeAt(found - m_backfills.constData());
    const QString column = filledColumnName(open);
    m_steps.about(open.table, -1, {key});
    for (const QString &name : fillTriggerNames(open))
        m_steps.addScaffolding(u"DROP TRIGGER IF EXISTS "_s + quoted(name),
                               Tr::tr("Drop the fill trigger of %1").arg(column),
                               open.required ? QList{Hazard::BreaksClients} : QList<Hazard>());
    if (marksOwnValues(open))
        dropMarks(open);
    if (hasFillState(open))
        m_steps.addScaffolding(u"DROP TABLE IF EXISTS "_s + fillStateTable(open.table, open.column),
                               Tr::tr("Drop the table that held the options for %1").arg(column));
    // A migration may go on, or back, after `backfill finish` has closed it.
    m_steps.addScaffolding(createBackfillsTableSql(),
                           Tr::tr("Make sure of the table that holds the progress of backfills"));
    m_steps.addScaffolding(u"DELETE FROM %1 %2"_s.arg(backfillsTable, recordFilterSql(open.table, open.column)),
                           Tr::tr("Close the backfill of %1").arg(column));
    if (!m_backfills.isEmpty())
        return;
    m_steps.stopIf(u"EXISTS (SELECT 1 FROM %1)"_s.arg(backfillsTable),
                   Tr::tr("Another backfill is open in this database. Finish or abort it first."),
                   Tr::tr("Check that no other backfill is open"));
    m_steps.addScaffolding(u"DROP TABLE "_s + backfillsTable,
                           Tr::tr("Drop the table that held the progress of backfills"));
    m_hasMadeRecords = false;
}

} // namespace mortise::sqlite
