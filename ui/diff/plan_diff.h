#pragma once

#include "ui/diff/diff_rows.h"
#include "ui/jobs/job.h"

#include <QWidget>

#include <array>

class QComboBox;
class QLabel;
class QLineEdit;
class QStackedWidget;

namespace mortise::ui {

class DiffModel;
class DiffView;
class EmptyState;
class IconLabel;

/// The side-by-side diff of any plan, with its search and filter.
class PlanDiff : public QWidget {
    Q_OBJECT
public:
    struct Side {
        QString icon;
        QString title;
    };

    explicit PlanDiff(DiffFilter::Use use);

    void setPlan(std::shared_ptr<const Plan> plan);
    void setSides(const Side &before, const Side &after);
    /// What to say of a plan that has no row.
    void setEmptyMessage(const QString &title, const QString &text);
    /// Forgets the search, and what was folded and unfolded.
    void startAfresh();
    /// They follow setPlan() once they are built.
    const DiffRows &rows() const;
    const DiffRow *currentRow() const;
    /// rowSelected() does not follow.
    void goTo(int row);
    /// The same for the row of one of these changes. Returns whether there is one.
    bool goToChange(const QStringList &keys);
    /// To the next and the previous change.
    QList<QAction *> stepActions() const { return {m_next, m_previous}; }

signals:
    void rowSelected(const mortise::ui::DiffRow &row);
    void blockerActivated(const mortise::Blocker &blocker);
    /// An action needs the pane on screen.
    void showRequested();

protected:
    DiffView *view() const { return m_view; }
    EmptyState *placeholder() const { return m_placeholder; }
    virtual void showState();
    virtual void followSelection();
    virtual void pressControl(const DiffRow &row);

private:
    QWidget *createSideHeadings();
    void rebuild();
    void showRows(std::shared_ptr<const DiffRows> rows);
    void step(bool forwards);
    void setExpanded(const DiffRow &row, bool expanded);

    DiffFilter::Use m_use;
    DiffModel *m_model;
    DiffView *m_view;
    QLineEdit *m_search;
    QComboBox *m_show;
    std::array<std::pair<IconLabel *, QLabel *>, 2> m_headings{};
    EmptyState *m_placeholder;
    QStackedWidget *m_stack;
    QAction *m_next;
    QAction *m_previous;

    std::shared_ptr<const Plan> m_plan;
    QString m_emptyTitle;
    QString m_emptyText;
    QHash<QString, bool> m_expanded;
    bool m_selectingQuietly = false;
    Job m_buildJob;
};

} // namespace mortise::ui
