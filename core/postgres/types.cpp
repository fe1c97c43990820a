#include "core/postgres/types.h"

#include "core/base/tr.h"
#include "core/model/collation.h"
#include "core/model/sql_text.h"
#include "core/postgres/collations.h"
#include "core/postgres/parser.h"

#include <algorithm>
#include <array>

namespace mortise::postgres {
namespace {

constexpr std::array<std::pair<SqlType::Kind, QStringView>, 5> conventionalTypes{{
    {SqlType::Kind::Text, u"text"},
    {SqlType::Kind::Integer, u"bigint"},
    {SqlType::Kind::Boolean, u"boolean"},
    {SqlType::Kind::Timestamp, u"timestamp with time zone"},
    {SqlType::Kind::Json, u"jsonb"},
}};

/// The integer types from narrow to wide, each with the names of its serial form.
constexpr std::array<std::array<QStringView, 3>, 3> integerTypes{{
    {u"smallint", u"smallserial", u"serial2"},
    {u"integer", u"serial", u"serial4"},
    {u"bigint", u"bigserial", u"serial8"},
}};

/// A type in the server's spelling, taken apart: "numeric(12,2)[]" is numeric, {12, 2}, an array.
struct TypeParts {
    explicit TypeParts(const SqlType &type) : name(type.meaning()), isArray(name.endsWith(u"[]")) {
        name.chop(isArray ? 2 : 0);
        const qsizetype open = name.indexOf(u'(', name.lastIndexOf(u'"') + 1);
        const qsizetype close = name.indexOf(u')', open);
        if (open < 0 || close < 0)
            return;
        for (const QString &limit : name.mid(open + 1, close - open - 1).split(u','))
            limits << limit.toInt();
        name.remove(open, close - open + 1);
    }

    bool is(std::initializer_list<QStringView> names) const { return std::ranges::find(names, name) != names.end(); }
    bool isText() const { return is({u"text", u"character varying", u"character", u"bpchar"}); }
    bool isTemporal() const { return name == u"date" || name.startsWith(u"time") || name.startsWith(u"interval"); }
    qsizetype integerRank() const {
        const auto found = std::ranges::find(integerTypes, name, [](const auto &names) { return names[0]; });
        return found == integerTypes.end() ? -1 : found - integerTypes.begin();
    }
    bool isNumber() const {
        return integerRank() >= 0 || is({u"numeric", u"real", u"double precision", u"money", u"boolean"});
    }
    QString withArray(const QString &element) const { return isArray ? element + u"[]"_s : element; }

