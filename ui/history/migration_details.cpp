#include "ui/history/migration_details.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "ui/editor/sql_view.h"
#include "ui/history/script_outline.h"
#include "ui/history/timeline_model.h"
#include "ui/preview/findings_pane.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDesktopServices>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>
#include <QTabBar>
#include <QUrl>

namespace mortise::ui {

MigrationDetails::MigrationDetails(const Workspace &workspace)
    : m_workspace(workspace), m_title(makeParagraph({}, "title")), m_facts(makeParagraph({}, "muted")),
      m_wholeFile(new QCheckBox(tr("Whole file"))), m_open(makeButton(tr("Open File"), "openMigration", "link")),
      m_review(makeButton(tr("Review"), "reviewMigration", "link", u"review"_s)),
      m_problem(new Banner("migrationProblem", Banner::Shape::Rounded)), m_tabs(new QTabBar), m_sql(new SqlView),
      m_blockers(new FindingsPane) {
    setProperty("kind", u"surface"_s);
    m_tabs->setObjectName(u"migrationFiles"_s);
    m_tabs->setAccessibleName(tr("Files of the migration"));
    m_tabs->setExpanding(false);
    m_tabs->addTab(tr("Up"));
    m_tabs->addTab(tr("Down"));
    m_sql->setObjectName(u"migrationSql"_s);
    m_sql->setAccessibleName(tr("SQL of the migration"));
    m_sql->document()->setDocumentMargin(12);
    m_review->setToolTip(tr("See what this file locks and destroys, and which rows are in its way"));
    m_wholeFile->setObjectName(u"wholeMigrationFile"_s);

    QBoxLayout *heading = makeColumn({m_title, m_facts, m_problem}, 6);
    heading->setContentsMargins(20, 16, 20, 14);
    QFrame *files = makeBar({m_tabs, nullptr, m_wholeFile, m_open, m_review});
    files->layout()->setContentsMargins(8, 0, 20, 0);
    auto *file = new QWidget;
    file->setLayout(makeColumn({files, m_sql}));
    m_blockers->hide();
    QSplitter *body = makeSplitter(Qt::Vertical, "", {{m_blockers, 55}, {file, 45}});
    QBoxLayout *column = makeColumn({body});
    column->insertLayout(0, heading);
    column->setStretchFactor(body, 1);
    setLayout(column);
    connect(m_tabs, &QTabBar::currentChanged, this, &MigrationDetails::showFile);
    connect(m_wholeFile, &QCheckBox::toggled, this, &MigrationDetails::showFile);
    connect(m_review, &QPushButton::clicked, this,
            [this] { emit reviewRequested(shownFile(), m_tabs->currentIndex() == 1); });
    connect(m_open, &QPushButton::clicked, this, [this] {
        QDesktopServices::openUrl(QUrl::fromLocalFile(m_workspace.project().migrationsPath() + u'/' + shownFile()));
    });
}

void MigrationDetails::showEntry(const TimelineEntry &entry, const QList<Blocker> &blockers) {
    m_blockers->setPlan(std::make_shared<Plan>(Plan{.blockers = blockers}));
    m_blockers->setHidden(blockers.isEmpty());
    m_migration = entry.migration;
    m_title->setText(titleOf(entry));
    QStringList facts{entry.label(), factsOf(entry)};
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

QString MigrationDetails::shownFile() const {
    if (!m_migration)
        return {};
    return m_tabs->currentIndex() == 1 ? m_migration->downFile() : m_migration->upFile();
}

void MigrationDetails::showFile() {
    const bool isDown = m_tabs->currentIndex() == 1;
    const std::optional<QString> text = !m_migration ? std::nullopt : isDown ? m_migration->down : m_migration->up;
    const auto show = [this, isAnother = shownFile() != m_open->property("file")](const QString &sql) {
        m_sql->setSql(sql);
        if (isAnother)
            m_sql->verticalScrollBar()->setValue(0);
    };
    m_open->setProperty("file", shownFile());
    m_open->setToolTip(plainToolTip(shownFile()));
    m_open->setEnabled(text.has_value());
    m_review->setEnabled(text.has_value());
    m_sql->setLineNumbersVisible(m_wholeFile->isChecked());
    m_outlineJob.abandon();
    const Dialect *dialect = m_workspace.dialect();
    if (!text || !dialect || m_wholeFile->isChecked())
        return show(text.value_or(sqlComment(tr("This file does not exist."))));
    m_outlineJob.start([text, dialect](const CancelToken &) { return outlineOf(*text, *dialect); }, show,
                       [show, text](const Error &error) { show(sqlComment(error.text()) + u"\n\n"_s + *text); });
}

} // namespace mortise::ui
