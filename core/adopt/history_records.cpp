#include "core/adopt/history_records.h"

#include "core/base/tr.h"
#include "core/foreign/layouts.h"
#include "core/model/sql_text.h"

#include <QDateTime>
#include <QTimeZone>

#include <algorithm>

namespace mortise {
namespace {

/// A row by the names of its columns. NULL, and a column that the tool's release lacks, read as empty.
using HistoryRow = QHash<QString, QString>;

bool isTrue(const QString &value) {
    return value == u"1" || value.startsWith(u't', Qt::CaseInsensitive);
}

void forget(QList<ForeignRecord> &records, const QString &version) {
    records.removeIf([&](const ForeignRecord &record) { return record.version == version; });
}

void addFlywayRow(QList<ForeignRecord> &records, const HistoryRow &row) {
    const QString type = row[u"type"_s];
    const QString version =
        row[u"version"_s].isEmpty() ? row[u"description"_s] : foreign::plainVersion(row[u"version"_s]);
    const bool hasFailed = !isTrue(row[u"success"_s]);
    if (type == u"SCHEMA")
        return;
    forget(records, version);
    if (type != u"DELETE" && (hasFailed || !type.startsWith(u"UNDO")))
        records << ForeignRecord{version, row[u"checksum"_s], hasFailed, type.endsWith(u"BASELINE")};
}

/// drizzle-kit stores a time and a hash, and only its later releases a name.
QString drizzleVersion(const HistoryRow &row, const ForeignFolder &folder, const QList<ForeignRecord> &records) {
    const QString time = row[u"created_at"_s];
    const QString stamp =
        QDateTime::fromMSecsSinceEpoch(time.toLongLong(), QTimeZone::utc()).toString(u"yyyyMMddhhmmss");
    QString best = row[u"name"_s].isEmpty() ? time : row[u"name"_s];
    int bestLikeness = 0;
    for (const ForeignMigration &migration : folder.migrations) {
        const int likeness = (migration.version == row[u"name"_s] ? 4 : 0) +
                             (migration.version == time || migration.version.startsWith(stamp) ? 2 : 0) +
                             (migration.checksums.contains(row[u"hash"_s]) ? 1 : 0);
        if (likeness > bestLikeness &&
            std::ranges::find(records, migration.version, &ForeignRecord::version) == records.end()) {
            best = migration.version;
            bestLikeness = likeness;
        }
    }
    return best;
}

void addRow(QList<ForeignRecord> &records, const HistoryRow &row, const ForeignFolder &folder) {
    switch (folder.tool) {
    case ForeignTool::Prisma:
        if (row[u"rolled_back_at"_s].isEmpty()) {
            forget(records, row[u"migration_name"_s]);
            records << ForeignRecord{row[u"migration_name"_s], row[u"checksum"_s], row[u"finished_at"_s].isEmpty()};
        }
        break;
    case ForeignTool::Drizzle:
        records << ForeignRecord{drizzleVersion(row, folder, records), row[u"hash"_s]};
        break;
    case ForeignTool::Flyway:
        addFlywayRow(records, row);
        break;
    case ForeignTool::GolangMigrate:
        // The version -1 is left by a rollback of the first migration that failed.
        records << ForeignRecord{row[u"version"_s], {}, isTrue(row[u"dirty"_s]), !row[u"version"_s].startsWith(u'-')};
        break;
    case ForeignTool::Goose:
        forget(records, row[u"version_id"_s]);
        if (isTrue(row[u"is_applied"_s]) && row[u"version_id"_s] != u"0")
            records << ForeignRecord{row[u"version_id"_s]};
        break;
    case ForeignTool::Dbmate:
    case ForeignTool::Diesel:
        records << ForeignRecord{row[u"version"_s]};
        break;
    }
}

} // namespace

HistoryShape historyShapeOf(ForeignTool tool) {
    switch (tool) {
    case ForeignTool::Prisma:
        return {{u"_prisma_migrations"_s}, {u"started_at"_s, u"migration_name"_s, u"finished_at"_s}, true};
    case ForeignTool::Drizzle:
        return {{u"__drizzle_migrations"_s}, {u"created_at"_s, u"hash"_s}};
    case ForeignTool::Flyway:
        return {
            {u"flyway_schema_history"_s, u"schema_version"_s}, {u"installed_rank"_s, u"version"_s, u"success"_s}, true};
    case ForeignTool::GolangMigrate:
        return {{u"schema_migrations"_s}, {u"version"_s, u"dirty"_s}};
    case ForeignTool::Goose:
        return {{u"goose_db_version"_s}, {u"id"_s, u"version_id"_s, u"is_applied"_s}, true};
    case ForeignTool::Dbmate:
        return {{u"schema_migrations"_s}, {u"version"_s}};
    case ForeignTool::Diesel:
        break;
    }
    return {{u"__diesel_schema_migrations"_s}, {u"run_on"_s, u"version"_s}, true};
}

QList<ForeignRecord> readForeignRecords(Connection &connection, const Table &table, const ForeignFolder &folder) {
    const TransactionGuard transaction(connection, Connection::Access::Read);
    const Rows rows = connection.query(
        u"SELECT * FROM %1 ORDER BY %2"_s.arg(quoted(table.name), quotedList(historyShapeOf(folder.tool).columns)));
    QList<ForeignRecord> records;
    for (const Row &values : rows.rows) {
        HistoryRow row;
        for (qsizetype at = 0; at < values.size(); ++at)
            row.insert(rows.columns[at], values[at].value_or(QString()));
        addRow(records, row, folder);
    }
    return records;
}

} // namespace mortise
