#include "ui/diagram/canvas/legend.h"

#include "core/base/tr.h"
#include "ui/diagram/canvas/painting.h"

#include <QPainter>

namespace mortise::ui::diagram {

Legend::Legend() {
    setObjectName(u"legend"_s);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void Legend::explain(const Picture &picture) {
    m_signs.clear();
    QStringList words;
    for (const Pending pending : {Pending::Added, Pending::Changed, Pending::Undeclared, Pending::Dropped}) {
        const auto shows = [&](const Card &card) {
            return card.pending == pending || std::ranges::count(card.rows, pending, &Row::pending) > 0;
        };
        if (std::ranges::any_of(picture.cards, shows)) {
            m_signs << pending;
            words << wordFor(pending);
        }
    }
    setAccessibleName(words.join(u", "));
    updateGeometry();
    update();
}

int Legend::widthOf(Pending pending) const {
    return 36 + fontMetrics().horizontalAdvance(wordFor(pending));
}

QSize Legend::sizeHint() const {
    int width = 0;
    for (const Pending pending : m_signs)
        width += widthOf(pending);
    return {width, 20};
}

void Legend::paintEvent(QPaintEvent * /*event*/) {
    const Look look(Theme::instance().isDark());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Pending pending : std::as_const(m_signs)) {
        paintBadge(painter, {8, height() / 2.0}, pending, look);
        painter.setPen(look.color(Color::MutedText));
        painter.drawText(rect().adjusted(22, 0, 0, 0), Qt::AlignVCenter, wordFor(pending));
        painter.translate(widthOf(pending), 0);
    }
}

} // namespace mortise::ui::diagram
