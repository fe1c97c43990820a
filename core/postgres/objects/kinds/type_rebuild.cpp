#include "core/postgres/objects/kinds/type_rebuild.h"

#include "core/postgres/objects/kinds/composite_shape.h"
#include "core/postgres/objects/kinds/domain_shape.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/type_users.h"
#include "core/postgres/parser.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool holdsArrays(const Column &column) {
    return column.type.sql.endsWith(u']');
}

} // namespace

std::optional<TypeRebuild> TypeRebuild::of(const Plan &plan, const ObjectChange &change) {
    const ObjectKind kind = change.to.key.kind;
    if ((kind != ObjectKind::Domain && kind != ObjectKind::CompositeType) || change.from.key.kind != kind ||
        !rulesFor(kind)->mustRemake(plan, change))
        return std::nullopt;
    const TypeUsers users(plan, change.from.key);
    TypeRebuild rebuild;
    rebuild.change = change;
    rebuild.columns = users.plain + users.nested;
    if (kind == ObjectKind::Domain) {
        rebuild.addPart({}, DomainShape(spelledStatementsOf(change.from)).base.meaning,
                        DomainShape(spelledStatementsOf(change.to)).base.meaning, plan.live);
    } else {
        const CompositeChange attributes(change);
        rebuild.m_keepsOrder =
            std::ranges::equal(attributes.from, attributes.to, {}, &Attribute::name, &Attribute::name);
        for (const Attribute &wanted : attributes.to) {
            const auto old = std::ranges::find(attributes.from, wanted.name, &Attribute::name);
            rebuild.addPart(wanted.name, old == attributes.from.end() ? QString() : old->type.meaning,
                            wanted.type.meaning, plan.live);
        }
    }
    const auto canConvert = [&](const ObjectKey &key) {
        const Column &column = storingColumn(plan, key);
        return syntax().namesIn(column.type.sql).last() == change.from.key.name.name && column.generated.isEmpty() &&
               (rebuild.m_keepsOrder || !holdsArrays(column));
    };
    return users.isStored() && std::ranges::all_of(rebuild.columns, canConvert) ? std::optional(rebuild) : std::nullopt;
}

void TypeRebuild::addPart(const QString &name, const QString &from, const QString &to, const Schema &live) {
    Part &part = m_parts.emplace_back(Part{name});
    if (from.isEmpty())
        return;
    part.conversion = AlterColumn{.from = {.name = u"value"_s, .type = {.sql = from}},
                                  .to = {.name = u"value"_s, .type = {.sql = to}}};
    part.loss = from == to ? QString() : lossCondition(*part.conversion, live);
}

QString TypeRebuild::within(const QString &sql, const Part &part, const QString &whole) {
    const QString value = part.name.isEmpty() ? whole : u"(%1).%2"_s.arg(whole, quoted(part.name));
    return syntax().replaceColumns(sql, [&](const QString &) { return value; });
}

QString TypeRebuild::valueOf(const Column &column) const {
    const QString name = quoted(column.name);
    const auto converted = [&](const Part &part) {
        const QString value = part.conversion ? Conversion(*part.conversion).value : u"NULL"_s;
        return within(value.isEmpty() ? u"value"_s : value, part, name);
    };
    if (holdsArrays(column))
        return castSql(castSql(name, u"text"_s), column.type.sql);
    if (change.to.key.kind == ObjectKind::Domain)
        return converted(m_parts.first());
    QStringList values;
    std::ranges::transform(m_parts, std::back_inserter(values), converted);
    return u"CASE WHEN num_nulls(%1) = 0 THEN %2 END"_s.arg(
        name, castSql(u"ROW(%1)"_s.arg(values.join(u", "_s)), column.type.sql));
}

QString TypeRebuild::lossIn(const Column &column) const {
    QStringList losses;
    for (const Part &part : m_parts) {
        if (!part.loss.isEmpty())
            losses << within(part.loss, part, holdsArrays(column) ? u"element"_s : quoted(column.name));
    }
    const QString loss = losses.join(u" OR "_s);
    return loss.isEmpty() || !holdsArrays(column) ? loss : anyElementOf(quoted(column.name), loss);
}

// In the server's spelling checks have their names, which the old form's would otherwise change.
Step TypeRebuild::creation() const {
    const QStringList statements = spelledStatementsOf(change.to);
    return {.sql = change.to.key.kind == ObjectKind::Domain ? asOneStatement(statements) : statements.first(),
            .summary = describe(change),
            .hazards =
                change.destroysData ? QList{Hazard::BreaksClients, Hazard::DestroysData} : QList{Hazard::BreaksClients},
            .doneWhen = isDone()};
}

// Where the order stays, to convert again changes nothing.
QString TypeRebuild::isDone() const {
    if (m_keepsOrder)
        return hasDefinition(change);
    QStringList names;
    std::ranges::transform(m_parts, std::back_inserter(names), &Part::name);
    return u"ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = %1 AND NOT attisdropped ORDER BY attnum) = "
           "ARRAY[%2]::text[]"_s.arg(regclassOf(change.to.key.name), literalList(names));
}

QList<Blocker> TypeRebuild::findLosses(Connection &connection, const Plan &plan) const {
    QList<Blocker> blockers;
    for (const ObjectKey &key : columns) {
        if (const auto found = findLostValues(connection, plan, key, lossIn(storingColumn(plan, key)),
                                              change.to.key.describe(), infoOf(change).key()))
            blockers << *found;
    }
    return blockers;
}

} // namespace mortise::postgres
