#include "ui/preview/steps_model.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"

namespace mortise::ui {

QString StepStatus::label() const {
    switch (state) {
    case State::Running:
        return Tr::tr("Running");
    case State::Ran:
        return Tr::tr("Not yet committed");
    case State::Applied:
        return Tr::tr("Done");
    case State::Undone:
        return Tr::tr("Rolled back");
    case State::Failed:
        return Tr::tr("Failed");
    case State::Interrupted:
        return Tr::tr("Partly done");
    case State::NotRun:
        return Tr::tr("Not run");
    case State::Unknown:
        return Tr::tr("Unknown");
    case State::Pending:
        break;
    }
    return Tr::tr("Pending");
}

StepsModel::StepsModel(Purpose purpose, QObject *parent) : QAbstractListModel(parent), m_purpose(purpose) {}

void StepsModel::setSteps(std::shared_ptr<const StepList> list) {
    beginResetModel();
    m_list = std::move(list);
    m_statuses.fill({}, m_list->steps.size());
    endResetModel();
}

void StepsModel::setReview(const Review &review) {
    m_review = review;
    announce(0, rowCount());
}

qsizetype StepsModel::reviewedCount() const {
    return std::ranges::count_if(m_list->reviewKeys,
                                 [&](const QString &key) { return m_review.reviewed.contains(key); });
}

void StepsModel::setNote(qsizetype step, const QString &note) {
    if (note.isEmpty())
        m_review.notes.remove(m_list->reviewKeys[step]);
    else
        m_review.notes.insert(m_list->reviewKeys[step], note);
    announce(step, step + 1);
    emit reviewEdited();
}

void StepsModel::setState(qsizetype first, qsizetype end, StepStatus::State state) {
    first = std::max<qsizetype>(first, 0);
    end = std::min(end, m_statuses.size());
    for (qsizetype step = first; step < end; ++step)
        m_statuses[step].state = state;
    announce(first, end);
}

void StepsModel::setDuration(qsizetype step, std::chrono::milliseconds duration) {
    if (step < 0 || step >= m_statuses.size())
        return;
    m_statuses[step].duration = duration;
    announce(step, step + 1);
}

void StepsModel::announce(qsizetype first, qsizetype end) {
    if (first < end)
        emit dataChanged(index(int(first)), index(int(end - 1)));
}

int StepsModel::rowCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : int(m_list->steps.size());
}

QVariant StepsModel::data(const QModelIndex &index, int role) const {
    if (!index.isValid())
        return {};
    const int row = index.row();
    const Step &step = m_list->steps[row];
    if (role == Qt::DisplayRole)
        return step.summary;
    if (role == Qt::CheckStateRole && m_purpose == Purpose::Review)
        return m_review.reviewed.contains(m_list->reviewKeys[row]) ? Qt::Checked : Qt::Unchecked;
    if (role != Qt::ToolTipRole && role != Qt::AccessibleTextRole)
        return {};

    QStringList lines = QStringList{step.summary} + costLines(*m_list, row);
    for (const Hazard hazard : step.hazards)
        lines << tr("Hazard: %1").arg(hazardLabel(hazard));
    const StepGroup &group = m_list->group(row);
    lines << (!group.transactional          ? tr("It runs outside any transaction.")
              : group.end - group.first > 1 ? tr("Steps %1 to %2 commit together.").arg(group.first + 1).arg(group.end)
                                            : tr("It has a transaction of its own."));
    lines << (m_purpose == Purpose::Run ? status(row).label() : note(row));
    const QString text = lines.join(u'\n').trimmed();
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

bool StepsModel::setData(const QModelIndex &index, const QVariant &value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    if (value.toInt() == Qt::Checked)
        m_review.reviewed << m_list->reviewKeys[index.row()];
    else
        m_review.reviewed.remove(m_list->reviewKeys[index.row()]);
    announce(0, rowCount()); // steps with the same SQL share their tick
    emit reviewEdited();
    return true;
}

Qt::ItemFlags StepsModel::flags(const QModelIndex &index) const {
    return QAbstractListModel::flags(index).setFlag(Qt::ItemIsUserCheckable,
                                                    index.isValid() && m_purpose == Purpose::Review);
}

} // namespace mortise::ui
