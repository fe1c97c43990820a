#pragma once

#include "core/language/text_span.h"

#include <QList>
#include <QString>

namespace mortise::ui {

/// The words of each text that the other lacks.
std::pair<QList<TextSpan>, QList<TextSpan>> changedWords(const QString &before, const QString &after);

} // namespace mortise::ui
