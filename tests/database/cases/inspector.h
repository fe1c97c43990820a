#pragma once

#include "tests/support/test_link.h"

namespace mortise::test {

/// The server of all cases, which can publish. It starts on first use.
postgres::LocalCluster &caseCluster();

/// Reads a database with no code of Mortise's: as the superuser, and whatever the database's own settings are.
class Inspector {
public:
    struct Table {
        QString name; ///< as SQL
        QStringList columns;
        QList<QStringList> rows; ///< each value as a literal
    };

    explicit Inspector(const ScratchDatabase &database);

    QList<QStringList> query(const QString &sql) { return m_link->query(sql); }
    /// The first value of each row.
    QStringList values(const QString &sql);

    /// The lines of `pg_dump --schema-only`, in any order. SQLite, and a server that is newer than every pg_dump here,
    /// give those of catalog().
    QStringList schema(Names names);
    /// Much cheaper than a dump, but with no owners, grants or comments.
    QStringList catalog(Names names = Names::Shown);
    QList<Table> tables();
    /// A line for each row of each table. Of a `random` "table.column" it tells only whether there is a value.
    QStringList rows(const QStringList &random = {});

private:
    Engine m_engine;
    QString m_address;
    std::unique_ptr<TestLink> m_link;
};

} // namespace mortise::test
