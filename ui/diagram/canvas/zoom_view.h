#pragma once

#include <QGraphicsView>

namespace mortise::ui::diagram {

/// A view without scroll bars that pans by dragging, and zooms by the wheel or a pinch.
class ZoomView : public QGraphicsView {
    Q_OBJECT
public:
    ZoomView();

    qreal zoom() const { return transform().m11(); }
    /// Around the middle of the view.
    void setZoom(qreal zoom);
    /// Shows all of `area`, at no more than its true size, and keeps it so through resizes until the user moves.
    void fit(const QRectF &area);
    void panBy(const QPoint &pixels);

signals:
    void zoomChanged(qreal zoom);

protected:
    void stopFitting() { m_fitted = {}; }
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    bool viewportEvent(QEvent *event) override;

private:
    void zoomAround(qreal zoom, const QPointF &anchor);

    QRectF m_fitted;
};

} // namespace mortise::ui::diagram
