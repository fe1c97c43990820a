#pragma once

#include "core/foreign/foreign_folder.h"

#include <QDir>

// What the readers of the tools' folders share.

namespace mortise::foreign {

/// With LF line ends. Throws Error.
QString textOf(const QDir &folder, const QString &file);
/// Empty when it cannot be read.
QByteArray bytesOf(const QDir &folder, const QString &file);
/// The value of a line `key = value` in a file of settings that may be missing, without its quotes.
std::optional<QString> settingIn(const QDir &folder, const QString &file, const QString &key);
/// Says of each SQL file among `files` that no migration uses that the tool does not run it.
void noteUnusedFiles(ForeignFolder &folder, const QStringList &files);

/// "01_2.0" as "1.2", so that equal versions are equal texts.
QString plainVersion(const QString &version);
/// For plain versions.
bool isEarlierVersion(const QString &first, const QString &second);
void sortByVersion(QList<ForeignMigration> &migrations);

bool isFlywayFolder(const QDir &folder);
ForeignFolder readFlywayFolder(const QDir &folder, const Placeholders &placeholders);

} // namespace mortise::foreign
