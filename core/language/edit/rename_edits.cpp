#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/language/edit/design.h"
#include "core/language/edit/field_mentions.h"
#include "core/language/edit/field_text.h"
#include "core/model/names.h"

namespace mortise::edit {

using reading::Call;

namespace {

QString usualColumn(const QString &field) {
    return truncatedName(snakeCase(field));
}

QualifiedName usualTable(const QString &model) {
    return {{}, truncatedName(tableNameOf(model))};
}

/// After a rename back to an earlier name, the hint that names it says nothing. One that only resembles it stays: the
/// database may have `userId` itself, and not `user_id`.
void removeHintsAt(SchemaText &schema, const FieldText &field, const QString &column) {
    for (const Annotation &hint : field.annotations(AnnotationId::Was)) {
        if (readName(hint.positional().in(schema.text())) == column)
            schema.out.removeFromComment(hint.span);
    }
    for (const Call &hint : field.modifiers(u"was")) {
        if (reading::stringValue(hint.arguments.value(0)) == column)
            schema.out.removeCall(hint.span);
    }
}

/// In quotes where it could be taken for the name of a model.
QString writtenFormerTable(const QualifiedName &name) {
    const bool looksLikeModel = name.schema.isEmpty() && isIdentifier(name.name) && name.name != name.name.toLower();
    return looksLikeModel ? u'"' + name.name + u'"' : writtenName(name);
}

/// `id`, `createdAt` and Atomo's `email` mean something by their name alone. Under another name, it must be said.
void keepWhatTheNameImplied(SchemaText &schema, FieldText &field, const FieldNames &to) {
    const Column &column = field.column;
    const Constraint *key = field.table.primaryKey();
    const bool losesId = column.field == u"id" && to.field != column.field && field.modifiers(u"id").isEmpty();
    if (losesId && key && key->origin.range.begin == column.origin.range.begin)
        field.add(AnnotationId::Id);
    if (losesId && isAtomo(schema.source) && !isBuilder(schema.source) && column.type.kind == SqlType::Kind::Text)
        field.setType(u"string"_s); // Atomo made it text, whatever it said
    const bool numbered = column.identity == Identity::ByDefault && !field.has(AnnotationId::Identity);
    if (losesId && numbered && !isBuilder(schema.source))
        field.annotate(u"@identity"_s);

    const Expression::Kind kind = column.defaultValue.kind;
    const bool isWritten = field.has(AnnotationId::Default) || !field.modifiers(u"defaultNow").isEmpty() ||
                           !field.modifiers(u"defaultSql").isEmpty() || schema.blockDefault(field.table, column);
    const bool losesNow =
        kind == Expression::Kind::Now && impliedValue(to.column, {SqlType::Kind::Timestamp}).defaultKind != kind;
    if (!isWritten && (losesNow || (losesId && kind == Expression::Kind::RandomId && !isBuilder(schema.source))))
        field.setDefault(defaultText(column.defaultValue));

    const auto isImplied = [&](const Index *index) {
        return spanOf(schema.source, index->origin) == field.nameNode().span();
    };
    if (to.field != column.field && isAtomo(schema.source) && !field.has(AnnotationId::Unique) &&
        std::ranges::any_of(indexesOn(field.table, column.name, true), isImplied))
        field.add(AnnotationId::Unique);
}

void writeTableName(SchemaText &schema, const Table &table, const QString &model, const QualifiedName &name) {
    const QList<Annotation> annotations = schema.modelAnnotations(table, AnnotationId::Table);
    const SyntaxNode entry = reading::valueBehind(schema.file, schema.listEntry(table).field("value"));
    const SyntaxNode string =
        isBuilder(schema.source)
            ? reading::valueBehind(schema.file, schema.modelCalls(table).first().arguments.value(0))
            : schema.entryProperty(table, u"tableName");
    if (string && table.name != name)
        schema.out.replaceString(string, name.name);
    if (!annotations.isEmpty()) {
        if (table.name != name)
            schema.out.replace(annotations.first().positional(), writtenName(name));
    } else if (!name.schema.isEmpty() || (!string && !entry && name != usualTable(model))) {
        schema.annotateModel(table, u"@@table(%1)"_s.arg(writtenName(name)));
    } else if (!string && name != usualTable(model)) {
        schema.out.addItem(entry, u"tableName: "_s + schema.out.literal(name.name));
    }
}

/// Foreign keys name their target by its model, or by its table.
void retarget(SchemaText &schema, const Table &table, const QString &model, const QualifiedName &name) {
    const auto renamed = [&](const std::optional<QString> &old) {
        return old == table.name.toString() && old != table.model ? name.toString() : model;
    };
    for (const Table &other : schemaOf(schema.source).tables) {
        for (const Constraint &key : other.constraints) {
            if (key.reference.table != table.name)
                continue;
            const std::optional<Annotation> annotation = schema.annotationAt(key.origin);
            for (const AnnotationArgument &argument :
                 annotation ? annotation->arguments : QList<AnnotationArgument>()) {
                const TextSpan target = splitOutside(schema.text(), argument.value, u'.').value(0);
                if (argument.kind == ArgumentKind::Target)
                    schema.out.replace(target, writtenName(renamed(readName(target.in(schema.text())))));
                else if (argument.key.in(schema.text()) == u"table")
                    schema.out.replace(argument.value, writtenName(name));
            }
            const SyntaxNode call = nodeSpanning(schema.tree(), spanOf(schema.source, key.origin));
            if (const SyntaxNode string = call.field("arguments").firstItem(); string.is("string"))
                schema.out.replaceString(string, renamed(reading::stringValue(string)));
        }
    }
}

void renameModelInCode(SchemaText &schema, const Table &table, const QString &model) {
    const bool builder = isBuilder(schema.source);
    const QString hooks = table.model + u"Model"_s;
    const bool hasHooks = schema.hooksOf(table) != nullptr;
    forEachNode(schema.tree().root(), [&](SyntaxNode node) {
        const bool isValue = node.is("identifier") || node.is("shorthand_property_identifier");
        if ((isValue || (node.is("type_identifier") && !builder)) && node.text() == table.model)
            schema.out.replace(node.span(), model);
        else if (isValue && hasHooks && node.text() == hooks)
            schema.out.replace(node.span(), model + u"Model"_s);
    });
    schema.out.replace(schema.declarationOf(table).node.field("name").span(), model);
    if (const SyntaxNode entry = schema.listEntry(table))
        schema.out.replace(entry.field("key").span(), model);
    for (const SyntaxNode relation : schema.relationshipsTo(table)) {
        if (const SyntaxNode string = pairNamed(relation, u"model").field("value"); string.is("string"))
            schema.out.replaceString(string, model);
    }
    for (const ConstraintBlock &block : schema.constraintBlocks(table))
        schema.out.replace(block.model, model);
}

} // namespace

Edits hintColumnRename(const Source &source, const QualifiedName &table, const QString &column, const QString &former) {
    SchemaText schema(source);
    FieldText field(schema, table, column);
    if (!field.column.formerNames.contains(former))
        field.add(AnnotationId::Was, former, writtenName(former));
    return schema.out.finish();
}

Edits hintTableRename(const Source &source, const QualifiedName &table, const QString &former) {
    SchemaText schema(source);
    const Table &renamed = tableOf(source, table);
    if (!renamed.formerNames.contains(QualifiedName{table.schema, former}))
        schema.annotateModel(renamed, u"@@was(%1)"_s.arg(writtenFormerTable({{}, former})));
    return schema.out.finish();
}

Edits renameField(const Source &source, const QualifiedName &table, const QString &column, const QString &name,
                  QString sqlName, Hint hint) {
    SchemaText schema(source);
    FieldText field(schema, table, column);
    const FieldNames from{field.column.field, column};
    const bool followedField = column == usualColumn(from.field);
    if (sqlName.isEmpty())
        sqlName = followedField ? usualColumn(name) : column;
    const FieldNames to{name, sqlName};

    if (name != from.field) {
        requireNewField(field.table, name);
        if (field.nameNode().is("string"))
            schema.out.replaceString(field.nameNode(), name);
        else
            schema.out.replace(field.nameNode().span(), name);
    }
    // A hint does nothing where the new name exists, as that of an implicit column does.
    if (sqlName != column && field.table.column(sqlName))
        throw Error(Tr::tr("%1 has a column %2 already.").arg(field.table.model, sqlName),
                    Tr::tr("Choose another name."));
    field.set(AnnotationId::Column, sqlName == usualColumn(name) ? QString() : sqlName, writtenName(sqlName));
    keepWhatTheNameImplied(schema, field, to);
    if (sqlName != column) {
        removeHintsAt(schema, field, sqlName);
        if (hint == Hint::Write)
            field.add(AnnotationId::Was, column, writtenName(column));
    }
    for (const Table *owner : tablesSharing(source, field.column))
        renameMentions(schema, *owner, from, to);
    return schema.out.finish();
}

Edits renameTable(const Source &source, const QualifiedName &table, const QString &model, QualifiedName sqlName,
                  Hint hint) {
    SchemaText schema(source);
    const Table &renamed = tableOf(source, table);
    const bool followedModel = table.name == usualTable(renamed.model).name;
    if (sqlName.name.isEmpty())
        sqlName = followedModel ? QualifiedName{table.schema, usualTable(model).name} : table;

    if (model != renamed.model) {
        schema.requireNewModel(model);
        renameModelInCode(schema, renamed, model);
    }
    writeTableName(schema, renamed, model, sqlName);
    retarget(schema, renamed, model, sqlName);
    if (sqlName != table) {
        for (const Annotation &old : schema.modelAnnotations(renamed, AnnotationId::ModelWas)) {
            const QStringView written = old.positional().in(source.text);
            const bool returnsToModel = written == model && model != renamed.model && model != model.toLower() &&
                                        sqlName == QualifiedName{table.schema, usualTable(model).name};
            if (returnsToModel || readQualifiedName(written) == sqlName)
                schema.out.removeFromComment(old.span);
        }
        const bool byModel = followedModel && model != renamed.model && table.schema == sqlName.schema;
        if (hint == Hint::Write)
            schema.annotateModel(renamed,
                                 u"@@was(%1)"_s.arg(byModel ? writtenName(renamed.model) : writtenFormerTable(table)));
    }
    return schema.out.finish();
}

} // namespace mortise::edit
