#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/language/edit/design.h"
#include "core/language/edit/field_text.h"

#include <array>

namespace mortise::edit {
namespace {

const Column &referredColumn(const Table &target, const QString &name) {
    const Constraint *key = target.primaryKey();
    const Column *column = target.column(name.isEmpty() && key && key->columns.size() == 1 ? key->columns[0] : name);
    if (!column) {
        throw Error(Tr::tr("%1 has no primary key of one column to refer to.").arg(target.name.toString()),
                    Tr::tr("Refer to one of its unique fields, or write a @@foreignKey in the editor."));
    }
    return *column;
}

bool holdsIntegers(const SqlType &type) {
    return type.kind == SqlType::Kind::Integer || isIntegerType(type.sql);
}

/// A foreign key needs the type of what it refers to; integers of any size go together.
void takeTypeOf(SchemaText &schema, FieldText &field, const Column &referred) {
    const SqlType &own = field.column.type;
    const SqlType &other = referred.type;
    if ((holdsIntegers(own) && holdsIntegers(other)) ||
        (own.kind == other.kind && own.sql == other.sql && own.enumName == other.enumName))
        return;
    const Source &source = schema.source;
    const bool isReadable = isInText(source, referred.origin) && !referred.field.isEmpty();
    QString type = isReadable && other.kind != SqlType::Kind::Text ? typeOfField(source, referred) : QString();
    if (type.isEmpty() || type.startsWith(u"relation"))
        type = holdsIntegers(other) ? u"number"_s : typeChoices(source.read).first();
    field.setType(type);
    field.set(AnnotationId::Type, other.sql, writtenSql(other.sql));
}

/// Atomo makes a foreign key of an interface only from `relationships`.
void addRelationship(SchemaText &schema, const FieldText &field, const Table &target) {
    const QString &name = field.column.field;
    const bool followsConvention = name.endsWith(u"Id") && name.size() > 2;
    QString settings =
        u"type: %1, model: %2"_s.arg(schema.out.literal(u"belongsTo"_s), schema.out.literal(target.model));
    if (!followsConvention)
        settings += u", foreignKey: "_s + schema.out.literal(name);
    const QString pair = u"%1: { %2 }"_s.arg(followsConvention ? name.chopped(2) : name + u"Ref"_s, settings);
    if (const SyntaxNode relationships = schema.entryProperty(field.table, u"relationships"))
        schema.out.addItem(relationships, pair);
    else
        schema.out.addItem(reading::valueBehind(schema.file, schema.listEntry(field.table).field("value")),
                           u"relationships: { %1 }"_s.arg(pair));
}

QString actionWord(ReferentialAction action) {
    static constexpr std::array words{"noAction", "restrict", "cascade", "setNull", "setDefault"};
    return QLatin1StringView(words[size_t(action)]);
}

const Constraint &requireForeignKey(const FieldText &field) {
    const Constraint *key = foreignKeyOn(field.table, field.column.name);
    if (!key)
        throw Error(Tr::tr("%1 is not a foreign key.").arg(field.column.field));
    return *key;
}

} // namespace

Edits setReference(const Source &source, const QualifiedName &table, const QString &column, const QualifiedName &target,
                   const QString &targetColumn) {
    SchemaText schema(source);
    FieldText field(schema, table, column);
    const Table &parent = tableOf(source, target);
    const Column &referred = referredColumn(parent, targetColumn);
    const Constraint *old = foreignKeyOn(field.table, column);
    if (old && old->reference.table == target && (targetColumn.isEmpty() || old->reference.columns[0] == targetColumn))
        return {};
    if (&referred == &field.column)
        throw Error(Tr::tr("%1 cannot refer to itself.").arg(field.column.field));

    const bool toKey = parent.primaryKey() && parent.primaryKey()->columns == QStringList{referred.name};
    const bool toUsualKey = toKey && referred.type.kind == SqlType::Kind::Text;
    const QString written = writtenName(parent.model) + (toKey ? QString() : u'.' + writtenName(referred.field));
    const std::optional<Annotation> annotation = old ? schema.annotationAt(old->origin) : std::nullopt;
    const SyntaxNode relationship = old ? nodeSpanning(schema.tree(), spanOf(source, old->origin)) : SyntaxNode();
    const SyntaxNode listedModel = pairNamed(relationship.field("value"), u"model").field("value");

    if (annotation && annotation->info->id == AnnotationId::References && !annotation->positional().isEmpty() &&
        !annotation->option(source.text, u"to")) {
        schema.out.replace(annotation->positional(), written); // its options stay
    } else if (listedModel.is("string") && toUsualKey) {
        schema.out.replaceString(listedModel, parent.model);
    } else if (isBuilder(source) && toUsualKey) {
        if (annotation)
            schema.removeDeclared(old->origin);
        field.setType(u"relation(%1)"_s.arg(schema.out.literal(parent.name.toString())));
        field.remove(AnnotationId::Type);
        return schema.out.finish();
    } else {
        if (old)
            field.removeDeclared(old->origin);
        if (schema.listEntry(field.table) && toUsualKey)
            addRelationship(schema, field, parent);
        else
            field.annotate(u"@references(%1)"_s.arg(written));
    }
    takeTypeOf(schema, field, referred);
    return schema.out.finish();
}

Edits setOnDelete(const Source &source, const QualifiedName &table, const QString &column, ReferentialAction action) {
    SchemaText schema(source);
    FieldText field(schema, table, column);
    const Constraint &key = requireForeignKey(field);
    if (key.reference.onDelete == action)
        return {};
    const QString setting = u", onDelete: "_s + actionWord(action);
    const std::optional<Annotation> annotation = schema.annotationAt(key.origin);
    if (!annotation && isAtomo(source))
        throw Error(Tr::tr("A foreign key that Atomo makes has no action on delete."));
    if (!annotation) {
        field.removeDeclared(key.origin);
        field.annotate(u"@references(%1%2)"_s.arg(writtenName(tableOf(source, key.reference.table).model), setting));
        return schema.out.finish();
    }
    const AnnotationArgument *option = annotation->option(source.text, u"onDelete");
    const int comma = option ? int(source.text.lastIndexOf(u',', option->key.begin)) : -1;
    if (!option)
        schema.out.insert(annotation->inside.trimmed(source.text).end, setting);
    else if (action == ReferentialAction::NoAction && comma > annotation->inside.begin)
        schema.out.replace({comma, option->value.end}, {});
    else
        schema.out.replace(option->value, actionWord(action));
    return schema.out.finish();
}

Edits removeReference(const Source &source, const QualifiedName &table, const QString &column) {
    SchemaText schema(source);
    if (const Constraint *key = foreignKeyOn(tableOf(source, table), column)) {
        if (isBuilder(source) && !schema.annotationAt(key->origin))
            FieldText(schema, table, column).removeDeclared(key->origin);
        else
            schema.removeDeclared(key->origin);
    }
    return schema.out.finish();
}

} // namespace mortise::edit
