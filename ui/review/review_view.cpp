#include "ui/review/review_view.h"

#include "core/base/tr.h"
#include "core/plan/plain_sql.h"
#include "ui/diff/plan_diff.h"
#include "ui/editor/sql_view.h"
#include "ui/preview/offending_rows.h"
#include "ui/preview/steps_pane.h"
#include "ui/review/finding_list.h"
#include "ui/review/reviewer.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/entry_list.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/quantities.h"
#include "ui/workspace/settings.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace mortise::ui {
namespace {

constexpr qsizetype mostLinesInShort = 300; // the steps have them all

/// Without the folders that they all share.
QStringList shortNames(QStringList paths) {
    QString shared = paths.first().left(paths.first().lastIndexOf(u'/') + 1);
    for (const QString &path : std::as_const(paths)) {
        while (!path.startsWith(shared))
            shared.truncate(shared.chopped(1).lastIndexOf(u'/') + 1);
    }
    for (QString &path : paths)
        path.remove(0, shared.size());
    return paths;
}

bool hasRows(const Blocker &blocker) {
    return !blocker.sample.rows.isEmpty() || !blocker.query.isEmpty();
}

/// How surely a step brings about a row of the diff, from 0 to 3. It only guides the selection.
int affinity(const Step &step, const DiffRow &row) {
    const auto names = [&](const QString &name) {
        return !name.isEmpty() && step.sql.contains(name, Qt::CaseInsensitive) &&
               step.sql.contains(QRegularExpression(uR"((?<!\w)%1(?!\w))"_s.arg(QRegularExpression::escape(name)),
                                                    QRegularExpression::CaseInsensitiveOption));
    };
    const bool isItsTable = step.lock.table == row.object.owner || names(row.object.owner.name);
    const bool isItsPart = row.kind == DiffRow::Kind::Member && (names(row.declared.name) || names(row.live.name));
    return (isItsPart ? 2 : 0) + (isItsTable ? 1 : 0);
}

QFrame *makeCaptionBar(const QList<QWidget *> &widgets) {
    QFrame *bar = makeBar(widgets);
    bar->layout()->setContentsMargins(12, 0, 8, 0);
    bar->layout()->setSpacing(12);
    bar->setMinimumHeight(34);
    return bar;
}

} // namespace

ReviewView::ReviewView(QAction *exportAction)
    : m_verdict(new Banner("reviewVerdict")), m_basis(makeLabel({}, "muted")),
      m_files(new EntryList("reviewFiles", tr("Files"))), m_filesPane(new QWidget),
      m_findingModel(new FindingListModel(this)), m_findings(new FindingList(m_findingModel)),
      m_findingPages(new QStackedWidget), m_noFindings(new EmptyState), m_inShort(new SqlView), m_tabs(new QTabBar),
      m_diff(new PlanDiff(DiffFilter::Use::Read)), m_rowsHeading(makeParagraph()), m_rows(new OffendingRows),
      m_stepsHeading(makeLabel({}, "caption")), m_steps(new StepsPane) {
    m_basis->setObjectName(u"reviewBasis"_s);
    m_verdict->addButton(m_basis);
    m_filesPane->setLayout(makeColumn({makeCaptionBar({makeLabel(tr("Files"), "caption")}), m_files}));
    QSplitter *top =
        makeSplitter(Qt::Horizontal, "", {{m_filesPane, 21}, {createFindings(), 34}, {createEvidence(), 51}});
    QSplitter *whole = makeSplitter(Qt::Vertical, "", {{top, 52}, {createSteps(exportAction), 48}});
    QBoxLayout *column = makeColumn({m_verdict, whole});
    column->setStretchFactor(whole, 1);
    setLayout(column);
    addActions(m_diff->stepActions());
    connectSelections();
}

QWidget *ReviewView::createFindings() {
    m_findingPages->addWidget(m_noFindings);
    m_findingPages->addWidget(m_findings);
    auto *pane = new QWidget;
    pane->setLayout(makeColumn({makeCaptionBar({makeLabel(tr("Findings, worst first"), "caption")}), m_findingPages}));
    m_inShort->setObjectName(u"reviewInShort"_s);
    m_inShort->setAccessibleName(tr("In short, without the scaffolding"));
    m_inShort->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    m_inShort->setLineNumbersVisible(false);
    m_inShort->document()->setDocumentMargin(10);
    auto *inShort = new QWidget;
    inShort->setLayout(makeColumn({makeCaptionBar({makeLabel(m_inShort->accessibleName(), "caption")}), m_inShort}));
    return makeSplitter(Qt::Vertical, "", {{pane, 45}, {inShort, 55}});
}

