#include "core/postgres/objects/kinds/rights.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

const QStringList &privilegeNames() {
    static const QStringList names{u"SELECT"_s,   u"INSERT"_s,     u"UPDATE"_s,  u"DELETE"_s,
                                   u"TRUNCATE"_s, u"REFERENCES"_s, u"TRIGGER"_s, u"MAINTAIN"_s,
                                   u"EXECUTE"_s,  u"USAGE"_s,      u"CREATE"_s};
    return names;
}

unsigned privilegeBit(const QString &name) {
    const qsizetype position = privilegeNames().indexOf(name);
    return position < 0 ? 0 : 1U << position;
}

QStringList privilegesIn(unsigned bits) {
    QStringList names = privilegeNames();
    names.removeIf([&](const QString &name) { return (bits & privilegeBit(name)) == 0; });
    return names;
}

/// ALL is an empty name.
QStringList privilegesNamedBy(const QJsonObject &grant, const QString &column) {
    if (!grant.contains(u"privileges"))
        return {QString()};
    QStringList names;
    for (const QJsonValue privilege : grant[u"privileges"].toArray()) {
        const QStringList columns = namePartsOf(privilege[u"AccessPriv"][u"cols"]);
        if (column.isEmpty() ? columns.isEmpty() : columns.contains(column))
            names << privilege[u"AccessPriv"][u"priv_name"].toString().toUpper();
    }
    return names;
}

constexpr int firstWithMaintain = 170000;

} // namespace

Guarded guardedOf(ObjectKind kind) {
    switch (kind) {
    case ObjectKind::Column:
        return Guarded::Column;
    case ObjectKind::Sequence:
        return Guarded::Sequence;
    case ObjectKind::Namespace:
        return Guarded::Namespace;
    case ObjectKind::Enum:
    case ObjectKind::Domain:
    case ObjectKind::CompositeType:
    case ObjectKind::RangeType:
        return Guarded::Type;
    default:
        return factsOf(kind).space == NameSpace::Routine ? Guarded::Routine : Guarded::Table;
    }
}

Rights Rights::fromValue(const QString &value) {
    Rights rights;
    for (const QString &word : value.split(u", "_s, Qt::SkipEmptyParts)) {
        const unsigned bit = privilegeBit(word.section(u'*', 0, 0));
        rights = rights | Rights{bit, word.endsWith(u'*') ? bit : 0};
    }
    return rights;
}

Rights Rights::all(Guarded guarded, int serverVersion) {
    static const QHash<Guarded, Rights> rights{
        {Guarded::Table, fromValue(u"SELECT, INSERT, UPDATE, DELETE, TRUNCATE, REFERENCES, TRIGGER"_s)},
        {Guarded::Column, fromValue(u"SELECT, INSERT, UPDATE, REFERENCES"_s)},
        {Guarded::Sequence, fromValue(u"SELECT, UPDATE, USAGE"_s)},
        {Guarded::Routine, fromValue(u"EXECUTE"_s)},
        {Guarded::Type, fromValue(u"USAGE"_s)},
        {Guarded::Namespace, fromValue(u"USAGE, CREATE"_s)}};
    const bool maintains = guarded == Guarded::Table && serverVersion >= firstWithMaintain;
    return rights.value(guarded) | Rights{maintains ? privilegeBit(u"MAINTAIN"_s) : 0};
}

Rights Rights::builtIn(Guarded guarded, bool isOwner, bool isPublic, int serverVersion) {
    const bool isOpen = guarded == Guarded::Routine || guarded == Guarded::Type;
    return (isOwner && guarded != Guarded::Column) || (isPublic && isOpen) ? all(guarded, serverVersion) : Rights();
}

QString Rights::value() const {
    QStringList words = privilegesIn(held);
    for (QString &word : words)
        word += (passable & privilegeBit(word)) == 0 ? QString() : u"*"_s;
    return words.join(u", "_s);
}

void RightsClause::check(const QJsonObject &grant, Guarded guarded, const QString &column) {
    const Rights possible = Rights::all(guarded, firstWithMaintain);
    for (const QString &name : privilegesNamedBy(grant, column)) {
        if (!name.isEmpty() && (possible.held & privilegeBit(name)) == 0)
            throw Error(Tr::tr("%1 is no privilege of such an object. Write ALL, or some of these: %2.")
                            .arg(name, possible.value()));
    }
}

RightsClause::RightsClause(QString statement, const QJsonObject &grant, Guarded guarded, const QString &column,
                           int serverVersion)
    : sql(std::move(statement)) {
    const QStringList names = privilegesNamedBy(grant, column);
    const bool isAll = names.contains(QString());
    const unsigned named = (isAll ? Rights::all(guarded, serverVersion) : Rights::fromValue(names.join(u", "_s))).held;
    const bool hasOption = grant[u"grant_option"].toBool();
    if (grant[u"is_grant"].toBool()) {
        rights = {named, hasOption ? named : 0};
    } else {
        rights = {hasOption ? 0 : named, named};
        effect = isAll && !hasOption ? Effect::Clears : Effect::Revokes;
    }
}

Rights RightsClause::combined(Rights start, QList<RightsClause> clauses) {
    std::ranges::stable_sort(clauses, {}, &RightsClause::effect);
    for (const RightsClause &clause : std::as_const(clauses))
        start = clause.grants() ? start | clause.rights : start.beyond(clause.rights);
    return start;
}

