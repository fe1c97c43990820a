#pragma once

#include "core/history/timeline.h"
#include "ui/theme/theme.h"

#include <QAbstractListModel>

namespace mortise::ui {

/// The migrations, newest first.
class TimelineModel : public QAbstractListModel {
    Q_OBJECT
public:
    using QAbstractListModel::QAbstractListModel;

    void setEntries(const QList<TimelineEntry> &oldestFirst);
    const TimelineEntry &entry(int row) const { return m_entries[m_entries.size() - 1 - row]; }
    /// -1 when there is none.
    int rowOf(const QString &label) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

private:
    QList<TimelineEntry> m_entries;
};

/// Its description, or else its name.
QString titleOf(const TimelineEntry &entry);
/// When, how long and by whom; for one that never ran, its file.
QString factsOf(const TimelineEntry &entry);
Color colorOf(const TimelineEntry &entry);
QString iconOf(const TimelineEntry &entry);

} // namespace mortise::ui
