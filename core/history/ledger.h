#pragma once

#include "core/history/snapshot.h"
#include "core/plan/connection.h"

#include <QDateTime>

namespace mortise {

/// What a database knows of one migration.
struct MigrationRecord {
    enum class State {
        Applied,
        Applying,  ///< its first `stepsDone` steps are committed, and the rest are not
        Reverting, ///< the same, of its down file
    };
    QString revision;
    QString name;
    QString checksum;     ///< its link of the chain
    QString fileChecksum; ///< of its up file alone
    State state = State::Applied;
    bool isBaseline = false; ///< recorded without being run
    qsizetype stepsDone = 0;
    QString stepsChecksum; ///< of the steps that are done; the others may still be corrected
    QString error;         ///< why an unfinished one stopped, if it had the time to say
    QString appliedBy;
    QDateTime appliedAt;
    std::chrono::milliseconds duration{0};

    qint64 number() const;
    QString label() const { return revision + u'_' + name; }
};

/// The table `_mortise_migrations`. Its SQL suits every engine. No call opens a transaction of its own.
class Ledger {
public:
    /// `space` is the default namespace, spelt out since a migration may change the search path.
    Ledger(Connection &connection, const QString &space);

    bool exists() const;
    /// By revision. Throws Error when a newer Mortise wrote them.
    QList<MigrationRecord> records() const;
    /// Makes the table first if there is none. Both throw Error when another runner got there first.
    void insert(const MigrationRecord &record) const;
    void update(const MigrationRecord &from, const MigrationRecord &to) const;
    void remove(const MigrationRecord &record) const;

    /// The schema that a migration led to.
    std::optional<Snapshot> result(const MigrationRecord &record) const;
    void setResult(const MigrationRecord &record, const Snapshot &snapshot) const;
    /// What the database should be while this is its last migration: the result, until a rollback or accepted drift
    /// says otherwise.
    std::optional<Snapshot> expected(const MigrationRecord &record) const;
    void setExpected(const MigrationRecord &record, const Snapshot &snapshot) const;
    /// Makes expected() empty for the migrations before this one.
    void forgetExpectedBefore(const MigrationRecord &record) const;

private:
    std::optional<Snapshot> snapshotIn(const QString &column, const MigrationRecord &record) const;

    Connection &m_connection;
    QString m_table;
};

/// The person and computer, and the database role if there is one.
QString currentOperator(const ServerInfo &server);

} // namespace mortise
