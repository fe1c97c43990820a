#include "core/postgres/missing_casts.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/objects/kinds/type_layouts.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The usual built-in types other than text, each with those among them that some version of the server casts it to.
const QHash<QString, QStringList> &builtInCasts() {
    static const QStringList integers{u"smallint"_s, u"integer"_s, u"bigint"_s};
    static const QStringList numbers = integers + QStringList{u"numeric"_s, u"real"_s, u"double precision"_s};
    static const QString time = u"time without time zone"_s;
    static const QString zonedTime = u"time with time zone"_s;
    static const QString stamp = u"timestamp without time zone"_s;
    static const QString zonedStamp = u"timestamp with time zone"_s;
    static const QHash<QString, QStringList> casts{
        {u"smallint"_s, numbers + QStringList{u"bytea"_s}},
        {u"integer"_s, numbers + QStringList{u"bytea"_s, u"money"_s, u"boolean"_s}},
        {u"bigint"_s, numbers + QStringList{u"bytea"_s, u"money"_s}},
        {u"numeric"_s, numbers + QStringList{u"money"_s}},
        {u"real"_s, numbers},
        {u"double precision"_s, numbers},
        {u"money"_s, {u"numeric"_s}},
        {u"boolean"_s, {u"integer"_s}},
        {u"bytea"_s, integers},
        {u"date"_s, {stamp, zonedStamp}},
        {stamp, {u"date"_s, time, zonedStamp}},
        {zonedStamp, {u"date"_s, time, zonedTime, stamp}},
        {time, {zonedTime, u"interval"_s}},
        {zonedTime, {time}},
        {u"interval"_s, {time}},
        {u"json"_s, {u"jsonb"_s}},
        {u"jsonb"_s, numbers + QStringList{u"json"_s, u"boolean"_s}},
        {u"inet"_s, {u"cidr"_s}},
        {u"cidr"_s, {u"inet"_s}},
        {u"uuid"_s, {}},
        {u"xml"_s, {}},
        {u"tsvector"_s, {}},
        {u"point"_s, {}}};
    return casts;
}

constexpr QStringView onlyNullsOpening = u"CAST(CAST('no cast for the value ' || ";

/// False for a type of which too little is known.
bool lacksCast(const TypeLayouts &layouts, const Schema &live, const QString &fromType, const QString &toType) {
    using enum TypeLayout::Form;
    const TypeLayout from = layouts.before(fromType);
    const TypeLayout to = layouts.after(toType);
    const QString source = unboundedType({.sql = from.base});
    const QString target = unboundedType({.sql = to.base});
    const auto isOwnCast = [&](const UnmanagedObject &object) {
        return object.kind == u"cast" && object.name.name == source + u" as "_s + target;
    };
    if (source == target || std::ranges::any_of(live.unmanaged, isOwnCast))
        return false;
    if (from.form == Array && to.form == Array)
        return lacksCast(layouts, live, from.inner.first(), to.inner.first());
    return (from.form != Plain || builtInCasts().contains(source)) &&
           (to.form != Plain || builtInCasts().contains(target)) && !builtInCasts().value(source).contains(target) &&
           (from.form != Range || to.form != Multirange);
}

} // namespace

void supplyMissingCasts(Plan &plan) {
    std::optional<TypeLayouts> layouts;
    for (Change &change : plan.diff.changes) {
        auto *altered = std::get_if<AlterColumn>(&change);
        if (!altered || !altered->to.conversion.isEmpty() || !altered->to.generated.isEmpty())
            continue;
        const SqlType &from = altered->from.type;
        const SqlType &to = altered->to.type;
        // An enum's values go by way of text in any case.
        if (from.meaning() == to.meaning() || !(from.enumName.name + to.enumName.name).isEmpty())
            continue;
        if (!layouts)
            layouts.emplace(plan);
        if (!lacksCast(*layouts, plan.live, from.meaning(), to.meaning()))
            continue;
        const QString text = castSql(quoted(altered->to.name), u"text"_s);
        altered->to.conversion = layouts->lossIn(text, from.meaning(), to.meaning()).isEmpty()
                                     ? text
                                     : onlyNullsOpening.toString() + text + u" AS integer) AS text)"_s;
    }
}

bool convertsOnlyNulls(const AlterColumn &change) {
    return change.to.conversion.startsWith(onlyNullsOpening);
}

} // namespace mortise::postgres
