#include "ui/diff/plan_diff.h"

#include "core/base/tr.h"
#include "ui/diff/diff_model.h"
#include "ui/diff/diff_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QShortcut>
#include <QStackedWidget>
#include <QToolButton>

namespace mortise::ui {

PlanDiff::PlanDiff(DiffFilter::Use use)
    : m_use(use), m_model(new DiffModel(this)), m_view(new DiffView(m_model)),
      m_search(makeSearchField(tr("Search names and SQL"), "diffSearch")), m_show(new QComboBox),
      m_placeholder(new EmptyState), m_stack(new QStackedWidget),
      m_next(makeAction(this, tr("&Next Change"), "nextChange", u"arrow-down"_s, Qt::Key_F7)),
      m_previous(makeAction(this, tr("Pre&vious Change"), "previousChange", u"arrow-up"_s, Qt::SHIFT | Qt::Key_F7)) {
    m_search->setClearButtonEnabled(true);
    m_search->setMaximumWidth(320);
    m_show->setObjectName(u"diffFilter"_s);
    m_show->setAccessibleName(tr("What the diff shows"));
    m_show->addItems({tr("Everything"), tr("Changes only")});
    if (use == DiffFilter::Use::Edit) {
        m_show->addItem(tr("Undeclared only"));
    } else {
        for (QAction *action : stepActions())
            action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    }
    m_placeholder->setObjectName(u"diffPlaceholder"_s);
    m_stack->addWidget(m_placeholder);
    m_stack->addWidget(m_view);
    QFrame *bar = makeBar({m_search, m_show, nullptr, makeToolButton(m_previous), makeToolButton(m_next)});
    stretchInBar(m_search, 4);
    QBoxLayout *column = makeColumn({bar, createSideHeadings(), m_stack});
    column->setStretchFactor(m_stack, 1);
    setLayout(column);

    connect(m_next, &QAction::triggered, this, [this] { step(true); });
    connect(m_previous, &QAction::triggered, this, [this] { step(false); });
    connect(m_search, &QLineEdit::textChanged, this, &PlanDiff::rebuild);
    connect(m_search, &QLineEdit::returnPressed, m_view, qOverload<>(&QWidget::setFocus));
    connect(m_show, &QComboBox::currentIndexChanged, this, &PlanDiff::rebuild);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, &PlanDiff::followSelection);
    connect(m_view, &DiffView::controlPressed, this, &PlanDiff::pressControl);
    connect(m_view, &DiffView::columnsChanged, this, &PlanDiff::rebuild);
    connect(m_view, &DiffView::foldRequested, this, &PlanDiff::setExpanded);
    new QShortcut(
        QKeySequence::Find, this, this,
        [this] {
            m_search->setFocus();
            m_search->selectAll();
        },
        Qt::WidgetWithChildrenShortcut);
}

QWidget *PlanDiff::createSideHeadings() {
    QFrame *bar = makeBar({});
    auto *row = static_cast<QBoxLayout *>(bar->layout());
    row->setContentsMargins(0, 5, 0, 5);
    const QScrollBar *scrollBar = m_view->verticalScrollBar();
    connect(scrollBar, &QScrollBar::rangeChanged, bar, [row, scrollBar] { // keeps each heading above its side
        row->setContentsMargins(0, 5, scrollBar->maximum() > 0 ? scrollBar->sizeHint().width() : 0, 5);
    });
    row->setSpacing(0);
    for (auto &[icon, label] : m_headings) {
        icon = new IconLabel(16);
        label = makeLabel({}, "caption");
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        QBoxLayout *side = makeRow({icon, label}, 6);
        side->setContentsMargins(30, 0, 0, 0);
        row->addLayout(side, 1);
    }
    return bar;
}

void PlanDiff::setPlan(std::shared_ptr<const Plan> plan) {
    m_plan = std::move(plan);
    rebuild();
}

void PlanDiff::setSides(const Side &before, const Side &after) {
    for (const auto &[heading, side] : {std::pair(m_headings[0], before), std::pair(m_headings[1], after)}) {
        heading.first->setIcon(themeIcon(side.icon));
        heading.second->setText(side.title);
    }
    m_model->setSideTitles(before.title, after.title);
}

void PlanDiff::setEmptyMessage(const QString &title, const QString &text) {
    m_emptyTitle = title;
    m_emptyText = text;
}

void PlanDiff::startAfresh() {
    m_expanded.clear();
    m_search->clear();
}

const DiffRows &PlanDiff::rows() const {
    return m_model->rows();
}

const DiffRow *PlanDiff::currentRow() const {
    return m_view->currentIndex().isValid() ? &m_model->rowAt(m_view->currentIndex()) : nullptr;
}

void PlanDiff::goTo(int row) {
    const QScopedValueRollback quietly(m_selectingQuietly, true);
    m_view->goTo(row);
}

bool PlanDiff::goToChange(const QStringList &keys) {
    const auto key =
        std::ranges::find_if(keys, [this](const QString &each) { return rows().rowOfChange.contains(each); });
    if (key != keys.end())
        goTo(rows().rowOfChange[*key]);
    return key != keys.end();
}

void PlanDiff::rebuild() {
    if (!m_plan) {
        m_buildJob.abandon();
        showRows(std::make_shared<DiffRows>());
        return;
    }
    const DiffFilter filter{DiffFilter::Show(m_show->currentIndex()), m_search->text().trimmed(), m_expanded,
                            m_view->columns(), m_use};
    m_buildJob.start(
        [plan = m_plan, filter](const CancelToken &) { return shareInBackground(buildDiffRows(plan, filter)); },
        [this](std::shared_ptr<const DiffRows> built) { showRows(std::move(built)); },
        [this](const Error &error) {
            m_placeholder->showMessage(u"error"_s, tr("The diff cannot be shown"), error.text(), Color::Danger);
            m_stack->setCurrentWidget(m_placeholder);
        });
}

void PlanDiff::showRows(std::shared_ptr<const DiffRows> rows) {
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

void PlanDiff::showState() {
    for (QAction *action : stepActions())
        action->setEnabled(!rows().differences.isEmpty());
    m_stack->setCurrentWidget(m_model->rowCount() > 0 ? static_cast<QWidget *>(m_view) : m_placeholder);
    if (!rows().plan)
        m_placeholder->showBusy(tr("Comparing…"));
    else if (!m_emptyTitle.isEmpty() && m_search->text().trimmed().isEmpty())
        m_placeholder->showMessage(u"diff"_s, m_emptyTitle, m_emptyText);
    else
        m_placeholder->showMessage(u"search"_s, tr("Nothing matches"), tr("Change the search or the filter."));
}

void PlanDiff::followSelection() {
    if (currentRow() && !m_selectingQuietly)
        emit rowSelected(DiffRow(*currentRow()));
}

void PlanDiff::step(bool forwards) {
    const QList<int> &stops = rows().differences;
    const int current = m_view->currentIndex().row();
    const qsizetype position = forwards ? std::ranges::upper_bound(stops, current) - stops.begin()
                                        : std::ranges::lower_bound(stops, current) - stops.begin() - 1;
    emit showRequested();
    m_view->goTo(stops[(position + stops.size()) % stops.size()]);
    m_view->setFocus();
}

void PlanDiff::pressControl(const DiffRow &row) {
    if (row.kind == DiffRow::Kind::Blocker)
        emit blockerActivated(rows().plan->blockers[row.position]);
    else
        setExpanded(row, true);
}

void PlanDiff::setExpanded(const DiffRow &row, bool expanded) {
    m_expanded.insert(row.id, expanded);
    rebuild();
}

} // namespace mortise::ui
