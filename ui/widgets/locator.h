#pragma once

#include <QFrame>

#include <functional>

class QLineEdit;

namespace mortise::ui {

struct Entry;
class EntryList;

/// A pop-up with a filter above a list, to jump somewhere by typing. It deletes itself when it closes.
class Locator : public QFrame {
    Q_OBJECT
public:
    /// The entries for what is typed; chosen() gives a position in the latest list.
    using Search = std::function<QList<Entry>(const QString &)>;

    Locator(QWidget *parent, const QString &placeholder, Search search);

    /// Opens below `anchor`, with `typed` in the filter and a row of its entries current.
    void popUp(const QWidget *anchor, const QString &typed = {}, int row = 0);

signals:
    void chosen(int row);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void list(const QString &typed);
    void choose();

    QLineEdit *m_filter;
    EntryList *m_list;
    Search m_search;
};

} // namespace mortise::ui
