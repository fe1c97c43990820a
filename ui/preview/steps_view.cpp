#include "ui/preview/steps_view.h"

#include "core/base/tr.h"
#include "core/plan/plain_sql.h"
#include "ui/preview/steps_model.h"
#include "ui/widgets/painting.h"
#include "ui/widgets/quantities.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace mortise::ui {
namespace {

constexpr int bracketWidth = 26;

/// A row has the step's title, and then its badges and its cost, on one line or on two.
int stepRowHeight(const QFontMetrics &metrics, int lines) {
    return lines * metrics.height() + 18 + 2 * (lines - 2);
}

struct StepBadge {
    QString text;
    Color color;
};

/// The most important first, since the last give way when room is short.
QList<StepBadge> badgesOf(const StepList &list, qsizetype position) {
    const Step &step = list.steps[position];
    QList<StepBadge> badges;
    const bool isLong = step.hazards.contains(Hazard::ScansTable) || step.hazards.contains(Hazard::RewritesTable);
    const QList<Lock> locks = locksOf(step); // without a lock that names no table
    if (const Lock strongest = std::ranges::max(QList{step.lock} + locks, {}, &Lock::mode);
        strongest.mode != LockMode::None) {
        const QString mode = lockName(strongest.mode);
        badges.append({locks.size() > 1 ? Tr::tr("%1 · %2 tables").arg(mode, formatCount(locks.size())) : mode,
                       strongest.blocksWrites() && isLong ? Color::Warning : Color::MutedText});
    }
    for (const Hazard hazard : step.hazards) {
        if (hazard == Hazard::DestroysData)
            badges.prepend({hazardLabel(hazard), Color::Danger});
        else if (hazard == Hazard::WidensAccess || hazard == Hazard::Unknown)
            badges.insert(badges.value(0).color == Color::Danger ? 1 : 0, {hazardLabel(hazard), Color::Undeclared});
        else
            badges.append({hazardLabel(hazard), Color::Warning});
    }
    if (list.underEarlierLocks.contains(position))
        badges.prepend({Tr::tr("writers wait"), Color::Warning});
    if (isScaffolding(step))
        badges.append({Tr::tr("scaffolding"), Color::MutedText});
    return badges;
}

std::pair<QString, Color> lookOfStatus(StepStatus::State state) {
    switch (state) {
    case StepStatus::State::Running:
        return {u"play"_s, Color::Accent};
    case StepStatus::State::Ran:
        return {u"check"_s, Color::Accent};
    case StepStatus::State::Applied:
        return {u"check-circle"_s, Color::Success};
    case StepStatus::State::Undone:
        return {u"undo"_s, Color::Warning};
    case StepStatus::State::Failed:
        return {u"error"_s, Color::Danger};
    case StepStatus::State::Interrupted:
        return {u"pause"_s, Color::Warning};
    case StepStatus::State::Unknown:
        return {u"question"_s, Color::Danger};
    case StepStatus::State::Pending:
    case StepStatus::State::NotRun:
        break;
    }
    return {u"circle"_s, Color::MutedText};
}

class StepDelegate : public QStyledItemDelegate {
public:
    StepDelegate(const StepsModel *model, QObject *parent) : QStyledItemDelegate(parent), m_model(model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override {
        const int row = index.row();
        const Step &step = m_model->list().steps[row];
        painter->save();
        if (option.state & QStyle::State_Selected)
            painter->fillRect(option.rect,
                              themeColor(option.state & QStyle::State_HasFocus ? Color::Selection : Color::AccentSoft));
        paintBracket(*painter, option.rect, row);

        const int shortRow = stepRowHeight(option.fontMetrics, 2);
        QRect title = option.rect.adjusted(bracketWidth, 3, -10, 0);
        title.setHeight(shortRow / 2 - 2);
        if (m_model->purpose() == StepsModel::Purpose::Review) {
            drawTick(*painter, title, index.data(Qt::CheckStateRole).toInt() == Qt::Checked, Color::Success);
            if (!m_model->note(row).isEmpty()) {
                QRect icon = title.adjusted(title.width() - 16, 0, 0, 0);
                drawIcon(*painter, icon, u"note"_s, Color::Accent);
                title.setRight(title.right() - 22);
            }
        } else {
            const StepStatus status = m_model->status(row);
            const auto [icon, color] = lookOfStatus(status.state);
            drawIcon(*painter, title, icon, color, 8);
            drawBadge(*painter, title, option.font,
                      status.duration ? u"%1 · %2"_s.arg(status.label(), formatDuration(*status.duration))
                                      : status.label(),
                      color);
        }
        QRect cost(title.left(), title.bottom(), option.rect.right() - 10 - title.left(), title.height());
        drawLeading(*painter, title, option.font, u"%1."_s.arg(row + 1), Color::MutedText, 5);
        drawLeading(*painter, title, option.font, step.summary, isScaffolding(step) ? Color::MutedText : Color::Text);
        const QList<StepBadge> badges = badgesOf(m_model->list(), row);
        const QRect ownLine = cost.translated(0, option.rect.height() - shortRow + 2);
        paintBadges(*painter, cost, option.font, badges);
        if (option.rect.height() > shortRow && !badges.isEmpty())
            cost = ownLine;
        QFont small = option.font;
        small.setPointSizeF(small.pointSizeF() * 0.92);
        if (cost.width() > 60)
            drawLeading(*painter, cost, small, costSentence(step), Color::MutedText);
        painter->restore();
    }

    // The view toggles the tick, which is not where the base class would look for it.
    bool editorEvent(QEvent * /*event*/, QAbstractItemModel * /*model*/, const QStyleOptionViewItem & /*option*/,
                     const QModelIndex & /*index*/) override {
        return false;
    }

private:
    static void paintBadges(QPainter &painter, QRect &area, const QFont &font, const QList<StepBadge> &badges) {
        const auto place = [&](const StepBadge &badge) {
            QRect room(area.topLeft(), QSize(badgeWidth(font, badge.text), area.height()));
            area.setLeft(room.right() + 6);
            drawBadge(painter, room, font, badge.text, badge.color);
        };
        for (qsizetype shown = 0; shown < badges.size(); ++shown) {
            const int reserve = shown + 1 < badges.size() ? badgeWidth(font, u"+9"_s) + 5 : 0;
            if (badgeWidth(font, badges[shown].text) + reserve > area.width()) {
                place({u"+%1"_s.arg(badges.size() - shown), Color::Warning});
                return;
            }
            place(badges[shown]);
        }
    }

    void paintBracket(QPainter &painter, const QRect &rect, int row) const {
        const StepGroup &group = m_model->list().group(row);
        const int x = rect.left() + 11;
        const int top = row == group.first ? rect.top() + 7 : rect.top();
        const int bottom = row + 1 == group.end ? rect.bottom() - 6 : rect.bottom() + 1;
        if (row + 1 == group.end)
            painter.fillRect(rect.adjusted(0, rect.height() - 1, 0, 0), themeColor(Color::Border));
        painter.setPen(group.transactional ? QPen(themeColor(Color::Accent), 2)
                                           : QPen(themeColor(Color::FaintText), 2, Qt::DotLine));
        painter.drawLine(x, top, x, bottom);
        if (group.transactional && row == group.first)
            painter.drawLine(x, top, x + 5, top);
        if (group.transactional && row + 1 == group.end)
            painter.drawLine(x, bottom, x + 5, bottom);
    }

    const StepsModel *m_model;
};

} // namespace

StepsView::StepsView(StepsModel *model, const char *name) {
    setObjectName(QLatin1StringView(name));
    setAccessibleName(tr("Steps"));
    setModel(model);
    setItemDelegate(new StepDelegate(model, this));
    makeUniformList(this, stepRowHeight(fontMetrics(), 2));
}

/// In a narrow list the badges leave no room for the cost. It gets a line of its own, unless few steps would show.
void StepsView::resizeEvent(QResizeEvent *event) {
    const int tallRow = stepRowHeight(fontMetrics(), 3);
    const bool isNarrowAndTall = width() < 110 * fontMetrics().averageCharWidth() && height() >= 3 * tallRow;
    const int rowHeight = isNarrowAndTall ? tallRow : stepRowHeight(fontMetrics(), 2);
    const bool changes = rowHeight != verticalHeader()->defaultSectionSize();
    if (changes)
        verticalHeader()->setDefaultSectionSize(rowHeight);
    QTableView::resizeEvent(event);
    if (changes)
        scrollTo(currentIndex());
}

QRect StepsView::tickRect(const QModelIndex &index) const {
    const QRect row = visualRect(index);
    return {row.left() + bracketWidth - 4, row.top(), 24, stepRowHeight(fontMetrics(), 2) * 2 / 3};
}

void StepsView::mousePressEvent(QMouseEvent *event) {
    QTableView::mousePressEvent(event);
    const QModelIndex index = indexAt(event->pos());
    if (event->button() == Qt::LeftButton && index.isValid() && tickRect(index).contains(event->pos()))
        toggle(index);
}

void StepsView::keyPressEvent(QKeyEvent *event) {
    if (event->key() == Qt::Key_Space)
        toggle(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

void StepsView::toggle(const QModelIndex &index) {
    const bool ticked = index.data(Qt::CheckStateRole).toInt() == Qt::Checked;
    model()->setData(index, ticked ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
}

} // namespace mortise::ui
