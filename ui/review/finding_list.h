#pragma once

#include "core/review/sql_review.h"
#include "ui/theme/theme.h"

#include <QAbstractListModel>
#include <QListView>

namespace mortise::ui {

/// An icon's name and its tint. With no kind, those of a file in which nothing was found.
std::pair<QString, Color> lookOf(std::optional<Finding::Kind> kind);

/// A review's findings in their order, and then what it assumed and what it passed over.
class FindingListModel : public QAbstractListModel {
    Q_OBJECT
public:
    struct Item {
        QString icon;
        Color color = Color::MutedText;
        QString label;
        QString place;
        QString message;
        bool hasSaferForm = false;
    };

    using QAbstractListModel::QAbstractListModel;

    /// `names` are what to call its files.
    void setReview(const SqlReview &review, const QStringList &names);
    const Item &item(int row) const { return m_items[row]; }

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

private:
    QList<Item> m_items;
};

/// Each finding as its kind and place above its message, which wraps.
class FindingList : public QListView {
    Q_OBJECT
public:
    explicit FindingList(FindingListModel *model);
};

} // namespace mortise::ui
