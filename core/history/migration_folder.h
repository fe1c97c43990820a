#pragma once

#include "core/history/migration_header.h"

namespace mortise {

/// A pair of files. Their texts have LF line ends and no byte-order mark, however they were saved.
struct Migration {
    QString revision; ///< as in the file's name, such as "0002"
    QString name;
    QString up;
    std::optional<QString> down;
    std::optional<MigrationHeader> header;
    QString problem; ///< why it cannot be used, naming the file

    qint64 number() const { return revisionNumber(revision).value_or(0); }
    /// "0002_add_invoices".
    QString label() const { return revision + u'_' + name; }
    QString upFile() const { return label() + QStringLiteral(".up.sql"); }
    QString downFile() const { return label() + QStringLiteral(".down.sql"); }
    bool isSquash() const { return header && !header->replaces.isEmpty(); }
};

struct MigrationFolder {
    QList<Migration> migrations; ///< by revision
    QStringList problems;        ///< of files that belong to no migration

    /// The position of the migration that a user means by "2", "0002" or "0002_add_invoices". Throws Error.
    qsizetype positionOf(const QString &revision) const;
    QString nextRevision() const;
};

/// A missing folder holds no migrations. A bad file is a problem, and no exception.
MigrationFolder readMigrationFolder(const QString &path);
/// Writes both files or neither. Throws Error.
void writeMigration(const QString &folder, const Migration &migration);
/// "Add invoices!" as "add_invoices". Throws Error when nothing is left.
QString migrationName(const QString &title);

} // namespace mortise
