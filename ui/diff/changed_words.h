#pragma once

#include <QList>
#include <QString>

namespace mortise::ui {

struct TextSpan {
    qsizetype begin = 0;
    qsizetype end = 0;
    bool operator==(const TextSpan &) const = default;
};

/// The words of each text that the other lacks.
std::pair<QList<TextSpan>, QList<TextSpan>> changedWords(const QString &before, const QString &after);

} // namespace mortise::ui
