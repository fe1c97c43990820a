#pragma once

#include <QStringList>

namespace mortise {

/// Runs git in a folder. Throws Error, with git's own words, when it fails.
QByteArray gitOutput(const QString &folder, const QStringList &arguments, const QByteArray &input = {});

} // namespace mortise
