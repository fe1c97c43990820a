#include "ui/diff/diff_model.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"

namespace mortise::ui {

QString stateLabel(DiffRow::State state) {
    switch (state) {
    case DiffRow::State::Added:
        return Tr::tr("Added");
    case DiffRow::State::Changed:
        return Tr::tr("Changed");
    case DiffRow::State::Undeclared:
        return Tr::tr("Undeclared");
    case DiffRow::State::Dropped:
        return Tr::tr("Dropped");
    case DiffRow::State::LeftOut:
        return Tr::tr("Left out");
    case DiffRow::State::Uncompared:
        return Tr::tr("Not compared");
    case DiffRow::State::Unchanged:
        break;
    }
    return Tr::tr("Unchanged");
}

void DiffModel::setRows(std::shared_ptr<const DiffRows> rows) {
    beginResetModel();
    m_rows = std::move(rows);
    endResetModel();
}

int DiffModel::rowCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : int(m_rows->rows.size());
}

QVariant DiffModel::data(const QModelIndex &index, int role) const {
    if (!index.isValid())
        return {};
    const DiffRow &row = rowAt(index);
    if (role == Qt::DisplayRole)
        return row.title();
    if (role != Qt::AccessibleTextRole && role != Qt::ToolTipRole)
        return {};
    QStringList lines;
    if (!row.spansSides())
        lines << stateLabel(row.state);
    if (row.live.present)
        lines << tr("%1: %2 %3").arg(m_sideTitles.first, row.live.name, row.live.definition);
    if (row.declared.present)
        lines << tr("%1: %2 %3").arg(m_sideTitles.second, row.declared.name, row.declared.definition);
    if (!row.message.isEmpty())
        lines << row.message;
    return role == Qt::ToolTipRole ? plainToolTip(lines.join(u'\n')) : lines.join(u'\n');
}

} // namespace mortise::ui
