#pragma once

#include <QHash>
#include <QString>

// What does not fit on a step's own line stands at the end of the file, under the step's checksum. Only format 2 has
// it.

namespace mortise {

inline constexpr qsizetype longestDirective = 120;
inline constexpr QStringView dataMark = u"-- mortise:data";

/// Lines that each end in a line end. All but the last have a backslash before it.
QString dataLines(const QString &checksum, const QString &json);
/// The JSON that a file's lines of data hold, by checksum.
QHash<QString, QString> dataIn(const QString &text);

} // namespace mortise
