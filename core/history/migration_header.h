#pragma once

#include <QStringList>

#include <optional>

namespace mortise {

/// A revision's place in the order: its digits as a number. Nothing for any other text.
std::optional<qint64> revisionNumber(QStringView revision);

/// A migration that a squash stands for.
struct ReplacedMigration {
    QString revision;
    QString checksum; ///< of its up file alone
    bool wasSquash = false;
    bool operator==(const ReplacedMigration &) const = default;
};

/// The comment lines at the top of a migration file.
struct MigrationHeader {
    QString description;
    QString revision;
    QString previous; ///< empty for the first
    QString dialect;  ///< empty when any engine may run it
    QStringList renames;
    QList<ReplacedMigration> replaces;
    QString seal;        ///< of a squash: the checksum of what follows the header
    QStringList expects; ///< what its steps rely on in the database that it was written on, a part each
    qsizetype steps = 0; ///< how many Mortise wrote; 0 when that is not stated
    bool operator==(const MigrationHeader &) const = default;
};

struct MigrationText {
    std::optional<MigrationHeader> header; ///< a file from elsewhere has none
    QString body;                          ///< all that follows it
};

/// Takes text with LF line ends. Throws Error, naming the line, for a broken header or one of a newer format.
MigrationText parseMigrationText(const QString &text);
QString migrationText(const MigrationHeader &header, const QString &body);

} // namespace mortise
