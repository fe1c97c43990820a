#pragma once

#include "core/plan/script.h"
#include "ui/preview/step_list.h"

#include <QStackedWidget>

#include <memory>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace mortise::ui {

class EmptyState;
class SaferCard;
class StepSqlView;
class StepsModel;
class StepsView;

/// Steps beside their SQL, where a reviewer ticks them and adds notes.
class StepsPane : public QStackedWidget {
    Q_OBJECT
public:
    StepsPane();

    /// The selected step stays so while its SQL is the same.
    void setSteps(std::shared_ptr<const StepList> list);
    const StepList &list() const;
    /// -1 for none.
    qsizetype currentStep() const;
    /// stepSelected() does not follow.
    void selectStep(qsizetype step);
    /// The same for the first step of these changes.
    void selectChange(const QStringList &keys);

    /// Shows the ticks and notes that the settings hold for this subject, and keeps new ones there.
    void loadReview(const QString &subject);
    /// Drops the ticks and notes, once the steps that they were about have run.
    void forgetReview();
    const Review &review() const;
    /// Such as "2 of 6 reviewed"; empty when there are no steps.
    QString summary() const;

    /// Stands in for the steps while there are none.
    EmptyState *placeholder() const { return m_placeholder; }
    /// For the owner to place.
    QWidget *fullSqlBox() const;

signals:
    void stepSelected(qsizetype step);
    /// Also when the user did not choose it.
    void currentStepChanged();
    void summaryChanged();

protected:
    /// Beside the note.
    void addStepButton(QWidget *button);
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget *createDetails();
    void showStep();
    void fitCost();

    StepsModel *m_model;
    StepsView *m_view;
    StepSqlView *m_sql;
    SaferCard *m_safer;
    EmptyState *m_placeholder;
    QWidget *m_content = nullptr;
    QWidget *m_details = nullptr;
    QLabel *m_cost = nullptr;
    QScrollArea *m_costArea = nullptr;
    QLineEdit *m_note = nullptr;
    QBoxLayout *m_noteRow = nullptr;

    QString m_reviewSubject;
    bool m_selectingQuietly = false;
};

} // namespace mortise::ui
