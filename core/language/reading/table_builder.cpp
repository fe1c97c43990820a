#include "core/language/reading/table_builder.h"

#include "core/language/conventions.h"
#include "core/language/reading/columns.h"
#include "core/language/reading/fact_reader.h"
#include "core/model/sql_text.h"

namespace mortise::reading {
namespace {

class TableBuilder {
public:
    TableBuilder(Context &context, ModelDraft &model) : m_context(context), m_model(model), m_table(model.table) {}

    void build(FragmentChecker &checker) {
        nameColumns(m_context, m_model);
        QList<EntryDraft> entries = takeEntries();
        m_table.columns.reserve(m_model.fields.size());
        for (FieldDraft &field : m_model.fields)
            m_table.columns << Column{.name = field.column.name, .field = field.column.field};
        addPrimaryKey(entries);
        completeColumns(entries);

        checker.check(m_model.fragments, m_table);
        m_model.facts = placeFacts(std::move(m_model.facts), {ObjectKind::Table, m_table.name});
        for (const FieldDraft &field : std::as_const(m_model.fields)) {
            m_model.facts += placeFacts(field.facts, {ObjectKind::Column, m_table.name, field.column.name});
            checker.check(field.fragments, m_table);
            addValueCheck(field);
        }
        int position = 0;
        for (EntryDraft &entry : entries) {
            checker.check(entry.fragments, m_table);
            if (entry.kind == EntryDraft::Kind::Index)
                addIndex(entry);
            else if (entry.kind == EntryDraft::Kind::Check)
                addCheck(entry, position);
            else if (entry.kind == EntryDraft::Kind::Rule)
                addRule(entry);
            else if (entry.kind == EntryDraft::Kind::ForeignKey)
                m_model.entries << entry;
            if (!entry.onField && (entry.kind == EntryDraft::Kind::Index || entry.kind == EntryDraft::Kind::Check))
                ++position;
        }
        m_model.fields = {};
    }

private:
    QList<EntryDraft> takeEntries() {
        QList<EntryDraft> entries;
        for (FieldDraft &field : m_model.fields)
            entries << std::move(field.entries);
        // Checks are numbered as Atomo numbers them, so the entries that it passes over come last.
        for (const bool isLabelled : {false, true}) {
            for (const EntryDraft &entry : std::as_const(m_model.entries)) {
                if (entry.origin.note.isEmpty() != isLabelled)
                    entries << entry;
            }
        }
        m_model.entries.clear();
        return entries;
    }

    QString columnOf(const KeyDraft &key) { return columnNamed(m_context, m_model, key.field); }

    void addPrimaryKey(const QList<EntryDraft> &entries) {
        std::optional<Constraint> key;
        bool isByFields = false;
        const QString name = primaryKeyName(m_table.name.name);
        for (const EntryDraft &entry : entries) {
            if (entry.kind != EntryDraft::Kind::PrimaryKey)
                continue;
            if (m_model.noKey || (key && !(isByFields && entry.onField))) {
                m_context.report.error(
                    entry.origin.range,
                    Tr::tr("%1 states its primary key twice. Keep one of @id, @@id and @@noKey.").arg(m_table.model));
                continue;
            }
            if (!key)
                key = constraintOf(entry, Constraint::Kind::PrimaryKey, name);
            isByFields = entry.onField;
            for (const Mention &field : entry.include)
                key->include << columnNamed(m_context, m_model, field);
            for (const KeyDraft &part : entry.keys) {
                const QString column = columnOf(part);
                if (!column.isEmpty() && key->columns.contains(column))
                    m_context.report.error(entry.origin.range, Tr::tr("The key lists %1 twice.").arg(part.field.name));
                key->columns << column;
            }
        }
        const auto id = std::ranges::find_if(m_model.fields, isNamedId);
        if (!key && !m_model.noKey && id != m_model.fields.end())
            key = Constraint{.kind = Constraint::Kind::PrimaryKey,
                             .name = name,
                             .columns = {id->column.name},
                             .origin = id->column.origin};
        if (key)
            m_table.constraints << *key;
        else if (m_table.withoutRowId)
            m_context.report.error(m_model.nameRange, Tr::tr("A table with @@withoutRowId needs a primary key."));
    }

    static bool isNamedId(const FieldDraft &field) {
        return (field.column.field.isEmpty() ? field.column.name : field.column.field) == u"id";
    }

    void completeColumns(const QList<EntryDraft> &entries) {
        const QStringList key = m_table.primaryKey() ? m_table.primaryKey()->columns : QStringList();
        const bool keyRefers =
            !m_context.isAtomo() && key.size() == 1 && std::ranges::any_of(entries, [&](const EntryDraft &entry) {
                return entry.kind == EntryDraft::Kind::ForeignKey && entry.keys.size() == 1 &&
                       columnOf(entry.keys.first()) == key.first();
            });
        for (qsizetype i = 0; i < m_model.fields.size(); ++i) {
            FieldDraft &field = m_model.fields[i];
            const bool isKey = key.contains(field.column.name);
            completeColumn(m_context, field,
                           isKey && key.size() == 1 && !keyRefers && (isNamedId(field) || field.isBuilderId));
            field.column.nullable = field.column.nullable && !isKey;
            m_table.columns[i] = field.column;
        }
    }

