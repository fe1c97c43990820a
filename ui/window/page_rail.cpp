#include "ui/window/page_rail.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QStackedWidget>
#include <QToolButton>

namespace mortise::ui {

PageRail::PageRail(QStackedWidget *pages) : m_pages(pages), m_group(new QActionGroup(this)) {
    setObjectName(u"rail"_s);
    setAccessibleName(tr("Pages"));
    auto *logo = new IconLabel(30, applicationIcon());
    m_column = makeColumn({logo}, 4);
    m_column->setAlignment(logo, Qt::AlignHCenter);
    m_column->addSpacing(10);
    m_column->addStretch(1);
    m_column->setContentsMargins(5, 9, 5, 8);
    setLayout(m_column);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    connect(pages, &QStackedWidget::currentChanged, this, &PageRail::markCurrentPage);
}

void PageRail::markCurrentPage() {
    if (QAction *action = m_group->actions().value(m_pages->currentIndex()))
        action->setChecked(true);
}

QAction *PageRail::addPage(QWidget *page, const QString &text, const char *name, const QString &icon) {
    const int position = m_pages->count();
    QAction *action = makeAction(this, text, name, icon, QKeySequence(u"Ctrl+%1"_s.arg(position + 1)));
    action->setCheckable(true);
    m_group->addAction(action);
    m_pages->addWidget(page);
    connect(action, &QAction::triggered, page, [this, page] {
        emit pageRequested(page);
        markCurrentPage(); // the request may have been turned down
    });
    m_column->insertWidget(position + 2, makeRailButton(action)); // after the logo and its gap
    return action;
}

void PageRail::addCommand(QAction *action, const QString &text) {
    action->setIconText(text);
    m_column->addWidget(makeRailButton(action));
}

QList<QAction *> PageRail::pageActions() const {
    return m_group->actions();
}

QWidget *PageRail::makeRailButton(QAction *action) {
    action->setIcon(themeIcon(action->property("iconName").toString(), Color::RailText));
    action->setIconVisibleInMenu(false); // its colour suits the rail alone
    QToolButton *button = makeToolButton(action);
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setIconSize({21, 21});
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(action, &QAction::visibleChanged, button, [action, button] { button->setVisible(action->isVisible()); });
    return button;
}

} // namespace mortise::ui
