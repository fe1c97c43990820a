#pragma once

#include <QDialog>
#include <QPointer>

class QLineEdit;
class QMenuBar;
class QTreeWidget;

namespace mortise::ui {

/// Finds any command of the menus by a few letters.
class CommandPalette : public QDialog {
    Q_OBJECT
public:
    CommandPalette(const QMenuBar *menus, QWidget *window);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    struct Command {
        QString title; ///< with its menus before it
        QPointer<QAction> action;
    };

    void collect(const QList<QAction *> &actions, const QString &path);
    void listMatches();
    void runCurrent();

    QList<Command> m_commands;
    QLineEdit *m_search;
    QTreeWidget *m_list;
};

} // namespace mortise::ui
