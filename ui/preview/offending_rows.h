#pragma once

#include "core/plan/plan.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QStackedWidget;

namespace mortise::ui {

class EmptyState;
class RowsGrid;
class SqlView;

/// The rows behind a blocker: a sample, their number, and the query that lists them all.
class OffendingRows : public QWidget {
    Q_OBJECT
public:
    OffendingRows();

    /// `offersResolve` shows the button behind resolveRequested().
    void setBlocker(const Blocker &blocker, bool offersResolve = false);
    /// Stands in for the sample when there is none.
    EmptyState *placeholder() const { return m_placeholder; }

signals:
    void resolveRequested();

private:
    void showDetail();

    QLabel *m_count;
    QPushButton *m_resolve;
    QPushButton *m_showQuery;
    QPushButton *m_copyQuery;
    QStackedWidget *m_detail;
    EmptyState *m_placeholder;
    RowsGrid *m_grid;
    SqlView *m_query;
};

} // namespace mortise::ui
