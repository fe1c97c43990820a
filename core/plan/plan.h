#pragma once

#include "core/diff/diff.h"
#include "core/plan/rows.h"
#include "core/plan/step.h"

#include <QMap>
#include <QSet>

namespace mortise {

/// A reason why the plan must not run.
struct Blocker {
    enum class Kind {
        NeedsValue, ///< a required column has rows with no value; a backfill would give them one
        Rows,       ///< existing rows break the change
        Access,     ///< privileges or row security
        Unsupported,
    };
    Kind kind = Kind::Rows;
    QString message;
    ObjectRef subject;
    QString change;   ///< its key
    qint64 count = 0; ///< of offending rows, once preflight has run
    Rows sample;
    QString query; ///< lists them all
};

/// What a destructive change would take, as preflight counts it.
struct Loss {
    QString change;
    ObjectRef subject;
    qint64 count = 0; ///< rows of a table, or values of a column
};

struct PlanOptions {
    DiffOptions diff;
    QMap<QString, QString> backfills; ///< "table.column" to SQL; beats `@backfill`
    QStringList leaveOut;             ///< keys of changes to skip, along with those that depend on them
    Pace pace;                        ///< for the SQL of a script
    bool keepFillTrigger = false;
    bool suppressTriggers = false;
    bool force = false;                      ///< go on with an open backfill whose expression has changed
    bool assumePopulated = false;            ///< for SQL that will also run elsewhere
    std::chrono::milliseconds lockWait{200}; ///< this and the next are for the SQL of a script
    int lockAttempts = 20;
};

struct Plan {
    QString dialect;
    QString target;      ///< the database, with no secret
    QString fingerprint; ///< of the live schema that the plan starts from
    Schema live;         ///< as the catalog has it
    Schema renamed;      ///< `live` after the renames, with every object at the same position
    Schema source;       ///< as the reader gave it
    Schema declared;     ///< resolved for the engine, with the options' backfills written into its columns
    PlanOptions options;
    Diff diff;
    QList<Change> leftOut;
    QSet<QualifiedName> emptyTables; ///< by their new names; only tables that change are looked at

    QList<Step> steps;
    QList<Blocker> blockers;
    QStringList warnings;
    QList<Loss> losses;
    bool preflighted = false;
    QList<ObjectChange> objectsLeftOut;
    QString objectFingerprint; ///< of the live objects; empty when the plan does not depend on them

    /// The changes to tables and to objects.
    QList<ChangeSummary> changeSummaries() const { return summariesOf(diff.changes, diff.objectChanges); }
    QList<ChangeSummary> leftOutSummaries() const { return summariesOf(leftOut, objectsLeftOut); }
    /// Nothing is pending. Undeclared objects do not count.
    bool isEmpty() const {
        return diff.changes.isEmpty() && diff.objectChanges.isEmpty() && steps.isEmpty() && blockers.isEmpty();
    }
    bool destroysData() const;
    /// It destroys data, or drops an object.
    bool needsConfirmDestroy() const;
    /// Whether a table, by its new name, exists already and has or may have rows.
    bool isPopulated(const QualifiedName &table) const;
    /// The table as the catalog has it now, by its new name. Null for one that does not exist yet.
    const Table *liveTable(const QualifiedName &table) const;
};

/// The same for equal shapes, whatever the column order, the rows or the statistics.
QString fingerprintOf(const Schema &live);
QString objectFingerprintOf(const Schema &live);

} // namespace mortise
