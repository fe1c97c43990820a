#include "ui/preview/offending_rows.h"

#include "core/base/tr.h"
#include "ui/editor/sql_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/quantities.h"
#include "ui/widgets/rows_grid.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>

namespace mortise::ui {

OffendingRows::OffendingRows()
    : m_count(makeParagraph({}, "danger")),
      m_resolve(makeButton(tr("Resolve…"), "resolveBlocker", "primary", u"wand"_s)),
      m_showQuery(makeButton(tr("Query"), "showQuery", "", u"code"_s)),
      m_copyQuery(makeButton(tr("Copy query"), "copyQuery", "", u"copy"_s)), m_detail(new QStackedWidget),
      m_placeholder(new EmptyState), m_grid(new RowsGrid("offendingRows", tr("Offending rows"))), m_query(new SqlView) {
    m_count->setObjectName(u"offendingCount"_s);
    m_showQuery->setCheckable(true);
    m_showQuery->setToolTip(tr("Show the query that lists every offending row"));
    m_query->setAccessibleName(m_showQuery->toolTip());
    m_query->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    for (QWidget *page : std::initializer_list<QWidget *>{m_placeholder, m_grid, m_query})
        m_detail->addWidget(page);
    QFrame *footer = makeBar({m_count, m_showQuery, m_copyQuery, m_resolve}, "footer");
    stretchInBar(m_count);
    setLayout(makeColumn({m_detail, footer}));

    connect(m_showQuery, &QPushButton::toggled, this, &OffendingRows::showDetail);
    connect(m_copyQuery, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(m_query->sql()); });
    connect(m_resolve, &QPushButton::clicked, this, &OffendingRows::resolveRequested);
}

void OffendingRows::setBlocker(const Blocker &blocker, bool offersResolve) {
    const bool hasQuery = !blocker.query.isEmpty();
    m_resolve->setVisible(offersResolve);
    m_showQuery->setVisible(hasQuery);
    m_copyQuery->setVisible(hasQuery);
    m_count->parentWidget()->setVisible(offersResolve || hasQuery || blocker.count > 0);
    m_grid->setRows(blocker.sample);
    m_query->setSql(blocker.query);

    const qsizetype sampled = blocker.sample.rows.size();
    if (sampled > 0 && sampled < blocker.count)
        m_count->setText(tr("%1 of %2 offending rows").arg(formatCount(sampled), formatCount(blocker.count)));
    else
        m_count->setText(blocker.count > 0 ? counted(blocker.count, tr("%1 offending row"), tr("%1 offending rows"))
                                           : QString());
    showDetail();
}

void OffendingRows::showDetail() {
    if (!m_query->sql().isEmpty() && m_showQuery->isChecked())
        m_detail->setCurrentWidget(m_query);
    else
        m_detail->setCurrentWidget(m_grid->rows().rows.isEmpty() ? static_cast<QWidget *>(m_placeholder) : m_grid);
}

} // namespace mortise::ui
