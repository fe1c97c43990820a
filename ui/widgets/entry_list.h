#pragma once

#include "ui/theme/theme.h"

#include <QAbstractListModel>
#include <QListView>

#include <functional>

namespace mortise::ui {

struct Entry {
    QString text;
    QString detail; ///< muted, at the right
    QString icon;
    Color tint = Color::MutedText;
    int indent = 0;
};

class EntryModel : public QAbstractListModel {
    Q_OBJECT
public:
    using QAbstractListModel::QAbstractListModel;

    void setEntries(QList<Entry> entries);
    const QList<Entry> &entries() const { return m_entries; }

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

private:
    QList<Entry> m_entries;
};

/// One line for each entry, always as plain text. Completions, the outline and the problems are such lists.
class EntryList : public QListView {
    Q_OBJECT
public:
    explicit EntryList(const char *name, const QString &accessibleName, QWidget *parent = nullptr);

    void setEntries(QList<Entry> entries);
    int count() const { return m_model->rowCount(); }
    int currentRow() const { return currentIndex().row(); }
    void setCurrentRow(int row);
    int rowHeight() const;
    /// Moves the current row by an arrow or a page key that was pressed in another widget. False for other keys.
    bool navigate(int key);
    /// Calls `choose` with a row on a click or on Enter.
    void onChosen(const std::function<void(int)> &choose);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    EntryModel *m_model;
    std::function<void(int)> m_choose;
};

} // namespace mortise::ui