QWidget *ReviewView::createEvidence() {
    m_tabs->setObjectName(u"reviewTabs"_s);
    m_tabs->setAccessibleName(tr("Views of the file"));
    m_tabs->setExpanding(false);
    m_tabs->addTab(tr("Before and after"));
    m_tabs->addTab(themeIcon(u"blocked"_s, Color::Danger), tr("Rows in the way"));
    m_diff->setSides({u"database"_s, tr("Before")}, {u"file"_s, tr("After")});
    m_diff->setEmptyMessage(tr("No change of shape is known"),
                            tr("The file may still change rows, or do what cannot be told. Its steps say so."));
    m_rows->placeholder()->showMessage({}, tr("The query lists these rows"));
    auto *rows = new QWidget;
    rows->setLayout(makeColumn({makeBar({m_rowsHeading}), m_rows}));
    auto *pages = new QStackedWidget;
    pages->addWidget(m_diff);
    pages->addWidget(rows);
    connect(m_tabs, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);
    QFrame *bar = makeCaptionBar({m_tabs, nullptr});
    bar->layout()->setContentsMargins(4, 0, 8, 0);
    auto *pane = new QWidget;
    pane->setLayout(makeColumn({bar, pages}));
    return pane;
}

QWidget *ReviewView::createSteps(QAction *exportAction) {
    QLabel *summary = makeLabel({}, "muted");
    summary->setObjectName(u"fileSummary"_s);
    connect(m_steps, &StepsPane::summaryChanged, summary, [this, summary] { summary->setText(m_steps->summary()); });
    m_steps->placeholder()->showMessage(u"code"_s, tr("The file has no statement to run"));
    m_stepsHeading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QFrame *bar = makeCaptionBar({m_stepsHeading, m_steps->fullSqlBox(), summary, makeButton(exportAction, "link")});
    stretchInBar(m_stepsHeading);
    auto *pane = new QWidget;
    pane->setLayout(makeColumn({bar, m_steps}));
    return pane;
}

void ReviewView::connectSelections() {
    const auto byUser = [this](const auto &follow) {
        return [this, follow](const QModelIndex &current) {
            if (m_selectingQuietly || !current.isValid())
                return;
            const QScopedValueRollback quietly(m_selectingQuietly, true);
            m_userHasChosen = true;
            follow(current.row());
        };
    };
    connect(m_files->selectionModel(), &QItemSelectionModel::currentChanged, this, byUser([this](int file) {
                const QList<Finding> &findings = m_review->review.findings;
                showFile(file);
                showFinding(std::ranges::find(findings, file, &Finding::file) - findings.begin());
            }));
    const auto chooseFinding = byUser([this](int position) { showFinding(position); });
    connect(m_findings->selectionModel(), &QItemSelectionModel::currentChanged, this, chooseFinding);
    connect(m_findings, &QListView::clicked, this, chooseFinding);
    connect(m_steps, &StepsPane::stepSelected, this, [this](qsizetype step) {
        m_userHasChosen = true;
        followStep(step);
    });
    connect(m_diff, &PlanDiff::rowSelected, this, &ReviewView::followDiffRow);
    connect(m_diff, &PlanDiff::blockerActivated, this, [this](const Blocker &blocker) {
        const QList<Finding> &findings = m_review->review.findings;
        const QScopedValueRollback quietly(m_selectingQuietly, true);
        showFinding(std::ranges::find_if(findings,
                                         [&](const Finding &finding) {
                                             return finding.blocker && finding.blocker->change == blocker.change &&
                                                    finding.blocker->message == blocker.message;
                                         }) -
                    findings.begin());
    });
}

void ReviewView::startAfresh(const QString &firstShown) {
    m_firstShown = firstShown;
    m_userHasChosen = false;
    m_diff->startAfresh();
}

const Review &ReviewView::ticks() const {
    return m_steps->review();
}

void ReviewView::setReview(std::shared_ptr<const PreparedReview> review) {
    if (review == m_review)
        return;
    const QScopedValueRollback quietly(m_selectingQuietly, true);
    const QString wanted = m_userHasChosen ? m_review->paths[m_file] : m_firstShown;
    m_review = std::move(review);
    m_file = -1;
    const QStringList names = shortNames(m_review->paths);
    showVerdict();
    listFiles(names);
    m_findingModel->setReview(m_review->review, names);
    m_findingPages->setCurrentIndex(m_findingModel->rowCount() > 0 ? 1 : 0);

    const QStringList &paths = m_review->paths;
    const QList<Finding> &findings = m_review->review.findings;
    qsizetype file =
        std::ranges::find_if(paths, [&](const QString &path) { return path.endsWith(wanted); }) - paths.begin();
    if (wanted.isEmpty() || file == paths.size())
        file = findings.value(0).file;
    showFile(file);
    // A mere warning does not take the reader away from the file's first statement.
    const auto worst = std::ranges::find(findings, file, &Finding::file);
    if (!m_userHasChosen && worst != findings.end() && worst->kind != Finding::Kind::Warning)
        showFinding(worst - findings.begin());
}

