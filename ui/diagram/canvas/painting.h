#pragma once

#include "ui/diagram/layout/picture.h"
#include "ui/theme/theme.h"

class QPainter;

// The screen and the exported files are drawn by the same functions. They are safe on any thread.

namespace mortise::ui::diagram {

struct Look {
    /// Call it on the UI thread.
    explicit Look(bool isDark);
    QColor color(Color role) const { return Theme::color(role, dark); }

    bool dark;
    QFont title;
    QFont name;
    QFont key;
    QFont type;
};

/// Below this zoom rows are not legible, so a card shows just its name.
inline constexpr qreal rowsZoom = 0.36;
/// Below this one, a card is a plain box and a relation a plain line.
inline constexpr qreal shapesZoom = 0.12;
/// How far beyond its size a card draws.
inline constexpr qreal cardOverhang = 8;

struct Emphasis {
    bool selected = false;
    bool dropTarget = false;
    int selectedRow = -1;
    int hoveredRow = -1;
    bool operator==(const Emphasis &) const = default;
};

void measureCards(Picture &picture, const Look &look);
/// Draws at the origin.
void paintCard(QPainter &painter, const Card &card, const Look &look, qreal zoom = 1, const Emphasis &emphasis = {});
void paintRelation(QPainter &painter, const Relation &relation, const Look &look, qreal zoom = 1, bool lit = false);
/// The round sign that tells a pending change by its shape: plus, tilde, question mark or minus.
void paintBadge(QPainter &painter, const QPointF &centre, Pending pending, const Look &look);

Color colorOf(Pending pending);
/// One word; empty for None.
QString wordFor(Pending pending);

} // namespace mortise::ui::diagram
