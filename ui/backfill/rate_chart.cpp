#include "ui/backfill/rate_chart.h"

#include "ui/theme/theme.h"

#include <QPainter>

namespace mortise::ui {

RateChart::RateChart() {
    setMinimumSize(180, 56);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    setAccessibleName(tr("Chart of rows a second"));
}

void RateChart::addSample(double rowsPerSecond) {
    constexpr qsizetype kept = 240;
    m_samples << rowsPerSecond;
    if (m_samples.size() > kept)
        m_samples.removeFirst();
    update();
}

void RateChart::clear() {
    m_samples.clear();
    update();
}

void RateChart::paintEvent(QPaintEvent * /*event*/) {
    QPainter painter(this);
    const QRectF area = QRectF(rect()).adjusted(1, 4, -4, -2);
    painter.setPen(themeColor(Color::Border));
    for (const qreal y : {area.top(), area.center().y(), area.bottom()})
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
    if (m_samples.size() < 2)
        return;

    const double peak = std::max(std::ranges::max(m_samples) * 1.1, 1.0);
    const double spacing = area.width() / double(std::max<qsizetype>(m_samples.size() - 1, 20));
    QPolygonF line;
    for (const double sample : std::as_const(m_samples))
        line << QPointF(area.left() + spacing * double(line.size()), area.bottom() - area.height() * sample / peak);
    QColor fill = themeColor(Color::Accent);
    fill.setAlphaF(0.16F);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawPolygon(QPolygonF(line) << QPointF(line.last().x(), area.bottom()) << area.bottomLeft());
    painter.setPen(QPen(themeColor(Color::Accent), 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(line);
    painter.setBrush(themeColor(Color::Accent));
    painter.drawEllipse(line.last(), 2, 2);
}

} // namespace mortise::ui
