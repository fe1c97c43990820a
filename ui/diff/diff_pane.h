#pragma once

#include "ui/diff/plan_diff.h"

class QPushButton;

namespace mortise::ui {

class Banner;
class Workspace;

/// The diff of the workspace's plan, with the choices that are made on its rows.
class DiffPane : public PlanDiff {
    Q_OBJECT
public:
    explicit DiffPane(Workspace &workspace);

    QList<QAction *> menuActions() const;
    /// Selects the row of one of these changes, and shows its source.
    void selectChange(const QStringList &keys);

signals:
    void changeSelected(const QStringList &keys);
    void tableRowsRequested(const mortise::QualifiedName &table);
    void connectRequested();

protected:
    void showState() final;
    void followSelection() override;
    void pressControl(const DiffRow &row) override;

private:
    void showPlaceholder();
    void showVerdict();
    void announce(const DiffRow &row);
    void acceptRename(const DiffRow &row);

    Workspace &m_workspace;
    Banner *m_verdict;
    QPushButton *m_connect;
    QAction *m_leaveOut;
    QAction *m_firstRows;
};

} // namespace mortise::ui
