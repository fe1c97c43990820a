#include "ui/preview/review_pane.h"

#include "core/base/tr.h"
#include "ui/editor/sql_view.h"
#include "ui/preview/steps_model.h"
#include "ui/preview/steps_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/quantities.h"
#include "ui/workspace/settings.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QScrollBar>
#include <QSplitter>

namespace mortise::ui {

ReviewPane::ReviewPane(Workspace &workspace)
    : m_workspace(workspace), m_model(new StepsModel(StepsModel::Purpose::Review, this)),
      m_view(new StepsView(m_model, "reviewSteps")), m_sql(new SqlView), m_placeholder(new EmptyState) {
    m_sql->setObjectName(u"previewSql"_s);
    m_sql->setAccessibleName(tr("The plan's SQL"));
    m_sql->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    auto *right = new QWidget;
    right->setLayout(makeColumn({m_sql, createDetails()}));
    m_content = makeSplitter(Qt::Horizontal, "reviewSplitter", {{m_view, 40}, {right, 60}});
    addWidget(m_placeholder);
    addWidget(m_content);

    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, &ReviewPane::showStep);
    connect(m_model, &StepsModel::reviewEdited, this, [this] {
        settings::setReview(m_reviewSubject, review());
        emit summaryChanged();
    });
    connect(&workspace, &Workspace::planChanged, this, &ReviewPane::rebuild);
    connect(&workspace, &Workspace::connectionChanged, this, &ReviewPane::loadReview);
    rebuild();
}

QWidget *ReviewPane::createDetails() {
    m_cost = makeParagraph({}, "muted");
    m_cost->setObjectName(u"stepCost"_s);
    m_costArea = new QScrollArea;
    m_costArea->setAccessibleName(tr("The step's cost and locks"));
    m_costArea->setFocusPolicy(Qt::TabFocus);
    m_costArea->setWidget(m_cost);
    m_costArea->setWidgetResizable(true);
    m_costArea->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_costArea->viewport()->setAutoFillBackground(false);
    m_cost->setAutoFillBackground(false);
    m_cost->installEventFilter(this);
    m_note = new QLineEdit;
    m_note->setObjectName(u"stepNote"_s);
    m_note->setPlaceholderText(tr("A note on this step, for the exported file"));
    m_note->setAccessibleName(m_note->placeholderText());
    m_leaveOut = makeButton(tr("Leave out"), "leaveStepOut");
    m_leaveOut->setToolTip(tr("Leave this step's change out of the plan, with all that depends on it"));
    QBoxLayout *column = makeColumn({m_costArea}, 5);
    column->addLayout(makeRow({m_note, m_leaveOut}));
    m_details = makeBar({}, "footer");
    static_cast<QBoxLayout *>(m_details->layout())->addLayout(column);

    connect(m_note, &QLineEdit::textEdited, this,
            [this](const QString &note) { m_model->setNote(m_view->currentIndex().row(), note.trimmed()); });
    connect(m_leaveOut, &QPushButton::clicked, this,
            [this] { m_workspace.setLeftOut(m_model->list().steps[m_view->currentIndex().row()].changes, true); });
    return m_details;
}

void ReviewPane::selectChange(const QStringList &keys) {
    const QScopedValueRollback quietly(m_selectingQuietly, true);
    const int step = m_model->list().firstStepOfChange.value(keys.value(0), -1);
    m_view->setCurrentIndex(m_model->index(step));
}

const Review &ReviewPane::review() const {
    return m_model->review();
}

QString ReviewPane::summary() const {
    if (m_model->rowCount() == 0)
        return {};
    return tr("%1 of %2 reviewed").arg(formatCount(m_model->reviewedCount()), formatCount(m_model->rowCount()));
}

void ReviewPane::forgetReview() {
    settings::setReview(m_reviewSubject, {});
    loadReview();
}

