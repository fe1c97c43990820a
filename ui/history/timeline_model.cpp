#include "ui/history/timeline_model.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/quantities.h"

#include <QLocale>

namespace mortise::ui {

void TimelineModel::setEntries(const QList<TimelineEntry> &oldestFirst) {
    beginResetModel();
    m_entries = oldestFirst;
    endResetModel();
}

int TimelineModel::rowOf(const QString &label) const {
    for (int row = 0; row < rowCount(); ++row) {
        if (entry(row).label() == label)
            return row;
    }
    return -1;
}

int TimelineModel::rowCount(const QModelIndex &parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_entries.size());
}

QVariant TimelineModel::data(const QModelIndex &index, int role) const {
    if (!index.isValid())
        return {};
    const TimelineEntry &shown = entry(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return u"%1: %2"_s.arg(shown.label(), shown.stateText());
    case Qt::AccessibleDescriptionRole:
        return factsOf(shown);
    case Qt::ToolTipRole:
        return plainToolTip(titleOf(shown) + u'\n' + factsOf(shown));
    default:
        return {};
    }
}

QString titleOf(const TimelineEntry &entry) {
    const bool isDescribed =
        entry.migration && entry.migration->header && !entry.migration->header->description.isEmpty();
    return isDescribed ? entry.migration->header->description : entry.name;
}

QString factsOf(const TimelineEntry &entry) {
    if (entry.records.isEmpty())
        return Tr::tr("Not applied to this database");
    const MigrationRecord &record = entry.records.last();
    QStringList facts{record.appliedAt.toLocalTime().toString(u"yyyy-MM-dd HH:mm")};
    if (!record.isBaseline)
        facts << formatDuration(entry.duration());
    return (facts << record.appliedBy).join(u" · ");
}

Color colorOf(const TimelineEntry &entry) {
    if (entry.state == TimelineEntry::State::Applied)
        return Color::Success;
    return entry.state == TimelineEntry::State::Pending ? Color::Accent : Color::Danger;
}

QString iconOf(const TimelineEntry &entry) {
    switch (entry.state) {
    case TimelineEntry::State::Applied:
        return u"check"_s;
    case TimelineEntry::State::Pending:
        return u"clock"_s;
    case TimelineEntry::State::Failed:
        return u"close"_s;
    case TimelineEntry::State::Missing:
        return u"question"_s;
    case TimelineEntry::State::Tampered:
        return u"edit"_s;
    case TimelineEntry::State::OutOfOrder:
    case TimelineEntry::State::Invalid:
        break;
    }
    return u"warning"_s;
}

} // namespace mortise::ui
