#include "ui/diagram/inspector/table_form.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "ui/diagram/inspector/forms.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/entry_list.h"

#include <QAction>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace mortise::ui::diagram {
namespace {

QWidget *makeHeading(const QString &caption, const QList<QWidget *> &buttons) {
    auto *heading = new QWidget;
    heading->setLayout(makeRow(QList<QWidget *>{makeLabel(caption, "caption"), nullptr} + buttons, 0));
    heading->layout()->setContentsMargins(0, 8, 0, 0);
    return heading;
}

/// The list is as high as its entries, since the whole inspector scrolls.
void showAllEntries(EntryList *list, const QList<Entry> &entries) {
    list->setEntries(entries);
    list->ensurePolished();
    list->setFixedHeight(list->count() * list->rowHeight() + 2 * list->frameWidth());
    list->setVisible(!entries.isEmpty());
}

Entry fieldEntry(const Table &table, const Column &column) {
    Entry entry{column.field.isEmpty() ? column.name : column.field, column.nullable ? Tr::tr("optional") : QString(),
                u"column"_s, Color::FaintText};
    for (const Index &index : table.indexes) {
        if (index.keys.size() == 1 && index.keys.first().column == column.name)
            entry = {entry.text, index.unique ? Tr::tr("unique") : Tr::tr("indexed"), u"index"_s, Color::SyntaxType};
    }
    for (const Constraint &constraint : table.constraints) {
        if (constraint.kind == Constraint::Kind::ForeignKey && constraint.columns.contains(column.name))
            entry = {entry.text, u"→ "_s + constraint.reference.table.toString(), u"link"_s, Color::Accent};
    }
    if (const Constraint *key = table.primaryKey(); key && key->columns.contains(column.name))
        entry = {entry.text, entry.detail, u"key"_s, Color::SyntaxNumber};
    return entry;
}

Entry ruleEntry(const edit::Rule &rule) {
    if (rule.kind == edit::Rule::Kind::Check)
        return {rule.body, {}, u"shield"_s};
    return {rule.where.isEmpty() ? rule.body : u"%1 WHERE %2"_s.arg(rule.body, rule.where),
            rule.kind == edit::Rule::Kind::Unique ? Tr::tr("unique") : QString(), u"index"_s};
}

} // namespace

TableForm::TableForm(Designer *designer)
    : m_designer(designer), m_model(makeNameInput("modelName")), m_sqlName(makeNameInput("tableName")),
      m_fieldList(new EntryList("fieldList", tr("Fields"))),
      m_ruleList(new EntryList("ruleList", tr("Indexes and checks"))),
      m_removeRule(makeAction(this, tr("Remove the Index or Check"), "removeRule", u"trash"_s, QKeySequence::Delete)) {
    QPushButton *addField = makeButton(tr("Field"), "addFieldHere", "link", u"plus"_s);
    addField->setAccessibleName(tr("Add Field"));
    QBoxLayout *column = makeColumn({}, 6);
    setLayout(column);
    column->addLayout(makeForm({{tr("Model"), m_model}, {tr("Table"), m_sqlName}}));
    for (QWidget *part : std::initializer_list<QWidget *>{makeHeading(tr("Fields"), {addField}), m_fieldList,
                                                          makeRulesHeading(), m_ruleList})
        column->addWidget(part);
    for (EntryList *list : {m_fieldList, m_ruleList}) {
        list->setProperty("kind", u"framed"_s);
        list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }
    setFocusProxy(m_model);

    onCommit(m_model, [this](const QString &model) { m_designer->renameTable(QualifiedName(m_table), model, {}); });
    onCommit(m_sqlName, [this](const QString &name) {
        m_designer->renameTable(QualifiedName(m_table), m_model->text(),
                                readQualifiedName(name).value_or(QualifiedName{{}, name}));
    });
    connect(addField, &QPushButton::clicked, this, [this] { m_designer->askForField(m_table); });
    m_fieldList->onChosen([this](int row) { emit m_designer->selectionWanted({m_table, m_columns[row]}); });
    connect(m_ruleList, &QListView::activated, this,
            [this](const QModelIndex &index) { m_designer->askForRule(m_table, m_rules[index.row()], index.row()); });
}

QWidget *TableForm::makeRulesHeading() {
    const auto makeAdder = [this](const QString &text, const QString &spoken, const char *name, edit::Rule::Kind kind) {
        QPushButton *button = makeButton(text, name, "link", u"plus"_s);
        button->setAccessibleName(spoken);
        connect(button, &QPushButton::clicked, this, [this, kind] { m_designer->askForRule(m_table, {kind}, -1); });
        return button;
    };
    m_removeRule->setShortcutContext(Qt::WidgetShortcut);
    m_ruleList->addAction(m_removeRule);
    connect(m_removeRule, &QAction::triggered, this, [this] {
        m_designer->attempt([table = m_table, row = m_ruleList->currentRow()](const edit::Source &source) {
            return edit::removeRule(source, table, row);
        });
    });
    QToolButton *remove = makeToolButton(m_removeRule);
    remove->setIconSize({15, 15});
    connect(m_ruleList->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex &current) { m_removeRule->setEnabled(current.isValid()); });
    return makeHeading(tr("Rules"),
                       {makeAdder(tr("Index"), tr("Add Index"), "addIndex", edit::Rule::Kind::Index),
                        makeAdder(tr("Check"), tr("Add Check"), "addCheck", edit::Rule::Kind::Check), remove});
}

void TableForm::showTable(const edit::Source &source, const Table &table) {
    m_rules = edit::rulesOf(source, table.name);
    m_table = table.name;
    showValue(m_model, table.model);
    showValue(m_sqlName, table.name.toString());

    QList<Entry> entries;
    m_columns.clear();
    for (const Column &column : table.columns) {
        entries << fieldEntry(table, column);
        m_columns << column.name;
    }
    showAllEntries(m_fieldList, entries);
    entries.clear();
    std::ranges::transform(std::as_const(m_rules), std::back_inserter(entries), ruleEntry);
    showAllEntries(m_ruleList, entries);
    m_removeRule->setEnabled(false);
}

} // namespace mortise::ui::diagram
