#pragma once

#include "core/foreign/foreign_folder.h"
#include "core/plan/connection.h"

// The history tables of other tools.

namespace mortise {

struct HistoryShape {
    QStringList names;       ///< the usual one first
    QStringList columns;     ///< those by which it is known, and the first of which orders its rows
    bool keepsOrder = false; ///< that is the order in which they ran
};

HistoryShape historyShapeOf(ForeignTool tool);

/// A migration that has run or failed, and was not undone.
struct ForeignRecord {
    QString version;  ///< as ForeignMigration::version
    QString checksum; ///< empty when there is none to compare
    bool hasFailed = false;
    bool coversEarlier = false; ///< every earlier version counts as applied
};

/// In the order in which they ran, as far as the table tells.
QList<ForeignRecord> readForeignRecords(Connection &connection, const Table &table, const ForeignFolder &folder);

} // namespace mortise
