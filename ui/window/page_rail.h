#pragma once

#include <QFrame>

class QActionGroup;
class QBoxLayout;
class QStackedWidget;

namespace mortise::ui {

/// The strip at the window's left that switches between its pages.
class PageRail : public QFrame {
    Q_OBJECT
public:
    explicit PageRail(QStackedWidget *pages);

    /// Returns the action that shows the page. Its shortcut is Ctrl and the page's number.
    QAction *addPage(QWidget *page, const QString &text, const char *name, const QString &icon);
    /// At the bottom of the strip.
    void addCommand(QAction *action, const QString &text);
    QList<QAction *> pageActions() const;

signals:
    void pageRequested(QWidget *page);

private:
    void markCurrentPage();
    QWidget *makeRailButton(QAction *action);

    QStackedWidget *m_pages;
    QActionGroup *m_group;
    QBoxLayout *m_column;
};

} // namespace mortise::ui
