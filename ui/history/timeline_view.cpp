#include "ui/history/timeline_view.h"

#include "core/base/tr.h"
#include "ui/history/timeline_model.h"
#include "ui/widgets/painting.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace mortise::ui {
namespace {

constexpr int trackCentre = 28;
constexpr int stopRadius = 12;

class TimelineDelegate : public QStyledItemDelegate {
public:
    TimelineDelegate(const TimelineModel *model, QObject *parent) : QStyledItemDelegate(parent), m_model(model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override {
        const TimelineEntry &entry = m_model->entry(index.row());
        painter->save();
        if (option.state & QStyle::State_Selected)
            painter->fillRect(option.rect,
                              themeColor(option.state & QStyle::State_HasFocus ? Color::Selection : Color::AccentSoft));
        paintTrack(*painter, option.rect, index.row());

        const int lineHeight = option.fontMetrics.height() + 4;
        const QRect text = option.rect.adjusted(trackCentre + stopRadius + 12, 0, -14, 0);
        QRect title(text.left(), text.center().y() - lineHeight + 1, text.width(), lineHeight);
        QRect facts = title.translated(0, lineHeight);
        drawBadge(*painter, title, option.font, entry.stateText(), colorOf(entry));
        drawLeading(*painter, title, option.font, entry.revision, Color::MutedText);
        drawLeading(*painter, title, emphasised(option.font), titleOf(entry), Color::Text);
        QFont small = option.font;
        small.setPointSizeF(small.pointSizeF() * 0.92);
        drawLeading(*painter, facts, small, factsOf(entry), Color::MutedText);
        painter->restore();
    }

private:
    /// The stretch that leads up to the migration in `row`.
    QPen trackPen(int row) const {
        return m_model->entry(row).records.isEmpty() ? QPen(themeColor(Color::FaintText), 2, Qt::DotLine)
                                                     : QPen(themeColor(Color::Success), 2);
    }

    void paintTrack(QPainter &painter, const QRect &rect, int row) const {
        const QPoint centre(rect.left() + trackCentre, rect.center().y() + 1);
        painter.setRenderHint(QPainter::Antialiasing);
        if (row > 0) {
            painter.setPen(trackPen(row - 1));
            painter.drawLine(QPoint(centre.x(), rect.top() + 1), centre);
        }
        if (row + 1 < m_model->rowCount()) {
            painter.setPen(trackPen(row));
            painter.drawLine(centre, QPoint(centre.x(), rect.bottom()));
        }
        const TimelineEntry &entry = m_model->entry(row);
        const bool isHollow = entry.state == TimelineEntry::State::Pending;
        painter.setPen(QPen(themeColor(colorOf(entry)), 1.5));
        painter.setBrush(themeColor(isHollow ? Color::Surface : colorOf(entry)));
        painter.drawEllipse(centre, stopRadius, stopRadius);
        themeIcon(iconOf(entry), isHollow ? colorOf(entry) : Color::Surface)
            .paint(&painter, QRect(centre - QPoint(8, 8), QSize(16, 16)));
    }

    const TimelineModel *m_model;
};

} // namespace

TimelineView::TimelineView(TimelineModel *model) {
    setObjectName(u"timeline"_s);
    setAccessibleName(tr("Migrations"));
    setModel(model);
    setItemDelegate(new TimelineDelegate(model, this));
    makeUniformList(this, 2 * fontMetrics().height() + 30);
    setMinimumWidth(300);
}

} // namespace mortise::ui
