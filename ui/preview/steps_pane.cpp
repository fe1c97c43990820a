#include "ui/preview/steps_pane.h"

#include "core/base/tr.h"
#include "ui/preview/safer_card.h"
#include "ui/preview/step_sql_view.h"
#include "ui/preview/steps_model.h"
#include "ui/preview/steps_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/quantities.h"
#include "ui/workspace/settings.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QScrollBar>
#include <QSplitter>

namespace mortise::ui {

StepsPane::StepsPane()
    : m_model(new StepsModel(StepsModel::Purpose::Review, this)), m_view(new StepsView(m_model, "reviewSteps")),
      m_sql(new StepSqlView("previewSql", tr("The steps' SQL"))), m_safer(new SaferCard),
      m_placeholder(new EmptyState) {
    auto *statement = new QWidget;
    statement->setLayout(makeColumn({m_sql, createDetails()}));
    QSplitter *right = makeSplitter(Qt::Horizontal, "", {{statement, 50}, {m_safer, 50}});
    m_safer->hide();
    m_content = makeSplitter(Qt::Horizontal, "reviewSplitter", {{m_view, 40}, {right, 60}});
    addWidget(m_placeholder);
    addWidget(m_content);

    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, &StepsPane::showStep);
    connect(m_sql, &StepSqlView::stepClicked, this,
            [this](qsizetype step) { m_view->setCurrentIndex(m_model->index(int(step))); });
    connect(m_model, &StepsModel::reviewEdited, this, [this] {
        settings::setReview(m_reviewSubject, review());
        emit summaryChanged();
    });
}

QWidget *StepsPane::createDetails() {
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
    m_noteRow = makeRow({m_note});
    QBoxLayout *column = makeColumn({m_costArea}, 5);
    column->addLayout(m_noteRow);
    m_details = makeBar({}, "footer");
    static_cast<QBoxLayout *>(m_details->layout())->addLayout(column);

    connect(m_note, &QLineEdit::textEdited, this,
            [this](const QString &note) { m_model->setNote(currentStep(), note.trimmed()); });
    return m_details;
}

void StepsPane::addStepButton(QWidget *button) {
    m_noteRow->addWidget(button);
}

QWidget *StepsPane::fullSqlBox() const {
    return m_sql->fullSqlBox();
}

const StepList &StepsPane::list() const {
    return m_model->list();
}

qsizetype StepsPane::currentStep() const {
    return m_view->currentIndex().row();
}

void StepsPane::selectStep(qsizetype step) {
    const QScopedValueRollback quietly(m_selectingQuietly, true);
    m_view->setCurrentIndex(m_model->index(int(step)));
}

void StepsPane::selectChange(const QStringList &keys) {
    selectStep(list().firstStepOfChange.value(keys.value(0), -1));
}

const Review &StepsPane::review() const {
    return m_model->review();
}

QString StepsPane::summary() const {
    if (m_model->rowCount() == 0)
        return {};
    return tr("%1 of %2 reviewed").arg(formatCount(m_model->reviewedCount()), formatCount(m_model->rowCount()));
}

void StepsPane::forgetReview() {
    settings::setReview(m_reviewSubject, {});
    loadReview(m_reviewSubject);
}

void StepsPane::loadReview(const QString &subject) {
    m_reviewSubject = subject;
    m_model->setReview(settings::review(m_reviewSubject));
    emit summaryChanged();
}

void StepsPane::setSteps(std::shared_ptr<const StepList> list) {
    const qsizetype selected = list->reviewKeys.indexOf(m_model->list().reviewKeys.value(currentStep()));
    const int scrolled = m_view->verticalScrollBar()->value();

    const QScopedValueRollback quietly(m_selectingQuietly, true);
    m_sql->setSteps(list, selected);
    m_model->setSteps(std::move(list));
    m_view->doItemsLayout();
    m_view->setCurrentIndex(m_model->index(int(selected)));
    m_view->verticalScrollBar()->setValue(scrolled);
    showStep();
    setCurrentWidget(m_model->rowCount() > 0 ? m_content : m_placeholder);
    emit summaryChanged();
}

bool StepsPane::eventFilter(QObject *watched, QEvent *event) {
    if (watched == m_cost && event->type() == QEvent::Resize)
        fitCost();
    return QStackedWidget::eventFilter(watched, event);
}

/// A step may lock hundreds of partitions, whose names scroll so that the SQL keeps its room.
void StepsPane::fitCost() {
    constexpr int mostLines = 4;
    m_costArea->setFixedHeight(
        std::clamp(m_cost->heightForWidth(m_costArea->width()), 0, mostLines * (m_cost->fontMetrics().height() + 1)));
}

void StepsPane::showStep() {
    const qsizetype step = currentStep();
    const std::optional<SaferForm> safer = list().effects.value(step).safer;
    m_details->setVisible(step >= 0);
    m_safer->setVisible(safer.has_value());
    if (safer)
        m_safer->setForm(*safer);
    if (step >= 0) {
        m_cost->setText(costLines(list(), step).join(u'\n'));
        fitCost();
        if (m_note->text().trimmed() != m_model->note(step))
            m_note->setText(m_model->note(step));
        m_details->parentWidget()->layout()->activate(); // the mark scrolls within the height that is left
    }
    m_sql->markStep(step);
    emit currentStepChanged();
    if (step >= 0 && !m_selectingQuietly)
        emit stepSelected(step);
}

} // namespace mortise::ui
