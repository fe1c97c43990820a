#include "ui/backfill/value_page.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/project/engines.h"
#include "ui/backfill/backfill_draft.h"
#include "ui/editor/sql_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/rows_grid.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QStackedWidget>

namespace mortise::ui {

ValuePage::ValuePage(BackfillDraft &draft, Workspace &workspace)
    : BackfillPage(draft, Value, tr("The value for %1").arg(draft.subject.toString())), m_workspace(workspace),
      m_source(new QComboBox), m_inputs(new QStackedWidget), m_constant(new QLineEdit), m_otherColumn(new QComboBox),
      m_lookup(new QComboBox), m_sql(new SqlInput), m_verdict(new Banner("valueVerdict", Banner::Shape::Rounded)),
      m_grid(new RowsGrid("valuePreview", tr("Rows, and the value that each would get"))) {
    const auto addInput = [this](QWidget *input, const QString &name, const QString &accessibleName) {
        input->setObjectName(name);
        input->setAccessibleName(accessibleName);
        m_inputs->addWidget(input);
    };
    addInput(m_constant, u"constantValue"_s, tr("A constant"));
    addInput(m_otherColumn, u"columnValue"_s, tr("Another column"));
    addInput(m_lookup, u"lookupValue"_s, tr("A lookup through a foreign key"));
    addInput(m_sql, u"sqlValue"_s, tr("An SQL expression"));
    m_source->setObjectName(u"valueSource"_s);
    m_source->setAccessibleName(tr("Where the value comes from"));
    m_source->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_constant->setPlaceholderText(tr("A value of the type %1, with no quotes").arg(draft.column().type.sql.toLower()));
    m_inputs->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_grid->setProperty("kind", u"framed"_s);
    m_sql->setVisibleLines(2);
    listColumns();

    QBoxLayout *choice = makeRow({m_source, m_inputs});
    choice->setStretchFactor(m_inputs, 1);
    choice->setAlignment(m_source, Qt::AlignTop);
    m_column->addLayout(choice);
    m_column->addWidget(m_verdict);
    m_column->addWidget(m_grid, 1);
    m_column->addWidget(makeParagraph(
        tr("These are real rows, from a read-only transaction. The last column is the value that each would get."),
        "muted"));

    m_typing.setSingleShot(true);
    m_typing.setInterval(200);
    connect(&m_typing, &QTimer::timeout, this, &ValuePage::preview);
    connect(m_source, &QComboBox::currentIndexChanged, this, &ValuePage::chooseSource);
    connect(m_constant, &QLineEdit::textChanged, this, &ValuePage::noteEdit);
    connect(m_otherColumn, &QComboBox::currentIndexChanged, this, &ValuePage::noteEdit);
    connect(m_lookup, &QComboBox::currentIndexChanged, this, &ValuePage::noteEdit);
    connect(m_sql, &QPlainTextEdit::textChanged, this, &ValuePage::noteEdit);
}

void ValuePage::listColumns() {
    static const QRegularExpression plainName(u"^[a-z_][a-z0-9_]*$"_s);
    const SqlSyntax &syntax = dialectNamed(m_draft.plan->dialect).syntax();
    QStringList words{u"coalesce"_s, u"lower"_s,   u"upper"_s,  u"trim"_s,
                      u"substr"_s,   u"replace"_s, u"nullif"_s, u"length"_s,
                      u"round"_s,    u"CASE"_s,    u"WHEN"_s,   u"THEN"_s,
                      u"ELSE"_s,     u"END"_s,     u"CAST"_s,   u"CURRENT_TIMESTAMP"_s};
    for (const Column &column : m_draft.table().columns) {
        if (column.name == m_draft.subject.name)
            continue;
        const bool standsBare =
            column.name.contains(plainName) && syntax.columnsIn(column.name) == QStringList(column.name);
        words << (standsBare ? column.name : quoted(column.name));
        m_otherColumn->addItem(column.name, words.last());
    }
    m_sql->setWords(words);
    for (const Constraint &key : m_draft.table().constraints) {
        // Only what the database has can be looked up.
        const Table *parent = m_draft.plan->renamed.table(key.reference.table);
        if (key.kind != Constraint::Kind::ForeignKey || !parent || key.columns.contains(m_draft.subject.name))
            continue;
        for (const Column &column : parent->columns) {
            m_lookup->addItem(u"%1 → %2.%3"_s.arg(key.columns.join(u", "_s), parent->name.toString(), column.name),
                              m_draft.lookupSql(key, column.name));
            if (column.name == m_draft.subject.name)
                m_lookup->setCurrentIndex(m_lookup->count() - 1);
        }
    }
}

void ValuePage::initializePage() {
    const bool perRow = m_draft.remedy == BackfillDraft::Remedy::Backfill;
    const QSignalBlocker quietly(m_source);
    const QVariant earlier = m_source->currentData();
    m_source->clear();
    for (const Source source : {Constant, OtherColumn, Lookup, FreeSql}) {
        const auto *choices = qobject_cast<QComboBox *>(m_inputs->widget(source));
        if (!choices || (perRow && choices->count() > 0))
            m_source->addItem(m_inputs->widget(source)->accessibleName(), int(source));
    }
    m_source->setCurrentIndex(std::max(m_source->findData(earlier), 0));
    m_draft.expression.clear();
    chooseSource();
    // Queued, since the wizard first gives the focus to the list of sources, where typing would be lost.
    QMetaObject::invokeMethod(m_inputs->currentWidget(), qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
}

int ValuePage::nextId() const {
    return m_draft.remedy == BackfillDraft::Remedy::Backfill ? Pace : -1;
}

void ValuePage::chooseSource() {
    const int source = m_source->currentData().toInt();
    if (source == FreeSql && m_sql->sql().isEmpty())
        m_sql->setSql(m_draft.expression); // start from what the other choice gave
    m_inputs->setCurrentIndex(source);
    m_inputs->setFixedHeight(source == FreeSql ? m_sql->maximumHeight() : m_source->sizeHint().height());
    noteEdit();
}

QString ValuePage::expression() const {
    if (const auto *choices = qobject_cast<QComboBox *>(m_inputs->currentWidget()))
        return choices->currentData().toString();
    if (m_inputs->currentIndex() == FreeSql)
        return m_sql->sql();
    return m_constant->text().isEmpty() ? QString() : m_draft.constantSql(m_constant->text());
}

void ValuePage::noteEdit() {
    if (m_draft.expression == expression() && !expression().isEmpty())
        return;
    m_draft.expression = expression();
    m_valid = false;
    emit completeChanged();
    m_previewJob.abandon();
    m_typing.start();
}

void ValuePage::preview() {
    const bool isEmpty = m_draft.expression.isEmpty();
    const SqlSyntax &syntax = dialectNamed(m_draft.plan->dialect).syntax();
    if (isEmpty) {
        m_verdict->showMessage(Tone::Info, tr("Enter a value to see what each row would get."));
    } else if (const auto error = syntax.fragmentError(m_draft.expression, SqlSyntax::Fragment::Expression)) {
        showProblem(*error);
        return;
    } else if (m_draft.remedy == BackfillDraft::Remedy::Default && !syntax.columnsIn(m_draft.expression).isEmpty()) {
        showProblem(tr("A default cannot use other columns. Go back and choose a backfill for that."));
        return;
    }
    m_workspace.run(
        m_previewJob,
        [plan = m_draft.plan, subject = m_draft.subject, sql = isEmpty ? u"NULL"_s : m_draft.expression](
            Session &session) { return session.previewBackfill(*plan, subject.owner, subject.name, sql); },
        [this](const BackfillPreview &preview) { showPreview(preview); },
        [this, isEmpty](const Error &error) { showProblem(isEmpty ? QString() : error.text()); });
}

void ValuePage::showPreview(const BackfillPreview &preview) {
    m_grid->setRows(preview.rows, true);
    m_draft.triggers = preview.triggers;
    if (m_draft.expression.isEmpty())
        return;
    const qsizetype missing = std::ranges::count_if(preview.rows.rows, [](const Row &row) { return !row.last(); });
    if (missing > 0)
        m_verdict->showMessage(
            Tone::Danger,
            counted(missing, tr("%1 of these rows would get no value. Give it one, for example with coalesce()."),
                    tr("%1 of these rows would get no value. Give them one, for example with coalesce().")));
    else
        m_verdict->showMessage(Tone::Success, m_draft.expression);
    m_valid = missing == 0;
    emit completeChanged();
}

void ValuePage::showProblem(const QString &problem) {
    m_grid->setRows({});
    if (!problem.isEmpty())
        m_verdict->showMessage(Tone::Danger, problem);
}

} // namespace mortise::ui
