#pragma once

#include "core/plan/rows.h"

#include <QByteArrayList>

namespace mortise::sqlite {

class Database;

/// Whether SQLite's message is about a collation, function or module that it lacks.
bool lacksExtension(const QString &message);

/// Collations and functions that do nothing, under the names of those that an application adds to SQLite. They let
/// SQLite read a definition, and must never judge a value.
class StandIns {
public:
    explicit StandIns(Database &database) : m_database(database) {}
    ~StandIns() { clear(); }
    Q_DISABLE_COPY_MOVE(StandIns)

    /// Adds what an error message says is missing. Returns false when that is nothing new.
    bool addFor(const QString &message);
    /// Runs a CREATE statement with whatever stand-ins it needs. Returns whether that worked.
    bool define(const QString &sql);
    /// One whose module is missing is only written down, as it is in the real file.
    void defineVirtualTable(const QString &name, const QString &sql);
    void clear() noexcept;
    bool isEmpty() const { return m_collations.isEmpty() && m_functions.isEmpty(); }
    bool wereCalled() const { return m_wereCalled; }

private:
    Database &m_database;
    QByteArrayList m_collations;
    QByteArrayList m_functions;
    bool m_wereCalled = false;
};

/// Runs one statement. Where SQLite wants only the name of an application's collation, it gets a stand-in for that
/// statement: ALTER TABLE reads every index in the file, and a subquery asks for the collation of each of its columns.
Rows queryWithStandIns(Database &database, const QString &sql, const Row &parameters = {});

} // namespace mortise::sqlite
