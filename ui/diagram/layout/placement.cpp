#include "ui/diagram/layout/placement.h"

#include "core/base/error.h"
#include "ui/diagram/layout/graphviz_layout.h"

#include <QMap>

#include <cmath>
#include <numeric>

namespace mortise::ui::diagram {
namespace {

constexpr qsizetype largestGroup = 32; // keeps the time linear in the number of tables
constexpr qsizetype mostUnsplit = 80;
constexpr qsizetype mostPlacedSingly = 6;
constexpr qreal groupGap = 64;
constexpr qreal cardGap = 16;
constexpr qreal screenAspect = 1.6;

using Members = QList<qsizetype>;

class Placer {
public:
    explicit Placer(Picture &picture)
        : m_picture(picture), m_placed(picture.cards.size(), false), m_neighbours(picture.cards.size()) {
        picture.corners = QList<QPointF>(picture.cards.size());
        for (const Relation &relation : std::as_const(picture.relations)) {
            if (relation.from != relation.to) {
                m_neighbours[relation.from] << relation.to;
                m_neighbours[relation.to] << relation.from;
            }
        }
    }

    QString place(const Positions &known) {
        Members missing;
        for (qsizetype card = 0; card < m_picture.cards.size(); ++card) {
            if (!restore(card, known))
                missing << card;
        }
        if (missing.size() <= mostPlacedSingly && missing.size() < m_picture.cards.size()) {
            for (const qsizetype card : std::as_const(missing))
                placeBesideRelatives(card);
        } else {
            pack(groupsOf(missing));
        }
        separate();
        return m_problem;
    }

private:
    bool restore(qsizetype position, const Positions &known) {
        const Card &card = m_picture.cards.at(position);
        for (const QualifiedName &name : QList{card.name} + card.formerNames) {
            if (const auto found = known.find(name); found != known.end()) {
                m_picture.corners[position] = *found;
                m_placed[position] = true;
                break;
            }
        }
        return m_placed[position];
    }

    QRectF placedBounds() const {
        QRectF bounds;
        for (qsizetype card = 0; card < m_placed.size(); ++card) {
            if (m_placed[card])
                bounds |= m_picture.rectOf(card);
        }
        return bounds;
    }

    bool isFree(const QRectF &rect) const {
        const QRectF room = rect.adjusted(-groupGap, -2 * cardGap, groupGap, 2 * cardGap);
        for (qsizetype card = 0; card < m_placed.size(); ++card) {
            if (m_placed[card] && m_picture.rectOf(card).intersects(room))
                return false;
        }
        return true;
    }

    /// The first free spot on widening rings around a related card.
    void placeBesideRelatives(qsizetype card) {
        const Members &related = m_neighbours.at(card);
        const auto anchor = std::ranges::find_if(related, [this](qsizetype other) { return m_placed.at(other); });
        const QPointF centre = (anchor == related.end() ? placedBounds() : m_picture.rectOf(*anchor)).center();
        QRectF rect({}, m_picture.cards.at(card).size);
        for (int step = 0; !m_placed[card]; ++step) {
            constexpr int directions = 16;
            const int ring = step / directions;
            const qreal angle = 2 * M_PI * step / directions;
            rect.moveCenter(centre + 60.0 * ring * QPointF(screenAspect * std::cos(angle), std::sin(angle)));
            m_picture.corners[card] = rect.topLeft().toPoint();
            m_placed[card] = isFree(rect);
        }
    }

    /// Connected cards, in groups small enough for dot. A group grows by the card with the most ties to it.
    QList<Members> groupsOf(const Members &cards) const {
        QList<bool> taken = m_placed;
        QList<Members> groups;
        for (const qsizetype seed : cards) {
            if (taken[seed])
                continue;
            Members group;
            QMap<qsizetype, int> ties{{seed, 0}};
            while (!ties.isEmpty() && (group.size() < largestGroup || cards.size() <= mostUnsplit)) {
                const qsizetype next = std::max_element(ties.cbegin(), ties.cend()).key();
                ties.remove(next);
                taken[next] = true;
                group << next;
                for (const qsizetype neighbour : m_neighbours[next]) {
                    if (!taken[neighbour])
                        ++ties[neighbour];
                }
            }
            std::ranges::sort(group);
            groups << group;
        }
        return groups;
    }

