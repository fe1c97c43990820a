#include "ui/diagram/canvas/diagram_view.h"

#include "core/base/tr.h"
#include "ui/diagram/canvas/picture_scene.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

namespace mortise::ui::diagram {
namespace {

QPoint directionOf(int key) {
    return {int(key == Qt::Key_Right) - int(key == Qt::Key_Left), int(key == Qt::Key_Down) - int(key == Qt::Key_Up)};
}

} // namespace

DiagramView::DiagramView() : m_scene(new PictureScene(this)) {
    setObjectName(u"diagramView"_s);
    setAccessibleName(tr("Diagram"));
    setAccessibleDescription(tr("Left and Right choose a table, Up and Down a field. With Shift the arrows move the "
                                "table, and with Ctrl they pan."));
    setScene(m_scene);
    setRubberBandSelectionMode(Qt::IntersectsItemBoundingRect);
    viewport()->setMouseTracking(true);
}

void DiagramView::setPicture(const Picture &picture) {
    if (m_gesture == Gesture::Moving && m_mouseAt != m_pressedAt)
        return;
    m_scene->setPicture(picture);
    showSelection();
}

Picture DiagramView::picture() const {
    return m_scene->picture();
}

void DiagramView::fitAll() {
    fit(m_scene->cardBounds());
}

void DiagramView::select(const Selection &selection) {
    const Selection old = std::exchange(m_selection, selection);
    emphasise(old.table);
    if (m_gesture != Gesture::Moving && (old != selection || selection.isEmpty()))
        m_scene->clearSelection();
    showSelection();
    if (old != selection)
        emit selectionChanged();
}

void DiagramView::showSelection() {
    CardItem *item = m_scene->cardNamed(m_selection.table);
    if (item && m_gesture != Gesture::Moving)
        item->setSelected(true);
    emphasise(m_selection.table);
    m_scene->lightRelations(item, item ? item->emphasis().selectedRow : -1);
    setAccessibleName(item ? tr("Diagram: %1").arg(describe(m_selection)) : tr("Diagram"));
}

void DiagramView::emphasise(const QualifiedName &table) {
    CardItem *item = m_scene->cardNamed(table);
    if (!item)
        return;
    const auto rowIn = [&](const Selection &each) {
        return each.table == table ? item->card().rowOf(each.column) : -1;
    };
    item->setEmphasis({.dropTarget = m_gesture == Gesture::Linking && m_hovered.table == table,
                       .selectedRow = rowIn(m_selection),
                       .hoveredRow = rowIn(m_hovered)});
}

void DiagramView::hover(const Selection &hovered) {
    emphasise(std::exchange(m_hovered, hovered).table);
    emphasise(hovered.table);
}

const Row *DiagramView::rowOf(const Selection &selection) const {
    const CardItem *item = m_scene->cardNamed(selection.table);
    const int row = item ? item->card().rowOf(selection.column) : -1;
    return row < 0 ? nullptr : &item->card().rows[row];
}

bool DiagramView::isView(const Selection &selection) const {
    const CardItem *item = m_scene->cardNamed(selection.table);
    return item && item->card().isView();
}

QRectF DiagramView::sceneRectOf(const Selection &selection) const {
    const CardItem *item = m_scene->cardNamed(selection.table);
    return item ? item->card().rowRect(item->card().rowOf(selection.column)).translated(item->pos()) : QRectF();
}

QRect DiagramView::rectOf(const Selection &selection) const {
    return viewportTransform().mapRect(sceneRectOf(selection)).toRect();
}

void DiagramView::revealSelection() {
    const CardItem *item = m_scene->cardNamed(m_selection.table);
    if (!item)
        return;
    const bool legible = zoom() >= 0.55;
    if (legible && mapToScene(viewport()->rect()).boundingRect().contains(item->sceneRect()))
        return;
    setZoom(legible ? zoom() : 0.9);
    centerOn(item->sceneRect().center());
    ensureVisible(sceneRectOf(m_selection));
}

QString DiagramView::describe(const Selection &selection) const {
    const CardItem *item = m_scene->cardNamed(selection.table);
    if (!item)
        return {};
    const Row *row = rowOf(selection);
    if (!row)
        return (QStringList{selection.toString()} + item->card().notes.mid(0, 12)).join(u'\n');
    if (item->card().isView())
        return QStringList{selection.toString(), row->type}.join(u'\n').trimmed();
    QStringList traits{row->type, row->nullable ? tr("optional") : tr("required")};
    if (row->primary)
        traits << tr("primary key");
    else if (row->unique || row->indexed)
        traits << (row->unique ? tr("unique") : tr("indexed"));
    if (row->foreign)
        traits << tr("foreign key");
    return (QStringList{selection.toString(), traits.join(u", ")} + row->notes).join(u'\n');
}

Selection DiagramView::selectionAt(const QPoint &point) const {
    const QPointF at = mapToScene(point);
    const CardItem *item = m_scene->cardAt(at);
    if (!item)
        return {};
    return {item->card().name, zoom() < rowsZoom ? QString() : item->card().rows.value(item->rowAt(at)).column};
}

/// A row counts only when a foreign key could refer to it; elsewhere the drop is on the table, and means its key.
Selection DiagramView::linkTargetAt(const QPoint &point) const {
    Selection target = selectionAt(point);
    const Row *row = rowOf(target);
    if (target == m_selection || isView(target))
        return {};
    if (row && row->unique)
        return target;
    // A slip within the field's own table makes no foreign key; its header or its key does.
    return row && target.table == m_selection.table ? Selection() : Selection{target.table, {}};
}

void DiagramView::mousePressEvent(QMouseEvent *event) {
    stopFitting();
    m_pressedAt = m_mouseAt = event->position().toPoint();
    if (event->button() == Qt::MiddleButton)
        m_gesture = Gesture::Panning;
    if (event->button() != Qt::LeftButton)
        return;
    const Selection hit = selectionAt(m_pressedAt);
    if (!hit.column.isEmpty()) {
        select(hit);
        m_gesture = isView(hit) ? Gesture::Done : Gesture::OnRow;
        return;
    }
    if (!hit.isEmpty()) {
        m_gesture = Gesture::Moving;
        select(hit);
    }
    setDragMode(event->modifiers().testFlag(Qt::ShiftModifier) ? RubberBandDrag : ScrollHandDrag);
    ZoomView::mousePressEvent(event);
}

void DiagramView::mouseMoveEvent(QMouseEvent *event) {
    const QPoint at = event->position().toPoint();
    const QPoint before = std::exchange(m_mouseAt, at);
    if (m_gesture == Gesture::OnRow && (at - m_pressedAt).manhattanLength() >= QApplication::startDragDistance())
        m_gesture = Gesture::Linking;
    switch (m_gesture) {
    case Gesture::None:
        hover(event->buttons() ? Selection() : selectionAt(at));
        if (!event->buttons()) {
            const bool onRow = !m_hovered.column.isEmpty();
            viewport()->setCursor(m_hovered.isEmpty() ? Qt::OpenHandCursor
                                  : onRow             ? Qt::ArrowCursor
                                                      : Qt::SizeAllCursor);
        }
        ZoomView::mouseMoveEvent(event);
        break;
    case Gesture::Panning:
        panBy(before - at);
        break;
    case Gesture::Moving:
        ZoomView::mouseMoveEvent(event);
        m_scene->followSelectedCards();
        break;
    case Gesture::OnRow:
    case Gesture::Done:
        break;
    case Gesture::Linking:
        ensureVisible(QRectF(mapToScene(at), QSizeF(1, 1)), 12, 12);
        hover(linkTargetAt(at));
        viewport()->update();
        break;
    }
}

void DiagramView::endGesture() {
    m_gesture = Gesture::None;
    hover({});
    viewport()->update();
}

void DiagramView::mouseReleaseEvent(QMouseEvent *event) {
    const QPoint at = event->position().toPoint();
    const Gesture gesture = m_gesture;
    const Selection target = linkTargetAt(at);
    if (gesture == Gesture::None || gesture == Gesture::Moving) // only those began in the base class
        ZoomView::mouseReleaseEvent(event);
    setDragMode(ScrollHandDrag);
    endGesture();
    if (gesture == Gesture::Linking && !target.isEmpty()) {
        emit linkDrawn(Selection(m_selection), target);
    } else if (gesture == Gesture::Moving && at != m_pressedAt) {
        emit cardsMoved();
    } else if (gesture == Gesture::None && event->button() == Qt::LeftButton &&
               (at - m_pressedAt).manhattanLength() < QApplication::startDragDistance()) {
        // A click on a relation selects the field that holds it.
        const RelationItem *item =
            m_scene->relationIn(mapToScene(QRect(at - QPoint(4, 4), QSize(9, 9))).boundingRect());
        const Card card = item ? m_scene->cards().at(item->relation().from)->card() : Card();
        select({card.name, item ? card.rows.value(item->relation().fromRow).column : QString()});
    }
}

void DiagramView::mouseDoubleClickEvent(QMouseEvent *event) {
    const Selection hit = selectionAt(event->position().toPoint());
    mousePressEvent(event);
    if (hit.isEmpty() || event->button() != Qt::LeftButton)
        return;
    if (zoom() < rowsZoom) {
        mouseReleaseEvent(event); // the card must not follow the mouse through the zoom
        m_gesture = Gesture::Done;
        revealSelection();
    } else {
        emit selectionActivated();
    }
}

void DiagramView::contextMenuEvent(QContextMenuEvent *event) {
    if (event->reason() == QContextMenuEvent::Mouse)
        select(selectionAt(event->pos()));
    emit menuRequested(event->globalPos());
}

void DiagramView::stepSelection(const QPoint &direction) {
    const QList<CardItem *> &cards = m_scene->cards();
    if (cards.isEmpty())
        return;
    const qsizetype current = cards.indexOf(m_scene->cardNamed(m_selection.table));
    if (current < 0 || direction.x() != 0) {
        select({cards[current < 0 ? 0 : (current + direction.x() + cards.size()) % cards.size()]->card().name, {}});
    } else {
        const Card &card = cards[current]->card();
        const int row = std::min(card.rowOf(m_selection.column) + direction.y(), int(card.rows.size()) - 1);
        select({card.name, card.rows.value(row).column});
    }
    revealSelection();
}

void DiagramView::nudgeCards(const QPoint &direction) {
    const QList<QGraphicsItem *> selected = m_scene->selectedItems();
    for (QGraphicsItem *item : selected)
        item->setPos(item->pos() + 24 * direction);
    m_scene->followSelectedCards();
    if (!selected.isEmpty())
        emit cardsMoved();
}

void DiagramView::keyPressEvent(QKeyEvent *event) {
    const QPoint direction = directionOf(event->key());
    if (event->key() == Qt::Key_Escape && m_gesture == Gesture::Linking) {
        endGesture();
        m_gesture = Gesture::Done;
    } else if (event->key() == Qt::Key_Escape) {
        select({});
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        emit selectionActivated();
    } else if (direction.isNull()) {
        event->ignore();
    } else if (event->modifiers().testFlag(Qt::ControlModifier)) {
        panBy(80 * direction);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        nudgeCards(direction);
    } else {
        stepSelection(direction);
    }
}

bool DiagramView::viewportEvent(QEvent *event) {
    if (event->type() == QEvent::ToolTip) {
        const auto *help = static_cast<QHelpEvent *>(event);
        const Selection hit = selectionAt(help->pos());
        QToolTip::showText(help->globalPos(), plainToolTip(describe(hit)), viewport(), rectOf(hit));
        return true;
    }
    if (event->type() == QEvent::Leave)
        hover({});
    return ZoomView::viewportEvent(event);
}

void DiagramView::drawForeground(QPainter *painter, const QRectF & /*rect*/) {
    if (m_gesture != Gesture::Linking)
        return;
    const QRectF row = sceneRectOf(m_selection);
    const QPointF end = mapToScene(m_mouseAt);
    const qreal side = end.x() < row.center().x() ? -1 : 1;
    const QPointF start = row.center() + QPointF(side * row.width() / 2, 0);
    const QPointF pull(side * std::max(std::abs(end.x() - start.x()) / 2, 40.0), 0);
    QPainterPath line(start);
    line.cubicTo(start + pull, end - pull, end);
    painter->setRenderHint(QPainter::Antialiasing);
    painter->strokePath(line, QPen(themeColor(Color::Accent), 2, Qt::DashLine, Qt::RoundCap));
    painter->setPen(Qt::NoPen);
    painter->setBrush(themeColor(Color::Accent));
    painter->drawEllipse(start, 4, 4);
    painter->drawEllipse(end, 4, 4);
}

} // namespace mortise::ui::diagram
