#include "core/language/conventions.h"
#include "core/language/reading/annotation_reader.h"
#include "core/language/reading/atomo.h"
#include "core/language/reading/stages.h"
#include "core/language/reading/values.h"

namespace mortise::reading {
namespace {

class SchemaObjectReader {
public:
    explicit SchemaObjectReader(Context &context) : m_context(context), m_file(context.modules.main()) {}

    void read() {
        const SyntaxNode schema = schemaObject(m_file);
        const SyntaxNode listed = propertyOf(m_file, schema, u"models");
        if (!listed)
            return;
        QHash<QString, ModelDraft *> models;
        for (ModelDraft &model : m_context.draft.models)
            models.insert(model.table.model, &model);
        for (const SyntaxNode pair : pairsOf(schema)) {
            if (keyOf(pair) == u"models" || keyOf(pair) == u"builtins")
                warnOfConstant(m_context, m_file, pair.field("value"));
        }
        for (const SyntaxNode entry : pairsOf(listed)) {
            if (ModelDraft *model = models.value(keyOf(entry)))
                readEntry(valueOf(entry), *model);
        }
        for (const SyntaxNode builtin : pairsOf(propertyOf(m_file, schema, u"builtins")))
            readBuiltin(builtin);
    }

private:
    static QString keyOf(SyntaxNode pair) { return nameOf(pair.field("key")); }
    SyntaxNode valueOf(SyntaxNode pair) {
        warnOfConstant(m_context, m_file, pair.field("value"));
        return valueBehind(m_file, pair.field("value"));
    }
    void warn(SyntaxNode node, const QString &message) { m_context.report.warning(m_file.range(node), message); }

    /// Reports a spread, a shorthand or a repeated key, any of which could hide a table or change its name.
    QList<SyntaxNode> pairsOf(SyntaxNode object) {
        QList<SyntaxNode> pairs;
        QSet<QString> keys;
        for (const SyntaxNode item : object.is("object") ? object.items() : QList<SyntaxNode>()) {
            if (item.is("spread_element") || item.is("shorthand_property_identifier"))
                m_context.report.error(m_file.range(item),
                                       Tr::tr("Atomo rejects a spread or a shorthand here. Write out \"key: value\"."));
            if (!item.is("pair"))
                continue;
            if (keys.contains(keyOf(item)))
                m_context.report.error(m_file.range(item.field("key")),
                                       Tr::tr("The key %1 is given twice.").arg(keyOf(item)));
            keys << keyOf(item);
            pairs << item;
        }
        return pairs;
    }

    Mention stringAt(SyntaxNode node) {
        const QString text = stringValue(node).value_or(QString());
        if (text.isEmpty())
            m_context.report.error(m_file.range(node), Tr::tr("This must be a string that is not empty."));
        return {text, m_file.range(node)};
    }

    void readEntry(SyntaxNode entry, ModelDraft &model) {
        static const QStringList keys{u"tableName"_s, u"primaryKey"_s, u"validation"_s, u"relationships"_s};
        for (const SyntaxNode pair : pairsOf(entry)) {
            const QString key = keyOf(pair);
            if (!keys.contains(key)) {
                // Atomo's entries have more keys than these, so only a near miss is reported.
                if (!nearestName(key, keys).isEmpty())
                    m_context.report.unknown(m_file.range(pair.field("key")),
                                             Tr::tr("A model has no key %1, so it has no effect.").arg(key), key, keys,
                                             Diagnostic::Severity::Warning);
                continue;
            }
            const SyntaxNode value = valueOf(pair);
            if (key == u"tableName") {
                model.tableName = {stringAt(value).name};
            } else if (key == u"primaryKey" && stringValue(value) != u"id"_s) {
                warn(pair, Tr::tr("Atomo ignores primaryKey: the key is the field id, if there is one."));
            } else if (key == u"validation" || key == u"relationships") {
                for (const SyntaxNode item : value.items()) {
                    if (!item.is("pair"))
                        warn(item, Tr::tr("Only \"key: value\" is read here, so this has no effect on the database."));
                    else if (key == u"validation")
                        readValidation(item, model);
                    else
                        readRelationship(item, model);
                }
            }
        }
    }

