#pragma once

#include "ui/diagram/canvas/zoom_view.h"
#include "ui/diagram/layout/picture.h"
#include "ui/diagram/selection.h"

namespace mortise::ui::diagram {

class CardItem;
class PictureScene;

/// The canvas. Dragging a header moves its table, and dragging a field draws a foreign key.
class DiagramView : public ZoomView {
    Q_OBJECT
public:
    DiagramView();

    /// Ignored while the user moves a card: cardsMoved() asks for a newer one anyway.
    void setPicture(const Picture &picture);
    Picture picture() const;
    void fitAll();

    const Selection &selection() const { return m_selection; }
    /// It may name what only the next picture has.
    void select(const Selection &selection);
    /// Pans to the selection, and zooms in if its rows are too small to read.
    void revealSelection();
    /// In the viewport; empty for what the picture lacks.
    QRect rectOf(const Selection &selection) const;

signals:
    void selectionChanged();
    void cardsMoved();
    /// The column of `to` is empty when the drag ended on the table as a whole.
    void linkDrawn(const mortise::ui::diagram::Selection &from, const mortise::ui::diagram::Selection &to);
    /// A double click or Enter.
    void selectionActivated();
    void menuRequested(const QPoint &globalPosition);

protected:
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    bool viewportEvent(QEvent *event) override;
    void drawForeground(QPainter *painter, const QRectF &rect) override;

private:
    enum class Gesture { None, Panning, Moving, OnRow, Linking, Done };

    Selection selectionAt(const QPoint &point) const;
    Selection linkTargetAt(const QPoint &point) const;
    bool isView(const Selection &selection) const;
    const Row *rowOf(const Selection &selection) const;
    QRectF sceneRectOf(const Selection &selection) const;
    QString describe(const Selection &selection) const;
    void hover(const Selection &hovered);
    void emphasise(const QualifiedName &table);
    void showSelection();
    void endGesture();
    void stepSelection(const QPoint &direction);
    void nudgeCards(const QPoint &direction);

    PictureScene *m_scene;
    Selection m_selection;
    Selection m_hovered;
    Gesture m_gesture = Gesture::None;
    QPoint m_pressedAt;
    QPoint m_mouseAt;
};

} // namespace mortise::ui::diagram
