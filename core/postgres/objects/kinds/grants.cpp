#include "core/base/error.h"
#include "core/diff/dependency_graph.h"
#include "core/postgres/objects/kinds/column_grants.h"
#include "core/postgres/objects/kinds/default_privileges.h"
#include "core/postgres/objects/kinds/grant_subjects.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/statement_order.h"

#include <QJsonArray>

#include <algorithm>

// A grant is all that one role may do with one object. It is listed only where that differs from what is built in, and
// to drop it is to go back to that.

namespace mortise::postgres {
namespace {

RightsWriter grantWriter(const ObjectKey &grant, const Roles &roles) {
    static const QHash<Guarded, QString> keywords{{Guarded::Sequence, u"SEQUENCE"_s},
                                                  {Guarded::Routine, u"FUNCTION"_s},
                                                  {Guarded::Type, u"TYPE"_s},
                                                  {Guarded::Namespace, u"SCHEMA"_s}};
    const ObjectKey subject = grant.subject().value_or(grant);
    const Guarded guarded = guardedOf(subject.kind);
    const QString keyword =
        subject.kind == ObjectKind::Procedure ? u"PROCEDURE"_s : keywords.value(guarded, u"TABLE"_s);
    const bool isOwners = grant.role == roles.ownerOf(subject);
    return {.target = keyword + u' ' + quoted(subject.name) +
                      (guarded == Guarded::Routine ? u"(%1)"_s.arg(subject.signature) : QString()),
            .column = subject.member,
            .role = isOwners ? roles.portableSql(grant.role) : roleSql(grant.role),
            .all = Rights::all(guarded, roles.serverVersion())};
}

void finishGrant(SchemaObject &grant, const Roles &roles) {
    grantWriter(grant.key, roles).declare(grant, roles.builtInFor(grant.key));
}

ObjectKey grantSubjectOf(const QString &type, const QJsonValue &object) {
    if (type == u"TABLE" || type == u"SEQUENCE")
        return {type == u"TABLE" ? ObjectKind::Table : ObjectKind::Sequence, relationNameOf(object)};
    if (type == u"FUNCTION" || type == u"PROCEDURE" || type == u"ROUTINE")
        return routineKeyOf(type == u"PROCEDURE" ? ObjectKind::Procedure : ObjectKind::Function, object);
    if (type == u"TYPE" || type == u"DOMAIN")
        return {ObjectKind::Domain, dottedNameOf(object)};
    if (type != u"SCHEMA")
        throw Error(
            Tr::tr("Mortise manages privileges only on namespaces and on what is in them. Put this statement in "
                   "a migration from 'mortise new --empty'."));
    return {ObjectKind::Namespace, {{}, object[u"String"][u"sval"].toString()}};
}

/// The columns that a statement names, with an empty name where it is also about the whole object.
QStringList grantedColumnsOf(const ObjectStatement &statement) {
    QStringList columns;
    for (const QJsonValue privilege : statement[u"privileges"].toArray()) {
        const QStringList named = namePartsOf(privilege[u"AccessPriv"][u"cols"]);
        columns += named.isEmpty() ? QStringList{QString()} : named;
    }
    columns.removeDuplicates();
    return columns.isEmpty() ? QStringList{QString()} : columns;
}

/// Until it is spread, `ON ALL TABLES IN SCHEMA` is a grant on the namespace with "TABLE" as its member.
bool coversNamespace(const SchemaObject &grant) {
    return grant.key.subjectKind == ObjectKind::Namespace && !grant.key.member.isEmpty();
}

QList<SchemaObject> spreadOverNamespaces(const QList<SchemaObject> &grants, const Schema &declared,
                                         const Schema &live) {
    QList<SchemaObject> spread;
    const bool hasAny = std::ranges::any_of(grants, coversNamespace);
    const QList<ObjectKey> subjects = hasAny ? grantSubjectsOf(declared) : QList<ObjectKey>();
    const QString usual = live.defaultNamespace.isEmpty() ? u"public"_s : live.defaultNamespace;
    for (const SchemaObject &grant : grants) {
        if (!coversNamespace(grant)) {
            spread << grant;
            continue;
        }
        for (const ObjectKey &subject : subjects) {
            const QString home = subject.name.schema.isEmpty() ? usual : subject.name.schema;
            if (home == grant.key.name.name && isInGrantGroup(subject.kind, grant.key.member))
                spread.emplace_back(grant).key = subject.attachment(ObjectKind::Grant, grant.key.role);
        }
    }
    return spread;
}

struct GrantClauses {
    GrantClauses(const SchemaObject &grant, const Roles &roles, QHash<QString, QJsonObject> &trees) {
        for (const QString &sql : spelledStatementsOf(grant)) {
            if (!trees.contains(sql))
                trees.insert(sql, ParseTree(sql).node);
            const QJsonObject tree = trees.value(sql);
            (tree[u"targtype"].toString() == u"ACL_TARGET_OBJECT" ? specific : general)
                << RightsClause(sql, tree, guardedOf(grant.key.subjectKind.value_or(ObjectKind::Table)),
                                grant.key.member, roles.serverVersion());
        }
    }

