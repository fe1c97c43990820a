#include "ui/history/migration_details.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "ui/editor/sql_view.h"
#include "ui/history/timeline_model.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollBar>
#include <QTabBar>

namespace mortise::ui {

MigrationDetails::MigrationDetails()
    : m_title(makeParagraph({}, "title")), m_facts(makeParagraph({}, "muted")), m_file(makeLabel({}, "muted")),
      m_problem(new Banner("migrationProblem", Banner::Shape::Rounded)), m_tabs(new QTabBar), m_sql(new SqlView) {
    setProperty("kind", u"surface"_s);
    m_tabs->setObjectName(u"migrationFiles"_s);
    m_tabs->setAccessibleName(tr("Files of the migration"));
    m_tabs->setExpanding(false);
    m_tabs->addTab(tr("Up"));
    m_tabs->addTab(tr("Down"));
    m_sql->setObjectName(u"migrationSql"_s);
    m_sql->setAccessibleName(tr("SQL of the migration"));
    m_file->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_file->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    QBoxLayout *heading = makeColumn({m_title, m_facts, m_problem}, 6);
    heading->setContentsMargins(20, 16, 20, 8);
    QFrame *files = makeBar({m_tabs, m_file});
    static_cast<QBoxLayout *>(files->layout())->setStretchFactor(m_file, 1);
    files->layout()->setContentsMargins(8, 0, 20, 0);
    QBoxLayout *column = makeColumn({files, m_sql});
    column->insertLayout(0, heading);
    column->setStretchFactor(m_sql, 1);
    setLayout(column);
    connect(m_tabs, &QTabBar::currentChanged, this, &MigrationDetails::showFile);
}

void MigrationDetails::showEntry(const TimelineEntry &entry) {
    m_migration = entry.migration;
    m_title->setText(titleOf(entry));
    QStringList facts{factsOf(entry)};
    if (!entry.records.isEmpty())
        facts << tr("checksum %1").arg(entry.records.last().checksum.left(12));
    if (m_migration && m_migration->header && !m_migration->header->renames.isEmpty())
        facts << tr("renames %1").arg(m_migration->header->renames.join(u", "));
    m_facts->setText(facts.join(u" · "));
    const QString problem = entry.problem.isEmpty() ? entry.failureText() : entry.problem;
    if (problem.isEmpty())
        m_problem->hide();
    else
        m_problem->showMessage(Tone::Danger, problem);
    showFile();
}

void MigrationDetails::showFile() {
    const bool isDown = m_tabs->currentIndex() == 1;
    const QString file = !m_migration ? QString() : isDown ? m_migration->downFile() : m_migration->upFile();
    const std::optional<QString> text = !m_migration ? std::nullopt : isDown ? m_migration->down : m_migration->up;
    m_sql->setSql(text.value_or(sqlComment(tr("This file does not exist."))));
    if (file != m_file->text())
        m_sql->verticalScrollBar()->setValue(0);
    m_file->setText(file);
}

} // namespace mortise::ui