void ReviewView::showVerdict() {
    const SqlReview &review = m_review->review;
    const std::optional<Finding::Kind> worst = review.worst();
    const Tone tone = !worst                              ? (review.rowsChecked ? Tone::Success : Tone::Info)
                      : *worst <= Finding::Kind::Destroys ? Tone::Danger
                                                          : Tone::Warning;
    m_verdict->showMessage(tone, review.verdict());
    m_basis->setText(review.target.isEmpty() ? tr("With no database")
                     : review.rowsChecked    ? tr("Catalog and rows checked")
                                             : tr("Catalog checked, rows not"));
    m_basis->setToolTip(plainToolTip(review.target));
    m_noFindings->showMessage(u"check-circle"_s, tr("Nothing was found"),
                              review.rowsChecked
                                  ? tr("No statement stalls writers, destroys data or meets a row in its way.")
                                  : tr("Check Rows looks for rows that would be in the way."),
                              Color::Success);
}

void ReviewView::listFiles(const QStringList &names) {
    const QList<Finding> &findings = m_review->review.findings;
    QList<Entry> entries;
    for (const QString &name : names) {
        const auto worst = std::ranges::find(findings, entries.size(), &Finding::file);
        const qsizetype count = std::ranges::count(findings, entries.size(), &Finding::file);
        const auto [icon, tint] = lookOf(worst == findings.end() ? std::nullopt : std::optional(worst->kind));
        entries << Entry{name, count > 0 ? formatCount(count) : QString(), icon, tint};
    }
    m_files->setEntries(entries);
    m_filesPane->setVisible(names.size() > 1);
}

void ReviewView::showFile(qsizetype file) {
    if (std::exchange(m_file, file) == file)
        return;
    const std::shared_ptr<const Plan> &plan = m_review->plans[file];
    m_files->setCurrentRow(int(file));
    m_diff->setPlan(plan);
    const QString inShort = sqlInShort(plan->steps);
    m_inShort->setSql(firstLines(inShort.split(u'\n'), mostLinesInShort));
    m_inShort->parentWidget()->setHidden(inShort.isEmpty());
    m_stepsHeading->setText(tr("Steps of %1").arg(m_files->currentIndex().data().toString()));
    m_steps->setSteps(m_review->steps[file]);
    m_steps->loadReview(settings::fileReviewSubject(m_review->paths[file]));
    if (m_steps->currentStep() < 0)
        m_steps->selectStep(std::ranges::find_if_not(plan->steps, isScaffolding) - plan->steps.begin());

    const auto withRows = std::ranges::find_if(plan->blockers, hasRows);
    m_tabs->parentWidget()->setVisible(withRows != plan->blockers.end());
    if (withRows == plan->blockers.end())
        m_tabs->setCurrentIndex(BeforeAndAfter);
    else
        showRows(*withRows);
}

/// A position past the findings selects none.
void ReviewView::showFinding(qsizetype position) {
    const QList<Finding> &findings = m_review->review.findings;
    if (position >= findings.size()) {
        if (m_findings->currentIndex().row() < findings.size())
            m_findings->setCurrentIndex({});
        return;
    }
    const Finding &finding = findings[position];
    m_findings->setCurrentIndex(m_findingModel->index(int(position)));
    showFile(finding.file);
    const bool showsRows = finding.blocker && hasRows(*finding.blocker);
    if (showsRows)
        showRows(*finding.blocker);
    m_tabs->setCurrentIndex(showsRows ? RowsInTheWay : BeforeAndAfter);
    if (finding.step >= 0) {
        m_steps->selectStep(finding.step);
        followStep(finding.step);
    }
}

void ReviewView::showRows(const Blocker &blocker) {
    m_rowsHeading->setText(asSentence(blocker.message, blocker.subject.toString()));
    m_rows->setBlocker(blocker);
}

void ReviewView::followStep(qsizetype step) {
    const DiffRows &shown = m_diff->rows();
    if (shown.plan != m_review->plans[m_file])
        return;
    int best = -1;
    int bestAffinity = 0;
    for (const int row : shown.differences) {
        if (const int found = affinity(m_steps->list().steps[step], shown.rows[row]); found > bestAffinity) {
            best = row;
            bestAffinity = found;
        }
    }
    if (best >= 0)
        m_diff->goTo(best);
}

void ReviewView::followDiffRow(const DiffRow &row) {
    const QList<Step> &steps = m_steps->list().steps;
    const auto best = std::ranges::max_element(steps, {}, [&](const Step &step) { return affinity(step, row); });
    if (best != steps.end() && affinity(*best, row) > 0)
        m_steps->selectStep(best - steps.begin());
    m_userHasChosen = true;
}

} // namespace mortise::ui
