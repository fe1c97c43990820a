#pragma once

#include "core/plan/connection.h"
#include "core/plan/row_checks.h"

namespace mortise {

/// A way to the same result that holds up nobody.
struct SaferForm {
    QString reason; ///< a sentence on why it is safer
    QString sql;    ///< ready to take the statement's place in a migration file; empty where there is only advice
};

/// What one statement would do, beyond the locks and hazards of its Step. Tables have the names that it finds.
struct StepEffect {
    QList<QualifiedName> scanned; ///< read whole, or updated row by row
    QList<QualifiedName> rewritten;
    QList<ObjectRef> destroyed; ///< the tables and columns whose data it takes, also by cascade
    QString unknownBecause;     ///< a sentence, set along with Hazard::Unknown
    std::optional<SaferForm> safer;
    QList<Blocker> blockers;      ///< why it is sure to fail. A doubt is a warning
    QList<Blocker> missingRights; ///< why this user cannot run it
    QStringList warnings;
    /// Searches of the database as it is now, for the rows that would be in its way and those that it would destroy.
    QList<RowCheck> rowChecks;
    QList<Loss> losses; ///< counted by checkRows
};

/// What one file would do.
struct Analysis {
    /// The file's steps with their true locks, hazards and sizes. Tables that the file itself makes are in nobody's
    /// use, and so are not among the locks.
    QList<Step> steps;
    QList<StepEffect> effects; ///< one for each step
    QStringList assumptions;   ///< what had to be taken on trust, as sentences
    /// Only the tables, enums and objects that the file changes. What it renames has `formerNames` in `after`.
    Schema before;
    Schema after;
};

/// Follows a catalog through SQL that it never runs. It only reads, and takes no lock that stops a writer.
class Analyser {
public:
    virtual ~Analyser() = default;
    /// Takes the steps of one file, generated or hand-written. The next call starts from what this one leaves.
    virtual Analysis follow(const QList<Step> &steps) = 0;
};

/// Runs the row checks, and adds what they find to each effect's blockers, losses and warnings. It may scan tables.
void checkRows(Connection &connection, Analysis &analysis);

} // namespace mortise
