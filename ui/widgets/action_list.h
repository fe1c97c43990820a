#pragma once

#include "ui/widgets/controls.h"

#include <QAction>
#include <QWidget>

#include <functional>

namespace mortise::ui {

/// A menu's worth of actions, whose shortcuts work while the focus is within one widget.
class ActionList {
public:
    /// `prepare` runs before each action, such as to bring the widget on screen.
    ActionList(QWidget *scope, std::function<void()> prepare) : m_scope(scope), m_prepare(std::move(prepare)) {}

    QAction *add(const QString &text, const char *name, const QString &icon, const QKeySequence &shortcut,
                 const std::function<void()> &run) {
        QAction *action = makeAction(m_scope, text, name, icon, shortcut);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        m_scope->addAction(action);
        QObject::connect(action, &QAction::triggered, m_scope, [prepare = m_prepare, run] {
            prepare();
            run();
        });
        m_actions << action;
        return action;
    }

    void addSeparator() {
        m_actions << new QAction(m_scope);
        m_actions.last()->setSeparator(true);
    }

    const QList<QAction *> &actions() const { return m_actions; }

private:
    QWidget *m_scope;
    std::function<void()> m_prepare;
    QList<QAction *> m_actions;
};

} // namespace mortise::ui
