#include "ui/preview/safer_card.h"

#include "core/analysis/analysis.h"
#include "core/base/tr.h"
#include "ui/editor/sql_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>

namespace mortise::ui {

SaferCard::SaferCard()
    : m_reason(makeParagraph({}, "muted")), m_copy(makeButton(tr("Copy"), "copySaferForm", "link", u"copy"_s)),
      m_sql(new SqlView) {
    setObjectName(u"saferForm"_s);
    setProperty("kind", u"surface"_s);
    m_reason->setObjectName(u"saferReason"_s);
    m_reason->setContentsMargins(12, 8, 12, 0);
    m_sql->setObjectName(u"saferSql"_s);
    m_sql->setAccessibleName(tr("The safer form"));
    m_sql->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    m_sql->setLineNumbersVisible(false);
    m_sql->document()->setDocumentMargin(10);
    QFrame *bar = makeBar({new IconLabel(16, themeIcon(u"shield"_s, Color::Success)),
                           makeLabel(tr("A safer way"), "heading"), nullptr, m_copy},
                          "banner");
    bar->setProperty("tone", u"success"_s);
    bar->layout()->setContentsMargins(12, 3, 6, 3);
    QBoxLayout *column = makeColumn({bar, m_reason, m_sql});
    column->setStretchFactor(m_sql, 1000);
    column->addStretch(1);
    setLayout(column);
    connect(m_copy, &QPushButton::clicked, this, [this] {
        QGuiApplication::clipboard()->setText(m_sql->sql());
        m_copy->setText(tr("Copied"));
    });
}

void SaferCard::setForm(const SaferForm &form) {
    m_reason->setText(form.reason);
    m_sql->setSql(form.sql);
    m_sql->verticalScrollBar()->setValue(0);
    m_sql->setHidden(form.sql.isEmpty());
    m_copy->setHidden(form.sql.isEmpty());
    m_copy->setText(tr("Copy"));
}

} // namespace mortise::ui
