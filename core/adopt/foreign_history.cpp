#include "core/adopt/foreign_history.h"

#include "core/adopt/history_records.h"
#include "core/base/tr.h"
#include "core/foreign/layouts.h"

#include <algorithm>

namespace mortise {
namespace {

using ForeignKind = ForeignMigration::Kind;

/// By its name and columns; or, where a project has given it another name, by columns that no other table has.
const Table *findHistoryTable(const Schema &live, ForeignTool tool, const QString &wanted) {
    const HistoryShape shape = historyShapeOf(tool);
    constexpr qsizetype tellingColumns = 3;
    QList<const Table *> named;
    QList<const Table *> shaped;
    for (const Table &table : live.tables) {
        if (!std::ranges::all_of(shape.columns, [&](const QString &column) { return table.column(column) != nullptr; }))
            continue;
        const QualifiedName fullName{table.name.schema.isEmpty() ? live.defaultNamespace : table.name.schema,
                                     table.name.name};
        if (wanted.isEmpty() ? shape.names.contains(table.name.name)
                             : wanted == table.name.toString() || wanted == fullName.toString())
            named << &table;
        else if (wanted.isEmpty() && shape.columns.size() >= tellingColumns)
            shaped << &table;
    }
    if (named.isEmpty() && !wanted.isEmpty())
        throw Error(
            Tr::tr("The database has no table %1 with the columns of %2's history.").arg(wanted, toolName(tool)),
            Tr::tr("Correct --history-table. It needs these columns: %1.").arg(shape.columns.join(u", ")));
    const QList<const Table *> &found = named.isEmpty() ? shaped : named;
    if (found.size() <= 1)
        return found.value(0);
    QStringList names;
    for (const Table *table : found) {
        if (table->name == QualifiedName{{}, shape.names.first()})
            return table;
        names << table->name.toString();
    }
    throw Error(Tr::tr("Several tables could hold the history of %1: %2.").arg(toolName(tool), names.join(u", ")),
                Tr::tr("Name one with --history-table."));
}

/// Lays the records beside the folder.
class HistoryMatch {
public:
    HistoryMatch(const ForeignFolder &folder, ForeignHistory &history)
        : m_migrations(folder.migrations), m_tool(toolName(folder.tool)),
          m_keepsOrder(historyShapeOf(folder.tool).keepsOrder), m_history(history),
          m_hasRun(folder.migrations.size(), false) {}

    void add(const ForeignRecord &record) {
        const qsizetype at =
            std::ranges::find(m_migrations, record.version, &ForeignMigration::version) - m_migrations.begin();
        const bool hasFile = at < m_migrations.size();
        if (record.coversEarlier)
            coverVersionsBefore(record.version);
        if (record.hasFailed) {
            m_history.failures << Tr::tr("%1 failed under %2, and may have left part of its work behind.")
                                      .arg(hasFile ? m_migrations[at].file : record.version, m_tool);
        } else if (hasFile) {
            addApplied(at, record);
        } else if (isReplacedByBaseline(record.version)) {
            m_hasReplacedRecord = true;
        } else if (!record.coversEarlier || isAfterEveryFile(record.version)) {
            m_history.warnings << Tr::tr(
                                      "The database has applied %1, for which the folder has no file. A new database "
                                      "will lack its work.")
                                      .arg(record.version);
        }
    }

    void conclude() {
        qsizetype last = m_migrations.size() - 1;
        while (last >= 0 && (!m_hasRun[last] || m_migrations[last].kind == ForeignKind::Repeatable))
            --last;

        if (m_migrations.first().kind == ForeignKind::Baseline) {
            m_hasRun.first() = last >= 0;
            if (m_hasReplacedRecord && !m_hasRun.first())
                m_history.obstacles << Tr::tr("The database has only a part of what %1 stands for. Bring it to that "
                                              "version with %2 first.")
                                           .arg(m_migrations.first().file, m_tool);
        }
        m_history.hasRun = m_hasRun;
        m_history.applied = std::ranges::find(m_hasRun, false) - m_hasRun.begin();

        for (qsizetype at = m_history.applied; at < last; ++at) {
            if (!m_hasRun[at])
                m_history.obstacles << Tr::tr("%1 has not run, though the later %2 has. Apply it out of order with %3 "
                                              "first.")
                                           .arg(m_migrations[at].file, m_migrations[last].file, m_tool);
        }
    }

private:
    void coverVersionsBefore(const QString &version) {
        for (qsizetype at = 0; at < m_migrations.size(); ++at) {
            if (m_migrations[at].kind != ForeignKind::Repeatable &&
                foreign::isEarlierVersion(m_migrations[at].version, version))
                m_hasRun[at] = true;
        }
    }

    bool isAfterEveryFile(const QString &version) const {
        return std::ranges::all_of(m_migrations, [&](const ForeignMigration &migration) {
            return migration.kind == ForeignKind::Repeatable || foreign::isEarlierVersion(migration.version, version);
        });
    }

    bool isReplacedByBaseline(const QString &version) const {
        return m_migrations.first().kind == ForeignKind::Baseline &&
               foreign::isEarlierVersion(version, m_migrations.first().version);
    }

    void addApplied(qsizetype at, const ForeignRecord &record) {
        const ForeignMigration &migration = m_migrations[at];
        // The record of the last version that a baseline stands for is that of another file.
        const bool isComparable = !record.checksum.isEmpty() && !migration.checksums.isEmpty() &&
                                  (migration.kind != ForeignKind::Baseline || record.coversEarlier);
        const bool isEdited = isComparable && !migration.checksums.contains(record.checksum);
        if (migration.kind == ForeignKind::Repeatable) {
            m_hasRun[at] = !isEdited;
            return;
        }
        m_hasRun[at] = true;
        if (isEdited)
            m_history.warnings << Tr::tr("%1 was edited after it ran on this database, so a new one may turn out "
                                         "differently.")
                                      .arg(migration.file);
        if (at < m_latest && m_keepsOrder)
            m_history.warnings << Tr::tr("%1 ran after %2 on this database. A new one runs it before.")
                                      .arg(migration.file, m_migrations[m_latest].file);
        m_latest = std::max(m_latest, at);
    }

    const QList<ForeignMigration> &m_migrations;
    QString m_tool;
    bool m_keepsOrder;
    ForeignHistory &m_history;
    QList<bool> m_hasRun;
    qsizetype m_latest = 0;
    bool m_hasReplacedRecord = false;
};

} // namespace

QualifiedName usualHistoryTable(ForeignTool tool, const Dialect &dialect) {
    const bool hasOwnNamespace = tool == ForeignTool::Drizzle && dialect.name() == u"postgres";
    return {hasOwnNamespace ? u"drizzle"_s : QString(), historyShapeOf(tool).names.first()};
}

ForeignHistory readForeignHistory(Session &session, const ForeignFolder &folder, const QString &table) {
    ForeignHistory history;
    const Table *found = findHistoryTable(session.live(), folder.tool, table);
    if (!found)
        return history;
    history.table = found->name;
    HistoryMatch match(folder, history);
    for (const ForeignRecord &record : readForeignRecords(session.connection(), *found, folder))
        match.add(record);
    match.conclude();
    return history;
}

} // namespace mortise
