#include "core/language/writing/field_text.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/model/collation.h"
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

/// A catalog spells a constant with its type, which the column gives it anyway.
QString withoutNeedlessCast(const QString &sql, const QString &type) {
    const int stringEnd = sql.startsWith(u'\'') ? skipUnit(sql, 0, int(sql.size())) : -1;
    if (stringEnd < 0 || !sql.sliced(stringEnd).startsWith(u"::"))
        return sql;
    const QString cast = sql.sliced(stringEnd + 2);
    const QString inside = sql.sliced(1, stringEnd - 2);
    bool isNumber = false;
    const qint64 number = inside.toLongLong(&isNumber);
    // A bare number is an integer if it fits one, and else a bigint. Any other cast was written so.
    const bool isInteger = number == qint32(number);
    if (isNumber && QString::number(number) == inside &&
        (isInteger ? number < 0 && cast == u"integer" : cast == u"bigint"))
        return inside;
    return type == cast || type.startsWith(cast + u'(') ? sql.first(stringEnd) : sql;
}

QString defaultText(const Column &column, const QString &sqlType) {
    const Expression &value = column.defaultValue;
    for (const QString &shorthand : {u"now()"_s, u"uuid()"_s, u"[]"_s}) {
        if (value.kind != Expression::Kind::Sql && shorthandValue(shorthand, sqlType)->kind == value.kind)
            return shorthand;
    }
    const QString sql = withoutNeedlessCast(value.sql, column.type.sql);
    return shorthandValue(sql, sqlType) ? u"sql"_s + stringLiteral(sql, u'`') : oneLineSql(sql);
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
        QStringList arguments{oneLineSql(column.generated.sql)};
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

QString oneLineSql(const QString &sql) {
    QString line;
    const int end = int(sql.size());
    for (int at = 0; at < end;) {
        const int next = sql[at] == u'(' || sql[at] == u'[' ? at + 1 : skipUnit(sql, at, end);
        if (next < 0 || QStringView(sql).sliced(at).startsWith(u"--"))
            return writtenSql(sql);
        if (!QStringView(u" \t\r\n").contains(sql[at]))
            line += QStringView(sql).sliced(at, next - at);
        else if (!line.isEmpty() && !line.endsWith(u' '))
            line += u' ';
        at = next;
    }
    return writtenSql(line);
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
        text.annotations << annotationText(u"@collate"_s, {writtenName(collationOf(column))});
    if (const QString value = valueText(column, traits); !value.isEmpty())
        text.annotations << value;
    return text;
}

} // namespace mortise::writing
