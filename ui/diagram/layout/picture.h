#pragma once

#include "core/model/schema.h"

#include <QHash>
#include <QPolygonF>
#include <QRectF>

// What the diagram shows, as plain values that a worker prepares.

namespace mortise::ui::diagram {

enum class Pending { None, Added, Changed, Undeclared, Dropped };

struct Row {
    QString column;
    QString type;
    bool nullable = false;
    bool primary = false;
    bool foreign = false;
    bool unique = false;
    bool indexed = false;
    bool blocked = false;
    Pending pending = Pending::None;
    QStringList notes; ///< its pending changes and blockers, in words
    bool operator==(const Row &) const = default;
};

struct Card {
    static constexpr qreal headerHeight = 34;
    static constexpr qreal rowHeight = 22;
    static constexpr qreal padding = 5;

    QualifiedName name;
    QList<QualifiedName> formerNames;
    QList<Row> rows;
    Pending pending = Pending::None;
    QStringList notes;
    QSizeF size;
    ObjectKind kind = ObjectKind::Table;
    QString definition; ///< of a view

    bool isView() const { return kind != ObjectKind::Table; }
    bool isDeclared() const { return pending != Pending::Undeclared && pending != Pending::Dropped; }
    /// -1 when it has no such column.
    int rowOf(const QString &column) const;
    /// In the card's own coordinates. Row -1 is the header.
    QRectF rowRect(int row) const;
    bool operator==(const Card &) const = default;
};

/// A foreign key, from the card that holds it to the card that it refers to; or a line from a view to what it reads.
struct Relation {
    qsizetype from = 0; ///< positions among the cards
    qsizetype to = 0;
    int fromRow = -1;
    int toRow = -1;
    bool optional = false; ///< a row may have no parent
    bool toOne = false;    ///< a parent has at most one such row
    Pending pending = Pending::None;
    QPolygonF route;
    bool reads = false;
    bool operator==(const Relation &) const = default;
};

/// Top left corners.
using Positions = QHash<QualifiedName, QPointF>;

struct Picture {
    QList<Card> cards; ///< as a schema is described, the views come last
    QList<Relation> relations;
    QList<QPointF> corners; ///< one for each card

    QRectF rectOf(qsizetype card) const { return {corners[card], cards[card].size}; }
    /// Such as "5 tables · 2 views".
    QString summary() const;
    Picture withoutViews() const;
    /// Just that table and those that a relation joins it to; all, when there is no such table.
    Picture around(const QualifiedName &table) const;
};

} // namespace mortise::ui::diagram