QString RightsWriter::listOf(unsigned privileges) const {
    QStringList words = privileges == all.held && privilegesIn(privileges).size() > 1 ? QStringList{u"ALL"_s}
                                                                                      : privilegesIn(privileges);
    for (QString &word : words)
        word += column.isEmpty() ? QString() : u" (%1)"_s.arg(quoted(column));
    return words.join(u", "_s);
}

QStringList RightsWriter::revocations(Rights from, Rights to) const {
    const Rights lost = from.beyond(to);
    QStringList statements;
    if (lost.held != 0)
        statements << u"%1REVOKE %2 ON %3 FROM %4"_s.arg(opening, listOf(lost.held), target, role);
    if (const unsigned options = lost.passable & ~lost.held; options != 0)
        statements << u"%1REVOKE GRANT OPTION FOR %2 ON %3 FROM %4"_s.arg(opening, listOf(options), target, role);
    return statements;
}

QStringList RightsWriter::grants(Rights to) const {
    QStringList statements;
    if (to.held != to.passable)
        statements << u"%1GRANT %2 ON %3 TO %4"_s.arg(opening, listOf(to.held & ~to.passable), target, role);
    if (to.passable != 0)
        statements << u"%1GRANT %2 ON %3 TO %4 WITH GRANT OPTION"_s.arg(opening, listOf(to.passable), target, role);
    return statements;
}

void RightsWriter::addSteps(StepWriter &writer, const ObjectChange &change, std::optional<Rights> certain) const {
    const Rights from = Rights::of(change.from);
    const Rights to = Rights::of(change.to);
    const auto summaryOf = [&key = change.object().key](Rights before, Rights after) {
        return describe(ObjectChange{.from = {.value = before.value()}, .to = {.key = key, .value = after.value()}});
    };
    if (const Rights unknown = to.beyond(all); unknown.held != 0)
        return writer.refuse(
            Tr::tr("cannot grant %1: this version of PostgreSQL has no such privilege. Leave it out, or "
                   "write ALL.")
                .arg(unknown.value()));
    for (const QString &sql : revocations(from, to))
        writer.add({.sql = sql,
                    .summary = summaryOf(from, from & to),
                    .hazards = certain.value_or(from).isEmpty() ? QList<Hazard>() : QList{Hazard::BreaksClients}});
    const Rights gained = to.beyond(certain.value_or(from));
    const unsigned granted = gained.held | gained.passable;
    for (const QString &sql : grants({granted, to.passable & granted}))
        writer.add(
            {.sql = sql, .summary = summaryOf(certain.value_or(from) & to, to), .hazards = {Hazard::WidensAccess}});
}

void RightsWriter::declare(SchemaObject &object, Rights builtIn) const {
    const Rights rights = Rights::of(object);
    const bool clears = rights.isEmpty() || !builtIn.beyond(rights).isEmpty();
    object.value = rights.value();
    object.amendments = revocations(clears ? all : Rights(), {}) + grants(rights);
    object.definition = object.amendments.takeFirst();
}

ObjectChange withBothSides(ObjectChange change, Rights builtIn) {
    for (SchemaObject *side : {&change.from, &change.to})
        side->value = side->value.value_or(builtIn.value());
    return change;
}

QList<SchemaObject> takeObjects(Schema &schema, ObjectKind kind) {
    const auto isOther = [&](const SchemaObject &object) { return object.key.kind != kind; };
    const auto taken = std::ranges::stable_partition(schema.objects, isOther);
    const QList<SchemaObject> objects(taken.begin(), taken.end());
    schema.objects.resize(schema.objects.size() - objects.size());
    return objects;
}

QList<SchemaObject> joinedByKey(const QList<SchemaObject> &objects) {
    QList<SchemaObject> joined;
    QHash<ObjectKey, qsizetype> positions;
    for (const SchemaObject &object : objects) {
        if (const qsizetype position = positions.value(nodeOf(object.key), -1); position >= 0) {
            joined[position].amendments << object.definition << object.amendments;
        } else {
            positions.insert(nodeOf(object.key), joined.size());
            joined << object;
        }
    }
    return joined;
}

QString differingRightsSql(const QString &acl, const QString &builtIn) {
    return uR"sql((
    SELECT CASE WHEN grantee <> 0 THEN pg_get_userbyid(grantee) END AS role,
           coalesce(string_agg(privilege, ', ') FILTER (WHERE is_held), '') AS value
    FROM (SELECT grantee, privilege_type || CASE WHEN is_grantable THEN '*' ELSE '' END, true, ordinality
          FROM aclexplode(nullif(%1, '{}')) WITH ORDINALITY
          UNION ALL SELECT grantee, privilege_type, false, NULL FROM aclexplode(%2)) AS entries (grantee, privilege, is_held, place)
    GROUP BY grantee
    HAVING array_agg(DISTINCT privilege ORDER BY privilege) FILTER (WHERE is_held)
           IS DISTINCT FROM array_agg(privilege ORDER BY privilege) FILTER (WHERE NOT is_held)
    ORDER BY min(place) NULLS FIRST) AS rights)sql"_s.arg(acl, builtIn);
}

} // namespace mortise::postgres
