#include "ui/diff/diff_pane.h"

#include "core/base/tr.h"
#include "ui/diff/diff_model.h"
#include "ui/diff/diff_view.h"
#include "ui/editor/schema_document.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QShortcut>
#include <QStackedWidget>
#include <QToolButton>

namespace mortise::ui {

DiffPane::DiffPane(Workspace &workspace)
    : m_workspace(workspace), m_model(new DiffModel(this)), m_view(new DiffView(m_model)),
      m_search(makeSearchField(tr("Search names and SQL"), "diffSearch")), m_show(new QComboBox),
      m_verdict(new Banner("diffVerdict")), m_placeholder(new EmptyState),
      m_connect(makeButton(tr("Connect…"), "diffConnect", "primary", u"plug"_s)), m_stack(new QStackedWidget) {
    createActions();
    m_search->setClearButtonEnabled(true);
    m_search->setMaximumWidth(320);
    m_show->setObjectName(u"diffFilter"_s);
    m_show->setAccessibleName(tr("What the diff shows"));
    m_show->addItems({tr("Everything"), tr("Changes only"), tr("Undeclared only")});
    m_placeholder->setObjectName(u"diffPlaceholder"_s);
    m_placeholder->addButton(m_connect);
    m_stack->addWidget(m_placeholder);
    m_stack->addWidget(m_view);
    QFrame *bar = makeBar({m_search, m_show, nullptr, makeToolButton(m_previous), makeToolButton(m_next)});
    stretchInBar(m_search, 4);
    QBoxLayout *column = makeColumn({bar, createSideHeadings(), m_stack, m_verdict});
    column->setStretchFactor(m_stack, 1);
    setLayout(column);

    connect(m_connect, &QPushButton::clicked, this, &DiffPane::connectRequested);
    connect(m_search, &QLineEdit::textChanged, this, &DiffPane::rebuild);
    connect(m_search, &QLineEdit::returnPressed, m_view, qOverload<>(&QWidget::setFocus));
    connect(m_show, &QComboBox::currentIndexChanged, this, &DiffPane::rebuild);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, &DiffPane::followSelection);
    connect(m_view, &DiffView::controlPressed, this, &DiffPane::pressControl);
    connect(m_view, &DiffView::columnsChanged, this, &DiffPane::rebuild);
    connect(m_view, &DiffView::foldRequested, this, &DiffPane::setExpanded);
    connect(m_view, &DiffView::tableRowsRequested, this,
            [this](const DiffRow &row) { emit tableRowsRequested(*row.liveTable); });
    connect(&workspace, &Workspace::planChanged, this, &DiffPane::rebuild);
    connect(&workspace, &Workspace::activityChanged, this, &DiffPane::showState);
    connect(&workspace.document(), &SchemaDocument::opened, this, [this] {
        m_expanded.clear();
        m_search->clear();
    });
    showState();
}

void DiffPane::createActions() {
    m_next = makeAction(this, tr("&Next Change"), "nextChange", u"arrow-down"_s, Qt::Key_F7);
    m_previous = makeAction(this, tr("Pre&vious Change"), "previousChange", u"arrow-up"_s, Qt::SHIFT | Qt::Key_F7);
    m_leaveOut = makeAction(this, tr("&Leave This Change Out"), "leaveChangeOut");
    m_leaveOut->setCheckable(true);
    m_firstRows = makeAction(this, tr("Show &First Rows"), "showFirstRows", u"eye"_s);
    connect(m_next, &QAction::triggered, this, [this] { step(true); });
    connect(m_previous, &QAction::triggered, this, [this] { step(false); });
    connect(m_leaveOut, &QAction::triggered, this,
            [this](bool leftOut) { m_workspace.setLeftOut(currentRow()->changes, leftOut); });
    connect(m_firstRows, &QAction::triggered, this, [this] { emit tableRowsRequested(*currentRow()->liveTable); });
    m_view->addActions({m_leaveOut, m_firstRows});
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    new QShortcut(
        QKeySequence::Find, this, this,
        [this] {
            m_search->setFocus();
            m_search->selectAll();
        },
        Qt::WidgetWithChildrenShortcut);
}