    /// What is said of one object beats what is said of its whole namespace.
    Rights appliedTo(Rights builtIn) const {
        return RightsClause::combined(RightsClause::combined(builtIn, general), specific);
    }
    QList<RightsClause> all() const { return general + specific; }

    QList<RightsClause> general;
    QList<RightsClause> specific;
};

/// The declared grants with their values, and those on columns that a REVOKE on their table reaches.
QList<SchemaObject> withDeclaredRights(QList<SchemaObject> grants, const Schema &declared, const Schema &live,
                                       const Roles &roles) {
    QHash<QString, QJsonObject> trees;
    StatementOrder order(declared);
    TableRevocations revocations;
    for (const SchemaObject &grant : std::as_const(grants)) {
        if (guardedOf(grant.key.subjectKind.value_or(ObjectKind::Table)) != Guarded::Table)
            continue;
        QList<RightsClause> clauses = GrantClauses(grant, roles, trees).all();
        clauses.removeIf([](const RightsClause &clause) { return clause.grants(); });
        if (!clauses.isEmpty())
            revocations.insert(nodeOf(grant.key), {clauses, grant.origin});
    }
    for (SchemaObject &grant : grants) {
        const GrantClauses clauses(grant, roles, trees);
        grant.value = clauses.appliedTo(roles.builtInFor(grant.key)).value();
        order.refuseUndoneGrant(grant, clauses.all() + revocations.value(wholeGrantOf(grant.key)).clauses);
    }
    return grants + revokedColumnGrants(revocations, grants, declared, live);
}

/// The most that default privileges give each role on each object that the plan creates.
QHash<ObjectKey, SchemaObject> inheritedGrants(const Plan &plan, const QList<SchemaObject> &defaults,
                                               const Roles &roles) {
    QHash<ObjectKey, SchemaObject> grants;
    for (const ObjectKey &subject : defaults.isEmpty() ? QList<ObjectKey>() : grantSubjectsCreatedBy(plan)) {
        const QString home = subject.name.schema.isEmpty() ? plan.live.defaultNamespace : subject.name.schema;
        const QMap<QString, Rights> given = rightsByDefault(defaults, guardedOf(subject.kind),
                                                            subject.kind == ObjectKind::Namespace ? QString() : home);
        for (auto each = given.cbegin(); each != given.cend(); ++each) {
            const ObjectKey key = subject.attachment(ObjectKind::Grant, each.key());
            grants.insert(nodeOf(key), {.key = key, .value = (each.value() | roles.builtInFor(key)).value()});
        }
    }
    return grants;
}

/// A REVOKE on a table also takes those privileges from each of its columns.
QStringList regrantsOfColumns(const Plan &plan, const ObjectKey &grant, Rights lost, const Roles &roles) {
    const auto isOnColumn = [&](const ObjectKey &key) {
        return key.kind == ObjectKind::Grant && !key.member.isEmpty() && key.name == grant.name &&
               key.role == grant.role;
    };
    QMap<QString, SchemaObject> kept;
    for (const SchemaObject &object : plan.renamed.objects) {
        if (isOnColumn(object.key))
            kept.insert(object.key.member, object);
    }
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (const ObjectKey &key = change.object().key; isOnColumn(key))
            kept.insert(key.member, {.key = key, .value = change.to.value});
    }
    for (const Change &change : plan.diff.changes) {
        if (const auto *dropped = std::get_if<DropColumn>(&change); dropped && dropped->table == grant.name)
            kept.remove(dropped->column.name);
    }
    QStringList statements;
    for (const SchemaObject &object : std::as_const(kept)) {
        if (const Rights rights = Rights::of(object); (rights.held & (lost.held | lost.passable)) != 0)
            statements += grantWriter(object.key, roles).grants(rights);
    }
    return statements;
}

/// Privileges go with their table or column, which may be gone by the time of a REVOKE.
void skipRevocationsOnDropped(Plan &plan) {
    QSet<ObjectKey> dropped;
    for (const Change &change : std::as_const(plan.diff.changes)) {
        if (isOneOf<DropTable, DropColumn>(change))
            dropped << keyOf(infoOf(change).subject);
    }
    plan.diff.objectChanges.removeIf([&](const ObjectChange &change) {
        const ObjectKey &key = change.to.key;
        return key.kind == ObjectKind::Grant && key.subjectKind == ObjectKind::Column &&
               change.action == ObjectChange::Action::Replace &&
               Rights::of(change.to).beyond(Rights::of(change.from)).isEmpty() &&
               (dropped.contains({ObjectKind::Column, key.name, key.member}) ||
                dropped.contains({ObjectKind::Table, key.name}));
    });
}

class GrantRules final : public KindRules {
public:
    GrantRules() : KindRules(ObjectKind::Grant, {}, {}) {}

