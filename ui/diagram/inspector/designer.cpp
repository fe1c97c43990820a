#include "ui/diagram/inspector/designer.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/model/sql_text.h"
#include "core/plan/plan.h"
#include "ui/diagram/inspector/background_edit.h"
#include "ui/diagram/inspector/forms.h"
#include "ui/diagram/layout/describe_views.h"
#include "ui/editor/sql_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace mortise::ui::diagram {

Designer::Designer(SchemaDocument *document, QWidget *page)
    : QObject(page), m_document(document), m_page(page), m_edit(new BackgroundEdit(document, this)) {
    connect(m_edit, &BackgroundEdit::refused, this, &Designer::refused);
    connect(document, &SchemaDocument::readChanged, this, &Designer::noteSavedNames);
    connect(document, &SchemaDocument::saved, this, &Designer::noteSavedNames);
    noteSavedNames();
}

void Designer::noteSavedNames() {
    if (m_document->isModified())
        return;
    m_savedNames.reset();
    if (!m_document->isReadCurrent() || !m_document->read()->schema)
        return;
    m_savedNames.emplace();
    for (const Table &saved : m_document->read()->schema->tables) {
        QStringList &columns = (*m_savedNames)[saved.name];
        for (const Column &each : saved.columns)
            columns << each.name;
    }
}

const Table *Designer::table(const QualifiedName &name) const {
    const SchemaDocument::Read read = m_document->read();
    return read && read->schema ? read->schema->table(name) : nullptr;
}

const Column *Designer::column(const Selection &selection) const {
    const Table *owner = table(selection.table);
    return owner ? owner->column(selection.column) : nullptr;
}

const SchemaObject *Designer::view(const QualifiedName &name) const {
    const SchemaDocument::Read read = m_document->read();
    if (!read || !read->schema)
        return nullptr;
    // The file may name the default namespace, which a plan leaves out.
    const QualifiedName spelt{m_plan && name.schema.isEmpty() ? m_plan->live.defaultNamespace : name.schema, name.name};
    const QList<SchemaObject> &objects = read->schema->objects;
    const auto found = std::ranges::find_if(objects, [&](const SchemaObject &object) {
        return isView(object) && (object.key.name == name || object.key.name == spelt);
    });
    return found == objects.end() ? nullptr : &*found;
}

QStringList Designer::sqlWords(const QualifiedName &name) const {
    QStringList words;
    if (const Table *owner = table(name)) {
        for (const Column &each : owner->columns)
            words << (isIdentifier(each.name) && each.name.isLower() ? each.name : quoted(each.name));
    }
    return words << u"coalesce("_s << u"length("_s << u"lower("_s << u"upper("_s << u"CURRENT_TIMESTAMP"_s;
}

void Designer::attempt(const SchemaDocument::EditMaker &make, const std::function<void()> &done) {
    m_edit->start(make, done);
}

void Designer::finishAttempt() {
    m_edit->finish();
}

Selection Designer::selectionOf(const QString &model, const QString &field) const {
    const SchemaDocument::Read read = m_document->read();
    const auto owner = std::ranges::find(read->schema->tables, model, &Table::model);
    if (owner == read->schema->tables.end())
        return {};
    const auto found = std::ranges::find(owner->columns, field, &Column::field);
    return {owner->name, field.isEmpty() || found == owner->columns.end() ? QString() : found->name};
}

/// A name needs no hint when this database lacks it and it was never saved, so that no other database can have it.
edit::Hint Designer::hintFor(const Selection &selection) const {
    if (!m_plan || !m_savedNames)
        return edit::Hint::Write;
    const auto saved = m_savedNames->constFind(selection.table);
    if (saved != m_savedNames->cend() && (selection.column.isEmpty() || saved->contains(selection.column)))
        return edit::Hint::Write;
    const Table *renamed = m_plan->renamed.table(selection.table);
    if (!renamed)
        return m_plan->declared.table(selection.table) ? edit::Hint::Omit : edit::Hint::Write;
    const Table &live = m_plan->live.tables[renamed - m_plan->renamed.tables.constData()];
    const bool hasName =
        selection.column.isEmpty() ? live.name == selection.table : live.column(selection.column) != nullptr;
    return hasName ? edit::Hint::Write : edit::Hint::Omit;
}

void Designer::askForTable() {
    QLineEdit *name = makeNameInput("newName", u"Invoice"_s);
    askInForm(m_page, tr("Add a table"), tr("Add Table"), {{tr("Model name"), name}}, [this, name] {
        const QString model = name->text().trimmed();
        m_document->edit([&](const edit::Source &source) { return edit::addTable(source, model); });
        emit selectionWanted(selectionOf(model, {}));
    });
}

