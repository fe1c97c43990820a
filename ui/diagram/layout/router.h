#pragma once

#include "ui/diagram/layout/picture.h"

#include <QMultiHash>

namespace mortise::ui::diagram {

/// Finds right-angled lines from row to row that keep clear of the cards and of each other.
class Router {
public:
    struct End {
        QRectF card;
        qreal y = 0;
    };

    explicit Router(QList<QRectF> obstacles = {}) : m_obstacles(std::move(obstacles)) {}

    static End endAt(const Card &card, const QPointF &corner, int row);
    QPolygonF route(const End &from, const End &to);

private:
    /// A stretch of a line that is drawn already. Lines to the same row may share one.
    struct Stretch {
        qreal low = 0;
        qreal high = 0;
        QPointF target;
    };
    class Search;

    QList<QRectF> m_obstacles;
    QMultiHash<int, Stretch> m_verticals; ///< by lane
    QMultiHash<int, Stretch> m_horizontals;
};

void routeRelations(Picture &picture);

} // namespace mortise::ui::diagram
