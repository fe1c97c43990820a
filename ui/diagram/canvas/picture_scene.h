#pragma once

#include "ui/diagram/canvas/painting.h"

#include <QGraphicsItem>
#include <QGraphicsScene>

namespace mortise::ui::diagram {

class CardItem : public QGraphicsItem {
public:
    explicit CardItem(const Look &look);

    const Card &card() const { return m_card; }
    void setCard(const Card &card);
    const Emphasis &emphasis() const { return m_emphasis; }
    void setEmphasis(const Emphasis &emphasis);
    QRectF sceneRect() const { return {pos(), m_card.size}; }
    /// -1 outside the rows.
    int rowAt(const QPointF &scenePoint) const;

    QRectF boundingRect() const override;
    void paint(QPainter *painter, const QStyleOptionGraphicsItem *option, QWidget *widget) override;

private:
    const Look &m_look;
    Card m_card;
    Emphasis m_emphasis;
};

class RelationItem : public QGraphicsItem {
public:
    explicit RelationItem(const Look &look);

    const Relation &relation() const { return m_relation; }
    void setRelation(const Relation &relation);
    void setLit(bool lit);
    bool passesThrough(const QRectF &area) const;

    QRectF boundingRect() const override { return m_bounds; }
    void paint(QPainter *painter, const QStyleOptionGraphicsItem *option, QWidget *widget) override;

private:
    const Look &m_look;
    Relation m_relation;
    QRectF m_bounds;
    bool m_lit = false;
};

/// The items of a Picture. A new picture touches only those that differ.
class PictureScene : public QGraphicsScene {
    Q_OBJECT
public:
    explicit PictureScene(QObject *parent);

    void setPicture(const Picture &picture);
    /// With the cards where they are now.
    Picture picture() const;
    const QList<CardItem *> &cards() const { return m_cards; }
    QRectF cardBounds() const;

    // Null where there is none.
    CardItem *cardNamed(const QualifiedName &name) const { return m_byName.value(name); }
    CardItem *cardAt(const QPointF &point) const;
    const RelationItem *relationIn(const QRectF &area) const;

    /// Lights the relations of a card, or of one of its rows, and no others.
    void lightRelations(const CardItem *card, int row);
    /// Quick routes for the relations of the selected cards, while they move.
    void followSelectedCards();

protected:
    void drawBackground(QPainter *painter, const QRectF &rect) override;

private:
    Look m_look;
    QList<CardItem *> m_cards; ///< in the picture's order
    QHash<QualifiedName, CardItem *> m_byName;
    QList<RelationItem *> m_relations;
};

} // namespace mortise::ui::diagram
