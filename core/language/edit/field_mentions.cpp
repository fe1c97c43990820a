#include "core/language/edit/field_mentions.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/model/sql_text.h"

namespace mortise::edit {
namespace {

class MentionRenamer {
public:
    MentionRenamer(SchemaText &schema, const Table &table, const FieldNames &from, const FieldNames &to)
        : m_schema(schema), m_source(schema.source), m_text(schema.text()), m_table(table), m_from(from), m_to(to) {}

    void run() {
        for (const Annotation &annotation : annotationsIn(m_schema.tree(), ownComments()))
            inAnnotation(annotation);
        inConstraintBlocks();
        inForeignKeys();
        if (isBuilder(m_source))
            inBuilder();
        else
            inModelList();
        inTypes();
    }

private:
    /// Of the model, and of what it inherits.
    QList<SyntaxNode> ownComments() const {
        const SyntaxTree &tree = m_schema.tree();
        QList<SyntaxNode> comments = commentsAround(tree, spanOf(m_source, m_table.origin));
        for (const Column &column : m_table.columns) {
            if (!isInText(m_source, column.origin))
                continue;
            const TextSpan span = spanOf(m_source, column.origin);
            comments +=
                commentsAround(tree, {span.begin, std::max(span.end, endWithSeparator(nodeSpanning(tree, span)))});
        }
        const auto addHolder = [&](const Origin &origin) {
            if (isInText(m_source, origin) && tree.nodeAt(origin.range.begin).is("comment"))
                comments << tree.nodeAt(origin.range.begin);
        };
        for (const Index &index : m_table.indexes)
            addHolder(index.origin);
        for (const Constraint &constraint : m_table.constraints)
            addHolder(constraint.origin);
        return comments;
    }

    /// A list may name the field or its column.
    std::optional<QString> renamed(const std::optional<QString> &name) const {
        if (name == m_from.field)
            return m_to.field;
        const bool isOtherField = std::ranges::count(m_table.columns, m_from.column, &Column::field) > 0;
        return name == m_from.column && !isOtherField ? std::optional(m_to.column) : std::nullopt;
    }

    QString columnAsSql() const {
        const QString &name = m_to.column;
        const auto readsAsColumn = [&](const SqlSyntax *syntax) {
            return syntax->columnsIn(name) == QStringList{name};
        };
        const bool bare =
            isIdentifier(name) && name.isLower() && std::ranges::all_of(m_source.options.syntaxes, readsAsColumn);
        return bare ? name : quoted(name);
    }

    QString renamedSql(const QString &sql) const {
        const SqlSyntax *syntax = m_from.column == m_to.column ? nullptr : syntaxFor(m_source, sql);
        if (!syntax)
            return sql;
        return syntax->replaceColumns(sql, [this](const QString &name) {
            const bool means = name == m_from.column ||
                               (!m_table.column(name) && name.compare(m_from.column, Qt::CaseInsensitive) == 0);
            return means ? std::optional(columnAsSql()) : std::nullopt;
        });
    }

    void inName(TextSpan span) {
        if (const std::optional<QString> name = renamed(readName(span.in(m_text))))
            m_schema.out.replace(span, writtenName(*name));
    }

    void inSql(TextSpan span) {
        const QString sql = readSql(span.in(m_text));
        if (const QString changed = sql.isEmpty() ? sql : renamedSql(sql); changed != sql)
            m_schema.out.replace(span, writtenSql(changed));
    }

    void inList(TextSpan list) {
        for (const TextSpan item : listItems(m_text, list)) {
            const TextSpan head = splitOutside(m_text, item, u' ').value(0);
            if (readName(head.in(m_text)))
                inName(head);
            else
                inSql(head);
        }
    }

    void inNameString(SyntaxNode string) {
        if (const std::optional<QString> name =
                isStringLiteral(string) ? renamed(reading::stringValue(string)) : std::nullopt)
            m_schema.out.replaceString(string, *name);
    }

    void inSqlString(SyntaxNode written) {
        const SyntaxNode string = reading::valueBehind(m_schema.file, written);
        const QString sql = reading::stringValue(string).value_or(QString());
        if (const QString changed = sql.isEmpty() ? sql : renamedSql(sql); changed != sql)
            m_schema.out.replaceString(string, changed);
    }

    void inAnnotation(const Annotation &annotation) {
        if (annotation.info->id == AnnotationId::Type || annotation.info->id == AnnotationId::Default)
            return; // neither can name a column
        for (const AnnotationArgument &argument : annotation.arguments) {
            if (argument.kind == ArgumentKind::Fields)
                inList(argument.value);
            else if (argument.kind == ArgumentKind::Sql)
                inSql(argument.value);
        }
        inSql(annotation.predicate);
    }

