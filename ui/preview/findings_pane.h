#pragma once

#include "core/plan/plan.h"

#include <QAbstractListModel>
#include <QStackedWidget>

#include <memory>

class QLabel;
class QListView;
class QPushButton;

namespace mortise::ui {

class EmptyState;
class RowsGrid;
class SqlView;

/// A plan's blockers, then its losses, then its warnings.
class FindingsModel : public QAbstractListModel {
    Q_OBJECT
public:
    using QAbstractListModel::QAbstractListModel;

    void setPlan(std::shared_ptr<const Plan> plan);
    /// Null for a row that is no blocker.
    const Blocker *blockerAt(int row) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

private:
    std::shared_ptr<const Plan> m_plan;
};

QString describeLoss(const Loss &loss);

/// What stands in a plan's way, with the offending rows in a grid.
class FindingsPane : public QStackedWidget {
    Q_OBJECT
public:
    FindingsPane();

    void setPlan(const std::shared_ptr<const Plan> &plan);
    int count() const { return m_model->rowCount(); }
    void select(const Blocker &blocker);
    /// Stands in for the findings while there are none.
    EmptyState *placeholder() const { return m_placeholder; }

signals:
    void resolveRequested(const mortise::Blocker &blocker);
    void changeSelected(const QStringList &keys);

private:
    void showFinding();

    FindingsModel *m_model;
    QListView *m_list;
    EmptyState *m_placeholder;
    QWidget *m_content;
    QLabel *m_count;
    QPushButton *m_resolve;
    QPushButton *m_showQuery;
    QPushButton *m_copyQuery;
    QStackedWidget *m_detail;
    EmptyState *m_noRows;
    RowsGrid *m_grid;
    SqlView *m_query;
};

} // namespace mortise::ui
