#pragma once

#include "core/history/migration_run.h"
#include "core/project/session.h"

// A migration's header has a line for each part of the schema that its steps rely on, with the checksum that the part
// had where the file was written, and the one that it is to get:
//
//     -- expects: constraint items.positive 1a2b3c4d -> 5e6f7a8b

namespace mortise {

/// For MigrationHeader::expects.
QStringList expectationsOf(const Plan &plan, const Dialect &dialect);
/// How the database differs from the one that a file was written on, where that matters to the file. Nothing for a
/// down file, or one that has begun.
QList<Blocker> unmetExpectations(const MigrationRun &run, Session &session);

/// What the files that are yet to run will do before a later one has its turn.
class PendingChanges {
public:
    void add(const MigrationRun &run, const QList<Step> &analysed);
    /// Whether it is too early to judge a table or an object by how it is now.
    bool mayChange(const QualifiedName &name) const;
    /// The parts that this file and an earlier one both change from the same start, as two branches do.
    QList<Blocker> undoneBy(const MigrationRun &run) const;

private:
    struct Rewrite {
        QString file;
        QString from;
        QString to;
    };

    QSet<QString> m_words;
    bool m_mayChangeAny = false;
    QHash<QString, Rewrite> m_rewrites; ///< the latest of each part, by its label
};

} // namespace mortise
