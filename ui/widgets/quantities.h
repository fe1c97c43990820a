#pragma once

#include <QString>

#include <chrono>

namespace mortise::ui {

QString formatCount(qint64 count);
/// A tab's title, followed by the count unless that is 0.
QString withCount(const QString &title, qint64 count);
QString formatDuration(std::chrono::milliseconds duration);
/// A table's estimated rows, and its size where that is known too. Empty when neither is.
QString formatTableSize(qint64 rows, qint64 bytes = -1);

} // namespace mortise::ui
