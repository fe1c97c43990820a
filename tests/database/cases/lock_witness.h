#pragma once

#include "tests/database/cases/inspector.h"
#include "tests/support/planning.h"

#include <QMap>

namespace mortise::test {

/// Runs PostgreSQL steps one at a time, and compares what each says of itself with what the server does to the tables
/// that were there at the start. Nobody uses a new table yet, so a lock on one need not be stated.
class LockWitness {
public:
    LockWitness(const ScratchDatabase &database, Connection &connection);

    /// Throws Error when the step fails, states another table or mode than it locks, or is wrong about a rewrite.
    void run(const Step &step);

private:
    /// By the table's OID, its strongest mode as a position in the server's list.
    using Modes = QMap<QString, qsizetype>;
    struct Seen {
        Modes tables;
        Modes withIndexes; ///< a lock on an index holds up those who use its table
        Modes atEnd;       ///< once the statements in `Step::after` have run too
        bool isComplete = true;
    };

    Seen runInTransaction(const Step &step);
    Seen runConcurrently(const Step &step);
    Seen runFill(const Step &step);
    void runAlone(const Step &step);
    Seen locksIn(const QString &source);
    QString oidOf(const QualifiedName &table);
    void compare(const Step &step, const Modes &stated, const Seen &seen) const;
    void compareAtEnd(const Step &step, const Modes &stated, const Seen &seen);

    Connection &m_connection;
    Inspector m_inspector;
    QString m_process;
    QMap<QString, QString> m_names;   ///< of the tables, by OID
    QMap<QString, QString> m_indexes; ///< the table of each index that is there before the step
    QStringList m_views;              ///< the names of those that were there at the start
    QString m_tables;                 ///< the OIDs as a list for SQL
    Modes m_statedInTransaction;      ///< by the steps so far that a run would not commit apart from this one
};

} // namespace mortise::test
