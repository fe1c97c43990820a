#include "core/sqlite/open_backfills.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/backfill_record.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/tokens.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

bool isSameBackfill(const OpenBackfill &one, const OpenBackfill &other) {
    return one.table == other.table && one.column == other.column;
}

} // namespace

QList<Trigger> OpenBackfills::triggersOn(const TableDefinition &definition) const {
    QList<Trigger> triggers;
    for (const OpenBackfill &backfill : m_backfills) {
        if (sameName(backfill.table.name, definition.name))
            triggers << fillTriggers(backfill, definition);
    }
    return triggers;
}

void OpenBackfills::open(const Table &table, const OpenBackfill &backfill, const QString &key) {
    const auto old =
        std::ranges::find_if(m_backfills, [&](const OpenBackfill &other) { return isSameBackfill(other, backfill); });
    const bool resumes = old != m_backfills.end();
    if (resumes && old->expression == backfill.expression && old->required == backfill.required && !old->filled)
        return;
    const QString column = backfill.table.name + u'.' + backfill.column;
    const StoredTable stored = storedTable(table);
    m_steps.about(backfill.table, table.facts.estimatedRows, {key});
    if (resumes) {
        for (const QString &name : fillTriggerNames(backfill))
            m_steps.add(u"DROP TRIGGER IF EXISTS "_s + quoted(name),
                        Tr::tr("Drop the old fill trigger of %1").arg(column));
        m_backfills.erase(old);
    } else if (!backfill.addedColumn) {
        m_steps.stopIf(u"(SELECT \"notnull\" FROM pragma_table_xinfo(%1) WHERE name = %2)"_s.arg(
                           literal(backfill.table.name), literal(backfill.column)),
                       Tr::tr("%1 is required already; this SQL may have run before. Plan again.").arg(column),
                       Tr::tr("Check that %1 is still optional").arg(column));
    }
    if (!resumes && !std::exchange(m_hasMadeRecords, true))
        m_steps.add(createBackfillsTableSql(), Tr::tr("Make the table that holds the progress of backfills"));
    m_backfills << backfill;
    m_steps.add(recordBackfillSql(backfill), Tr::tr("Record the backfill of %1").arg(column));
    const QList<Trigger> triggers = fillTriggers(backfill, stored.definition);
    m_steps.add(triggers.first().definition, Tr::tr("Fill %1 in rows that are inserted meanwhile").arg(column));
    m_steps.add(triggers[1].definition, Tr::tr("Fill %1 in rows that are updated meanwhile").arg(column));
    if (triggers.size() > 2)
        m_steps.add(triggers[2].definition,
                    Tr::tr("Keep %1 in step with the columns that it is made from").arg(column));
    // The newest trigger fires first. The table's own must see a write before they see the update that fills it,
    // or one that keeps a full-text index would take out a row that it has not put in yet.
    if (std::ranges::none_of(stored.triggers, &Trigger::firesOnUpdate))
        return;
    for (const Trigger &trigger : stored.triggers) {
        const QString summary = Tr::tr("Keep trigger %1 ahead of the fill trigger").arg(trigger.name);
        m_steps.add(u"DROP TRIGGER "_s + quoted(trigger.name), summary);
        m_steps.add(trigger.definition, summary);
    }
}

void OpenBackfills::keep(const OpenBackfill &backfill, const QString &key) {
    m_steps.about(backfill.table, -1, {key});
    m_steps.add(u"UPDATE %1 SET filled = 1 %2"_s.arg(backfillsTable, recordFilterSql(backfill.table, backfill.column)),
                Tr::tr("Keep the fill trigger of %1.%2 until the backfill is finished")
                    .arg(backfill.table.name, backfill.column));
}

void OpenBackfills::close(const OpenBackfill &backfill, const QString &key) {
    if (m_backfills.removeIf([&](const OpenBackfill &other) { return isSameBackfill(other, backfill); }) == 0)
        return;
    const QString column = backfill.table.name + u'.' + backfill.column;
    m_steps.about(backfill.table, -1, {key});
    for (const QString &name : fillTriggerNames(backfill))
        m_steps.add(u"DROP TRIGGER IF EXISTS "_s + quoted(name), Tr::tr("Drop the fill trigger of %1").arg(column),
                    backfill.required ? QList{Hazard::BreaksClients} : QList<Hazard>());
    m_steps.add(u"DELETE FROM %1 %2"_s.arg(backfillsTable, recordFilterSql(backfill.table, backfill.column)),
                Tr::tr("Close the backfill of %1").arg(column));
    if (!m_backfills.isEmpty())
        return;
    m_steps.stopIf(u"EXISTS (SELECT 1 FROM %1)"_s.arg(backfillsTable),
                   Tr::tr("Another backfill is open in this database. Finish or abort it first."),
                   Tr::tr("Check that no other backfill is open"));
    m_steps.add(u"DROP TABLE "_s + backfillsTable, Tr::tr("Drop the table that held the progress of backfills"));
}

} // namespace mortise::sqlite
