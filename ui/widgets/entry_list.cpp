#include "ui/widgets/entry_list.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace mortise::ui {
namespace {

class EntryDelegate : public QStyledItemDelegate {
public:
    explicit EntryDelegate(EntryList *list) : QStyledItemDelegate(list), m_list(list) {}

    QSize sizeHint(const QStyleOptionViewItem & /*option*/, const QModelIndex & /*index*/) const override {
        return {1, m_list->rowHeight()};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override {
        constexpr int iconSide = 15;
        const Entry &entry = static_cast<const EntryModel *>(index.model())->entries()[index.row()];
        painter->save();
        if (option.state & (QStyle::State_Selected | QStyle::State_MouseOver)) {
            const bool selected = option.state.testFlag(QStyle::State_Selected);
            painter->fillRect(option.rect, themeColor(selected ? Color::Selection : Color::Hover));
        }
        QRect room = option.rect.adjusted(10 + 18 * entry.indent, 0, -10, 0);
        if (!entry.icon.isEmpty()) {
            themeIcon(entry.icon, entry.tint).paint(painter, {room.left(), room.top(), iconSide, room.height()});
            room.setLeft(room.left() + iconSide + 8);
        }
        const QFontMetrics &metrics = option.fontMetrics;
        const int detailWidth = std::min(metrics.horizontalAdvance(entry.detail), room.width() / 4);
        const int gap = entry.detail.isEmpty() ? 0 : 16;
        const QString text = metrics.elidedText(entry.text, Qt::ElideRight, room.width() - detailWidth - gap);
        painter->setFont(option.font);
        painter->setPen(themeColor(Color::Text));
        painter->drawText(room, Qt::AlignVCenter | Qt::TextSingleLine, text);
        room.setLeft(room.left() + metrics.horizontalAdvance(text) + gap - 2);
        painter->setPen(themeColor(Color::MutedText));
        painter->drawText(room, Qt::AlignVCenter | Qt::AlignRight | Qt::TextSingleLine,
                          metrics.elidedText(entry.detail, Qt::ElideRight, room.width()));
        painter->restore();
    }

private:
    const EntryList *m_list;
};

} // namespace

void EntryModel::setEntries(QList<Entry> entries) {
    beginResetModel();
    m_entries = std::move(entries);
    endResetModel();
}

int EntryModel::rowCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : int(m_entries.size());
}

QVariant EntryModel::data(const QModelIndex &index, int role) const {
    if (!index.isValid())
        return {};
    const Entry &entry = m_entries[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return entry.text;
    case Qt::AccessibleDescriptionRole:
        return entry.detail;
    case Qt::ToolTipRole:
        return plainToolTip(QString(entry.text + u'\n' + entry.detail).trimmed());
    default:
        return {};
    }
}

EntryList::EntryList(const char *name, const QString &accessibleName, QWidget *parent)
    : QListView(parent), m_model(new EntryModel(this)) {
    setObjectName(QLatin1StringView(name));
    setAccessibleName(accessibleName);
    setModel(m_model);
    setItemDelegate(new EntryDelegate(this));
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAttribute(Qt::WA_Hover);
}

void EntryList::setEntries(QList<Entry> entries) {
    m_model->setEntries(std::move(entries));
}

void EntryList::setCurrentRow(int row) {
    setCurrentIndex(m_model->index(row));
}

void EntryList::onChosen(const std::function<void(int)> &choose) {
    m_choose = choose;
    connect(this, &QListView::clicked, this, [choose](const QModelIndex &index) { choose(index.row()); });
}

void EntryList::keyPressEvent(QKeyEvent *event) {
    if (m_choose && currentRow() >= 0 && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        m_choose(currentRow());
    else
        QListView::keyPressEvent(event);
}

int EntryList::rowHeight() const {
    return fontMetrics().height() + 9;
}

bool EntryList::navigate(int key) {
    const int page = std::max(viewport()->height() / rowHeight() - 1, 1);
    if (key == Qt::Key_Up || key == Qt::Key_Down)
        setCurrentRow((std::max(currentRow(), 0) + (key == Qt::Key_Up ? count() - 1 : 1)) % std::max(count(), 1));
    else if (key == Qt::Key_PageUp)
        setCurrentRow(std::max(currentRow() - page, 0));
    else if (key == Qt::Key_PageDown)
        setCurrentRow(std::min(currentRow() + page, count() - 1));
    else
        return false;
    return true;
}

} // namespace mortise::ui