QWidget *DiffPane::createSideHeadings() {
    m_liveHeading = makeLabel({}, "caption");
    m_fileHeading = makeLabel({}, "caption");
    QFrame *bar = makeBar({});
    auto *row = static_cast<QBoxLayout *>(bar->layout());
    row->setContentsMargins(0, 5, 0, 5);
    const QScrollBar *scrollBar = m_view->verticalScrollBar();
    connect(scrollBar, &QScrollBar::rangeChanged, bar, [row, scrollBar] { // keeps each heading above its side
        row->setContentsMargins(0, 5, scrollBar->maximum() > 0 ? scrollBar->sizeHint().width() : 0, 5);
    });
    row->setSpacing(0);
    for (const auto &[icon, label] : {std::pair(u"database"_s, m_liveHeading), std::pair(u"code"_s, m_fileHeading)}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        QBoxLayout *side = makeRow({new IconLabel(16, themeIcon(icon)), label}, 6);
        side->setContentsMargins(30, 0, 0, 0);
        row->addLayout(side, 1);
    }
    return bar;
}

QList<QAction *> DiffPane::menuActions() const {
    return {m_next, m_previous, m_leaveOut, m_firstRows};
}

void DiffPane::selectChange(const QStringList &keys) {
    for (const QString &key : keys) {
        if (const int row = m_model->rows().rowOfChange.value(key, -1); row >= 0) {
            const QScopedValueRollback quietly(m_selectingQuietly, true);
            m_view->goTo(row);
            if (currentRow()->source.isValid())
                emit m_workspace.sourceRequested(currentRow()->source);
            return;
        }
    }
}

void DiffPane::rebuild() {
    const std::shared_ptr<const Plan> plan = m_workspace.plan();
    if (!plan) {
        m_buildJob.abandon();
        showRows(std::make_shared<DiffRows>());
        return;
    }
    const DiffFilter filter{DiffFilter::Show(m_show->currentIndex()), m_search->text().trimmed(), m_expanded,
                            m_view->columns()};
    m_buildJob.start([plan, filter](const CancelToken &) { return shareInBackground(buildDiffRows(plan, filter)); },
                     [this](std::shared_ptr<const DiffRows> rows) { showRows(std::move(rows)); },
                     [this](const Error &error) { m_verdict->showMessage(Tone::Danger, error.text()); });
}

void DiffPane::showRows(std::shared_ptr<const DiffRows> rows) {
    // The diff follows the editor: a change that was not there a moment ago comes into view.
    int newest = -1;
    if (const DiffRows &old = m_model->rows(); old.plan && old.plan != rows->plan) {
        const auto isNew = [&](int position) {
            const QStringList &keys = rows->rows[position].changes;
            return !keys.isEmpty() && !old.rowOfChange.contains(keys.first());
        };
        if (const auto found = std::ranges::find_if(rows->differences, isNew); found != rows->differences.end())
            newest = *found;
    }
    const int selected = currentRow() ? rows->rowOfId.value(currentRow()->id, -1) : -1;
    const int scrolled = m_view->verticalScrollBar()->value();

    const QScopedValueRollback quietly(m_selectingQuietly, true);
    m_model->setRows(std::move(rows));
    showState();
    m_view->doItemsLayout();
    if (selected >= 0)
        m_view->setCurrentIndex(m_model->index(selected));
    m_view->verticalScrollBar()->setValue(scrolled);
    if (newest >= 0 && !m_view->viewport()->rect().contains(m_view->visualRect(m_model->index(newest))))
        m_view->scrollTo(m_model->index(newest), QAbstractItemView::PositionAtCenter);
    followSelection();
}

void DiffPane::showState() {
    const ServerInfo &server = m_workspace.server();
    m_liveHeading->setText(server.database.isEmpty() ? tr("Database") : tr("Database · %1").arg(server.database));
    m_fileHeading->setText(QFileInfo(m_workspace.document().path()).fileName());
    m_next->setEnabled(!m_model->rows().differences.isEmpty());
    m_previous->setEnabled(m_next->isEnabled());
    m_stack->setCurrentWidget(m_model->rowCount() > 0 ? static_cast<QWidget *>(m_view) : m_placeholder);
    if (m_model->rowCount() == 0)
        showPlaceholder();
    showVerdict();
}

void DiffPane::showPlaceholder() {
    using State = Workspace::State;
    const State state = m_workspace.state();
    m_connect->setVisible(state != State::Connected && state != State::Connecting);
    if (state == State::Connecting)
        m_placeholder->showBusy(tr("Reading the database…"));
    else if (state != State::Connected)
        m_placeholder->showMessage(
            u"database"_s, tr("No database is connected"),
            tr("Connect to one to see how it differs from the file. Nothing changes until you apply."));
    else if (m_workspace.planError())
        m_placeholder->showMessage(u"error"_s, tr("The file cannot be compared with this database"),
                                   m_workspace.planError()->text(), Color::Danger);
    else if (m_model->rows().plan)
        m_placeholder->showMessage(u"search"_s, tr("Nothing matches"), tr("Change the search or the filter."));
    else if (m_workspace.hasFileErrors())
        m_placeholder->showMessage(u"warning"_s, tr("The file has errors"),
                                   tr("The diff appears once they are mended. The editor lists them."), Color::Warning);
    else
        m_placeholder->showBusy(tr("Comparing…"));
}

