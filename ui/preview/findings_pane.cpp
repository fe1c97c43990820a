#include "ui/preview/findings_pane.h"

#include "core/base/tr.h"
#include "ui/preview/offending_rows.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/quantities.h"

#include <QListView>
#include <QMetaMethod>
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
      m_rows(new OffendingRows) {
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
    m_content = makeSplitter(Qt::Horizontal, "findingsSplitter", {{m_list, 40}, {m_rows, 60}});
    addWidget(m_placeholder);
    addWidget(m_content);

    const auto current = [this] { return m_model->blockerAt(m_list->currentIndex().row()); };
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, [this, current] {
        showFinding();
        if (current() && m_list->hasFocus())
            emit changeSelected({current()->change});
    });
    connect(m_rows, &OffendingRows::resolveRequested, this,
            [this, current] { emit resolveRequested(Blocker(*current())); });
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
    const bool resolvable = blocker.kind == Blocker::Kind::NeedsValue;
    m_rows->setBlocker(blocker,
                       resolvable && isSignalConnected(QMetaMethod::fromSignal(&FindingsPane::resolveRequested)));
    EmptyState *noRows = m_rows->placeholder();
    if (!found)
        noRows->showMessage({}, tr("This does not block the plan"), tr("Read it before you apply."));
    else if (resolvable)
        noRows->showMessage({}, tr("Existing rows need a value"),
                            tr("Make the column optional, give it a default, or fill it while the table is in use."));
    else
        noRows->showMessage({}, tr("This blocks the plan"), tr("Nothing in the database has changed."));
}

} // namespace mortise::ui
