#include "core/language/writing/field_text.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"

namespace mortise::writing {
namespace {

/// The kind whose TypeScript type is nearest to an SQL type. The `@type` beside it is what counts.
SqlType::Kind nearestKind(const QString &sqlType) {
    static const QStringList numbers =
        u"smallint integer bigint int int2 int4 int8 tinyint mediumint serial bigserial numeric decimal real double "
        "float float4 float8 number oid unsigned"_s.split(u' ');
    const QString word = sqlType.toLower().section(u'(', 0, 0).section(u'[', 0, 0).section(u' ', 0, 0);
    if (numbers.contains(word))
        return SqlType::Kind::Integer;
    if (word == u"boolean" || word == u"bool")
        return SqlType::Kind::Boolean;
    if (word.startsWith(u"timestamp") || word == u"date" || word == u"datetime")
        return SqlType::Kind::Timestamp;
    return word == u"json" || word == u"jsonb" || word == u"any" ? SqlType::Kind::Json : SqlType::Kind::Text;
}

QString typeScriptName(SqlType::Kind kind) {
    switch (kind) {
    case SqlType::Kind::Text:
        return u"string"_s;
    case SqlType::Kind::Integer:
        return u"number"_s;
    case SqlType::Kind::Boolean:
        return u"boolean"_s;
    case SqlType::Kind::Timestamp:
        return u"Date"_s;
    default:
        return u"unknown"_s;
    }
}

QString defaultText(const Column &column, const QString &sqlType) {
    const Expression &value = column.defaultValue;
    for (const QString &shorthand : {u"now()"_s, u"uuid()"_s, u"[]"_s}) {
        if (value.kind != Expression::Kind::Sql && shorthandValue(shorthand, sqlType)->kind == value.kind)
            return shorthand;
    }
    QString sql = value.sql;
    // A string needs no cast to the column's own type.
    const int stringEnd = sql.startsWith(u'\'') ? skipUnit(sql, 0, int(sql.size())) : -1;
    const bool isText = column.type.kind == SqlType::Kind::Text || column.type.kind == SqlType::Kind::Enum;
    if (isText && stringEnd > 0 && sql.sliced(stringEnd) == u"::"_s + column.type.sql)
        sql.truncate(stringEnd);
    return shorthandValue(sql, sqlType) ? u"sql"_s + stringLiteral(sql, u'`') : writtenSql(sql);
}

QString identityText(Identity identity) {
    switch (identity) {
    case Identity::Always:
        return u"@identity(always)"_s;
    case Identity::Serial:
        return u"@serial"_s;
    case Identity::AutoIncrement:
        return u"@autoincrement"_s;
    default:
        return u"@identity"_s;
    }
}

/// Where the column's value comes from, if the conventions do not say so.
QString valueText(const Column &column, const FieldTraits &traits) {
    const ImpliedValue implied = impliedValue(column.name, traits);
    if (!column.generated.isEmpty()) {
        QStringList arguments{writtenSql(column.generated.sql)};
        if (column.generatedIsVirtual)
            arguments << u"virtual"_s;
        return annotationText(u"@generated"_s, arguments);
    }
    if (column.identity != Identity::None && column.defaultValue.isEmpty()) // SQLite lets its row id have both
        return column.identity == implied.identity ? QString() : identityText(column.identity);
    if (column.defaultValue.isEmpty()) {
        const bool wouldGetOne = implied.defaultKind != Expression::Kind::Sql || implied.identity != Identity::None ||
                                 !typeBehindSerial(traits.sqlType).isEmpty();
        return wouldGetOne ? u"@noDefault"_s : QString();
    }
    if (implied.defaultKind != Expression::Kind::Sql && implied.defaultKind == column.defaultValue.kind)
        return {};
    return annotationText(u"@default"_s, {defaultText(column, traits.sqlType)});
}

} // namespace

QString annotationText(const QString &name, const QStringList &arguments) {
    return arguments.isEmpty() ? name : name + u'(' + arguments.join(u", "_s) + u')';
}

QString uncutName(const QString &name) {
    return truncatedName(name) == name ? writtenName(name) : stringLiteral(name, u'`');
}

FieldText fieldText(const Column &column, const QString &field, bool isOwnId, const Identifiers &identifiers) {
    const SqlType &type = column.type;
    const QString enumName = identifiers.enumName(type.enumName);
    FieldTraits traits{.kind = type.kind, .isOwnId = isOwnId};
    if (type.kind == SqlType::Kind::Custom || (type.kind == SqlType::Kind::Enum && enumName.isEmpty())) {
        traits.sqlType = type.sql;
        traits.kind = nearestKind(type.sql);
    }
    const bool isBytes = type.sql.startsWith(u"bytea") || type.sql.compare(u"blob", Qt::CaseInsensitive) == 0;
    FieldText text{field, column.nullable, isBytes ? u"Uint8Array"_s : typeScriptName(traits.kind)};
    if (!enumName.isEmpty())
        text.type = enumName;
    traits.isArray = traits.sqlType.endsWith(u"[]") ||
                     (traits.kind == SqlType::Kind::Json && column.defaultValue.kind == Expression::Kind::EmptyArray);
    if (traits.isArray) {
        text.type += u"[]"_s;
        traits.kind = SqlType::Kind::Json;
    }

    if (truncatedName(snakeCase(field)) != column.name)
        text.annotations << annotationText(u"@column"_s, {uncutName(column.name)});
    if (!traits.sqlType.isEmpty())
        text.annotations << annotationText(u"@type"_s, {writtenSql(traits.sqlType)});
    if (!column.collation.isEmpty())
        text.annotations << annotationText(u"@collate"_s, {writtenName(column.collation)});
    if (const QString value = valueText(column, traits); !value.isEmpty())
        text.annotations << value;
    return text;
}

QString unionOfCheck(const Constraint &check, const Column &column) {
    const QString &sql = check.expression.sql;
    QString frame; // the SQL without its strings, quotes, brackets and spaces
    QStringList values;
    for (int at = 0; at < sql.size(); ++at) {
        const int end = sql[at] == u'\'' ? skipUnit(sql, at, int(sql.size())) : -1;
        if (end > 0) {
            values << stringLiteral(sql.sliced(at + 1, end - at - 2).replace(u"''"_s, u"'"_s));
            at = end - 1;
        } else if (!QStringView(u"\"()[], ").contains(sql[at])) {
            frame += sql[at];
        }
    }
    const bool isList =
        frame == column.name + u"IN"_s || frame == column.name + u"=ANYARRAY"_s + u"::text"_s.repeated(values.size());
    const bool fits = column.type.kind == SqlType::Kind::Text && check.validated && values.removeDuplicates() == 0;
    const QString fallback = column.defaultValue.sql.section(u"::"_s, 0, 0);
    return isList && fits && (!fallback.startsWith(u'\'') || sql.contains(fallback)) ? values.join(u" | "_s)
                                                                                     : QString();
}

} // namespace mortise::writing
