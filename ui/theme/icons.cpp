#include "ui/theme/theme.h"

#include "core/base/tr.h"

#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace mortise::ui {
namespace {

class TintedIconEngine : public QIconEngine {
public:
    TintedIconEngine(QString name, Color tint) : m_name(std::move(name)), m_tint(tint) {}

    QIconEngine *clone() const override { return new TintedIconEngine(m_name, m_tint); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        QRect target(0, 0, side, side);
        target.moveCenter(rect.center());
        painter->drawPixmap(target, pixmap(target.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor color = themeColor(mode == QIcon::Disabled ? Color::FaintText : m_tint);
        const QString key = u"icon:%1:%2:%3x%4"_s.arg(m_name, color.name(), QString::number(size.width()),
                                                      QString::number(size.height()));
        QPixmap result;
        if (size.isEmpty() || QPixmapCache::find(key, &result))
            return result;
        result = QPixmap(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        const int side = std::min(size.width(), size.height()); // any width beyond that is a gap before a text
        QSvgRenderer(u":/icons/%1.svg"_s.arg(m_name)).render(&painter, QRectF(0, 0, side, side));
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(result.rect(), color);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString m_name;
    Color m_tint;
};

} // namespace

QIcon themeIcon(const QString &name, Color tint) {
    return QIcon(new TintedIconEngine(name, tint));
}

QIcon applicationIcon() {
    return QIcon(u":/icons/mortise.svg"_s);
}

} // namespace mortise::ui