    void readValidation(SyntaxNode pair, ModelDraft &model) {
        const Mention field{keyOf(pair), m_file.range(pair.field("key"))};
        const auto declared =
            std::ranges::find(model.fields, field.name, [](const FieldDraft &each) { return each.column.field; });
        if (declared == model.fields.end()) {
            warn(pair,
                 Tr::tr("%1 has no column for %2, so these rules make no check.").arg(model.table.model, field.name));
            return;
        }
        const std::optional<QString> rules = stringValue(valueOf(pair));
        if (!rules)
            warn(pair, Tr::tr("These rules make no check. Write them as one string, such as 'min:1|max:9'."));
        for (const QString &rule : rules.value_or(QString()).split(u'|', Qt::SkipEmptyParts)) {
            EntryDraft entry = fieldEntry(EntryDraft::Kind::Rule, field, m_file.range(pair));
            entry.rule = rule.section(u':', 0, 0);
            entry.bound = rule.section(u':', 1);
            const bool isBound = (entry.rule == u"min" || entry.rule == u"max") && isIntegerText(entry.bound);
            const bool holdsAnyway = (rule == u"required" && !declared->column.nullable) ||
                                     (rule == u"numeric" && declared->type.kind == SqlType::Kind::Integer);
            if (isBound || rule == u"email" || rule == u"url")
                model.entries << entry;
            else if (!holdsAnyway)
                warn(pair, Tr::tr("Atomo makes nothing in the database of the rule \"%1\".").arg(rule));
        }
    }

    void readRelationship(SyntaxNode pair, ModelDraft &model) {
        const SyntaxNode relation = valueOf(pair);
        if (stringValue(propertyOf(m_file, relation, u"type")) != u"belongsTo"_s)
            return;
        const SyntaxNode foreignKey = propertyOf(m_file, relation, u"foreignKey");
        const SyntaxNode target = propertyOf(m_file, relation, u"model");
        const Mention field =
            foreignKey ? stringAt(foreignKey) : Mention{keyOf(pair) + u"Id"_s, m_file.range(pair.field("key"))};
        if (!target) {
            m_context.report.error(m_file.range(pair), Tr::tr("A belongsTo relationship needs a model."));
            return;
        }
        EntryDraft entry = fieldEntry(EntryDraft::Kind::ForeignKey, field, m_file.range(pair));
        entry.target = stringAt(target);
        model.entries << entry;
    }

    void readBuiltin(SyntaxNode pair) {
        const QString table = keyOf(pair);
        if (table != u"users") {
            m_context.report.error(m_file.range(pair.field("key")),
                                   Tr::tr("Atomo lets builtins extend only the table users."));
            return;
        }
        QList<ModelDraft> &models = m_context.draft.models;
        auto model = std::ranges::find(models, table, [](const ModelDraft &each) {
            return each.tableName.text.isEmpty() ? tableNameOf(each.table.model) : each.tableName.text;
        });
        if (model == models.end()) {
            ModelDraft extension{.nameRange = m_file.range(pair.field("key")), .tableName = {table}, .noKey = true};
            extension.table.model = table;
            extension.table.extendsOnly = true;
            extension.table.origin.range = m_file.range(pair);
            model = models.insert(models.end(), extension);
        }
        for (const SyntaxNode column : pairsOf(propertyOf(m_file, valueOf(pair), u"columns")))
            model->fields << builtinField(column);
        for (const SyntaxNode item : propertyOf(m_file, valueOf(pair), u"constraints").items()) {
            const QString text = u"// "_s + stringAt(valueBehind(m_file, item)).name;
            const QList<Annotation> annotations = findAnnotations(text, {0, int(text.size())});
            if (annotations.size() != 1 || !annotations[0].info || !annotations[0].info->name.startsWith(u"@@")) {
                m_context.report.error(m_file.range(item), Tr::tr("This must be one @@unique, @@index or @@check."));
                continue;
            }
            const bool isCut = text.contains(u'\'') || text.contains(u'"'); // Atomo stops at an inner quote
            applyAnnotations(
                m_context, {FoundAnnotation{annotations[0], &m_file, text, item.span(), false, false, !isCut}}, *model);
        }
    }

    FieldDraft builtinField(SyntaxNode pair) {
        const Mention written = stringAt(valueOf(pair));
        FieldDraft field{.nameRange = m_file.range(pair.field("key")), .noDefault = true};
        field.column.field = keyOf(pair);
        field.column.origin.range = m_file.range(pair);
        if (written.name.contains(u"NOT NULL", Qt::CaseInsensitive)) {
            m_context.report.error(written.range, Tr::tr("Atomo does not start with a NOT NULL column in builtins."));
            return field;
        }
        constexpr QStringView keyword = u" DEFAULT ";
        const qsizetype split = written.name.indexOf(keyword, 0, Qt::CaseInsensitive);
        field.sqlType = written.name.left(split).trimmed();
        field.fragments << FragmentDraft{field.sqlType, written.range, SqlSyntax::Fragment::Type,
                                         FragmentDraft::Columns::Unchecked};
        if (split >= 0) {
            field.writtenDefault = {written.name.sliced(split + keyword.size()).trimmed(), written.range};
            field.noDefault = false;
        }
        return field;
    }

    Context &m_context;
    const SourceFile &m_file;
};

} // namespace

void readSchemaObject(Context &context) {
    SchemaObjectReader(context).read();
}

} // namespace mortise::reading
