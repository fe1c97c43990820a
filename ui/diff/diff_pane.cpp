#include "ui/diff/diff_pane.h"

#include "core/base/tr.h"
#include "ui/diff/diff_view.h"
#include "ui/editor/schema_document.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QAction>
#include <QFileInfo>
#include <QLayout>
#include <QPushButton>

namespace mortise::ui {

DiffPane::DiffPane(Workspace &workspace)
    : PlanDiff(DiffFilter::Use::Edit), m_workspace(workspace), m_verdict(new Banner("diffVerdict")),
      m_connect(makeButton(tr("Connect…"), "diffConnect", "primary", u"plug"_s)),
      m_leaveOut(makeAction(this, tr("&Leave This Change Out"), "leaveChangeOut")),
      m_firstRows(makeAction(this, tr("Show &First Rows"), "showFirstRows", u"eye"_s)) {
    m_leaveOut->setCheckable(true);
    view()->addActions({m_leaveOut, m_firstRows});
    view()->setContextMenuPolicy(Qt::ActionsContextMenu);
    placeholder()->addButton(m_connect);
    layout()->addWidget(m_verdict);

    connect(m_leaveOut, &QAction::triggered, this,
            [this](bool leftOut) { m_workspace.setLeftOut(currentRow()->changes, leftOut); });
    connect(m_firstRows, &QAction::triggered, this, [this] { emit tableRowsRequested(*currentRow()->liveTable); });
    connect(m_connect, &QPushButton::clicked, this, &DiffPane::connectRequested);
    connect(this, &PlanDiff::rowSelected, this, &DiffPane::announce);
    connect(view(), &DiffView::tableRowsRequested, this,
            [this](const DiffRow &row) { emit tableRowsRequested(*row.liveTable); });
    connect(&workspace, &Workspace::planChanged, this, [this] { setPlan(m_workspace.plan()); });
    connect(&workspace, &Workspace::activityChanged, this, &DiffPane::showState);
    connect(&workspace.document(), &SchemaDocument::opened, this, &PlanDiff::startAfresh);
    showState();
}

QList<QAction *> DiffPane::menuActions() const {
    return stepActions() << m_leaveOut << m_firstRows;
}

void DiffPane::selectChange(const QStringList &keys) {
    if (goToChange(keys) && currentRow()->source.isValid())
        emit m_workspace.sourceRequested(currentRow()->source);
}

void DiffPane::showState() {
    const QString &database = m_workspace.server().database;
    setSides({u"database"_s, database.isEmpty() ? tr("Database") : tr("Database · %1").arg(database)},
             {u"code"_s, QFileInfo(m_workspace.document().path()).fileName()});
    PlanDiff::showState();
    if (rows().rows.isEmpty())
        showPlaceholder();
    showVerdict();
}

void DiffPane::showPlaceholder() {
    using State = Workspace::State;
    const State state = m_workspace.state();
    m_connect->setVisible(state != State::Connected && state != State::Connecting);
    if (state == State::Connecting)
        placeholder()->showBusy(tr("Reading the database…"));
    else if (state != State::Connected)
        placeholder()->showMessage(
            u"database"_s, tr("No database is connected"),
            tr("Connect to one to see how it differs from the file. Nothing changes until you apply."));
    else if (m_workspace.planError())
        placeholder()->showMessage(u"error"_s, tr("The file cannot be compared with this database"),
                                   m_workspace.planError()->text(), Color::Danger);
    else if (!rows().plan && m_workspace.hasFileErrors())
        placeholder()->showMessage(u"warning"_s, tr("The file has errors"),
                                   tr("The diff appears once they are mended. The editor lists them."), Color::Warning);
}

void DiffPane::showVerdict() {
    const std::shared_ptr<const Plan> &plan = rows().plan;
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

void DiffPane::followSelection() {
    const DiffRow *row = currentRow();
    m_leaveOut->setEnabled(row && !row->changes.isEmpty());
    m_leaveOut->setChecked(row && !row->changes.isEmpty() &&
                           rows().rows[rows().rowOfChange[row->changes.first()]].state == DiffRow::State::LeftOut);
    m_firstRows->setEnabled(row && row->liveTable);
    PlanDiff::followSelection();
}

void DiffPane::announce(const DiffRow &row) {
    if (row.source.isValid())
        emit m_workspace.sourceRequested(row.source);
    // The members of a new or dropped table are no changes of their own.
    int owner = view()->currentIndex().row();
    const QList<DiffRow> &all = rows().rows;
    while (owner > 0 && row.changes.isEmpty() && all[owner].kind != DiffRow::Kind::Heading)
        --owner;
    emit changeSelected(all[owner].state == row.state ? all[owner].changes : QStringList());
}

void DiffPane::pressControl(const DiffRow &row) {
    if (row.kind == DiffRow::Kind::Suggestion) {
        acceptRename(row);
    } else if (row.canDrop) {
        PlanOptions options = m_workspace.planOptions();
        if (!options.diff.pruneObjects.removeOne(row.object))
            options.diff.pruneObjects << row.object;
        options.leaveOut.removeIf([&](const QString &key) { return row.changes.contains(key); });
        m_workspace.setPlanOptions(options);
    } else {
        PlanDiff::pressControl(row);
    }
}

void DiffPane::acceptRename(const DiffRow &row) {
    const QString former = rows().plan->diff.suggestions[row.position].from;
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