void DiffPane::showVerdict() {
    const std::shared_ptr<const Plan> &plan = m_model->rows().plan;
    if (plan && m_workspace.hasFileErrors())
        m_verdict->showMessage(Tone::Warning, tr("The file has errors. This is the diff of its last valid text."));
    else if (plan && !plan->diff.uncompared.isEmpty())
        m_verdict->showMessage(Tone::Warning,
                               counted(plan->diff.uncompared.size(),
                                       tr("%1 object could not be compared, and may differ from the file."),
                                       tr("%1 objects could not be compared, and may differ from the file.")));
    else if (plan && m_workspace.isConnected() && plan->isEmpty() && plan->leftOutSummaries().isEmpty())
        m_verdict->showMessage(Tone::Success,
                               plan->diff.undeclared.isEmpty()
                                   ? tr("In sync: the database matches the file.")
                                   : counted(plan->diff.undeclared.size(), tr("In sync. %1 undeclared object is kept."),
                                             tr("In sync. %1 undeclared objects are kept.")));
    else
        m_verdict->hide();
}

const DiffRow *DiffPane::currentRow() const {
    return m_view->currentIndex().isValid() ? &m_model->rowAt(m_view->currentIndex()) : nullptr;
}

void DiffPane::followSelection() {
    const DiffRow *row = currentRow();
    m_leaveOut->setEnabled(row && !row->changes.isEmpty());
    const DiffRows &shown = m_model->rows();
    m_leaveOut->setChecked(m_leaveOut->isEnabled() &&
                           shown.rows[shown.rowOfChange[row->changes.first()]].state == DiffRow::State::LeftOut);
    m_firstRows->setEnabled(row && row->liveTable);
    if (!row || m_selectingQuietly)
        return;
    if (row->source.isValid())
        emit m_workspace.sourceRequested(row->source);
    // The members of a new or dropped table are no changes of their own.
    int owner = m_view->currentIndex().row();
    const QList<DiffRow> &rows = shown.rows;
    while (owner > 0 && row->changes.isEmpty() && rows[owner].kind != DiffRow::Kind::Heading)
        --owner;
    emit changeSelected(rows[owner].state == row->state ? rows[owner].changes : QStringList());
}

void DiffPane::step(bool forwards) {
    const QList<int> &stops = m_model->rows().differences;
    const int current = m_view->currentIndex().row();
    const qsizetype position = forwards ? std::ranges::upper_bound(stops, current) - stops.begin()
                                        : std::ranges::lower_bound(stops, current) - stops.begin() - 1;
    emit showRequested();
    m_view->goTo(stops[(position + stops.size()) % stops.size()]);
    m_view->setFocus();
}

void DiffPane::pressControl(const DiffRow &row) {
    if (row.kind == DiffRow::Kind::Fold) {
        setExpanded(row, true);
    } else if (row.kind == DiffRow::Kind::Blocker) {
        emit blockerActivated(m_model->rows().plan->blockers[row.position]);
    } else if (row.kind == DiffRow::Kind::Suggestion) {
        acceptRename(row);
    } else {
        PlanOptions options = m_workspace.planOptions();
        if (!options.diff.pruneObjects.removeOne(row.object))
            options.diff.pruneObjects << row.object;
        options.leaveOut.removeIf([&](const QString &key) { return row.changes.contains(key); });
        m_workspace.setPlanOptions(options);
    }
}

void DiffPane::setExpanded(const DiffRow &row, bool expanded) {
    m_expanded.insert(row.id, expanded);
    rebuild();
}

void DiffPane::acceptRename(const DiffRow &row) {
    const QString former = m_model->rows().plan->diff.suggestions[row.position].from;
    try {
        m_workspace.document().edit([&](const edit::Source &source) {
            return row.object.kind == ObjectRef::Kind::Table
                       ? edit::hintTableRename(source, row.object.owner, former)
                       : edit::hintColumnRename(source, row.object.owner, row.object.name, former);
        });
        emit m_workspace.sourceRequested(row.source);
    } catch (const Error &error) {
        showError(this, tr("The rename cannot be written"), error);
    }
}

} // namespace mortise::ui
