#pragma once

#include "core/plan/step.h"
#include "tests/support/scratch_database.h"

#include <QMap>
#include <QSet>

namespace mortise::test {

/// What PostgreSQL did for a statement, to the tables and views that were there before the first. Each has the name
/// that the statement found.
struct Observed {
    QMap<QString, LockMode> locks; ///< those that it added to its transaction's
    QSet<QString> scanned;
    QSet<QString> rewritten;
    QString error;
};

/// Runs statements on the test's own connection, and reads pg_locks, the file nodes and the counts of scans after each.
class Observer {
public:
    explicit Observer(ScratchDatabase &database);

    /// Begins a transaction, which the caller ends.
    void begin();
    /// Inside that.
    Observed run(const QString &sql);
    /// For a statement that cannot run in one. Its locks are found by holding every table and seeing what it waits for,
    /// so those weaker than SHARE UPDATE EXCLUSIVE stay unseen, as do its scans.
    Observed runAlone(const QString &sql);

private:
    struct Sight {
        QString name;
        QString file;
        qint64 scans = 0;
    };
    QMap<QString, Sight> look();

    ScratchDatabase &m_database;
    QString m_oids;
    QSet<QString> m_held;
};

} // namespace mortise::test