    /// Places a group with its top left corner at the origin, and returns its size. Throws Error.
    QSizeF layOut(const Members &group) {
        QList<QSizeF> sizes;
        for (const qsizetype card : group)
            sizes << m_picture.cards.at(card).size;
        QList<QPointF> corners(1);
        if (group.size() > 1) {
            QList<Link> links;
            for (const Relation &relation : std::as_const(m_picture.relations)) {
                const Link link{group.indexOf(relation.from), group.indexOf(relation.to)};
                if (link.child >= 0 && link.parent >= 0 && link.child != link.parent)
                    links << link;
            }
            corners = layOutWithDot(sizes, links);
        }
        QRectF bounds;
        for (qsizetype i = 0; i < group.size(); ++i)
            bounds |= QRectF(corners[i], sizes[i]);
        for (qsizetype i = 0; i < group.size(); ++i)
            m_picture.corners[group[i]] = (corners[i] - bounds.topLeft()).toPoint();
        return bounds.size();
    }

    struct Block {
        Members cards;
        QSizeF size;
    };

    QList<Block> blocksOf(const QList<Members> &groups) {
        QList<Block> blocks;
        for (const Members &group : groups) {
            try {
                blocks.append({group, layOut(group)});
            } catch (const Error &error) {
                m_problem = error.text();
                for (const qsizetype card : group)
                    blocks.append({{card}, layOut({card})});
            }
        }
        std::ranges::stable_sort(blocks, std::greater(), [](const Block &block) { return block.cards.size(); });
        return blocks;
    }

    /// Each block goes as high as it can, in an area of about a screen's shape below what is placed already.
    void pack(const QList<Members> &groups) {
        const QList<Block> blocks = blocksOf(groups);
        constexpr qreal cell = 16;
        qreal area = 0;
        qreal width = 0;
        for (const Block &block : blocks) {
            area += (block.size.width() + groupGap) * (block.size.height() + groupGap);
            width = std::max(width, block.size.width() + groupGap);
        }
        const QRectF above = placedBounds();
        const QPointF origin = above.isNull() ? QPointF() : above.bottomLeft() + QPointF(0, groupGap);
        width = std::max({width, above.width(), 1.1 * std::sqrt(area * screenAspect)});
        QList<qreal> skyline(qsizetype(width / cell) + 1);
        for (const Block &block : blocks) {
            const auto span = qsizetype((block.size.width() + groupGap) / cell);
            qsizetype left = 0;
            qreal top = std::numeric_limits<qreal>::max();
            for (qsizetype start = 0; start + span <= skyline.size(); ++start) {
                if (start > 0 && skyline.at(start) >= skyline.at(start - 1))
                    continue; // no better than further left
                const qreal level = *std::max_element(skyline.cbegin() + start, skyline.cbegin() + start + span);
                if (level < top) {
                    top = level;
                    left = start;
                }
            }
            std::fill_n(skyline.begin() + left, span, std::ceil(top + block.size.height() + groupGap));
            for (const qsizetype card : block.cards)
                m_picture.corners[card] += origin + QPointF(qreal(left) * cell, top);
        }
    }

    /// Pushes down each card that another has grown over.
    void separate() {
        Members order(m_picture.cards.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [this](qsizetype card) { return m_picture.corners.at(card).y(); });
        std::vector<QRectF> settled;
        for (const qsizetype card : std::as_const(order)) {
            QRectF rect = m_picture.rectOf(card);
            const auto covers = [&](const QRectF &other) { return other.intersects(rect); };
            for (auto other = std::ranges::find_if(settled, covers); other != settled.end();
                 other = std::ranges::find_if(settled, covers))
                rect.moveTop(other->bottom() + cardGap);
            m_picture.corners[card] = rect.topLeft();
            settled.push_back(rect);
        }
    }

    Picture &m_picture;
    QList<bool> m_placed;
    QList<Members> m_neighbours;
    QString m_problem;
};

} // namespace

QString placeCards(Picture &picture, const Positions &known) {
    return Placer(picture).place(known);
}

} // namespace mortise::ui::diagram
