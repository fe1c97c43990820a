#pragma once

#include "core/plan/plan.h"

#include <QAbstractListModel>
#include <QStackedWidget>

#include <memory>

class QListView;

namespace mortise::ui {

class EmptyState;
class OffendingRows;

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
    OffendingRows *m_rows;
    QWidget *m_content;
};

} // namespace mortise::ui
