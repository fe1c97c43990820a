#include "core/postgres/analysis/types.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/statement_source.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

constexpr int finestTime = 6; // digits of a second

bool isNamed(const TypeUse &use, WordChoice names) {
    return use.type && use.type->space == systemSpace && std::ranges::find(names, use.type->name) != names.end();
}

const QHash<QString, QString> &serialTypes() {
    static const QHash<QString, QString> types{{u"smallserial"_s, u"int2"_s}, {u"serial2"_s, u"int2"_s},
                                               {u"serial"_s, u"int4"_s},      {u"serial4"_s, u"int4"_s},
                                               {u"bigserial"_s, u"int8"_s},   {u"serial8"_s, u"int8"_s}};
    return types;
}

/// As the server prints it, so that a type that stays the same shows no change.
QString spellingOf(const Catalog &catalog, const TypeUse &use, const QualifiedName &written) {
    static const QHash<QString, QString> standard{{u"int2"_s, u"smallint"_s},
                                                  {u"int4"_s, u"integer"_s},
                                                  {u"int8"_s, u"bigint"_s},
                                                  {u"bool"_s, u"boolean"_s},
                                                  {u"float4"_s, u"real"_s},
                                                  {u"float8"_s, u"double precision"_s},
                                                  {u"varchar"_s, u"character varying%1"_s},
                                                  {u"varbit"_s, u"bit varying%1"_s},
                                                  {u"timestamp"_s, u"timestamp%1 without time zone"_s},
                                                  {u"timestamptz"_s, u"timestamp%1 with time zone"_s},
                                                  {u"time"_s, u"time%1 without time zone"_s},
                                                  {u"timetz"_s, u"time%1 with time zone"_s}};
    static const QRegularExpression plain(u"^[a-z_][a-z0-9_]*$"_s);
    const auto part = [](const QString &name) { return name.contains(plain) && name != u"char" ? name : quoted(name); };
    const QString limits =
        use.limits.isEmpty() || written.name == u"interval" ? QString() : u"(%1)"_s.arg(use.limits.join(u','));
    const QString array = use.isArray ? u"[]"_s : QString();
    const bool isBuiltIn = use.type && use.type->space == systemSpace;
    if (isBuiltIn && standard.contains(written.name))
        return QString(standard.value(written.name)).replace(u"%1"_s, limits) + array;
    if (isBuiltIn && written.name == u"bpchar" && !limits.isEmpty())
        return u"character"_s + limits + array;
    const QString space = use.type ? use.type->space : written.schema;
    const bool isBare = isBuiltIn || space.isEmpty() || space == catalog.home;
    return (isBare ? QString() : QString(part(space) + u'.')) + part(written.name) + limits + array;
}

bool limitsAdmit(const TypeUse &to, const QStringList &old) {
    const auto limit = [](const QStringList &limits, qsizetype position) { return limits.value(position).toInt(); };
    if (to.limits.isEmpty() || to.limits == old)
        return true;
    if (to.isArray)
        return false;
    if (isNamed(to, {u"timestamp", u"timestamptz", u"time", u"timetz"}))
        return limit(to.limits, 0) >= (old.isEmpty() ? finestTime : limit(old, 0));
    return !old.isEmpty() && isNamed(to, {u"varchar", u"varbit", u"numeric"}) && limit(to.limits, 0) >= limit(old, 0) &&
           limit(to.limits, 1) == limit(old, 1);
}

} // namespace

TypeUse typeNamed(const Catalog &catalog, const Node &typeName) {
    const QStringList parts = typeName["names"].names();
    QualifiedName name{parts.value(parts.size() - 2), parts.value(parts.size() - 1)};
    if (isSerial(typeName))
        name = {systemSpace, serialTypes().value(name.name)};
    Entry *found = catalog.find(Catalog::Shelf::Types, name.schema, name.name);
    TypeUse use{found ? found->as<TypeEntry>() : nullptr, static_cast<bool>(typeName["arrayBounds"])};
    for (const Node &limit : typeName["typmods"].items())
        use.limits << limit.constant() + plainColumnOf(limit);
    if (isNamed(use, {u"numeric"}) && use.limits.size() == 1)
        use.limits << u"0"_s;
    use.sql = spellingOf(catalog, use, name);
    return use;
}

QString argumentName(const Catalog &catalog, const Node &typeName) {
    const TypeUse use = typeNamed(catalog, typeName);
    return (use.type ? use.type->name : typeName["names"].names().last()) + (use.isArray ? u"[]"_s : QString());
}

bool isSerial(const Node &typeName) {
    const QStringList parts = typeName["names"].names();
    return parts.size() == 1 && serialTypes().contains(parts.first());
}

QStringList limitsIn(const QString &spelling) {
    const qsizetype opening = spelling.lastIndexOf(u'(');
    return opening < 0 ? QStringList() : spelling.mid(opening + 1).section(u')', 0, 0).split(u',');
}

TypeUse storedAs(const TypeUse &use) {
    return use.type && use.type->kind == ObjectKind::Domain && !use.isArray ? storedAs(use.type->base) : use;
}

bool isConstrainedDomain(const TypeUse &use) {
    return use.type && use.type->kind == ObjectKind::Domain && !use.isArray &&
           (use.type->notNull || !use.type->checks.isEmpty() || isConstrainedDomain(use.type->base));
}

