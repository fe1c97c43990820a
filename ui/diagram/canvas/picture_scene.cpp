#include "ui/diagram/canvas/picture_scene.h"

#include "ui/diagram/layout/router.h"

#include <QPainter>
#include <QStyleOptionGraphicsItem>

#include <cmath>

namespace mortise::ui::diagram {
namespace {

constexpr qreal relationOverhang = 10;

} // namespace

CardItem::CardItem(const Look &look) : m_look(look) {
    setFlags(ItemIsSelectable | ItemIsMovable);
    setZValue(2);
}

void CardItem::setCard(const Card &card) {
    if (card == m_card)
        return;
    prepareGeometryChange();
    m_card = card;
    m_emphasis = {};
}

void CardItem::setEmphasis(const Emphasis &emphasis) {
    if (std::exchange(m_emphasis, emphasis) != emphasis)
        update();
}

int CardItem::rowAt(const QPointF &scenePoint) const {
    const int row = int(std::floor((scenePoint.y() - y() - m_card.rowRect(0).top()) / Card::rowHeight));
    return row >= 0 && row < m_card.rows.size() ? row : -1;
}

QRectF CardItem::boundingRect() const {
    return QRectF({}, m_card.size).adjusted(-cardOverhang, -cardOverhang, cardOverhang, cardOverhang);
}

void CardItem::paint(QPainter *painter, const QStyleOptionGraphicsItem * /*option*/, QWidget * /*widget*/) {
    Emphasis emphasis = m_emphasis;
    emphasis.selected = isSelected();
    paintCard(*painter, m_card, m_look, painter->worldTransform().m11(), emphasis);
}

RelationItem::RelationItem(const Look &look) : m_look(look) {
    setAcceptedMouseButtons(Qt::NoButton);
    setFlag(ItemUsesExtendedStyleOption);
}

void RelationItem::setRelation(const Relation &relation) {
    if (relation == m_relation)
        return;
    prepareGeometryChange();
    m_relation = relation;
    m_bounds = relation.route.boundingRect().adjusted(-relationOverhang, -relationOverhang, relationOverhang,
                                                      relationOverhang);
}

void RelationItem::setLit(bool lit) {
    if (std::exchange(m_lit, lit) == lit)
        return;
    setZValue(lit ? 1 : 0);
    update();
}

bool RelationItem::passesThrough(const QRectF &area) const {
    const QPolygonF &route = m_relation.route;
    for (qsizetype i = 1; i < route.size(); ++i) {
        if (QRectF(route[i - 1], route[i]).normalized().adjusted(-1, -1, 1, 1).intersects(area))
            return true;
    }
    return false;
}

void RelationItem::paint(QPainter *painter, const QStyleOptionGraphicsItem *option, QWidget * /*widget*/) {
    // A long relation's bounds cover much that its line does not.
    if (passesThrough(
            option->exposedRect.adjusted(-relationOverhang, -relationOverhang, relationOverhang, relationOverhang)))
        paintRelation(*painter, m_relation, m_look, painter->worldTransform().m11(), m_lit);
}

PictureScene::PictureScene(QObject *parent) : QGraphicsScene(parent), m_look(Theme::instance().isDark()) {
    setItemIndexMethod(NoIndex); // long relations defeat an index, and a few thousand items need none
    connect(&Theme::instance(), &Theme::changed, this, [this] {
        m_look = Look(Theme::instance().isDark());
        update();
    });
}

void PictureScene::setPicture(const Picture &picture) {
    QHash<QualifiedName, CardItem *> old = std::exchange(m_byName, {});
    m_cards.clear();
    for (qsizetype i = 0; i < picture.cards.size(); ++i) {
        CardItem *item = old.take(picture.cards[i].name);
        if (!item) {
            item = new CardItem(m_look);
            addItem(item);
        }
        item->setCard(picture.cards[i]);
        item->setPos(picture.corners[i]);
        m_cards << item;
        m_byName[picture.cards[i].name] = item;
    }
    qDeleteAll(old);

    while (m_relations.size() > picture.relations.size())
        delete m_relations.takeLast();
    for (qsizetype i = 0; i < picture.relations.size(); ++i) {
        if (i == m_relations.size()) {
            m_relations << new RelationItem(m_look);
            addItem(m_relations.last());
        }
        m_relations[i]->setRelation(picture.relations[i]);
    }
    constexpr qreal freeRoom = 100'000; // to pan beyond the cards at any zoom
    setSceneRect(cardBounds().adjusted(-freeRoom, -freeRoom, freeRoom, freeRoom));
}

Picture PictureScene::picture() const {
    Picture picture;
    for (const CardItem *item : m_cards) {
        picture.cards << item->card();
        picture.corners << item->pos();
    }
    for (const RelationItem *item : m_relations)
        picture.relations << item->relation();
    return picture;
}

QRectF PictureScene::cardBounds() const {
    QRectF bounds;
    for (const CardItem *item : m_cards)
        bounds |= item->sceneRect();
    return bounds;
}

CardItem *PictureScene::cardAt(const QPointF &point) const {
    const auto found = std::ranges::find_if(m_cards, [&](const CardItem *item) {
        return item->sceneRect().adjusted(0, 0, cardOverhang / 2, 0).contains(point); // with the rows' handles
    });
    return found == m_cards.end() ? nullptr : *found;
}

const RelationItem *PictureScene::relationIn(const QRectF &area) const {
    const auto found = std::ranges::find_if(m_relations, [&](const auto *item) { return item->passesThrough(area); });
    return found == m_relations.end() ? nullptr : *found;
}

void PictureScene::lightRelations(const CardItem *card, int row) {
    const auto endsHere = [&](qsizetype end, int endRow) {
        return m_cards.at(end) == card && (row < 0 || row == endRow);
    };
    for (RelationItem *item : std::as_const(m_relations)) {
        const Relation &relation = item->relation();
        item->setLit(endsHere(relation.from, relation.fromRow) || endsHere(relation.to, relation.toRow));
    }
}

void PictureScene::followSelectedCards() {
    for (RelationItem *item : std::as_const(m_relations)) {
        Relation relation = item->relation();
        const CardItem *from = m_cards.at(relation.from);
        const CardItem *to = m_cards.at(relation.to);
        if (!from->isSelected() && !to->isSelected())
            continue;
        relation.route = Router().route(Router::endAt(from->card(), from->pos(), relation.fromRow),
                                        Router::endAt(to->card(), to->pos(), relation.toRow));
        item->setRelation(relation);
    }
}

void PictureScene::drawBackground(QPainter *painter, const QRectF &rect) {
    constexpr int pitch = 24;
    painter->fillRect(rect, m_look.color(Color::Window));
    if (painter->worldTransform().m11() < 0.5)
        return;
    QPolygon dots;
    for (int x = int(rect.left() / pitch - 1) * pitch; x < rect.right() + 1; x += pitch) {
        for (int y = int(rect.top() / pitch - 1) * pitch; y < rect.bottom() + 1; y += pitch)
            dots << QPoint(x, y);
    }
    painter->setPen(QPen(m_look.color(Color::StrongBorder), 0));
    painter->drawPoints(dots);
}

} // namespace mortise::ui::diagram
