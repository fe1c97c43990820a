#include "ui/review/finding_list.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/painting.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace mortise::ui {
namespace {

constexpr QMargins findingMargins(12, 8, 12, 9);
constexpr int findingIndent = 24;
constexpr int findingWrapping = Qt::TextWordWrap | Qt::TextDontClip;

class FindingDelegate : public QStyledItemDelegate {
public:
    FindingDelegate(const FindingListModel *model, QListView *list)
        : QStyledItemDelegate(list), m_model(model), m_list(list) {}

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override {
        const QRect text = option.fontMetrics.boundingRect(QRect(0, 0, textWidth(), 0), findingWrapping,
                                                           shownMessage(m_model->item(index.row())));
        return {1, findingMargins.top() + titleHeight(option) + text.height() + findingMargins.bottom()};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override {
        const FindingListModel::Item &item = m_model->item(index.row());
        painter->save();
        painter->setClipRect(option.rect);
        if (option.state & QStyle::State_Selected) {
            painter->fillRect(option.rect, themeColor(softOf(item.color)));
            painter->fillRect(QRect(option.rect.topLeft(),
                                    QSize(option.state & QStyle::State_HasFocus ? 4 : 2, option.rect.height())),
                              themeColor(item.color));
        }
        painter->fillRect(option.rect.adjusted(0, option.rect.height() - 1, 0, 0), themeColor(Color::Border));
        const QRect room = option.rect - findingMargins;
        QRect title(room.topLeft(), QSize(room.width(), titleHeight(option) - 3));
        drawIcon(*painter, title, item.icon, item.color, findingIndent - 16);
        drawLeading(*painter, title, emphasised(option.font), item.label, item.color);
        if (item.hasSaferForm)
            drawBadge(*painter, title, option.font, Tr::tr("safer way"), Color::Success);
        drawLeading(*painter, title, option.font,
                    option.fontMetrics.elidedText(item.place, Qt::ElideMiddle, title.width()), Color::MutedText);
        painter->setFont(option.font);
        painter->setPen(themeColor(Color::Text));
        painter->drawText(QRect(room.left() + findingIndent, room.top() + titleHeight(option), textWidth(), 0),
                          findingWrapping, shownMessage(item));
        painter->restore();
    }

private:
    /// The tool tip has the rest.
    static QString shownMessage(const FindingListModel::Item &item) {
        constexpr qsizetype longest = 600;
        return item.message.size() > longest ? QString(item.message.left(longest) + u'…') : item.message;
    }

    static int titleHeight(const QStyleOptionViewItem &option) { return option.fontMetrics.height() + 6; }

    /// The same with and without the scroll bar, whose coming would otherwise change the heights that brought it.
    int textWidth() const {
        return m_list->width() - m_list->verticalScrollBar()->sizeHint().width() - findingMargins.left() -
               findingIndent - 4;
    }

    const FindingListModel *m_model;
    const QListView *m_list;
};

QString shortPlace(const SqlReview &review, const Finding &finding, const QStringList &names) {
    if (finding.step < 0)
        return names.size() > 1 ? names[finding.file] : QString();
    const QString line = QString::number(review.files[finding.file].lines[finding.step]);
    return names.size() > 1 ? QString(names[finding.file] + u':' + line) : Tr::tr("line %1").arg(line);
}

} // namespace

std::pair<QString, Color> lookOf(std::optional<Finding::Kind> kind) {
    if (!kind)
        return {u"check-circle"_s, Color::Success};
    switch (*kind) {
    case Finding::Kind::Blocker:
        return {u"blocked"_s, Color::Danger};
    case Finding::Kind::Destroys:
        return {u"trash"_s, Color::Danger};
    case Finding::Kind::StallsWriters:
        return {u"lock"_s, Color::Warning};
    case Finding::Kind::Unknown:
        return {u"question"_s, Color::Undeclared};
    case Finding::Kind::Warning:
        break;
    }
    return {u"warning"_s, Color::Warning};
}

void FindingListModel::setReview(const SqlReview &review, const QStringList &names) {
    beginResetModel();
    m_items.clear();
    for (const Finding &finding : review.findings) {
        const auto [icon, color] = lookOf(finding.kind);
        m_items << Item{icon,
                        color,
                        findingLabel(finding.kind),
                        shortPlace(review, finding, names),
                        finding.blocker ? asSentence(finding.message, finding.blocker->subject.toString())
                                        : finding.message,
                        review.files[finding.file].analysis.effects.value(finding.step).safer.has_value()};
    }
    for (const QString &assumption : review.assumptions)
        m_items << Item{.icon = u"info"_s, .color = Color::Accent, .label = tr("Assumed"), .message = assumption};
    for (const QString &note : review.notes)
        m_items << Item{.icon = u"info"_s, .color = Color::Accent, .label = tr("Note"), .message = note};
    endResetModel();
}

int FindingListModel::rowCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : int(m_items.size());
}

QVariant FindingListModel::data(const QModelIndex &index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    const Item &shown = m_items[index.row()];
    const QString text =
        (shown.place.isEmpty() ? shown.label : u"%1, %2"_s.arg(shown.label, shown.place)) + u": "_s + shown.message;
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

FindingList::FindingList(FindingListModel *model) {
    setObjectName(u"reviewFindings"_s);
    setAccessibleName(tr("Findings"));
    setModel(model);
    setItemDelegate(new FindingDelegate(model, this));
    setWordWrap(true); // which has the rows measured again when the width changes
    setResizeMode(QListView::Adjust);
    setLayoutMode(QListView::Batched);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

} // namespace mortise::ui
