#pragma once

#include "ui/jobs/job.h"
#include "ui/review/review_source.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace mortise::ui {

class Banner;

/// Asks which branch to review, against which other, and where the migrations are.
class BranchDialog : public QDialog {
    Q_OBJECT
public:
    BranchDialog(QWidget *parent, const QString &folder);

    ReviewSource source() const;

private:
    QString folder() const;
    void listBranches();

    QLineEdit *m_folder;
    QComboBox *m_head;
    QComboBox *m_base;
    Banner *m_problem;
    QPushButton *m_accept;
    Job m_job;
};

} // namespace mortise::ui
