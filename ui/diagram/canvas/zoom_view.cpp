#include "ui/diagram/canvas/zoom_view.h"

#include <QScrollBar>
#include <QWheelEvent>

#include <cmath>

namespace mortise::ui::diagram {

ZoomView::ZoomView() {
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTransformationAnchor(NoAnchor);
    setDragMode(ScrollHandDrag);
    setFrameShape(NoFrame);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent); // panning then copies pixels, and paints only the new strip
}

void ZoomView::zoomAround(qreal zoom, const QPointF &anchor) {
    stopFitting();
    const QPointF held = viewportTransform().inverted().map(anchor);
    zoom = std::clamp(zoom, 0.02, 3.0);
    setTransform(QTransform::fromScale(zoom, zoom));
    panBy((viewportTransform().map(held) - anchor).toPoint());
    emit zoomChanged(zoom);
}

void ZoomView::setZoom(qreal zoom) {
    zoomAround(zoom, QRectF(viewport()->rect()).center());
}

void ZoomView::fit(const QRectF &area) {
    constexpr int margin = 36;
    if (area.isEmpty())
        return;
    const QSize room = viewport()->size().shrunkBy({margin, margin, margin, margin});
    setZoom(std::min({room.width() / area.width(), room.height() / area.height(), 1.0}));
    centerOn(area.center());
    m_fitted = area;
}

void ZoomView::panBy(const QPoint &pixels) {
    stopFitting();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + pixels.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + pixels.y());
}

void ZoomView::resizeEvent(QResizeEvent *event) {
    QGraphicsView::resizeEvent(event);
    fit(QRectF(m_fitted));
}

void ZoomView::wheelEvent(QWheelEvent *event) {
    const bool twoFingers = event->deviceType() == QInputDevice::DeviceType::TouchPad;
    if (twoFingers && !event->modifiers().testFlag(Qt::ControlModifier))
        panBy(event->pixelDelta().isNull() ? -event->angleDelta() / 2 : -event->pixelDelta());
    else
        zoomAround(zoom() * std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
    event->accept();
}

bool ZoomView::viewportEvent(QEvent *event) {
    if (event->type() == QEvent::NativeGesture) {
        const auto *gesture = static_cast<QNativeGestureEvent *>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomAround(zoom() * (1 + gesture->value()), gesture->position());
            return true;
        }
    }
    return QGraphicsView::viewportEvent(event);
}

} // namespace mortise::ui::diagram
