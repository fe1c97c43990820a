#include "ui/review/review_page.h"

#include "core/base/tr.h"
#include "core/review/annotated_file.h"
#include "ui/preview/sql_export.h"
#include "ui/review/branch_dialog.h"
#include "ui/review/review_view.h"
#include "ui/review/reviewer.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStackedWidget>

namespace mortise::ui {

ReviewPage::ReviewPage(Workspace &workspace)
    : m_workspace(workspace), m_reviewer(new Reviewer(workspace, this)),
      m_openFiles(makeAction(this, tr("SQL &Files…"), "reviewSqlFiles", u"file"_s, Qt::CTRL | Qt::SHIFT | Qt::Key_R)),
      m_openFolder(makeAction(this, tr("A F&older of Migrations…"), "reviewFolder", u"folder"_s)),
      m_openPending(makeAction(this, tr("&Pending Migrations"), "reviewPending", u"history"_s)),
      m_openBranch(makeAction(this, tr("A Git &Branch…"), "reviewBranch", u"branch"_s)),
      m_check(makeAction(this, tr("Chec&k Rows"), "checkReviewRows", u"shield"_s, Qt::Key_F6)),
      m_rehearse(makeAction(this, tr("&Rehearse…"), "rehearseReview", u"flask"_s)),
      m_export(makeAction(this, tr("&Export Reviewed File…"), "exportReviewed", u"export"_s, Qt::CTRL | Qt::Key_E)),
      m_title(makeLabel({}, "heading")), m_dialect(new QComboBox), m_notice(new Banner("reviewNotice")),
      m_cancel(makeButton(tr("Cancel"), "cancelReview")), m_pages(new QStackedWidget), m_placeholder(new EmptyState) {
    setObjectName(u"reviewPage"_s);
    setFocusPolicy(Qt::ClickFocus);
    m_check->setToolTip(tr("Look for rows that would be in the way. Nothing changes."));
    m_rehearse->setToolTip(tr("Run the files on a throwaway copy of the database"));
    for (QAction *action : reviewActions())
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addActions(reviewActions());
    m_notice->addButton(m_cancel);
    m_placeholder->setObjectName(u"reviewPlaceholder"_s);
    for (QAction *action : openActions()) {
        m_starters << makeButton(action, action == m_openFiles ? "primary" : "");
        m_placeholder->addButton(m_starters.last());
    }
    m_pages->addWidget(m_placeholder);
    QBoxLayout *column = makeColumn({m_pages, m_notice});
    column->setStretchFactor(m_pages, 1);
    setLayout(column);

    createControls();
    connectOpenActions();
    connect(m_check, &QAction::triggered, m_reviewer, &Reviewer::checkRows);
    connect(m_rehearse, &QAction::triggered, this, [this] { emit rehearsalRequested(m_reviewer->result()->input); });
    connect(m_export, &QAction::triggered, this, &ReviewPage::exportFile);
    connect(m_cancel, &QPushButton::clicked, m_reviewer, &Reviewer::cancel);
    connect(m_dialect, &QComboBox::activated, this,
            [this] { m_reviewer->setDialect(m_dialect->currentData().toString()); });
    connect(m_reviewer, &Reviewer::changed, this, &ReviewPage::showState);
    connect(&workspace, &Workspace::projectChanged, this, &ReviewPage::updateActions);
    showState();
}

void ReviewPage::createControls() {
    auto *sources = new QMenu(this);
    sources->addActions(openActions());
    QPushButton *choose = makeButton(tr("Open"), "chooseReview", "menu", u"folder"_s);
    choose->setMenu(sources);
    m_title->setObjectName(u"reviewTitle"_s);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_dialect->setObjectName(u"reviewDialect"_s);
    m_dialect->setAccessibleName(tr("The engine that the files are for"));
    m_dialect->setToolTip(m_dialect->accessibleName());
    m_dialect->addItem(u"PostgreSQL"_s, u"postgres"_s);
    m_dialect->addItem(u"SQLite"_s, u"sqlite"_s);
    m_title->setAlignment(Qt::AlignCenter);
    QBoxLayout *row = makeRow({m_title, m_dialect, choose, makeButton(m_check), makeButton(m_rehearse, "primary")});
    row->setStretchFactor(m_title, 1);
    m_controls = new QWidget(this);
    m_controls->setLayout(row);
}

void ReviewPage::connectOpenActions() {
    const auto folder = [this] { return m_workspace.isOpen() ? m_workspace.project().folder : QDir::currentPath(); };
    connect(m_openFiles, &QAction::triggered, this, [this, folder] {
        chooseFiles(this, tr("Review SQL files"), folder(), tr("SQL files (*.sql)"),
                    [this](const QStringList &paths) { emit pathsChosen(paths); });
    });
    connect(m_openFolder, &QAction::triggered, this, [this, folder] {
        chooseFile(this, FileChoice::Folder, tr("Review a folder of migrations"), folder(), {},
                   [this](const QString &path) { emit pathsChosen({path}); });
    });
    connect(m_openPending, &QAction::triggered, this, [this] { open({.kind = ReviewSource::Kind::Pending}); });
    connect(m_openBranch, &QAction::triggered, this, [this, folder] {
        auto *dialog =
            new BranchDialog(window(), m_workspace.isOpen() ? m_workspace.project().migrationsPath() : folder());
        connect(dialog, &QDialog::accepted, this, [this, dialog] { open(dialog->source()); });
        dialog->open();
    });
}

void ReviewPage::open(const ReviewSource &source) {
    if (!m_view) {
        m_view = new ReviewView(m_export);
        m_pages->addWidget(m_view);
    }
    m_view->startAfresh(source.firstShown);
    m_reviewer->open(source);
    emit showRequested();
}

void ReviewPage::reload() {
    m_reviewer->reload();
}

void ReviewPage::showEvent(QShowEvent *event) {
    QWidget::showEvent(event);
    setFocus(); // for the shortcuts
    m_reviewer->setWatched(true);
    updateActions();
}

void ReviewPage::hideEvent(QHideEvent *event) {
    QWidget::hideEvent(event);
    m_reviewer->setWatched(false);
    updateActions();
}

void ReviewPage::showState() {
    const std::shared_ptr<const PreparedReview> result = m_reviewer->result();
    const bool hasFiles = result && !result->review.files.isEmpty();
    m_title->setText(m_reviewer->source() ? m_reviewer->source()->title() : QString());
    m_dialect->setVisible(m_reviewer->source() && !m_workspace.dialect());
    if (result)
        m_dialect->setCurrentIndex(m_dialect->findData(result->review.dialect));
    if (hasFiles)
        m_view->setReview(result);
    else
        showPlaceholder();
    m_pages->setCurrentWidget(hasFiles ? static_cast<QWidget *>(m_view) : m_placeholder);
    showNotice();
    updateActions();
}

void ReviewPage::showPlaceholder() {
    const std::optional<Error> &error = m_reviewer->error();
    const bool isBusy = m_reviewer->activity() != Reviewer::Activity::Idle;
    for (QPushButton *starter : std::as_const(m_starters))
        starter->setHidden(isBusy);
    if (isBusy)
        m_placeholder->showBusy(m_workspace.isWriting() ? tr("Waiting for the run") : tr("Reviewing…"));
    else if (error && error->kind == Error::Kind::Cancelled)
        m_placeholder->showMessage(u"stop"_s, tr("The review was cancelled"), tr("Nothing has changed."));
    else if (error)
        m_placeholder->showMessage(u"error"_s, tr("This cannot be reviewed"), error->text(), Color::Danger);
    else if (const auto result = m_reviewer->result())
        m_placeholder->showMessage(u"check-circle"_s, result->review.verdict(), firstLines(result->review.notes));
    else
        m_placeholder->showMessage(u"review"_s, tr("See what a migration will do before it runs"),
                                   tr("Which tables it locks and for how long, what it destroys, and which rows are in "
                                      "its way.\nDrop SQL files here, or choose what to review. Nothing is run."),
                                   Color::Accent);
}

void ReviewPage::showNotice() {
    using Activity = Reviewer::Activity;
    const std::optional<Error> &error = m_reviewer->error();
    const Activity activity = m_reviewer->activity();
    m_cancel->setVisible(activity == Activity::Reading || activity == Activity::CheckingRows);
    if (activity == Activity::Reading)
        m_notice->showMessage(Tone::Info, tr("Following the files through the catalog…"));
    else if (activity == Activity::CheckingRows)
        m_notice->showMessage(Tone::Info, tr("Looking for rows in the way…"));
    else if (error && m_reviewer->result())
        m_notice->showMessage(error->kind == Error::Kind::Cancelled ? Tone::Info : Tone::Danger,
                              tr("The rows were not checked. %1").arg(error->text()));
    else if (m_reviewer->result() && !m_reviewer->source()->usesDatabase)
        m_notice->showMessage(Tone::Info, tr("The database is not in the state that this file starts from, so the file "
                                             "is reviewed without it."));
    else
        m_notice->hide();
}

void ReviewPage::updateActions() {
    const bool isShown = isVisible() && m_pages->currentWidget() == m_view;
    m_openPending->setEnabled(m_workspace.isOpen());
    m_check->setEnabled(isShown && m_reviewer->hasDatabase() && m_reviewer->activity() == Reviewer::Activity::Idle);
    m_rehearse->setEnabled(isShown && m_reviewer->hasDatabase());
    m_export->setEnabled(isShown);
}

void ReviewPage::exportFile() {
    const std::shared_ptr<const PreparedReview> result = m_reviewer->result();
    const qsizetype file = m_view->currentFile();
    // Not beside the original, where it would pass for another migration.
    const QDir folder(m_workspace.isOpen() ? m_workspace.project().folder : QDir::homePath());
    exportSql(this, m_workspace, folder.filePath(QFileInfo(result->paths[file]).baseName() + ".reviewed.sql"_L1),
              [result, file, ticks = m_view->ticks()] { return annotatedFile(result->review, file, ticks); });
}

} // namespace mortise::ui
