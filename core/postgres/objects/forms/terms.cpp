#include "core/postgres/objects/forms/terms.h"

#include <algorithm>
#include <array>

namespace mortise::postgres {
namespace {

struct TypeNames {
    ValueType::Id id;
    QStringView parsed;
    QStringView printed;
};

constexpr std::array<TypeNames, 16> typeNames{{
    {ValueType::Id::Int2, u"int2", u"smallint"},
    {ValueType::Id::Int4, u"int4", u"integer"},
    {ValueType::Id::Int8, u"int8", u"bigint"},
    {ValueType::Id::Numeric, u"numeric", u"numeric"},
    {ValueType::Id::Float8, u"float8", u"double precision"},
    {ValueType::Id::Text, u"text", u"text"},
    {ValueType::Id::Varchar, u"varchar", u"character varying"},
    {ValueType::Id::Bpchar, u"bpchar", u"character"},
    {ValueType::Id::Bool, u"bool", u"boolean"},
    {ValueType::Id::Date, u"date", u"date"},
    {ValueType::Id::Timestamp, u"timestamp", u"timestamp without time zone"},
    {ValueType::Id::Timestamptz, u"timestamptz", u"timestamp with time zone"},
    {ValueType::Id::Interval, u"interval", u"interval"},
    {ValueType::Id::Uuid, u"uuid", u"uuid"},
    {ValueType::Id::Json, u"json", u"json"},
    {ValueType::Id::Jsonb, u"jsonb", u"jsonb"},
}};

ValueType typeCalled(QStringView name, QStringView TypeNames::*spelling) {
    const auto *const found = std::ranges::find(typeNames, name, spelling);
    return {found == typeNames.end() ? ValueType::Id::Other : found->id};
}

QStringList parsedNameOf(const ValueType &type) {
    if (type.id != ValueType::Id::Enum)
        return {std::ranges::find(typeNames, type.id, &TypeNames::id)->parsed.toString()};
    const auto &[schema, name] = type.enumName;
    return schema.isEmpty() ? QStringList{name} : QStringList{schema, name};
}

} // namespace

ValueType valueTypeOf(const SqlType &stored) {
    if (stored.kind == SqlType::Kind::Enum)
        return {ValueType::Id::Enum, stored.enumName};
    QString name = stored.sql;
    if (const qsizetype modifiers = name.indexOf(u'('); modifiers >= 0)
        name.remove(modifiers, name.indexOf(u')') + 1 - modifiers);
    return typeCalled(name, &TypeNames::printed);
}

ValueType valueTypeNamed(const QStringList &parts) {
    return parts.size() == 1 ? typeCalled(parts.first(), &TypeNames::parsed) : ValueType();
}

QByteArray nameForm(const QStringList &parts) {
    QByteArray form;
    for (const QString &part : parts) {
        const QByteArray bytes = part.toUtf8();
        form.append(QByteArray::number(bytes.size())).append('"').append(bytes);
    }
    return form;
}

QByteArray nodeForm(QByteArrayView kind, const QByteArrayList &parts) {
    qsizetype size = kind.size() + 2;
    for (const QByteArray &part : parts)
        size += part.size() + 1;
    QByteArray form;
    form.reserve(size);
    form.append(kind).append('(');
    for (const QByteArray &part : parts)
        form.append(part).append(';');
    return form.append(')');
}

QByteArray castForm(const QByteArray &value, const QStringList &typeName, const QByteArray &details) {
    return nodeForm("cast", {value, nameForm(typeName), details});
}

void coerce(Term &term, const ValueType &type) {
    if (term.type != type)
        term = {castForm(term.form, parsedNameOf(type)), type};
}

} // namespace mortise::postgres
