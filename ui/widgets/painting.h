#pragma once

#include "ui/theme/theme.h"

#include <QRect>

class QPainter;
class QTableView;

// What the delegates share.

namespace mortise::ui {

/// The background that goes with a state's colour.
Color softOf(Color color);
QFont emphasised(QFont font);

int badgeWidth(const QFont &font, const QString &text);
/// Draws a badge at the right end of `area`, and takes its room from `area`.
void drawBadge(QPainter &painter, QRect &area, const QFont &font, const QString &text, Color color);
/// Draws at the left end of `area`, cut to fit, and takes its room from `area`.
void drawLeading(QPainter &painter, QRect &area, const QFont &font, const QString &text, Color color, int gap = 8);
void drawIcon(QPainter &painter, QRect &area, const QString &icon, Color color, int gap = 6);
void drawTick(QPainter &painter, QRect &area, bool ticked, Color color = Color::Accent);

/// Makes a table view a plain list. Its rows have one height, so that a new model costs nothing per row.
void makeUniformList(QTableView *view, int rowHeight);

} // namespace mortise::ui
