#pragma once

#include "core/sqlite/definition.h"

namespace mortise::sqlite {

/// A table with all that is dropped along with it.
struct StoredTable {
    QString sql; ///< its CREATE TABLE
    TableDefinition definition;
    QList<IndexDefinition> indexes;
    QList<Trigger> triggers; ///< oldest first, which is the reverse of the order they fire in
    bool analysed = false;
};

/// The model of a stored table. `facts.definition` holds its statements, so that storedTable() gets it all back.
/// A foreign key that names no columns is left so.
Table modelOf(const StoredTable &stored);
/// Throws Error for a table that did not come from an SQLite catalog.
StoredTable storedTable(const Table &table);

/// The model of a default, from its SQL.
Expression storedDefault(const QString &sql);
/// Empty for BINARY; the other built-in ones in capitals.
QString collationName(const QString &written);
/// What IndexKey::collation holds for a key in `collation` on a column in `own`, both as collationName() gives them.
QString keyCollation(const QString &collation, const QString &own);

} // namespace mortise::sqlite
