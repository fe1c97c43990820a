#pragma once

#include <QStringList>

namespace mortise::ui {

/// A banner is no place for a long list: this keeps about `most` lines, and counts the others.
QString firstLines(const QStringList &lines, qsizetype most = 8);
/// Core words a blocker to follow `file:line:`. Standing alone it needs a capital, unless it begins with one of the
/// dotted names of `subject`.
QString asSentence(QString message, const QString &subject);

} // namespace mortise::ui
