#pragma once

#include "core/language/text_span.h"

#include <QList>
#include <QStringList>

namespace mortise::ui {

/// The words of each text that the other lacks.
std::pair<QList<TextSpan>, QList<TextSpan>> changedWords(const QString &before, const QString &after);

/// Positions in two lists of lines; -1 where one has no such line.
struct AlignedLine {
    qsizetype before = -1;
    qsizetype after = -1;
    bool differs = false;
};

/// Every line of both, in order, with a changed line beside what it replaces. Indentation counts only where nothing
/// else differs.
QList<AlignedLine> alignedLines(const QStringList &before, const QStringList &after);

} // namespace mortise::ui
