#pragma once

#include "core/plan/rows.h"

#include <QAbstractTableModel>
#include <QTableView>

namespace mortise::ui {

class RowsModel : public QAbstractTableModel {
    Q_OBJECT
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setRows(const Rows &rows, bool marksLastColumn);
    const Rows &rows() const { return m_rows; }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Rows m_rows;
    bool m_marksLastColumn = false;
};

/// Rows of a database, read-only. NULL looks unlike any text, and Copy gives tab-separated values.
class RowsGrid : public QTableView {
    Q_OBJECT
public:
    RowsGrid(const char *name, const QString &accessibleName);

    void setRows(const Rows &rows, bool marksLastColumn = false);
    const Rows &rows() const { return m_model->rows(); }

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    RowsModel *m_model;
};

} // namespace mortise::ui