void ReviewPane::loadReview() {
    m_reviewSubject = settings::reviewSubject(m_workspace.project().folder, m_workspace.server().target);
    m_model->setReview(settings::review(m_reviewSubject));
    emit summaryChanged();
}

void ReviewPane::rebuild() {
    const std::shared_ptr<const Plan> plan = m_workspace.plan();
    if (!plan) {
        m_buildJob.abandon();
        showSteps(std::make_shared<StepList>());
        return;
    }
    m_buildJob.start([plan](const CancelToken &) { return shareInBackground(StepList(plan->steps)); },
                     [this](std::shared_ptr<const StepList> list) { showSteps(std::move(list)); },
                     [this](const Error &error) { emit m_workspace.statusMessage(error.text()); });
}

void ReviewPane::showSteps(std::shared_ptr<const StepList> list) {
    const QString selectedKey = m_model->list().reviewKeys.value(m_view->currentIndex().row());
    const qsizetype selected = list->reviewKeys.indexOf(selectedKey);
    const int scrolled = m_view->verticalScrollBar()->value();

    const QScopedValueRollback quietly(m_selectingQuietly, true);
    m_excerpt = excerptAround(*list, selected);
    m_sql->setSql(m_excerpt.text);
    m_model->setSteps(std::move(list));
    m_view->doItemsLayout();
    m_view->setCurrentIndex(m_model->index(int(selected)));
    m_view->verticalScrollBar()->setValue(scrolled);
    showStep();
    showPlaceholder();
    emit summaryChanged();
}

void ReviewPane::showPlaceholder() {
    const std::shared_ptr<const Plan> plan = m_workspace.plan();
    setCurrentWidget(m_model->rowCount() > 0 ? m_content : m_placeholder);
    if (!plan)
        m_placeholder->showMessage(u"code"_s, tr("No plan yet"), tr("The steps and their SQL appear here."));
    else if (!plan->blockers.isEmpty())
        m_placeholder->showMessage(u"blocked"_s, tr("The plan is blocked"), tr("The findings say why."), Color::Danger);
    else if (!plan->diff.uncompared.isEmpty())
        m_placeholder->showMessage(u"warning"_s, tr("Nothing to run"),
                                   tr("What could not be compared is left as it is."), Color::Warning);
    else
        m_placeholder->showMessage(u"check-circle"_s, tr("Nothing to run"),
                                   tr("Edit the file, and the SQL appears here as you type."), Color::Success);
}

bool ReviewPane::eventFilter(QObject *watched, QEvent *event) {
    if (watched == m_cost && event->type() == QEvent::Resize)
        fitCost();
    return QStackedWidget::eventFilter(watched, event);
}

/// A step may lock hundreds of partitions, whose names scroll so that the SQL keeps its room.
void ReviewPane::fitCost() {
    constexpr int mostLines = 4;
    m_costArea->setFixedHeight(
        std::clamp(m_cost->heightForWidth(m_costArea->width()), 0, mostLines * (m_cost->fontMetrics().height() + 1)));
}

void ReviewPane::showStep() {
    const int row = m_view->currentIndex().row();
    m_details->setVisible(row >= 0);
    if (row < 0) {
        m_sql->clearMark();
        return;
    }
    const Step &step = m_model->list().steps[row];
    m_cost->setText((QStringList{costSentence(step)} + lockLines(step)).join(u'\n'));
    fitCost();
    if (m_note->text().trimmed() != m_model->note(row))
        m_note->setText(m_model->note(row));
    m_leaveOut->setEnabled(!step.changes.isEmpty());
    if (!m_excerpt.holds(row)) {
        m_excerpt = excerptAround(m_model->list(), row);
        m_sql->setSql(m_excerpt.text);
    }
    m_details->parentWidget()->layout()->activate(); // the mark scrolls within the height that is left
    const TextSpan span = m_excerpt.spans[row - m_excerpt.first];
    m_sql->markRange(span.begin, span.end);
    if (!m_selectingQuietly)
        emit changeSelected(step.changes);
}

} // namespace mortise::ui