    void addValueCheck(const FieldDraft &field) {
        if (field.type.values.isEmpty())
            return;
        const QString &column = field.column.name;
        m_table.constraints << Constraint{
            .name = checkName(m_table.name.name, column + u"_values"_s),
            .columns = {column},
            .expression = {u"%1 IN (%2)"_s.arg(quoted(column), field.type.values.join(u", "_s))},
            .origin = field.column.origin};
    }

    void addIndex(const EntryDraft &entry) {
        Index index = entry.index;
        for (const KeyDraft &draft : entry.keys) {
            IndexKey &key = index.keys.emplace_back(draft.key);
            if (key.expression.isEmpty())
                key.column = columnOf(draft);
            const QString &word = key.operatorClass;
            if (!word.isEmpty() &&
                std::ranges::any_of(m_table.columns, [&](const Column &each) { return each.field == word; }))
                m_context.report.error(entry.origin.range, Tr::tr("A comma is missing before %1.").arg(word));
        }
        for (const Mention &field : entry.include)
            index.include << columnNamed(m_context, m_model, field);
        index.hasExplicitName = !entry.name.text.isEmpty();
        index.name = index.hasExplicitName ? finalName(entry.name) : indexName(m_table.name.name, index);
        index.origin = entry.origin;
        m_table.indexes << std::move(index);
    }

    void addCheck(const EntryDraft &entry, int position) {
        const QString suffix = entry.onField ? columnOf(entry.keys.first()) : QString::number(position);
        m_table.constraints << constraintOf(entry, Constraint::Kind::Check, checkName(m_table.name.name, suffix));
    }

    void addRule(const EntryDraft &entry) {
        const Column *column = std::as_const(m_table).column(columnOf(entry.keys.first()));
        if (!column)
            return;
        const auto field =
            std::ranges::find(m_model.fields, column->name, [](const FieldDraft &each) { return each.column.name; });
        const bool isBound = !entry.bound.isEmpty();
        const bool isNumber = field->type.kind == SqlType::Kind::Integer;
        if (field->type.kind != SqlType::Kind::Text && !(isBound && isNumber)) {
            m_context.report.warning(entry.origin.range,
                                     Tr::tr("The rule %1 does not suit the type of %2, so it makes no check. Atomo "
                                            "does not start with it.")
                                         .arg(entry.rule, column->field));
            return;
        }
        Constraint check = constraintOf(entry, Constraint::Kind::Check,
                                        checkName(m_table.name.name, column->name + u'_' + entry.rule));
        check.columns = {column->name};
        if (isBound) {
            const QString name = quoted(column->name);
            const QString test = u"%1 %2 %3"_s.arg(isNumber ? name : u"length(%1)"_s.arg(name),
                                                   entry.rule == u"min" ? u">="_s : u"<="_s, entry.bound);
            check.expression.sql = column->nullable ? u"%1 IS NULL OR (%2)"_s.arg(name, test) : test;
        } else {
            check.pattern = entry.rule == u"email" ? Constraint::Pattern::Email : Constraint::Pattern::Url;
        }
        m_table.constraints << check;
    }

    Context &m_context;
    ModelDraft &m_model;
    Table &m_table;
};

} // namespace

QString columnNamed(Context &context, const ModelDraft &model, const Mention &mention) {
    const Table &table = model.table;
    if (mention.name.isEmpty())
        return {}; // reported where it was read
    if (const auto field = std::ranges::find(table.columns, mention.name, &Column::field); field != table.columns.end())
        return field->name;
    if (table.column(mention.name))
        return mention.name;
    // An implicit column has no field, and the columns of another program's table are not known.
    const QString snake = snakeCase(mention.name);
    if (const Column *column = table.column(snake);
        table.extendsOnly || (column && (column->field.isEmpty() || context.isAtomo())))
        return snake;

    if (model.droppedFields.contains(mention.name)) {
        context.report.error(mention.range,
                             Tr::tr("%1 cannot be used here, because Atomo makes no column of it.").arg(mention.name));
        return {};
    }
    QStringList fields;
    for (const Column &column : table.columns)
        fields << (column.field.isEmpty() ? column.name : column.field);
    context.report.unknown(mention.range, Tr::tr("%1 has no field %2.").arg(table.model, mention.name), mention.name,
                           fields);
    return {};
}

Constraint constraintOf(const EntryDraft &entry, Constraint::Kind kind, const QString &generatedName) {
    Constraint constraint = entry.constraint;
    constraint.kind = kind;
    constraint.hasExplicitName = !entry.name.text.isEmpty();
    constraint.name = constraint.hasExplicitName ? finalName(entry.name) : generatedName;
    constraint.origin = entry.origin;
    return constraint;
}

void buildTable(Context &context, ModelDraft &model, FragmentChecker &checker) {
    TableBuilder(context, model).build(checker);
}

} // namespace mortise::reading
