#pragma once

#include "core/plan/script.h"

// A migration's body is plain SQL. Comments of the form `-- mortise:…` say what Mortise knows of the statements that
// it wrote, each with a checksum of the text that it describes. Once that text is edited the comment no longer counts,
// and the statement runs as it stands.

namespace mortise {

struct MigrationScript {
    /// A step that destroys data has Hazard::DestroysData, whoever wrote it.
    QList<Step> steps;
    /// The positions of the steps whose whole effect is a setting of the session.
    QList<qsizetype> settings;
    /// Mortise wrote every statement, and none has been edited or removed.
    bool isGenerated = true;
    /// The file holds `irreversibleMark`.
    bool isIrreversible = false;
    /// The warnings that were written into the file, such as the data that a down file cannot bring back.
    QStringList remarks;
    /// The line of the file on which each step begins.
    QList<qsizetype> lines;
    /// The lines that look like one of the marks below, and are none.
    QList<qsizetype> unknownMarks;
    /// The lines of each BEGIN whose isolation level or access mode the runner does not pass on.
    QList<qsizetype> ignoredModes;
};

/// Begins a line of MigrationScript::remarks.
inline constexpr QStringView remarkMark = u"-- ! ";

// Each of these is a line of its own.
/// The next statement runs outside any transaction, as one that commits by itself must.
inline constexpr QStringView noTransactionMark = u"-- mortise:no-transaction";
/// The next statement starts a new transaction.
inline constexpr QStringView newTransactionMark = u"-- mortise:new-transaction";
/// In a down file: it would not undo the migration, so a rollback is refused.
inline constexpr QStringView irreversibleMark = u"-- mortise:irreversible";

QString migrationScriptText(const QList<Step> &steps, const Dialect &dialect, const Review &review = {});
/// Takes a whole file. Throws Error, naming the line, when it cannot be split or its transactions do not pair up.
MigrationScript parseMigrationScript(const QString &text, const Dialect &dialect);

} // namespace mortise
