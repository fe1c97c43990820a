#pragma once

#include "core/plan/script.h"

#include <QWidget>

#include <memory>

class QLabel;
class QStackedWidget;
class QTabBar;

namespace mortise::ui {

class Banner;
struct DiffRow;
class EmptyState;
class EntryList;
class FindingList;
class FindingListModel;
class OffendingRows;
class PlanDiff;
struct PreparedReview;
class SqlView;
class StepsPane;

/// One review: its verdict, files and findings, and for the chosen file its diff and its steps. Each part follows the
/// others' selection.
class ReviewView : public QWidget {
    Q_OBJECT
public:
    explicit ReviewView(QAction *exportAction);

    /// The next review opens at the file whose name ends so, or else at the worst finding.
    void startAfresh(const QString &firstShown);
    /// It must have a file. Whatever the user has selected stays so.
    void setReview(std::shared_ptr<const PreparedReview> review);
    qsizetype currentFile() const { return m_file; }
    const Review &ticks() const;

private:
    enum Tab { BeforeAndAfter, RowsInTheWay };

    QWidget *createFindings();
    QWidget *createEvidence();
    QWidget *createSteps(QAction *exportAction);
    void connectSelections();
    void showVerdict();
    void listFiles(const QStringList &names);
    void showFile(qsizetype file);
    void showFinding(qsizetype position);
    void showRows(const Blocker &blocker);
    void followStep(qsizetype step);
    void followDiffRow(const DiffRow &row);

    Banner *m_verdict;
    QLabel *m_basis;
    EntryList *m_files;
    QWidget *m_filesPane;
    FindingListModel *m_findingModel;
    FindingList *m_findings;
    QStackedWidget *m_findingPages;
    EmptyState *m_noFindings;
    SqlView *m_inShort;
    QTabBar *m_tabs;
    PlanDiff *m_diff;
    QLabel *m_rowsHeading;
    OffendingRows *m_rows;
    QLabel *m_stepsHeading;
    StepsPane *m_steps;

    std::shared_ptr<const PreparedReview> m_review;
    qsizetype m_file = -1;
    QString m_firstShown;
    bool m_userHasChosen = false;
    bool m_selectingQuietly = false;
};

} // namespace mortise::ui