    void inConstraintBlocks() {
        for (const ConstraintBlock &block : m_schema.constraintBlocks(m_table)) {
            for (const ConstraintBlock::Line &line : block.lines) {
                const QStringView key = line.key.in(m_text);
                if (key == u"check") {
                    inSql(line.value);
                } else if (key == u"default") {
                    inName(line.sides(m_text).first);
                } else if (key == u"unique" || key == u"index") {
                    const QList<TextSpan> words = splitOutside(m_text, line.value, u' ');
                    inList(words.value(0));
                    if (words.size() > 2)
                        inSql({words[2].begin, line.value.end});
                }
            }
        }
    }

    void inForeignKeys() {
        for (const Table &other : schemaOf(m_source).tables) {
            for (const Constraint &key : other.constraints) {
                const bool refers =
                    key.reference.table == m_table.name && key.reference.columns.contains(m_from.column);
                const auto annotation =
                    refers && isInText(m_source, key.origin) ? m_schema.annotationAt(key.origin) : std::nullopt;
                for (const AnnotationArgument &argument :
                     annotation ? annotation->arguments : QList<AnnotationArgument>()) {
                    if (argument.kind == ArgumentKind::ToFields)
                        inList(argument.value);
                    else if (argument.kind == ArgumentKind::Target)
                        inName(splitOutside(m_text, argument.value, u'.').value(1));
                }
            }
        }
    }

    void inBuilder() {
        static const QStringList takeSql = u"check where backfill using"_s.split(u' ');
        static const QStringList takeFields = u"unique index from concat"_s.split(u' ');
        const auto visit = [this](SyntaxNode node) {
            if (!node.is("call_expression"))
                return;
            const SyntaxNode function = node.field("function");
            const QString name =
                (function.is("member_expression") ? function.field("property") : function).text().toString();
            if (takeSql.contains(name))
                inSqlString(node.field("arguments").firstItem());
            else if (takeFields.contains(name))
                forEachNode(node.field("arguments"), [this](SyntaxNode part) { inNameString(part); });
        };
        forEachNode(m_schema.declarationOf(m_table).node, visit);
    }

    void inRelationships() {
        const auto isOwn = [](SyntaxNode relation) {
            return reading::stringValue(pairNamed(relation, u"type").field("value")) == u"belongsTo"_s;
        };
        for (const SyntaxNode pair : m_schema.entryProperty(m_table, u"relationships").items()) {
            const SyntaxNode relation = pair.field("value");
            const SyntaxNode key = pairNamed(relation, u"foreignKey");
            const bool isImplied =
                reading::nameOf(pair.field("key")) + u"Id"_s == m_from.field && m_from.field != m_to.field;
            if (isOwn(relation) && key)
                inNameString(key.field("value"));
            else if (isOwn(relation) && isImplied)
                m_schema.out.addItem(relation, u"foreignKey: "_s + m_schema.out.literal(m_to.field));
        }
        for (const SyntaxNode relation : m_schema.relationshipsTo(m_table)) {
            if (!isOwn(relation))
                inNameString(pairNamed(relation, u"foreignKey").field("value"));
        }
    }

    void inModelList() {
        if (const SyntaxNode rules = pairNamed(m_schema.entryProperty(m_table, u"validation"), m_from.field))
            m_schema.out.replace(rules.field("key").span(), m_to.field);
        for (const QStringView key : {u"primaryKey", u"searchable", u"ui"})
            forEachNode(m_schema.entryProperty(m_table, key), [this](SyntaxNode node) { inNameString(node); });
        inRelationships();
    }

    /// The interface or alias in which the member stands: the model itself, or a base of it.
    QStringView declaringType() const {
        SyntaxNode node = m_schema.tree().nodeAt(m_table.column(m_from.column)->origin.range.begin);
        while (node && !node.is("interface_declaration") && !node.is("type_alias_declaration"))
            node = node.parent();
        return node ? node.field("name").text() : QStringView(m_table.model);
    }

    void inTypes() {
        const QStringView base = declaringType();
        const auto renameKey = [this](SyntaxNode node) {
            if (isStringLiteral(node) && reading::stringValue(node) == m_from.field)
                m_schema.out.replaceString(node, m_to.field);
        };
        forEachNode(m_schema.tree().root(), [&](SyntaxNode node) {
            const QStringView generic = node.is("type_arguments") ? node.parent().field("name").text() : QStringView();
            const bool picks = node.is("lookup_type") || generic == u"Pick" || generic == u"Omit";
            if (picks && (node.firstItem().text() == m_table.model || node.firstItem().text() == base))
                forEachNode(node.items().value(1), renameKey);
        });
    }

    SchemaText &m_schema;
    const Source &m_source;
    const QString &m_text;
    const Table &m_table;
    const FieldNames &m_from;
    const FieldNames &m_to;
};

} // namespace

void renameMentions(SchemaText &schema, const Table &table, const FieldNames &from, const FieldNames &to) {
    MentionRenamer(schema, table, from, to).run();
}

} // namespace mortise::edit
