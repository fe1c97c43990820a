#pragma once

#include "ui/diff/diff_rows.h"

#include <QAbstractListModel>

namespace mortise::ui {

/// A word for each state, so that none is told by colour alone.
QString stateLabel(DiffRow::State state);

class DiffModel : public QAbstractListModel {
    Q_OBJECT
public:
    using QAbstractListModel::QAbstractListModel;

    void setRows(std::shared_ptr<const DiffRows> rows);
    /// What a tool tip calls the two sides.
    void setSideTitles(const QString &before, const QString &after) { m_sideTitles = {before, after}; }
    const DiffRows &rows() const { return *m_rows; }
    const DiffRow &rowAt(const QModelIndex &index) const { return m_rows->rows[index.row()]; }

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

private:
    std::shared_ptr<const DiffRows> m_rows = std::make_shared<DiffRows>();
    std::pair<QString, QString> m_sideTitles;
};

} // namespace mortise::ui
