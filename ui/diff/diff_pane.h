#pragma once

#include "ui/diff/diff_rows.h"
#include "ui/jobs/job.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QStackedWidget;

namespace mortise::ui {

class Banner;
class DiffModel;
class DiffView;
class EmptyState;
class Workspace;

/// The side-by-side diff of the workspace's plan, with its search, filter and the choices made on its rows.
class DiffPane : public QWidget {
    Q_OBJECT
public:
    explicit DiffPane(Workspace &workspace);

    QList<QAction *> menuActions() const;
    /// Selects the row of one of these changes, and shows its source.
    void selectChange(const QStringList &keys);

signals:
    void changeSelected(const QStringList &keys);
    void blockerActivated(const mortise::Blocker &blocker);
    void tableRowsRequested(const mortise::QualifiedName &table);
    void connectRequested();
    /// An action needs the pane on screen.
    void showRequested();

private:
    void createActions();
    QWidget *createSideHeadings();
    void rebuild();
    void showRows(std::shared_ptr<const DiffRows> rows);
    void showState();
    void showPlaceholder();
    void showVerdict();
    void followSelection();
    void step(bool forwards);
    void pressControl(const DiffRow &row);
    void setExpanded(const DiffRow &row, bool expanded);
    void acceptRename(const DiffRow &row);
    const DiffRow *currentRow() const;

    Workspace &m_workspace;
    DiffModel *m_model;
    DiffView *m_view;
    QLineEdit *m_search;
    QComboBox *m_show;
    QLabel *m_liveHeading = nullptr;
    QLabel *m_fileHeading = nullptr;
    Banner *m_verdict;
    EmptyState *m_placeholder;
    QPushButton *m_connect;
    QStackedWidget *m_stack;
    QAction *m_next = nullptr;
    QAction *m_previous = nullptr;
    QAction *m_leaveOut = nullptr;
    QAction *m_firstRows = nullptr;

    QHash<QString, bool> m_expanded;
    bool m_selectingQuietly = false;
    Job m_buildJob;
};

} // namespace mortise::ui
