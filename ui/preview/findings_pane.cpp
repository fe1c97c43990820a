#include "ui/preview/findings_pane.h"

#include "core/base/tr.h"
#include "ui/editor/sql_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/quantities.h"
#include "ui/widgets/rows_grid.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QListView>
#include <QMetaMethod>
#include <QPushButton>
#include <QSplitter>

namespace mortise::ui {

QString describeLoss(const Loss &loss) {
    const QString name = loss.subject.toString();
    const QString count = formatCount(loss.count);
    if (loss.subject.kind == ObjectRef::Kind::Object)
        return (loss.count == 1 ? Tr::tr("The %1 %2 goes, with %3 row.") : Tr::tr("The %1 %2 goes, with %3 rows."))
            .arg(kindLabel(loss.subject.objectKind), name, count);
    if (loss.subject.kind == ObjectRef::Kind::Table)
        return (loss.count == 1 ? Tr::tr("The table %1 goes, with %2 row.")
                                : Tr::tr("The table %1 goes, with %2 rows."))
            .arg(name, count);
    return (loss.count == 1 ? Tr::tr("The column %1 goes, with %2 value.")
                            : Tr::tr("The column %1 goes, with %2 values."))
        .arg(name, count);
}

void FindingsModel::setPlan(std::shared_ptr<const Plan> plan) {
    beginResetModel();
    m_plan = std::move(plan);
    endResetModel();
}

const Blocker *FindingsModel::blockerAt(int row) const {
    return m_plan && row >= 0 && row < m_plan->blockers.size() ? &m_plan->blockers[row] : nullptr;
}

int FindingsModel::rowCount(const QModelIndex &parent) const {
    if (parent.isValid() || !m_plan)
        return 0;
    return int(m_plan->blockers.size() + m_plan->losses.size() + m_plan->warnings.size());
}

QVariant FindingsModel::data(const QModelIndex &index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::DecorationRole))
        return {};
    const auto answer = [&](const QString &text, const QString &icon, Color color) {
        return role == Qt::DisplayRole ? QVariant(text) : QVariant(themeIcon(icon, color));
    };
    if (const Blocker *blocker = blockerAt(index.row()))
        return answer(asSentence(blocker->message, blocker->subject.toString()), u"blocked"_s, Color::Danger);
    const qsizetype position = index.row() - m_plan->blockers.size();
    if (position < m_plan->losses.size())
        return answer(describeLoss(m_plan->losses[position]), u"trash"_s, Color::Danger);
    return answer(m_plan->warnings[position - m_plan->losses.size()], u"warning"_s, Color::Warning);
}

FindingsPane::FindingsPane()
    : m_model(new FindingsModel(this)), m_list(new QListView), m_placeholder(new EmptyState),
      m_count(makeParagraph({}, "danger")),
      m_resolve(makeButton(tr("Resolve…"), "resolveBlocker", "primary", u"wand"_s)),
      m_showQuery(makeButton(tr("Query"), "showQuery", "", u"code"_s)),
      m_copyQuery(makeButton(tr("Copy query"), "copyQuery", "", u"copy"_s)), m_detail(new QStackedWidget),
      m_noRows(new EmptyState), m_grid(new RowsGrid("offendingRows", tr("Offending rows"))), m_query(new SqlView) {
    m_list->setObjectName(u"findings"_s);
    m_list->setAccessibleName(tr("Findings"));
    m_list->setModel(m_model);
    m_list->setWordWrap(true);
    m_list->setIconSize({20, 16});
    m_list->setResizeMode(QListView::Adjust);
    m_list->setLayoutMode(QListView::Batched);
    m_list->setBatchSize(30);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_count->setObjectName(u"offendingCount"_s);
    m_showQuery->setCheckable(true);
    m_showQuery->setToolTip(tr("Show the query that lists every offending row"));
    m_query->setAccessibleName(m_showQuery->toolTip());
    m_query->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    for (QWidget *page : std::initializer_list<QWidget *>{m_noRows, m_grid, m_query})
        m_detail->addWidget(page);
    QFrame *footer = makeBar({m_count, m_showQuery, m_copyQuery, m_resolve}, "footer");
    stretchInBar(m_count);
    auto *right = new QWidget;
    right->setLayout(makeColumn({m_detail, footer}));
    m_content = makeSplitter(Qt::Horizontal, "findingsSplitter", {{m_list, 40}, {right, 60}});
    addWidget(m_placeholder);
    addWidget(m_content);

    const auto current = [this] { return m_model->blockerAt(m_list->currentIndex().row()); };
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, [this, current] {
        showFinding();
        if (current() && m_list->hasFocus())
            emit changeSelected({current()->change});
    });
    connect(m_showQuery, &QPushButton::toggled, this, &FindingsPane::showFinding);
    connect(m_copyQuery, &QPushButton::clicked, this,
            [current] { QGuiApplication::clipboard()->setText(current()->query); });
    connect(m_resolve, &QPushButton::clicked, this, [this, current] { emit resolveRequested(Blocker(*current())); });
}

void FindingsPane::setPlan(const std::shared_ptr<const Plan> &plan) {
    const int selected = std::max(m_list->currentIndex().row(), 0);
    m_model->setPlan(plan);
    setCurrentWidget(count() > 0 ? m_content : m_placeholder);
    m_list->setCurrentIndex(m_model->index(selected < count() ? selected : 0));
    showFinding();
}

void FindingsPane::select(const Blocker &blocker) {
    for (int row = 0; const Blocker *listed = m_model->blockerAt(row); ++row) {
        if (listed->message == blocker.message && listed->subject == blocker.subject)
            m_list->setCurrentIndex(m_model->index(row));
    }
}

void FindingsPane::showFinding() {
    const Blocker *found = m_model->blockerAt(m_list->currentIndex().row());
    const Blocker blocker = found ? *found : Blocker();
    const bool hasQuery = !blocker.query.isEmpty();
    const bool resolvable = blocker.kind == Blocker::Kind::NeedsValue;
    m_resolve->setVisible(resolvable && isSignalConnected(QMetaMethod::fromSignal(&FindingsPane::resolveRequested)));
    m_showQuery->setVisible(hasQuery);
    m_copyQuery->setVisible(hasQuery);
    m_count->parentWidget()->setVisible(resolvable || hasQuery || blocker.count > 0);
    m_grid->setRows(blocker.sample);
    m_query->setSql(blocker.query);

    const qsizetype sampled = blocker.sample.rows.size();
    if (sampled > 0 && sampled < blocker.count)
        m_count->setText(tr("%1 of %2 offending rows").arg(formatCount(sampled), formatCount(blocker.count)));
    else
        m_count->setText(blocker.count > 0 ? counted(blocker.count, tr("%1 offending row"), tr("%1 offending rows"))
                                           : QString());
    if (!found)
        m_noRows->showMessage({}, tr("This does not block the plan"), tr("Read it before you apply."));
    else if (resolvable)
        m_noRows->showMessage({}, tr("Existing rows need a value"),
                              tr("Make the column optional, give it a default, or fill it while the table is in use."));
    else
        m_noRows->showMessage({}, tr("This blocks the plan"), tr("Nothing in the database has changed."));
    if (hasQuery && m_showQuery->isChecked())
        m_detail->setCurrentWidget(m_query);
    else
        m_detail->setCurrentWidget(sampled > 0 ? static_cast<QWidget *>(m_grid) : m_noRows);
}

} // namespace mortise::ui
