#pragma once

#include "ui/review/review_source.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace mortise::ui {

class Banner;
class EmptyState;
class Reviewer;
class ReviewView;
class Workspace;

/// Reviews SQL files, the pending migrations or a branch against the workspace's database, which it only reads.
class ReviewPage : public QWidget {
    Q_OBJECT
public:
    explicit ReviewPage(Workspace &workspace);

    void open(const ReviewSource &source);
    void reload();
    /// For the window's header.
    QWidget *controls() const { return m_controls; }
    QAction *openFilesAction() const { return m_openFiles; }
    QList<QAction *> openActions() const { return {m_openFiles, m_openFolder, m_openPending, m_openBranch}; }
    QList<QAction *> reviewActions() const { return {m_check, m_rehearse, m_export}; }

signals:
    void showRequested();
    /// The window answers with open(), once it has found their project.
    void pathsChosen(const QStringList &paths);
    void rehearsalRequested(const mortise::ReviewInput &input);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void createControls();
    void connectOpenActions();
    void showState();
    void showPlaceholder();
    void showNotice();
    void updateActions();
    void exportFile();

    Workspace &m_workspace;
    Reviewer *m_reviewer;
    QAction *m_openFiles;
    QAction *m_openFolder;
    QAction *m_openPending;
    QAction *m_openBranch;
    QAction *m_check;
    QAction *m_rehearse;
    QAction *m_export;
    QWidget *m_controls = nullptr;
    QLabel *m_title;
    QComboBox *m_dialect;
    Banner *m_notice;
    QPushButton *m_cancel;
    QStackedWidget *m_pages;
    EmptyState *m_placeholder;
    QList<QPushButton *> m_starters;
    ReviewView *m_view = nullptr; ///< made for the first review, so that the window opens without its cost
};

} // namespace mortise::ui
