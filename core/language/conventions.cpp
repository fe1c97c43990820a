#include "core/language/conventions.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"

namespace mortise {
namespace {

bool isOneOfTypes(const QString &sqlType, std::initializer_list<QStringView> names) {
    return std::ranges::any_of(names,
                               [&](QStringView name) { return name.compare(sqlType, Qt::CaseInsensitive) == 0; });
}

/// `lower("email")` gives `lower_email`.
QString wordsOfExpression(const QString &sql) {
    QString words;
    for (const QChar character : sql)
        words += character.isLetterOrNumber() ? character.toLower() : u' ';
    return words.simplified().replace(u' ', u'_');
}

} // namespace

QString snakeCase(const QString &name) {
    if (std::ranges::none_of(name, [](QChar character) { return character.isUpper(); }))
        return name;
    QString snake;
    snake.reserve(name.size() + 4);
    for (const QChar character : name) {
        if (character.isUpper() && !snake.isEmpty())
            snake += u'_';
        snake += character.toLower();
    }
    return snake;
}

QString tableNameOf(const QString &model) {
    return snakeCase(model) + u's';
}

QString enumTypeNameOf(const QString &name) {
    static const QStringList builtIn =
        u"any bit bool box bytea char cidr circle date event_trigger inet internal interval json jsonb line money name "
        "numeric oid path point polygon record text time timestamp trigger unknown uuid varchar void xml"_s.split(u' ');
    const QString snake = snakeCase(name);
    return builtIn.contains(snake) ? snake + u"_enum"_s : snake;
}

QString primaryKeyName(const QString &table) {
    const QString suffix = u"_pkey"_s;
    return truncatedName(table, maxNameBytes - suffix.size()) + suffix;
}

QString indexName(const QString &table, const Index &index) {
    QString name = (index.unique ? u"uq_"_s : u"idx_"_s) + table;
    for (const IndexKey &key : index.keys)
        name += u'_' + (key.column.isEmpty() ? wordsOfExpression(key.expression.sql) : key.column);
    return name;
}

QString foreignKeyName(const QString &table, const QStringList &columns) {
    return u"fk_"_s + table + u'_' + columns.join(u'_');
}

QString checkName(const QString &table, const QString &suffix) {
    return u"chk_"_s + table + u'_' + suffix;
}

std::optional<Expression> shorthandValue(const QString &written, const QString &sqlType) {
    if (written.compare(u"now()", Qt::CaseInsensitive) == 0)
        return Expression{.kind = Expression::Kind::Now};
    if (written.compare(u"uuid()", Qt::CaseInsensitive) == 0)
        return Expression{.kind = Expression::Kind::RandomId};
    if (written == u"[]" && isOneOfTypes(sqlType, {u"", u"jsonb"}))
        return Expression{.kind = Expression::Kind::EmptyArray};
    if (written == u"[]" || written == u"{}")
        return Expression{literal(sqlType.endsWith(u"[]") ? u"{}"_s : written)};
    const std::optional<QString> string = written.startsWith(u'"') ? readName(written) : std::nullopt;
    return string ? std::optional(Expression{literal(*string)}) : std::nullopt;
}

bool isIntegerType(const QString &sqlType) {
    return isOneOfTypes(sqlType, {u"integer", u"bigint", u"smallint", u"int", u"int2", u"int4", u"int8"});
}

QString typeBehindSerial(const QString &sqlType) {
    if (isOneOfTypes(sqlType, {u"serial", u"serial4"}))
        return u"integer"_s;
    if (isOneOfTypes(sqlType, {u"bigserial", u"serial8"}))
        return u"bigint"_s;
    return isOneOfTypes(sqlType, {u"smallserial", u"serial2"}) ? u"smallint"_s : QString();
}

ImpliedValue impliedValue(const QString &column, const FieldTraits &traits) {
    const QString &type = traits.sqlType;
    if (traits.isOwnId && traits.kind == SqlType::Kind::Text && isOneOfTypes(type, {u"", u"text", u"uuid"}))
        return {.defaultKind = Expression::Kind::RandomId};
    if (traits.isOwnId && traits.kind == SqlType::Kind::Integer && (type.isEmpty() || isIntegerType(type)))
        return {.identity = Identity::ByDefault};
    if (traits.isArray && isOneOfTypes(type, {u"", u"jsonb"}))
        return {.defaultKind = Expression::Kind::EmptyArray};
    if (traits.kind == SqlType::Kind::Timestamp && (column == u"created_at" || column == u"updated_at") &&
        !isIntegerType(type))
        return {.defaultKind = Expression::Kind::Now};
    return {};
}

} // namespace mortise
