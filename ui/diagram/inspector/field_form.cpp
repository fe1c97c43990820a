#include "ui/diagram/inspector/field_form.h"

#include "core/base/tr.h"
#include "ui/diagram/inspector/forms.h"
#include "ui/editor/sql_view.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace mortise::ui::diagram {

FieldForm::FieldForm(Designer *designer)
    : m_designer(designer), m_name(makeNameInput("fieldName")), m_column(makeNameInput("columnName")),
      m_type(makeChoice("fieldType")), m_sqlType(makeSqlInput("sqlType", tr("as the type implies"))),
      m_optional(makeCheckBox(tr("Optional"), "fieldOptional")), m_unique(makeCheckBox(tr("Unique"), "fieldUnique")),
      m_indexed(makeCheckBox(tr("Indexed"), "fieldIndexed")), m_default(makeSqlInput("fieldDefault", tr("none"))),
      m_backfill(makeSqlInput("fieldBackfill", tr("none"))), m_references(makeChoice("fieldReferences")),
      m_onDelete(makeChoice("fieldOnDelete")),
      m_shared(makeParagraph(tr("Other tables inherit this field too, and change with it."), "muted")) {
    m_type->setEditable(true);
    m_type->setCompleter(nullptr);
    m_sqlType->setWords({u"bigint"_s, u"date"_s, u"integer"_s, u"numeric(12,2)"_s, u"real"_s, u"smallint"_s, u"uuid"_s,
                         u"varchar(255)"_s});
    m_default->setToolTip(tr("SQL for existing rows, and for new rows that give no value"));
    m_backfill->setToolTip(tr("SQL for existing rows only"));
    // In the order of ReferentialAction.
    m_onDelete->addItems({tr("No action"), tr("Restrict"), tr("Cascade"), tr("Set null"), tr("Set default")});
    QFormLayout *form = makeForm({{tr("Field"), m_name},
                                  {tr("Column"), m_column},
                                  {tr("Type"), m_type},
                                  {tr("SQL type"), m_sqlType},
                                  {{}, m_optional},
                                  {{}, m_unique},
                                  {{}, m_indexed},
                                  {tr("Default"), m_default},
                                  {tr("Backfill"), m_backfill},
                                  {tr("Refers to"), m_references},
                                  {tr("On delete"), m_onDelete}});
    form->addRow(m_shared);
    setLayout(form);
    setFocusProxy(m_name);
    connectInputs();
}

void FieldForm::connectInputs() {
    onCommit(m_name, [this](const QString &name) { m_designer->renameField(Selection(m_field), name, {}); });
    onCommit(m_column,
             [this](const QString &name) { m_designer->renameField(Selection(m_field), m_name->text(), name); });
    onCommit(m_type->lineEdit(), [this](const QString &type) { change(edit::setType, type); });
    connect(m_type, &QComboBox::textActivated, this, [this](const QString &type) { change(edit::setType, type); });
    onCommit(m_sqlType, [this](const QString &sql) { change(edit::setSqlType, sql); });
    onCommit(m_default, [this](const QString &sql) { change(edit::setDefault, sql); });
    onCommit(m_backfill, [this](const QString &sql) { change(edit::setBackfill, sql); });
    connect(m_optional, &QCheckBox::clicked, this, [this](bool on) { change(edit::setOptional, on); });
    connect(m_unique, &QCheckBox::clicked, this, [this](bool on) { change(edit::setUnique, on); });
    connect(m_indexed, &QCheckBox::clicked, this, [this](bool on) { change(edit::setIndexed, on); });
    connect(m_onDelete, &QComboBox::activated, this,
            [this](int row) { change(edit::setOnDelete, ReferentialAction(row)); });
    connect(m_references, &QComboBox::activated, this, [this](int row) {
        if (row == 0)
            change(edit::removeReference);
        else
            m_designer->link(m_field, {m_targets[row - 1], {}});
    });
}

void FieldForm::showField(const edit::Source &source, const Selection &field) {
    const edit::FieldFacts facts = edit::factsOf(source, field.table, field.column);
    m_field = field;
    showValue(m_name, facts.name);
    showValue(m_column, field.column);
    if (!m_type->lineEdit()->isModified()) {
        m_type->clear();
        m_type->addItems(edit::typeChoices(source.read));
        m_type->setCurrentIndex(m_type->findText(facts.type));
        m_type->setEditText(facts.type);
        m_type->lineEdit()->setCursorPosition(0);
    }
    showValue(m_sqlType, facts.sqlType);
    showValue(m_default, facts.defaultSql);
    showValue(m_backfill, facts.backfill);
    m_default->setWords({u"CURRENT_DATE"_s, u"CURRENT_TIMESTAMP"_s, u"false"_s, u"true"_s});
    m_backfill->setWords(m_designer->sqlWords(field.table));
    m_shared->setVisible(facts.sharedWith > 0);
    m_optional->setChecked(facts.optional);
    m_unique->setChecked(facts.unique);
    m_indexed->setChecked(facts.indexed);
    showReference(*source.read.schema, facts.reference);
}

void FieldForm::showReference(const Schema &schema, const std::optional<Reference> &reference) {
    QList<QualifiedName> targets;
    for (const Table &table : schema.tables)
        targets << table.name;
    if (reference && !targets.contains(reference->table))
        targets << reference->table;
    std::ranges::sort(targets, {}, [](const QualifiedName &name) { return std::tie(name.schema, name.name); });
    if (std::exchange(m_targets, targets) != targets) {
        QStringList names{tr("Nothing")};
        for (const QualifiedName &target : std::as_const(targets))
            names << target.toString();
        m_references->clear();
        m_references->addItems(names);
    }
    m_references->setCurrentIndex(reference ? int(targets.indexOf(reference->table)) + 1 : 0);
    m_onDelete->setCurrentIndex(reference ? int(reference->onDelete) : 0);
    m_onDelete->setEnabled(reference.has_value());
}

} // namespace mortise::ui::diagram
