#include "ui/diagram/layout/router.h"

#include <array>
#include <cmath>
#include <span>

namespace mortise::ui::diagram {
namespace {

constexpr qreal stubLength = 28; // room for a crow's foot
constexpr qreal laneWidth = 9;
constexpr qreal clearance = 14;
constexpr qreal bendCost = 30;
constexpr qreal overlapCost = 260;
constexpr qreal crossingCost = 3000;
constexpr qsizetype mostObstacles = 24; // a line across a larger crowd goes straight, behind the cards

int laneAt(qreal coordinate) {
    return qRound(coordinate / laneWidth);
}

qreal onLane(qreal coordinate) {
    return laneAt(coordinate) * laneWidth;
}

} // namespace

/// Tries lines of three stretches, then detours of five, and keeps the cheapest.
class Router::Search {
public:
    Search(const Router &router, const End &from, const End &to) : m_router(router), m_from(from), m_to(to) {
        const QRectF area = (from.card | to.card).adjusted(-120, -120, 120, 120);
        for (const QRectF &obstacle : router.m_obstacles) {
            if (obstacle.intersects(area))
                m_near.push_back(obstacle);
        }
        m_crowded = std::ssize(m_near) > mostObstacles;
        if (m_near.empty() || m_crowded)
            m_near = {from.card, to.card};
    }

    QPolygonF run() {
        for (const auto attempt : {&Search::tryDirect, &Search::tryDetours}) {
            for (const int fromSide : {-1, 1}) {
                for (const int toSide : {1, -1})
                    (this->*attempt)(portOf(m_from, fromSide), portOf(m_to, toSide));
            }
            if (m_bestCost < m_bestLength + overlapCost)
                break;
        }
        return m_best;
    }

private:
    struct Port {
        QPointF point;
        int side; ///< -1 for left, 1 for right
        qreal lane(int number) const { return onLane(point.x() + side * (stubLength + number * laneWidth)); }
        bool reaches(qreal x) const { return (x - point.x()) * side >= stubLength - laneWidth; }
    };

    static Port portOf(const End &end, int side) {
        return {{side < 0 ? end.card.left() : end.card.right(), end.y}, side};
    }

    void tryDirect(const Port &from, const Port &to) {
        QList<qreal> columns;
        const qreal middle = onLane((from.point.x() + to.point.x()) / 2);
        for (int i = 0; i < 4; ++i)
            columns << middle + i * laneWidth << middle - i * laneWidth;
        for (int i = 0; i < 4; ++i)
            columns << to.lane(i) << from.lane(i);
        for (const QRectF &obstacle : m_near)
            columns << onLane(obstacle.left() - stubLength) << onLane(obstacle.right() + stubLength);
        for (const qreal x : std::as_const(columns)) {
            if (from.reaches(x) && to.reaches(x))
                consider(std::array{from.point, QPointF(x, from.point.y()), QPointF(x, to.point.y()), to.point});
        }
    }

    void tryDetours(const Port &from, const Port &to) {
        const int lanes = m_crowded ? 1 : 3;
        for (const QRectF &obstacle : m_near) {
            for (const qreal y : {obstacle.top() - clearance, obstacle.bottom() + clearance,
                                  obstacle.top() - clearance - laneWidth, obstacle.bottom() + clearance + laneWidth}) {
                for (int choice = 0; choice < lanes * lanes; ++choice) {
                    const qreal first = from.lane(choice % lanes);
                    const qreal second = to.lane(choice / lanes);
                    consider(std::array{from.point, QPointF(first, from.point.y()), QPointF(first, onLane(y)),
                                        QPointF(second, onLane(y)), QPointF(second, to.point.y()), to.point});
                }
            }
        }
    }

    void consider(std::span<const QPointF> points) {
        qreal length = bendCost * qreal(points.size());
        for (size_t i = 1; i < points.size(); ++i)
            length += (points[i] - points[i - 1]).manhattanLength();
        qreal cost = length;
        for (size_t i = 1; i < points.size() && cost < m_bestCost; ++i)
            cost += penalty(points[i - 1], points[i], points.back());
        if (cost < m_bestCost - 0.01) {
            m_bestCost = cost;
            m_bestLength = length;
            m_best = QList<QPointF>(points.begin(), points.end());
        }
    }

    qreal penalty(const QPointF &a, const QPointF &b, const QPointF &target) const {
        const bool vertical = a.x() == b.x();
        const QRectF box = QRectF(a, b).normalized();
        const QRectF body = vertical ? box.adjusted(-4, 0, 4, 0) : box.adjusted(1, -4, -1, 4);
        qreal cost = 0;
        for (const QRectF &obstacle : m_near)
            cost += obstacle.intersects(body) ? crossingCost : 0;
        if (m_crowded)
            return cost;
        const auto &drawn = vertical ? m_router.m_verticals : m_router.m_horizontals;
        const auto [first, last] = drawn.equal_range(laneAt(vertical ? a.x() : a.y()));
        const bool overlaps = std::any_of(first, last, [&](const Stretch &other) {
            return other.target != target && other.low < (vertical ? box.bottom() : box.right()) + laneWidth &&
                   other.high > (vertical ? box.top() : box.left()) - laneWidth;
        });
        return overlaps ? cost + overlapCost : cost;
    }

    const Router &m_router;
    End m_from;
    End m_to;
    std::vector<QRectF> m_near;
    bool m_crowded = false;
    QPolygonF m_best;
    qreal m_bestCost = std::numeric_limits<qreal>::max();
    qreal m_bestLength = 0;
};

Router::End Router::endAt(const Card &card, const QPointF &corner, int row) {
    return {QRectF(corner, card.size), corner.y() + card.rowRect(row).center().y()};
}

QPolygonF Router::route(const End &from, const End &to) {
    const QPolygonF line = Search(*this, from, to).run();
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QRectF box = QRectF(line[i - 1], line[i]).normalized();
        if (box.width() == 0)
            m_verticals.insert(laneAt(box.left()), {box.top(), box.bottom(), line.last()});
        else
            m_horizontals.insert(laneAt(box.top()), {box.left(), box.right(), line.last()});
    }
    return line;
}

void routeRelations(Picture &picture) {
    QList<QRectF> obstacles;
    for (qsizetype card = 0; card < picture.cards.size(); ++card)
        obstacles << picture.rectOf(card);
    Router router(obstacles);
    const auto end = [&](qsizetype card, int row) {
        return Router::endAt(picture.cards.at(card), picture.corners.at(card), row);
    };
    for (Relation &relation : picture.relations)
        relation.route = router.route(end(relation.from, relation.fromRow), end(relation.to, relation.toRow));
}

} // namespace mortise::ui::diagram