    QString catalogQuery(int serverVersion) const override {
        return uR"sql(
SELECT of_class, of_id, of_part, role, value
FROM (SELECT 'pg_class', oid, 0, relacl, acldefault(CASE relkind WHEN 'S' THEN 's' ELSE 'r' END::"char", relowner)
      FROM pg_class WHERE oid >= 16384 AND relacl IS NOT NULL
      UNION ALL SELECT 'pg_class', attrelid, attnum, attacl, NULL FROM pg_attribute
      WHERE attrelid >= 16384 AND attnum > 0 AND attacl IS NOT NULL AND NOT attisdropped
      UNION ALL SELECT 'pg_proc', oid, 0, proacl, acldefault('f', proowner) FROM pg_proc WHERE oid >= 16384 AND proacl IS NOT NULL
      UNION ALL SELECT 'pg_type', oid, 0, typacl, acldefault('T', typowner) FROM pg_type WHERE oid >= 16384 AND typacl IS NOT NULL
      UNION ALL SELECT 'pg_namespace', oid, 0, coalesce(nspacl, acldefault('n', nspowner)),
          acldefault('n', nspowner) || CASE nspname WHEN 'public' THEN ARRAY[format('=%1/%s', nspowner::regrole)::aclitem] END
      FROM pg_namespace) AS lists (of_class, of_id, of_part, acl, built_in), LATERAL %2)sql"_s.arg(
            serverVersion >= 150000 ? u"U"_s : u"UC"_s, differingRightsSql(u"acl"_s, u"built_in"_s));
    }

    void finishReading(Schema &live) const override {
        const Roles roles(live);
        for (SchemaObject &object : live.objects) {
            if (object.key.kind == kind)
                finishGrant(object, roles);
        }
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (statement.is(u"GrantRoleStmt") || statement.is(u"CreateRoleStmt") || statement.is(u"AlterRoleStmt"))
            throw Error(Tr::tr("Roles and their members belong to the server, and not to one schema. Set them up "
                               "beforehand."));
        if (!statement.is(u"GrantStmt"))
            return {};
        const QString type = statement[u"objtype"].toString().section(u'_', 1);
        const bool isGeneral = statement[u"targtype"].toString() != u"ACL_TARGET_OBJECT";
        QList<SchemaObject> grants;
        for (const QJsonValue object : statement[u"objects"].toArray()) {
            for (const QString &column : grantedColumnsOf(statement)) {
                ObjectKey subject = grantSubjectOf(type, object);
                RightsClause::check(statement.tree.node, column.isEmpty() ? guardedOf(subject.kind) : Guarded::Column,
                                    column);
                if (!column.isEmpty() && (isGeneral || subject.kind != ObjectKind::Table))
                    throw Error(
                        Tr::tr("Privileges on columns need a table or a view that is named. Name it after ON."));
                if (isGeneral)
                    subject = {ObjectKind::Namespace, grantSubjectOf(u"SCHEMA"_s, object).name, type};
                else if (!column.isEmpty())
                    subject = {ObjectKind::Column, subject.name, column};
                for (const QJsonValue role : statement[u"grantees"].toArray())
                    grants << SchemaObject{.key = subject.attachment(kind, roleNameOf(role))};
            }
        }
        return grants;
    }

    bool accumulates() const override { return true; }

    void resolve(Schema &declared, const Schema &live) const override {
        QList<SchemaObject> grants = takeObjects(declared, kind);
        Roles roles(live);
        for (const SchemaObject &object : std::as_const(declared.objects)) {
            if (object.key.kind == ObjectKind::Owner)
                roles.setOwner(object);
        }
        for (SchemaObject &grant : grants)
            grant.key.role = roles.named(grant.key.role);
        grants = joinedByKey(spreadOverNamespaces(grants, declared, live));
        for (SchemaObject &grant : withDeclaredRights(grants, declared, live, roles)) {
            grant.dependsOn = {grant.key.subject().value_or(grant.key).attachment(ObjectKind::Owner)};
            finishGrant(grant, roles);
            declared.objects << grant;
        }
    }

    /// Where the file manages grants, a new object has those that it declares and no others.
    void completeChanges(Plan &plan) const override {
        skipRevocationsOnDropped(plan);
        QList<ObjectChange> &changes = plan.diff.objectChanges;
        const Roles roles = Roles::after(changes, plan.renamed);
        QList<SchemaObject> defaults;
        std::ranges::copy_if(
            std::as_const(plan.renamed.objects), std::back_inserter(defaults),
            [](const SchemaObject &object) { return object.key.kind == ObjectKind::DefaultPrivileges; });
        bool isExact = plan.options.diff.prune;
        for (const ObjectChange &change : std::as_const(changes)) {
            if (change.to.key.kind == ObjectKind::DefaultPrivileges) {
                defaults << change.to;
                isExact = true;
            }
        }
        QHash<ObjectKey, SchemaObject> inherited = inheritedGrants(plan, defaults, roles);
        QList<ObjectChange> completed;
        for (ObjectChange change : std::as_const(changes)) {
            const bool isNew = change.action == ObjectChange::Action::Create && change.to.key.kind == kind;
            if (const SchemaObject given = isNew ? inherited.take(nodeOf(change.to.key)) : SchemaObject(); given.value)
                change = startingFrom(given, change.to);
            else if (isNew && Rights::of(change.to) == roles.builtInFor(change.to.key))
                continue;
            completed << change;
        }
        QList<SchemaObject> unwanted =
            isExact && plan.declared.managed.contains(kind) ? inherited.values() : QList<SchemaObject>();
        std::ranges::sort(unwanted, {}, [](const SchemaObject &grant) { return grant.key.toString(); });
        for (const SchemaObject &given : std::as_const(unwanted)) {
            SchemaObject plain{.key = given.key, .value = roles.builtInFor(given.key).value()};
            finishGrant(plain, roles);
            completed << startingFrom(given, plain);
        }
        for (ObjectChange &change : completed) {
            if (change.object().key.kind == kind)
                change = withBothSides(change, roles.builtInFor(change.object().key));
        }
        changes = completed;
    }

    void create(StepWriter &writer, const SchemaObject &to) const override { alter(writer, {.to = to}); }
    bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const override { return false; }
    void drop(StepWriter &writer, const SchemaObject &from) const override {
        alter(writer, {ObjectChange::Action::Drop, from});
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        Plan &plan = writer.plan();
        const ObjectKey &key = change.object().key;
        const Roles roles = Roles::after(plan.diff.objectChanges, writer.schema(), key.name);
        const ObjectChange whole = withBothSides(change, roles.builtInFor(key));
        const Rights from = Rights::of(whole.from);
        const Rights to = Rights::of(whole.to);
        // Default privileges may differ where a migration runs, so a new object is given all that it is to have.
        const bool isKnown = !change.from.definition.isEmpty();
        grantWriter(key, roles).addSteps(writer, whole, isKnown ? from : Rights());
        if (key.member.isEmpty() && !from.beyond(to).isEmpty()) {
            for (const QString &sql : regrantsOfColumns(plan, key, from.beyond(to), roles))
                writer.add({.sql = sql,
                            .summary = Tr::tr("Keep the privileges on the columns of %1").arg(key.name.toString())});
        }
    }

    /// The owner's REVOKE passes over what another role has granted, and fails under what was passed on.
    QList<Blocker> findBlockers(Connection &connection, const Plan &plan, const ObjectChange &change) const override {
        const ObjectKey &key = change.from.key;
        const Rights lost = Rights::of(change.from).beyond(Rights::of(change.to));
        const auto mayPassOn = [&](const SchemaObject &other) {
            return other.key.kind == kind && other.key.name == key.name && Rights::of(other).passable != 0;
        };
        if (lost.isEmpty() || std::ranges::none_of(plan.renamed.objects, mayPassOn))
            return {};
        const QString role = key.role.isEmpty() ? u"0"_s : literal(quoted(key.role)) + u"::regrole"_s;
        const QString grantor = connection
                                    .query(u"SELECT min(grantor::regrole::text) FROM (%1) AS lists (acl, owner), "
                                           u"aclexplode(acl) WHERE grantor <> owner AND "
                                           "strpos($1, privilege_type) > 0 AND %2 IN (grantee, grantor)"_s.arg(
                                               accessListOf(key.subject().value_or(key)), role),
                                           {Rights{lost.held | lost.passable}.value()})
                                    .scalar();
        if (grantor.isEmpty())
            return {};
        return {
            blockerOn(change, Tr::tr("cannot take back the %1: role %2 has passed those privileges on. Revoke them as "
                                     "that role first.")
                                  .arg(key.describe(), grantor))};
    }

    QStringList rolesOf(const SchemaObject &object) const override { return {object.key.role}; }
    bool canStepAside() const override { return true; }

private:
    static ObjectChange startingFrom(const SchemaObject &given, const SchemaObject &wanted) {
        return Rights::of(given).beyond(Rights::of(wanted)).isEmpty()
                   ? ObjectChange{.to = wanted}
                   : ObjectChange{ObjectChange::Action::Replace, given, wanted};
    }
};

} // namespace

const KindRules &grantRules() {
    static const GrantRules rules;
    return rules;
}

} // namespace mortise::postgres
