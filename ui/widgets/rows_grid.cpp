#include "ui/widgets/rows_grid.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace mortise::ui {

namespace {

/// Lines a value up with its column's heading.
class IndentingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->text.prepend(u' ');
    }
};

} // namespace

void RowsModel::setRows(const Rows &rows, bool marksLastColumn) {
    beginResetModel();
    m_rows = rows;
    m_marksLastColumn = marksLastColumn;
    endResetModel();
}

int RowsModel::rowCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : int(m_rows.rows.size());
}

int RowsModel::columnCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : int(m_rows.columns.size());
}

QVariant RowsModel::data(const QModelIndex &index, int role) const {
    if (!index.isValid())
        return {};
    const Value value = m_rows.rows[index.row()].value(index.column());
    const bool marked = m_marksLastColumn && index.column() == columnCount() - 1;
    switch (role) {
    case Qt::DisplayRole: // a value may be megabytes long
        return value ? value->left(200).replace(u'\n', u'↵') : u"NULL"_s;
    case Qt::ToolTipRole:
        return value && value->size() > 30 ? plainToolTip(value->left(2000)) : QVariant();
    case Qt::FontRole: {
        QFont font = Theme::instance().monospaceFont();
        font.setItalic(!value);
        return font;
    }
    case Qt::ForegroundRole:
        return themeColor(value ? Color::Text : marked ? Color::Danger : Color::FaintText);
    case Qt::BackgroundRole:
        return marked ? themeColor(value ? Color::AddedSoft : Color::DangerSoft) : QVariant();
    default:
        return {};
    }
}

QVariant RowsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::DisplayRole && orientation == Qt::Horizontal)
        return m_rows.columns.value(section);
    return QAbstractTableModel::headerData(section, orientation, role);
}

RowsGrid::RowsGrid(const char *name, const QString &accessibleName) : m_model(new RowsModel(this)) {
    setObjectName(QLatin1StringView(name));
    setAccessibleName(accessibleName);
    setModel(m_model);
    setItemDelegate(new IndentingDelegate(this));
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionMode(ContiguousSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setResizeContentsPrecision(0); // the rows on screen
}

void RowsGrid::setRows(const Rows &rows, bool marksLastColumn) {
    m_model->setRows(rows, marksLastColumn);
    for (int column = 0; column < m_model->columnCount(); ++column)
        setColumnWidth(
            column,
            std::min(320, std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)) + 16));
    if (marksLastColumn)
        scrollTo(m_model->index(0, m_model->columnCount() - 1));
}

void RowsGrid::keyPressEvent(QKeyEvent *event) {
    if (!event->matches(QKeySequence::Copy) || !selectionModel()->hasSelection()) {
        QTableView::keyPressEvent(event);
        return;
    }
    const QItemSelectionRange range = selectionModel()->selection().first();
    QStringList lines;
    for (int row = range.top(); row <= range.bottom(); ++row) {
        QStringList cells;
        for (int column = range.left(); column <= range.right(); ++column)
            cells << rows().rows[row].value(column).value_or(u"NULL"_s);
        lines << cells.join(u'\t');
    }
    QGuiApplication::clipboard()->setText(lines.join(u'\n'));
}

} // namespace mortise::ui
