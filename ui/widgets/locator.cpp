#include "ui/widgets/locator.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/entry_list.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>

namespace mortise::ui {

Locator::Locator(QWidget *parent, const QString &placeholder, Search search)
    : QFrame(parent, Qt::Popup), m_filter(makeSearchField(placeholder, "locatorFilter")),
      m_list(new EntryList("locatorList", tr("Matches"))), m_search(std::move(search)) {
    setObjectName(u"locator"_s);
    setAttribute(Qt::WA_DeleteOnClose);
    setProperty("kind", u"card"_s);
    setLayout(makeColumn({m_filter, m_list}, 6));
    layout()->setContentsMargins(7, 7, 7, 7);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_filter->installEventFilter(this);
    connect(m_filter, &QLineEdit::textEdited, this, [this](const QString &typed) {
        list(typed);
        m_list->setCurrentRow(0);
    });
    connect(m_filter, &QLineEdit::returnPressed, this, &Locator::choose);
    connect(m_list, &QListView::clicked, this, &Locator::choose);
}

void Locator::popUp(const QWidget *anchor, const QString &typed, int row) {
    m_filter->setText(typed);
    list(typed);
    const QWidget *window = anchor->window();
    QRect place(anchor->mapToGlobal(QPoint(0, anchor->height() + 2)), QSize(400, height()));
    place.moveRight(std::min(place.right(), window->mapToGlobal(window->rect().topRight()).x()));
    setGeometry(place);
    show();
    m_list->setCurrentRow(row);
    m_list->scrollTo(m_list->currentIndex(), QAbstractItemView::PositionAtCenter);
    m_filter->setFocus();
}

void Locator::list(const QString &typed) {
    constexpr int mostRows = 14;
    m_list->setEntries(m_search(typed));
    m_list->setVisible(m_list->count() > 0);
    m_list->setFixedHeight(std::min(m_list->count(), mostRows) * m_list->rowHeight());
    layout()->activate();
    resize(width(), sizeHint().height());
}

void Locator::choose() {
    const int row = m_list->currentRow();
    if (row < 0)
        return;
    close();
    emit chosen(row);
}

bool Locator::eventFilter(QObject *watched, QEvent *event) {
    return (event->type() == QEvent::KeyPress && m_list->navigate(static_cast<QKeyEvent *>(event)->key())) ||
           QFrame::eventFilter(watched, event);
}

} // namespace mortise::ui