void Designer::askForField(const QualifiedName &name) {
    QLineEdit *field = makeNameInput("newName", u"dueAt"_s);
    QComboBox *type = makeChoice("newType");
    type->setEditable(true);
    type->addItems(edit::typeChoices(*m_document->currentRead()));
    QCheckBox *optional = makeCheckBox(tr("Optional"), "newOptional");
    optional->setChecked(true); // the one kind that can be added to any table as it is
    const auto add = [this, name, field, type, optional] {
        const QString fieldName = field->text().trimmed();
        m_document->edit([&](const edit::Source &source) {
            return edit::addField(source, name, fieldName, type->currentText().trimmed(), optional->isChecked());
        });
        emit selectionWanted(selectionOf(table(name)->model, fieldName));
    };
    askInForm(m_page, tr("Add a field to %1").arg(name.toString()), tr("Add Field"),
              {{tr("Name"), field}, {tr("Type"), type}, {{}, optional}}, add);
}

void Designer::askForRule(const QualifiedName &name, const edit::Rule &rule, qsizetype position) {
    const bool isCheck = rule.kind == edit::Rule::Kind::Check;
    SqlInput *body = makeSqlInput("ruleBody", isCheck ? u"total >= 0"_s : u"customerId, createdAt desc"_s);
    body->setSql(rule.body);
    QList<FormRow> rows{{isCheck ? tr("Condition") : tr("Fields"), body}};
    SqlInput *where = nullptr;
    QCheckBox *unique = nullptr;
    if (isCheck) {
        body->setWords(sqlWords(name));
        body->setVisibleLines(3);
    } else {
        QStringList fields;
        for (const Column &each : table(name) ? table(name)->columns : QList<Column>())
            fields << (each.field.isEmpty() ? each.name : each.field);
        body->setWords(fields);
        where = makeSqlInput("ruleWhere", tr("all rows"));
        where->setWords(sqlWords(name));
        where->setSql(rule.where);
        unique = makeCheckBox(tr("Unique"), "ruleUnique");
        unique->setChecked(rule.kind == edit::Rule::Kind::Unique);
        rows << FormRow{tr("Only where"), where} << FormRow{{}, unique};
    }
    const auto store = [this, name, position, body, where, unique] {
        using enum edit::Rule::Kind;
        const edit::Rule wanted{!unique               ? Check
                                : unique->isChecked() ? Unique
                                                      : Index,
                                body->sql(), where ? where->sql() : QString()};
        m_document->edit([&](const edit::Source &source) {
            return position < 0 ? edit::addRule(source, name, wanted)
                                : edit::replaceRule(source, name, position, wanted);
        });
    };
    askInForm(m_page, (isCheck ? tr("Check on %1") : tr("Index on %1")).arg(name.toString()),
              position < 0 ? tr("Add") : tr("Change"), rows, store);
}

void Designer::renameTable(const QualifiedName &name, const QString &model, const QualifiedName &sqlName) {
    const auto rename = [name, model, sqlName, hint = hintFor({name, {}})](const edit::Source &source) {
        return edit::renameTable(source, name, model, sqlName, hint);
    };
    attempt(rename, [this, name, model] {
        const Selection renamed = selectionOf(model, {});
        emit tableRenamed(name, renamed.table);
        emit replaced({name, {}}, renamed);
    });
}

void Designer::renameField(const Selection &field, const QString &name, const QString &sqlName) {
    const auto rename = [field, name, sqlName, hint = hintFor(field)](const edit::Source &source) {
        return edit::renameField(source, field.table, field.column, name, sqlName, hint);
    };
    attempt(rename, [this, field, name] { emit replaced(field, selectionOf(table(field.table)->model, name)); });
}

void Designer::link(const Selection &from, const Selection &to) {
    attempt([from, to](const edit::Source &source) {
        return edit::setReference(source, from.table, from.column, to.table, to.column);
    });
}

void Designer::remove(const Selection &selection) {
    const bool isTable = selection.column.isEmpty();
    const auto removal = [selection, isTable](const edit::Source &source) {
        return isTable ? edit::removeTable(source, selection.table)
                       : edit::removeField(source, selection.table, selection.column);
    };
    attempt(removal, [this, selection, isTable] {
        emit replaced(selection, isTable ? Selection() : Selection{selection.table, {}});
    });
}

} // namespace mortise::ui::diagram
