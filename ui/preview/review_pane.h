#pragma once

#include "core/plan/script.h"
#include "ui/jobs/job.h"
#include "ui/preview/step_list.h"

#include <QStackedWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QScrollArea;

namespace mortise::ui {

class EmptyState;
class SqlView;
class StepsModel;
class StepsView;
class Workspace;

/// The plan's steps beside their SQL, where a reviewer ticks them, adds notes and leaves changes out.
class ReviewPane : public QStackedWidget {
    Q_OBJECT
public:
    explicit ReviewPane(Workspace &workspace);

    /// Selects the first step of these changes.
    void selectChange(const QStringList &keys);
    const Review &review() const;
    /// Such as "2 of 6 reviewed"; empty when there are no steps.
    QString summary() const;
    /// Drops the ticks and notes, once the steps that they were about have run.
    void forgetReview();

signals:
    void changeSelected(const QStringList &keys);
    void summaryChanged();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget *createDetails();
    void rebuild();
    void showSteps(std::shared_ptr<const StepList> list);
    void showPlaceholder();
    void showStep();
    void fitCost();
    void loadReview();

    Workspace &m_workspace;
    StepsModel *m_model;
    StepsView *m_view;
    SqlView *m_sql;
    EmptyState *m_placeholder;
    QWidget *m_content = nullptr;
    QWidget *m_details = nullptr;
    QLabel *m_cost = nullptr;
    QScrollArea *m_costArea = nullptr;
    QLineEdit *m_note = nullptr;
    QPushButton *m_leaveOut = nullptr;

    SqlExcerpt m_excerpt;
    QString m_reviewSubject; ///< the project and the database that the review is kept for
    bool m_selectingQuietly = false;
    Job m_buildJob;
};

} // namespace mortise::ui