    QString name;
    bool isArray;
    QList<int> limits;
};

/// Whether every stored value is valid as it is, so that the server changes only the catalog.
bool keepsBytes(const TypeParts &from, const TypeParts &to) {
    if (from.isArray || to.isArray)
        return from.isArray == to.isArray && from.name == to.name && (to.limits.isEmpty() || from.limits == to.limits);
    const bool varying = from.is({u"text", u"character varying"}) && to.is({u"text", u"character varying"});
    if (!varying && from.name != to.name)
        return from.name == u"cidr" && to.name == u"inet";
    if (to.limits.isEmpty() || from.limits == to.limits)
        return true;
    const bool scalable = varying || to.name == u"numeric" || to.name.startsWith(u"time") || to.name == u"bit varying";
    return scalable && !from.limits.isEmpty() && to.limits[0] >= from.limits[0] &&
           to.limits.value(1) == from.limits.value(1);
}

bool widens(const TypeParts &from, const TypeParts &to) {
    if (to.isText())
        return to.limits.isEmpty() && !to.isArray;
    const qsizetype rank = from.integerRank();
    return rank >= 0 && from.isArray == to.isArray &&
           (to.integerRank() >= rank || (to.name == u"numeric" && to.limits.isEmpty()));
}

/// An enum has casts from and to text only.
QString castSource(const AlterColumn &change) {
    const TypeParts from(change.from.type);
    const bool viaText = !from.isText() && !TypeParts(change.to.type).isText() &&
                         !(change.from.type.enumName.name + change.to.type.enumName.name).isEmpty();
    return viaText ? castSql(quoted(change.to.name), from.withArray(u"text"_s)) : quoted(change.to.name);
}

/// True where text holds a part that the new type reads and then ignores, such as the zone of a timestamp.
QString ignoredInText(const QString &column, const QString &converted, const TypeParts &to) {
    const auto differsAs = [&](const QString &fuller) {
        return castSql(converted, to.withArray(fuller)) + u" <> "_s + castSql(column, to.withArray(fuller));
    };
    const QString text = castSql(column, u"text"_s);
    if (to.name == u"date")
        return differsAs(u"timestamp"_s);
    if (to.name == u"timestamp without time zone")
        return differsAs(u"timestamptz"_s);
    if (to.is({u"time without time zone", u"time with time zone"}))
        return u"(%1 OR %2 ~ '[0-9][-/][0-9]+[-/][0-9]')"_s.arg(differsAs(u"timetz"_s), text);
    if (to.name.startsWith(u"interval"))
        return differsAs(u"interval"_s);
    if (to.name == u"money")
        return u"(num_nulls(%1) > 1 OR %2 ~ '[.][0-9][0-9]+[1-9]')"_s.arg(converted, text);
    return {};
}

const UnmanagedObject *domainOf(const SqlType &type, const Schema &live) {
    if (type.kind != SqlType::Kind::Custom)
        return nullptr;
    const QString name = TypeParts(type).name.remove(u'"');
    const UnmanagedObject *onSearchPath = nullptr;
    for (const UnmanagedObject &object : live.unmanaged) {
        if (object.kind != u"domain")
            continue;
        if (object.name.toString() == name ||
            (object.name.schema.isEmpty() && name == live.defaultNamespace + u'.' + object.name.name))
            return &object;
        if (object.name.name == name)
            onSearchPath = &object;
    }
    return onSearchPath;
}

QString conventionalDefault(Expression::Kind kind, const SqlType &type) {
    if (kind == Expression::Kind::Now)
        return u"now()"_s;
    if (kind == Expression::Kind::RandomId)
        return type.sql.compare(u"uuid", Qt::CaseInsensitive) == 0 ? u"gen_random_uuid()"_s
                                                                   : u"(gen_random_uuid())::text"_s;
    if (type.kind == SqlType::Kind::Json)
        return u"'[]'::jsonb"_s;
    return type.sql.endsWith(u']') ? u"'{}'"_s : u"'[]'"_s;
}

void dropDefaultNamespace(QualifiedName &name, const Schema &live) {
    if (name.schema == live.defaultNamespace)
        name.schema.clear();
}

/// `@type(status[])` may name one of the file's enums.
QualifiedName enumNamedBy(const QString &type, const QList<Enum> &enums) {
    QString written = type.section(u'[', 0, 0).trimmed();
    written = written.contains(u'"') ? written.remove(u'"') : written.toLower();
    const auto found = std::ranges::find(enums, written, [](const Enum &each) { return each.name.toString(); });
    return found == enums.end() ? QualifiedName() : found->name;
}

/// A built-in type hides an enum of the same name, which the catalog then spells with its namespace.
QString enumTypeSql(const QualifiedName &name, const Schema &live) {
    if (!name.schema.isEmpty() || !live.enumType(name))
        return quoted(name);
    for (const Table &table : live.tables) {
        for (const Column &column : table.columns) {
            if (column.type.kind == SqlType::Kind::Enum && column.type.enumName == name)
                return column.type.sql;
        }
    }
    return quoted(name);
}

void resolveType(Column &column, const QList<Enum> &enums, const Schema &live) {
    SqlType &type = column.type;
    if (type.kind == SqlType::Kind::Custom) {
        for (const auto &names : integerTypes) {
            if (type.sql.compare(names[1], Qt::CaseInsensitive) == 0 ||
                type.sql.compare(names[2], Qt::CaseInsensitive) == 0) {
                type.sql = names[0].toString();
                column.identity = Identity::Serial;
                column.defaultValue = {};
            }
        }
        type.enumName = enumNamedBy(type.sql, enums);
        if (!type.enumName.name.isEmpty() && !type.sql.contains(u'['))
            type.kind = SqlType::Kind::Enum;
    } else if (type.kind == SqlType::Kind::Enum) {
        dropDefaultNamespace(type.enumName, live);
        type.sql = enumTypeSql(type.enumName, live);
    } else {
        type.sql = std::ranges::find(conventionalTypes, type.kind, [](const auto &entry) {
                       return entry.first;
                   })->second.toString();
    }
}

void resolveColumn(Column &column, const QList<Enum> &enums, const Schema &live) {
    resolveType(column, enums, live);
    Expression &value = column.defaultValue;
    if (value.kind != Expression::Kind::Sql)
        value.sql = conventionalDefault(value.kind, column.type);
    else if (value.sql.compare(u"null", Qt::CaseInsensitive) == 0 ||
             value.sql.startsWith(u"null::", Qt::CaseInsensitive))
        value = {};
    if (column.identity == Identity::AutoIncrement)
        column.identity = Identity::ByDefault;
    column.nullable = column.nullable && column.identity == Identity::None;
    column.onConflict = OnConflict::Default;
    if (column.collation == u"default")
        setCollation(column, {});
}

void resolveIndex(Index &index, const Table &table) {
    index.onConflict = OnConflict::Default;
    index.valid = index.valid || table.partitionBy.isEmpty();
    index.method = index.method.toLower();
    if (index.method == u"btree")
        index.method.clear();
    index.isConstraint = index.isConstraint || index.deferral != Deferral::NotDeferrable;
    for (IndexKey &key : index.keys) {
        if (key.column.isEmpty()) {
            moveCollationToKey(key);
            // The server stores "(name)" as the plain column.
            QStringList words = wordsOf(key.expression.sql);
            words.removeIf([](const QString &word) { return word == u"(" || word == u")"; });
            if (const QStringList names = words.size() == 1 ? syntax().columnsIn(key.expression.sql) : QStringList();
                names.size() == 1) {
                key.column = names.first();
                key.expression = {};
            }
        }
        if (key.nulls == (key.descending ? IndexKey::Nulls::First : IndexKey::Nulls::Last))
            key.nulls = IndexKey::Nulls::Default;
        if (const Column *column = key.collation.isEmpty() ? nullptr : table.column(key.column);
            column && collationOf(*column) == collationOf(key))
            setCollation(key, {});
    }
}

void resolvePattern(Constraint &check, const Table &table) {
    const QString name = check.columns.value(0);
    const QString pattern =
        check.pattern == Constraint::Pattern::Email ? uR"(^[^@]+@[^@]+\.[^@]+$)"_s : u"^https?://"_s;
    const QString matches = u"%1 ~ %2"_s.arg(quoted(name), literal(pattern));
    const Column *column = table.column(name);
    check.expression = {column && column->nullable ? u"%1 IS NULL OR (%2)"_s.arg(quoted(name), matches) : matches};
}

} // namespace

SqlType storedType(const QString &sql) {
    const auto found = std::ranges::find(conventionalTypes, sql, [](const auto &entry) { return entry.second; });
    return {found == conventionalTypes.end() ? SqlType::Kind::Custom : found->first, sql};
}

Expression storedDefault(const QString &sql, const SqlType &type) {
    if (sql.startsWith(u"NULL::"))
        return {};
    for (const Expression::Kind kind :
         {Expression::Kind::Now, Expression::Kind::RandomId, Expression::Kind::EmptyArray}) {
        if (sql == conventionalDefault(kind, type))
            return {sql, kind};
    }
    return {sql};
}

Schema resolveSchema(Schema declared, const Schema &live) {
    for (Enum &type : declared.enums) {
        dropDefaultNamespace(type.name, live);
        for (QualifiedName &name : type.formerNames)
            dropDefaultNamespace(name, live);
    }
    for (Table &table : declared.tables) {
        dropDefaultNamespace(table.name, live);
        for (QualifiedName &name : table.formerNames)
            dropDefaultNamespace(name, live);
        for (Column &column : table.columns)
            resolveColumn(column, declared.enums, live);
        for (Index &index : table.indexes)
            resolveIndex(index, table);
        for (Constraint &constraint : table.constraints) {
            dropDefaultNamespace(constraint.reference.table, live);
            constraint.onConflict = OnConflict::Default;
            if (constraint.pattern != Constraint::Pattern::None)
                resolvePattern(constraint, table);
            for (const QString &name :
                 constraint.kind == Constraint::Kind::PrimaryKey ? constraint.columns : QStringList()) {
                if (Column *column = table.column(name))
                    column->nullable = false;
            }
        }
    }
    return declared;
}

QString serialTypeFor(const SqlType &type) {
    const TypeParts parts(type);
    return parts.isArray || parts.integerRank() < 0 ? QString() : integerTypes.at(parts.integerRank())[1].toString();
}

SqlType baseType(const SqlType &type, const Schema &live) {
    SqlType base = type;
    // A domain in another namespace may bear the name of the type that it is based on.
    for (QList<const UnmanagedObject *> seen;;) {
        const UnmanagedObject *domain = domainOf(base, live);
        if (!domain || seen.contains(domain))
            return base;
        seen << domain;
        const QString &name = domain->definition;
        base = {.sql = name.endsWith(u"[]") ? name : TypeParts(base).withArray(name)};
    }
}

bool isDomain(const SqlType &type, const Schema &live) {
    return !TypeParts(type).isArray && domainOf(type, live) != nullptr;
}

QString unboundedType(const SqlType &type) {
    const TypeParts parts(type);
    // Alone, "character" and "bit" mean a length of one.
    return parts.withArray(parts.name == u"character" ? u"bpchar"_s
                           : parts.name == u"bit"     ? u"bit varying"_s
                                                      : parts.name);
}

QString castSql(const QString &value, const QString &type) {
    return u"CAST(%1 AS %2)"_s.arg(value, type);
}

QString tooLongCondition(const QString &value, const SqlType &type) {
    const TypeParts parts(type);
    if (parts.is({u"name", u"\"char\""}))
        return castSql(castSql(value, type.meaning()), parts.withArray(u"text"_s)) + u" <> "_s +
               castSql(value, parts.withArray(u"text"_s));
    if (parts.limits.isEmpty() || !(parts.isText() || parts.name.startsWith(u"bit")))
        return {};
    return castSql(value, type.meaning()) + u" <> "_s + castSql(value, unboundedType(type));
}

Conversion::Conversion(const AlterColumn &change) {
    const SqlType &type = change.to.type;
    const TypeParts from(change.from.type);
    const TypeParts to(type);
    if (!change.to.conversion.isEmpty()) {
        value = castSql(u'(' + change.to.conversion + u')', unboundedType(type));
        return;
    }
    rewrites = !keepsBytes(from, to);
    mayFail = rewrites && !widens(from, to);
    if (mayFail && (from.name != to.name || from.isArray != to.isArray))
        value = castSql(castSource(change), unboundedType(type));
}

QString lossCondition(AlterColumn change, const Schema &live) {
    change.from.type = baseType(change.from.type, live);
    change.to.type = baseType(change.to.type, live);
    const SqlType &type = change.to.type;
    if (!change.to.conversion.isEmpty())
        return tooLongCondition(u'(' + change.to.conversion + u')', type);
    if (!Conversion(change).mayFail)
        return {};

    const TypeParts from(change.from.type);
    const TypeParts to(type);
    const QString column = quoted(change.to.name);
    const QString source = castSource(change);
    const QString converted = castSql(source, type.meaning());
    const QString roundTrip = castSql(converted, change.from.type.meaning());
    if ((from.isNumber() && to.isNumber()) || (from.isTemporal() && to.isTemporal()))
        return roundTrip + u" <> "_s + column;
    if (from.name != to.name && !to.isText() &&
        from.is({u"inet", u"box", u"circle", u"lseg", u"path", u"polygon", u"vector"}))
        return castSql(roundTrip, u"text"_s) + u" <> "_s + castSql(column, u"text"_s);
    if ((from.name == u"jsonb" && to.isNumber() && !to.is({u"boolean", u"money"})) ||
        (from.isText() && to.is({u"real", u"double precision"})))
        return castSql(castSql(converted, to.withArray(u"text"_s)), to.withArray(u"numeric"_s)) + u" <> "_s +
               castSql(column, to.withArray(u"numeric"_s));
    if (const QString ignored = from.isText() ? ignoredInText(column, converted, to) : QString(); !ignored.isEmpty())
        return ignored;
    if (!to.limits.isEmpty() && (to.isNumber() || to.isTemporal()))
        return converted + u" <> "_s + castSql(source, unboundedType(type));
    return tooLongCondition(source, type);
}

} // namespace mortise::postgres
