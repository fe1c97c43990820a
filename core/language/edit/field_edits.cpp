#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/edit/design.h"
#include "core/language/edit/field_text.h"

namespace mortise::edit {
namespace {

template <typename Change>
Edits changeField(const Source &source, const QualifiedName &table, const QString &column, Change change) {
    SchemaText schema(source);
    FieldText field(schema, table, column);
    change(schema, field);
    return schema.out.finish();
}

Edits setSql(const Source &source, const QualifiedName &table, const QString &column, AnnotationId id,
             const QString &sql) {
    return changeField(source, table, column, [&](SchemaText & /*schema*/, FieldText &field) {
        field.set(id, sql.trimmed(), writtenSql(sql.trimmed()));
    });
}

Edits setIndex(const Source &source, const QualifiedName &table, const QString &column, bool unique, bool wanted) {
    return changeField(source, table, column, [&](SchemaText & /*schema*/, FieldText &field) {
        const QList<const Index *> present = indexesOn(field.table, column, unique);
        if (wanted && present.isEmpty())
            field.add(unique ? AnnotationId::Unique : AnnotationId::Index);
        for (const Index *index : wanted ? QList<const Index *>() : present) {
            if (!field.removeDeclared(index->origin))
                throw Error(Tr::tr("Atomo makes every field named %1 unique.").arg(field.column.field));
        }
    });
}

void makeOptional(SchemaText &schema, FieldText &field) {
    if (!isBuilder(schema.source)) {
        schema.out.insert(field.nameNode().end(), u"?"_s);
        return;
    }
    field.removeModifiers(u"required");
    if (field.calls().value(0).name == u"datetime" && field.modifiers(u"optional").isEmpty())
        field.addModifier(u"optional()"_s);
}

void makeRequired(SchemaText &schema, FieldText &field) {
    if (isBuilder(schema.source)) {
        field.removeModifiers(u"optional");
        if (field.calls().value(0).name != u"datetime")
            field.addModifier(u"required()"_s);
        return;
    }
    if (const SyntaxNode mark = field.member().child("?"))
        schema.out.replace(mark.span(), {});
    if (const SyntaxNode type = field.member().field("type").firstItem(); type && hasNullAtAnEnd(type))
        schema.out.replace(type.span(), typeWithoutNull(type).in(schema.text()).toString());
}

} // namespace

FieldFacts factsOf(const Source &source, const QualifiedName &table, const QString &column) {
    const Table &owner = tableOf(source, table);
    const Column &declared = columnOf(source, owner, column);
    const Constraint *key = foreignKeyOn(owner, column);
    return {.name = declared.field,
            .type = typeOfField(source, declared),
            .sqlType = declared.type.sql,
            .defaultSql = defaultText(declared.defaultValue),
            .backfill = declared.backfill,
            .optional = declared.nullable,
            .unique = !indexesOn(owner, column, true).isEmpty(),
            .indexed = !indexesOn(owner, column, false).isEmpty(),
            .sharedWith = tablesSharing(source, declared).size() - 1,
            .reference = key ? std::optional(key->reference) : std::nullopt};
}

QStringList typeChoices(const ReadResult &read) {
    if (read.dialect == SourceDialect::Builder)
        return u"text number boolean datetime json email url file"_s.split(u' ');
    QStringList types = u"string number boolean Date string[] number[] unknown"_s.split(u' ');
    for (const Enum &type : read.schema ? read.schema->enums : QList<Enum>())
        types << type.typeName;
    return types;
}

Edits setBackfill(const Source &source, const QualifiedName &table, const QString &column, const QString &sql) {
    return setSql(source, table, column, AnnotationId::Backfill, sql);
}

Edits setSqlType(const Source &source, const QualifiedName &table, const QString &column, const QString &sql) {
    return setSql(source, table, column, AnnotationId::Type, sql);
}

Edits setDefault(const Source &source, const QualifiedName &table, const QString &column, const QString &sql) {
    return changeField(source, table, column, [&](SchemaText & /*schema*/, FieldText &field) {
        if (sql.trimmed() != defaultText(field.column.defaultValue))
            field.setDefault(sql.trimmed());
    });
}

Edits setOptional(const Source &source, const QualifiedName &table, const QString &column, bool optional) {
    const Table &owner = tableOf(source, table);
    const Column &declared = columnOf(source, owner, column);
    if (declared.nullable == optional)
        return {};
    if (const Constraint *key = owner.primaryKey(); key && key->columns.contains(column))
        throw Error(Tr::tr("%1 is part of the primary key, so it cannot be optional.").arg(declared.field));
    const Edits edits = changeField(source, table, column, optional ? makeOptional : makeRequired);
    if (edits.isEmpty())
        throw Error(Tr::tr("Whether %1 is optional is not said by the field itself.").arg(declared.field),
                    Tr::tr("Change it in the editor."));
    return edits;
}

Edits setType(const Source &source, const QualifiedName &table, const QString &column, const QString &type) {
    return changeField(source, table, column, [&](SchemaText & /*schema*/, FieldText &field) {
        if (type == typeOfField(source, field.column))
            return;
        field.setType(type);
        field.remove(AnnotationId::Type); // it would keep the column as it is
    });
}

Edits setUnique(const Source &source, const QualifiedName &table, const QString &column, bool unique) {
    return setIndex(source, table, column, true, unique);
}

Edits setIndexed(const Source &source, const QualifiedName &table, const QString &column, bool indexed) {
    return setIndex(source, table, column, false, indexed);
}

} // namespace mortise::edit
