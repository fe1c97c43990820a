#include "ui/window/command_palette.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QTreeWidget>

namespace mortise::ui {

CommandPalette::CommandPalette(const QMenuBar *menus, QWidget *window)
    : QDialog(window, Qt::Popup), m_search(makeSearchField(tr("Type a command"), "commandSearch")),
      m_list(new QTreeWidget) {
    setObjectName(u"commandPalette"_s);
    setAttribute(Qt::WA_DeleteOnClose);
    collect(menus->actions(), {});
    m_list->setObjectName(u"commands"_s);
    m_list->setAccessibleName(tr("Commands"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setTextElideMode(Qt::ElideMiddle); // a recent project is known by the end of its path
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    setLayout(makeColumn({m_search, m_list}, 8));
    layout()->setContentsMargins(10, 10, 10, 10);
    resize(560, 380);
    move(window->mapToGlobal(QPoint((window->width() - width()) / 2, 70)));
    m_search->setFocus();

    connect(m_search, &QLineEdit::textChanged, this, &CommandPalette::listMatches);
    connect(m_list, &QTreeWidget::itemClicked, this, &CommandPalette::runCurrent);
    listMatches();
}

void CommandPalette::collect(const QList<QAction *> &actions, const QString &path) {
    for (QAction *action : actions) {
        if (action->isSeparator() || !action->isEnabled() || !action->isVisible())
            continue;
        const QString title = path + titleOf(action);
        if (const QMenu *menu = QMenu::menuInAction(action))
            collect(menu->actions(), title + u" › "_s);
        else
            m_commands.append({title, action});
    }
}

void CommandPalette::listMatches() {
    const QStringList words = m_search->text().split(u' ', Qt::SkipEmptyParts);
    m_list->clear();
    int leading = 0;
    for (qsizetype position = 0; position < m_commands.size(); ++position) {
        const Command &command = m_commands[position];
        if (!command.action || !std::ranges::all_of(words, [&](const QString &word) {
                return command.title.contains(word, Qt::CaseInsensitive);
            }))
            continue;
        auto *item =
            new QTreeWidgetItem({command.title, command.action->shortcut().toString(QKeySequence::NativeText)});
        item->setData(0, Qt::UserRole, position);
        item->setForeground(1, themeColor(Color::MutedText));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        // A command whose own name begins so comes before one that merely holds the letters.
        const bool begins = command.action->iconText().startsWith(words.value(0), Qt::CaseInsensitive);
        m_list->insertTopLevelItem(begins ? leading++ : m_list->topLevelItemCount(), item);
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

void CommandPalette::keyPressEvent(QKeyEvent *event) {
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        runCurrent();
    } else if (const int count = m_list->topLevelItemCount(); count > 0 && (key == Qt::Key_Down || key == Qt::Key_Up)) {
        const int row = m_list->currentIndex().row() + (key == Qt::Key_Down ? 1 : count - 1);
        m_list->setCurrentItem(m_list->topLevelItem(row % count));
    } else {
        QDialog::keyPressEvent(event);
    }
}

void CommandPalette::runCurrent() {
    if (!m_list->currentItem())
        return;
    QAction *action = m_commands[m_list->currentItem()->data(0, Qt::UserRole).toInt()].action;
    accept();
    if (action) // queued, so that it finds the focus back where it was
        QMetaObject::invokeMethod(action, &QAction::trigger, Qt::QueuedConnection);
}

} // namespace mortise::ui
