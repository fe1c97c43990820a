#pragma once

#include "core/sqlite/analysis/empty_copy.h"
#include "core/sqlite/definition.h"

// The rows that each table would have by now, as SQL over the database that has not been changed.

namespace mortise::sqlite {

struct ColumnContents {
    QString name;
    QString value;      ///< SQL over its table's `from`; empty when that cannot be told
    QString formerName; ///< when the file began
    bool isGenerated = false;
    bool lacksAffinity = false; ///< `value` is right, but does not compare with text as the column would
    bool isCopied = false;
};

struct TableContents {
    enum class Copied { No, SomeRows, AllRows };

    QString name;
    QString formerName; ///< when the file began; empty for a table that the file makes
    QList<ColumnContents> columns;
    QString from;             ///< a FROM item; empty when the rows cannot be told
    bool isStored = false;    ///< `from` is a table of the database
    bool isEmpty = false;     ///< nothing was ever put into it
    bool hasMoreRows = false; ///< some were inserted that `from` lacks
    bool holdsData = false;   ///< it may have rows that are older than the file
    bool isAssumed = false;   ///< only some of its columns are known
    qint64 estimatedRows = -1;

    // Where the file has put its rows since they last changed.
    Copied copied = Copied::No;
    qsizetype copyStep = -1;
    QString rowsLeftBehind; ///< a FROM item; empty when they cannot be counted

    ColumnContents *column(const QString &columnName);
    const ColumnContents *column(const QString &columnName) const;
    bool knows(const QStringList &columnNames) const;
    /// A FROM item with the known columns, under the table's name.
    QString source() const;
    /// A query for them, and for `rowIds` as names of the row id.
    QString query(const QStringList &rowIds = {}) const;
};

class Contents {
public:
    Contents(EmptyCopy &copy, bool hasDatabase) : m_copy(copy), m_hasDatabase(hasDatabase) {}

    bool hasDatabase() const { return m_hasDatabase; }
    /// Null for what is no table of the main database.
    TableContents *find(const QString &table);
    QMap<QString, TableContents> &tables() { return m_tables; }

    enum class Origin { Database, File, Assumption };
    /// Takes on the tables of the copy that are new, and lets go of those that are gone.
    void catchUp(Origin origin);
    /// From here on, what earlier files made counts as old.
    void beginFile();
    void rename(const QString &table, const QString &newName);
    void forgetRows();

    std::optional<TableDefinition> definitionOf(const QString &table) const;
    /// A FROM item that gives, on the database as it is, what the query would give by now. `columns` names its results.
    /// Empty when that cannot be told, or when the query might never end.
    QString onDatabase(const QString &query, const QStringList &columns = {});

private:
    EmptyCopy &m_copy;
    bool m_hasDatabase;
    QMap<QString, TableContents> m_tables; ///< by folded name
};

/// A column that gets `value`, converted as SQLite would store it. `type` is that of the column that `value` comes
/// from.
ColumnContents storedIn(const ColumnDefinition &column, bool isStrict, const QString &value,
                        const std::optional<QString> &type = {});
/// A column that is given no value.
ColumnContents defaultOf(const ColumnDefinition &column, bool isStrict);

} // namespace mortise::sqlite