bool isUtcZone(const QString &zone) {
    static const QRegularExpression utc(uR"(^(Etc/)?(UTC|UCT|GMT[+-]?0?|Universal|Zulu|Greenwich|0)$)"_s,
                                        QRegularExpression::CaseInsensitiveOption);
    return zone.contains(utc);
}

bool keepsStoredValues(const Catalog &catalog, const TypeUse &from, const TypeUse &to) {
    if (!from.type || !to.type)
        return !from.sql.isEmpty() && from.sql == to.sql;
    if (from.type == to.type && from.isArray == to.isArray)
        return limitsAdmit(to, from.limits);
    const TypeUse source = storedAs(from);
    const TypeUse target = storedAs(to);
    if (isConstrainedDomain(to) || !source.type || !target.type || source.isArray != target.isArray)
        return false;
    if (source.type == target.type)
        return limitsAdmit(target, from.limits);
    const bool keepsInstant = catalog.session.isUtc && isNamed(source, {u"timestamp", u"timestamptz"}) &&
                              isNamed(target, {u"timestamp", u"timestamptz"});
    return !source.isArray && limitsAdmit(target, {}) &&
           (keepsInstant || catalog.castBetween(*source.type, *target.type) == Catalog::Cast::Binary);
}

bool keepsOrdering(const TypeUse &from, const TypeUse &to) {
    const TypeUse source = storedAs(from);
    const TypeUse target = storedAs(to);
    const auto areBoth = [&](WordChoice names) { return isNamed(source, names) && isNamed(target, names); };
    return source.type == target.type || areBoth({u"text", u"varchar"}) || areBoth({u"inet", u"cidr"});
}

bool lacksAssignmentCast(const Catalog &catalog, const TypeUse &from, const TypeUse &to) {
    const TypeUse source = storedAs(from);
    const TypeUse target = storedAs(to);
    if (!catalog.isWhole || !source.type || !target.type || (target.type->category == u'S' && !target.isArray))
        return false;
    if (source.isArray != target.isArray)
        return true;
    if (source.isArray)
        return lacksAssignmentCast(catalog, {source.type}, {target.type});
    return catalog.castBetween(*source.type, *target.type) < Catalog::Cast::Assignment;
}

bool canFail(const TypeUse &from, const TypeUse &to) {
    const bool widensInteger = (isNamed(from, {u"int2"}) && isNamed(to, {u"int4"})) ||
                               (isNamed(from, {u"int2", u"int4"}) && isNamed(to, {u"int8"})) ||
                               (isNamed(from, {u"int2", u"int4", u"int8"}) && isNamed(to, {u"numeric", u"float8"}));
    return !to.limits.isEmpty() || !(widensInteger || isNamed(to, {u"text", u"varchar"}));
}

bool losesPrecision(const TypeUse &from, const TypeUse &to) {
    const TypeUse source = storedAs(from);
    const TypeUse target = storedAs(to);
    constexpr int unlimited = 1000;
    const auto decimalsOf = [](const TypeUse &use) {
        if (isNamed(use, {u"int2", u"int4", u"int8"}))
            return 0;
        if (isNamed(use, {u"date"}))
            return -1;
        if (isNamed(use, {u"float4"}))
            return unlimited - 1;
        const bool isTime = use.type->category == u'D';
        return use.limits.isEmpty() ? (isTime ? finestTime : unlimited) : use.limits.value(isTime ? 0 : 1).toInt();
    };
    return source.type && target.type && source.type->category == target.type->category &&
           (source.type->category == u'N' || source.type->category == u'D') && decimalsOf(target) < decimalsOf(source);
}

bool cutsText(const TypeUse &from, const TypeUse &cast) {
    return isNamed(cast, {u"varchar", u"bpchar"}) && !cast.limits.isEmpty() &&
           (from.limits.isEmpty() || from.limits.first().toInt() > cast.limits.first().toInt());
}

bool compareAsKeys(const Catalog &catalog, const TypeUse &one, const TypeUse &other) {
    const TypeUse left = storedAs(one);
    const TypeUse right = storedAs(other);
    const auto areBoth = [&](WordChoice names) { return isNamed(left, names) && isNamed(right, names); };
    // An extension's operator is found only on the search path.
    const bool isOnPath = left.type && (left.type->space == systemSpace || left.type->kind == ObjectKind::Enum ||
                                        catalog.initialSession.path.contains(left.type->space));
    return (left.type == right.type && isOnPath) || areBoth({u"int2", u"int4", u"int8", u"numeric"}) ||
           areBoth({u"text", u"varchar"});
}

QList<Routine *> routinesCalledBy(const Catalog &catalog, const Node &call) {
    const QStringList parts = call["funcname"].names();
    QList<Routine *> routines;
    for (Entry *entry :
         catalog.findAll(Catalog::Shelf::Routines, parts.value(parts.size() - 2), parts.value(parts.size() - 1)))
        routines << entry->as<Routine>();
    return routines;
}

bool isVolatile(const Catalog &catalog, const Node &expression) {
    return std::ranges::any_of(expression.all("FuncCall"), [&](const Node &call) {
        const QList<Routine *> routines = routinesCalledBy(catalog, call);
        return catalog.builtIns.value(call["funcname"].names().last(), routines.isEmpty()) ||
               std::ranges::any_of(routines, &Routine::isVolatile);
    });
}

Node expressionTree(const QString &sql) {
    return Source(u"SELECT (%1\n)"_s.arg(sql)).node["targetList"].items("ResTarget").value(0)["val"];
}

} // namespace mortise::postgres::analysis
