#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/conventions.h"
#include "core/language/edit/design.h"
#include "core/language/edit/field_text.h"
#include "core/language/edit/text_lines.h"

namespace mortise::edit {

using reading::Call;
using reading::Declaration;

namespace {

/// The model that a new one follows, and is written like.
const Declaration *lastModel(const SchemaText &schema) {
    const Declaration *last = nullptr;
    for (const Table &table : schema.source.read.schema ? schema.source.read.schema->tables : QList<Table>()) {
        if (table.extendsOnly || !isInText(schema.source, table.origin))
            continue;
        if (const Declaration &each = schema.declarationOf(table); !last || each.node.begin() > last->node.begin())
            last = &each;
    }
    return last;
}

QString newModelText(SchemaText &schema, const QString &model, const Declaration *pattern) {
    const QString indent = schema.out.indentUnit();
    if (isBuilder(schema.source)) {
        schema.ensureImported(u"text"_s);
        return u"export const %1 = model(%2, {\n%3fields: {\n%3%3id: text().id(),\n%3},\n})%4"_s.arg(
            model, schema.out.literal(tableNameOf(model)), indent,
            pattern && pattern->statement.text().endsWith(u';') ? u";"_s : QString());
    }
    const SyntaxNode body = pattern ? pattern->node.field("body") : SyntaxNode();
    const bool semicolons = !isOneLine(schema.text(), body.span()) && body.firstItem().nextSibling().is(";");
    const bool numbered = body.firstItem().text() == u"id: number";
    return u"export interface %1 {\n%2id: %3%4\n}"_s.arg(model, indent, numbered ? u"number"_s : u"string"_s,
                                                         semicolons ? u";"_s : QString());
}

bool mentionsColumn(const Source &source, const Expression &expression, const QString &column) {
    const SqlSyntax *syntax = expression.sql.isEmpty() ? nullptr : syntaxFor(source, expression.sql);
    return syntax && syntax->columnsIn(expression.sql).contains(column);
}

/// A key that lost one of its fields would be a stricter key.
void removeKeyMarks(SchemaText &schema, const Table &table, const Constraint &key, const Column &removed) {
    for (const QString &name : key.columns) {
        if (name != removed.name && !table.column(name)->field.isEmpty())
            FieldText(schema, table.name, name).remove(AnnotationId::Id);
    }
}

void removeUsesOf(SchemaText &schema, const FieldText &field, const Table &table) {
    const Source &source = schema.source;
    const Column &column = field.column;
    for (const Column &other : table.columns) {
        if (other.name != column.name && mentionsColumn(source, other.generated, column.name))
            throw Error(Tr::tr("%1 is computed from %2.").arg(other.field, column.field),
                        Tr::tr("Remove that field first, or change its @generated in the editor."));
    }
    if (const Constraint *key = table.primaryKey(); key && key->columns.contains(column.name))
        removeKeyMarks(schema, table, *key, column);
    const auto removeUse = [&](const Origin &origin) {
        if (!holds(field.span(), spanOf(source, origin)) && !field.takesFromConstant(origin))
            schema.removeDeclared(origin);
    };
    const auto isKey = [&](const IndexKey &key) {
        return key.column == column.name || mentionsColumn(source, key.expression, column.name);
    };
    for (const Index &index : table.indexes) {
        if (std::ranges::any_of(index.keys, isKey) || index.include.contains(column.name) ||
            mentionsColumn(source, index.predicate, column.name))
            removeUse(index.origin);
    }
    for (const Constraint &constraint : table.constraints) {
        if (constraint.columns.contains(column.name) || mentionsColumn(source, constraint.expression, column.name))
            removeUse(constraint.origin);
    }
    for (const Table &other : schemaOf(source).tables) {
        for (const Constraint &key : other.constraints) {
            if (key.reference.table == table.name && key.reference.columns.contains(column.name))
                removeUse(key.origin);
        }
    }
    schema.out.removeItem(pairNamed(schema.entryProperty(table, u"validation"), column.field));
    if (const std::optional<ConstraintBlock::Line> line = schema.blockDefault(table, column))
        schema.out.removeFromComment(line->span);
}

} // namespace

Edits addTable(const Source &source, const QString &model) {
    SchemaText schema(source);
    schema.requireNewModel(model);
    const Declaration *last = lastModel(schema);
    const QString declaration = newModelText(schema, model, last);
    if (last) {
        const QList<SyntaxNode> after = commentsAfter(schema.tree(), last->statement.end());
        const int end = after.isEmpty() ? last->statement.end() : after.last().end();
        schema.out.insert(end, u"\n\n"_s + declaration + (endsLine(source.text, end) ? QString() : u"\n"_s));
    } else {
        const TextSpan content = TextSpan{0, int(source.text.size())}.trimmed(source.text);
        schema.out.replace({content.isEmpty() ? 0 : content.end, int(source.text.size())},
                           (content.isEmpty() ? QString() : u"\n\n"_s) + declaration + u'\n');
    }
    if (const SyntaxNode list = schema.modelList(); list.is("object") || list.is("array"))
        schema.out.addItem(list, list.is("array") || isBuilder(source) ? model : model + u": {}"_s);
    return schema.out.finish();
}

Edits removeTable(const Source &source, const QualifiedName &table) {
    SchemaText schema(source);
    const Table &removed = tableOf(source, table);
    const Declaration &declaration = schema.declarationOf(removed);
    if (declaration.node.parent().items().size() > 1 && isBuilder(source))
        throw Error(Tr::tr("%1 is declared together with other constants.").arg(removed.model),
                    Tr::tr("Change it in the editor."));
    schema.out.removeStatement(declaration.statement);
    for (const Declaration &part : declaration.laterParts)
        schema.out.removeStatement(part.statement);
    if (const Declaration *hooks = schema.hooksOf(removed))
        schema.out.removeStatement(hooks->statement);

    for (const Table &other : schemaOf(source).tables) {
        for (const Constraint &key : other.constraints) {
            if (&other != &removed && key.reference.table == table)
                schema.removeDeclared(key.origin);
        }
    }
    for (const SyntaxNode relationship : schema.relationshipsTo(removed))
        schema.out.removeItem(relationship.parent());
    for (const SyntaxNode item : schema.modelList().items()) {
        if (reading::nameOf(item.is("pair") ? item.field("key") : item) == removed.model)
            schema.out.removeItem(item);
    }
    for (const ConstraintBlock &block : schema.constraintBlocks(removed)) {
        schema.out.removeFromComment(block.header);
        for (const ConstraintBlock::Line &line : block.lines)
            schema.out.removeFromComment(line.span);
    }
    return schema.out.finish();
}

Edits addField(const Source &source, const QualifiedName &table, const QString &name, const QString &type,
               bool optional) {
    SchemaText schema(source);
    const Table &owner = tableOf(source, table);
    requireNewField(owner, name);
    QString written = writtenType(source, type);
    if (!isBuilder(source)) {
        const SyntaxNode node = schema.declarationOf(owner).node;
        const SyntaxNode body = node.field("body") ? node.field("body") : node.field("value");
        if (!body.is("interface_body") && !body.is("object_type"))
            throw Error(Tr::tr("%1 is put together from other types.").arg(owner.model),
                        Tr::tr("Change it in the editor."));
        schema.out.addItem(body, name + (optional ? u"?: "_s : u": "_s) + written);
        return schema.out.finish();
    }

    const QString builder = written.section(u'(', 0, 0);
    schema.ensureImported(builder);
    if ((builder == u"datetime") == optional)
        written += optional ? u".optional()"_s : u".required()"_s;
    const QList<Call> calls = schema.modelCalls(owner);
    const SyntaxNode options = reading::valueBehind(schema.file, calls.first().arguments.value(1));
    if (const SyntaxNode fields = reading::propertyOf(schema.file, options, u"fields")) {
        schema.out.addItem(fields, name + u": "_s + written);
        return schema.out.finish();
    }
    TextSpan last = calls.first().span;
    for (const Call &call : calls)
        last = call.name == u"field" ? call.span : last;
    const QList<SyntaxNode> after = commentsAfter(schema.tree(), last.end);
    const QString gap = beginsLine(source.text, last.begin) ? u'\n' + indentAt(source.text, last.begin) : QString();
    schema.out.insert(after.isEmpty() || gap.isEmpty() ? last.end : after.last().end(),
                      gap + u".field(%1, %2)"_s.arg(schema.out.literal(name), written));
    return schema.out.finish();
}

Edits removeField(const Source &source, const QualifiedName &table, const QString &column) {
    SchemaText schema(source);
    const FieldText field(schema, table, column);
    if (field.table.columns.size() == 1)
        throw Error(Tr::tr("%1 is the table's only field.").arg(field.column.field),
                    Tr::tr("Remove the table instead."));
    if (field.member().is("arguments")) {
        const QList<SyntaxNode> after = commentsAfter(schema.tree(), field.span().end);
        schema.out.remove({field.span().begin, after.isEmpty() ? field.span().end : after.last().end()});
    } else {
        schema.out.removeItem(field.member());
    }
    for (const Table *owner : tablesSharing(source, field.column))
        removeUsesOf(schema, field, *owner);
    return schema.out.finish();
}

} // namespace mortise::edit
