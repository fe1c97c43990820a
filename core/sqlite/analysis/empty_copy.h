#pragma once

#include "core/plan/connection.h"
#include "core/sqlite/database.h"
#include "core/sqlite/stand_ins.h"

#include <QMap>

namespace mortise::sqlite {

/// A row of sqlite_schema.
struct CatalogEntry {
    QString type;
    QString name;
    QString table;
    QString sql;
    QString rootPage;
    bool isVirtual() const { return sql.startsWith(u"CREATE VIRTUAL", Qt::CaseInsensitive); }
};

/// One thing that SQLite's authorizer is asked about a table.
struct TableAccess {
    enum class Kind { Read, Insert, Update, Delete, Define };
    Kind kind = Kind::Read;
    QString table;
    QString column;
    QString through; ///< the innermost trigger or view
    bool isTemporary = false;
};

/// What SQLite compiles a statement to, with its triggers and the actions of foreign keys.
struct CompiledStatement {
    QList<TableAccess> accesses;
    QStringList scanned; ///< tables that it reads from one end to the other
    QStringList walked;  ///< those and the tables of which it reads a range of rows
    bool writes = false; ///< it takes the file's lock for writing
    bool aggregates = false;
    QString failureWithRows; ///< of an ALTER TABLE that works only on an empty table
};

/// A database's schema with no rows, in memory. It takes in only what is asked for, since each ALTER TABLE reads all
/// of it again. It can reach no file, and gives up on a statement that works for long.
class EmptyCopy {
public:
    /// `connection` is null when there is no database.
    explicit EmptyCopy(Connection *connection);
    Q_DISABLE_COPY_MOVE(EmptyCopy)

    /// Takes in whatever has one of the folded names, with what it needs and the parents that it names.
    void load(const QSet<QString> &names);
    /// The views, triggers and foreign keys that may mention the name.
    void loadUsersOf(const QString &name);
    void loadAll();
    /// Whether all that was asked for could be made.
    bool isFaithful() const { return m_isFaithful; }

    // These throw Error where SQLite refuses.
    CompiledStatement compile(const QString &sql);
    void run(const QString &sql);
    /// For each column of a query's result, its declared type; nothing for an expression.
    QList<std::optional<QString>> resultTypes(const QString &query);
    /// Gives a stand-in to the function or collation that an error misses. Returns false when that is nothing new.
    bool supply(const Error &error) { return m_standIns.addFor(error.message); }
    void addVirtualTable(const QString &name, const QString &sql);
    /// A double-quoted word that SQLite takes for a string, because it names no column. Empty when there is none.
    QString quotedStrangerIn(const QString &sql);
    void allowDoubleQuotedStrings(bool allowed) { m_database.allowDoubleQuotedStrings(allowed); }

    /// As a new connection has it: no settings, and nothing temporary.
    void resetSession();
    bool isOn(const QString &pragma);
    /// By folded name. A trigger may share its name with anything else, so it is not here.
    const QMap<QString, CatalogEntry> &relations();
    const QList<CatalogEntry> &triggers();
    Schema schema();

private:
    void collect(const QString &name, QList<qsizetype> &positions);
    void create(QList<qsizetype> positions);
    void readEntries();
    Rows guardedQuery(const QString &sql);

    Database m_database;
    StandIns m_standIns{m_database};
    CancelToken m_cancel;
    QList<CatalogEntry> m_stored;           ///< the real database's
    QMultiHash<QString, qsizetype> m_named; ///< positions in it by folded name, and by that of their table
    QMultiHash<QString, qsizetype> m_users; ///< by the folded names that they hold; filled on first use
    QSet<qsizetype> m_loaded;
    QMap<QString, CatalogEntry> m_relations;
    QList<CatalogEntry> m_triggers;
    QHash<QString, QString> m_tableAtPage;
    bool m_hasChanged = true;
    bool m_isFaithful = true;
    std::optional<int> m_patience; ///< set while a file's own SQL runs
};

} // namespace mortise::sqlite
