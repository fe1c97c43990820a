#include "ui/widgets/painting.h"

#include "core/base/tr.h"

#include <QFocusEvent>
#include <QHeaderView>
#include <QPainter>
#include <QTableView>
#include <QTimer>

namespace mortise::ui {
namespace {

constexpr int glyphSide = 16;

/// A view with no current row takes its first when it gets the focus. After a dialog, a menu or another page the user
/// has not asked for that, and the editor would jump to that row's line.
class ReturningFocusFilter : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject *watched, QEvent *event) override {
        if (event->type() == QEvent::Show) { // a stack hands the focus to its new page as if by Tab
            m_justShown = true;
            QTimer::singleShot(0, this, [this] { m_justShown = false; });
        }
        if (event->type() != QEvent::FocusIn || static_cast<QTableView *>(watched)->currentIndex().isValid())
            return false;
        const Qt::FocusReason reason = static_cast<QFocusEvent *>(event)->reason();
        return m_justShown || reason == Qt::ActiveWindowFocusReason || reason == Qt::PopupFocusReason ||
               reason == Qt::MenuBarFocusReason;
    }

private:
    bool m_justShown = false;
};

QFont badgeFont(QFont font) {
    font.setPointSizeF(font.pointSizeF() * 0.85);
    return emphasised(font);
}

QRect takeGlyph(QRect &area, int gap) {
    const QRect glyph(area.left(), area.top() + (area.height() - glyphSide) / 2, glyphSide, glyphSide);
    area.setLeft(area.left() + glyphSide + gap);
    return glyph;
}

} // namespace

Color softOf(Color color) {
    switch (color) {
    case Color::Accent:
        return Color::AccentSoft;
    case Color::Added:
        return Color::AddedSoft;
    case Color::Changed:
        return Color::ChangedSoft;
    case Color::Undeclared:
        return Color::UndeclaredSoft;
    case Color::Danger:
        return Color::DangerSoft;
    default:
        return Color::Hover;
    }
}

QFont emphasised(QFont font) {
    font.setWeight(QFont::DemiBold);
    return font;
}

int badgeWidth(const QFont &font, const QString &text) {
    return QFontMetrics(badgeFont(font)).horizontalAdvance(text) + 14;
}

void drawBadge(QPainter &painter, QRect &area, const QFont &font, const QString &text, Color color) {
    const int width = badgeWidth(font, text);
    const int height = QFontMetrics(badgeFont(font)).height() + 4;
    const QRectF badge(area.right() + 1 - width, area.top() + (area.height() - height) / 2.0, width, height);
    QColor outline = themeColor(color);
    outline.setAlphaF(0.3F);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline);
    painter.setBrush(themeColor(softOf(color)));
    painter.drawRoundedRect(QRectF(badge.toRect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    painter.setFont(badgeFont(font));
    painter.setPen(themeColor(color));
    painter.drawText(badge.toRect(), Qt::AlignCenter, text);
    area.setRight(area.right() - width - 5);
}

void drawLeading(QPainter &painter, QRect &area, const QFont &font, const QString &text, Color color, int gap) {
    if (area.width() <= 0)
        return;
    const QFontMetrics metrics(font);
    const QString shown = metrics.elidedText(text.left(400).replace(u'\n', u' '), Qt::ElideRight, area.width());
    painter.setFont(font);
    painter.setPen(themeColor(color));
    painter.drawText(area, Qt::AlignVCenter | Qt::TextSingleLine, shown);
    area.setLeft(area.left() + metrics.horizontalAdvance(shown) + gap);
}

void drawIcon(QPainter &painter, QRect &area, const QString &icon, Color color, int gap) {
    const QRect glyph = takeGlyph(area, gap);
    if (!icon.isEmpty())
        themeIcon(icon, color).paint(&painter, glyph);
}

void drawTick(QPainter &painter, QRect &area, bool ticked, Color color) {
    const QRect box = takeGlyph(area, 8);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(themeColor(ticked ? color : Color::FaintText));
    painter.setBrush(themeColor(ticked ? color : Color::Surface));
    painter.drawRoundedRect(QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    if (ticked)
        themeIcon(u"check"_s, Color::OnAccent).paint(&painter, box);
}

void makeUniformList(QTableView *view, int rowHeight) {
    view->horizontalHeader()->hide();
    view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    view->verticalHeader()->hide();
    view->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    view->verticalHeader()->setMinimumSectionSize(rowHeight);
    view->verticalHeader()->setDefaultSectionSize(rowHeight);
    view->setShowGrid(false);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view->setTabKeyNavigation(false);
    view->installEventFilter(new ReturningFocusFilter(view));
}

} // namespace mortise::ui
