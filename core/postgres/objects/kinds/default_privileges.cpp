#include "core/postgres/objects/kinds/default_privileges.h"

#include "core/base/error.h"
#include "core/postgres/objects/kinds/clauses.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/statement_order.h"

#include <QJsonArray>

#include <algorithm>

// In a key, the name is that of the namespace or empty for all, the member says for which objects, and the signature
// is the role that creates them, or empty for the one that runs Mortise.

namespace mortise::postgres {
namespace {

const QMap<QString, Guarded> &defaultTargets() {
    static const QMap<QString, Guarded> targets{{u"tables"_s, Guarded::Table},
                                                {u"sequences"_s, Guarded::Sequence},
                                                {u"functions"_s, Guarded::Routine},
                                                {u"types"_s, Guarded::Type},
                                                {u"schemas"_s, Guarded::Namespace}};
    return targets;
}

/// Those for one namespace add to those for all, and so start from nothing.
Rights builtInDefault(const ObjectKey &key, const Roles &roles) {
    const bool isOwner = key.signature.isEmpty() ? roles.isRunning(key.role) : key.role == key.signature;
    return key.name.name.isEmpty()
               ? Rights::builtIn(defaultTargets().value(key.member), isOwner, key.role.isEmpty(), roles.serverVersion())
               : Rights();
}

RightsWriter defaultsWriter(const ObjectKey &key, const Roles &roles) {
    return {.opening = u"ALTER DEFAULT PRIVILEGES "_s +
                       (key.signature.isEmpty() ? QString() : u"FOR ROLE %1 "_s.arg(quoted(key.signature))) +
                       (key.name.name.isEmpty() ? QString() : u"IN SCHEMA %1 "_s.arg(quoted(key.name.name))),
            .target = key.member.toUpper(),
            .role = roles.portableSql(key.role),
            .all = Rights::all(defaultTargets().value(key.member), roles.serverVersion())};
}

void finishDefaults(SchemaObject &object, const Roles &roles) {
    defaultsWriter(object.key, roles).declare(object, builtInDefault(object.key, roles));
    object.dependsOn.clear();
    if (!object.key.name.name.isEmpty())
        object.dependsOn << ObjectKey{ObjectKind::Namespace, object.key.name};
}

class DefaultPrivilegesRules final : public KindRules {
public:
    DefaultPrivilegesRules() : KindRules(ObjectKind::DefaultPrivileges, {}, {}) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT (SELECT nspname FROM pg_namespace WHERE oid = defaclnamespace) AS name,
       CASE defaclobjtype WHEN 'r' THEN 'tables' WHEN 'S' THEN 'sequences' WHEN 'f' THEN 'functions' WHEN 'T' THEN 'types'
                          ELSE 'schemas' END AS member,
       nullif(pg_get_userbyid(defaclrole), current_user) AS signature, role, value
FROM pg_default_acl, LATERAL %1 WHERE defaclobjtype IN ('r', 'S', 'f', 'T', 'n'))sql"_s.arg(differingRightsSql(
            u"defaclacl"_s,
            uR"(CASE defaclnamespace WHEN 0 THEN acldefault(translate(defaclobjtype::text, 'S', 's')::"char", defaclrole) END)"_s));
    }

    void finishReading(Schema &live) const override {
        const Roles roles(live);
        for (SchemaObject &object : live.objects) {
            if (object.key.kind == kind)
                finishDefaults(object, roles);
        }
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (!statement.is(u"AlterDefaultPrivilegesStmt"))
            return {};
        const auto itemsOf = [&](QStringView option) {
            return optionNamed(statement[u"options"], option).value(u"arg")[u"List"][u"items"].toArray();
        };
        const QJsonObject action = statement[u"action"].toObject();
        const QString target = action[u"objtype"].toString().section(u'_', 1).toLower() + u's';
        RightsClause::check(action, defaultTargets().value(target), {});
        QStringList creators;
        for (const QJsonValue role : itemsOf(u"roles"))
            creators << roleNameOf(role);
        const QStringList homes = namePartsOf(itemsOf(u"schemas"));
        QList<SchemaObject> objects;
        for (const QString &creator : creators.isEmpty() ? QStringList{QString()} : creators) {
            for (const QString &home : homes.isEmpty() ? QStringList{QString()} : homes) {
                for (const QJsonValue role : action[u"grantees"].toArray())
                    objects << SchemaObject{.key = {kind, {{}, home}, target, creator, {}, roleNameOf(role)}};
            }
        }
        return objects;
    }

    bool accumulates() const override { return true; }

    void resolve(Schema &declared, const Schema &live) const override {
        const Roles roles(live);
        QList<SchemaObject> objects = takeObjects(declared, kind);
        for (SchemaObject &object : objects) {
            object.key.role = roles.named(object.key.role);
            if (roles.isRunning(object.key.signature))
                object.key.signature.clear();
        }
        StatementOrder order(declared);
        for (SchemaObject &object : joinedByKey(objects)) {
            QList<RightsClause> clauses;
            for (const QString &sql : spelledStatementsOf(object))
                clauses << RightsClause(sql, ObjectStatement(sql)[u"action"].toObject(),
                                        defaultTargets().value(object.key.member), {}, roles.serverVersion());
            object.value = RightsClause::combined(builtInDefault(object.key, roles), clauses).value();
            order.refuseUndoneGrant(object, clauses);
            finishDefaults(object, roles);
            declared.objects << object;
        }
    }

    void completeChanges(Plan &plan) const override {
        const Roles roles(plan.renamed);
        plan.diff.objectChanges.removeIf([&](const ObjectChange &change) {
            return change.action == ObjectChange::Action::Create && change.to.key.kind == kind &&
                   Rights::of(change.to) == builtInDefault(change.to.key, roles);
        });
        for (ObjectChange &change : plan.diff.objectChanges) {
            if (change.object().key.kind == kind)
                change = withBothSides(change, builtInDefault(change.object().key, roles));
        }
    }

    void create(StepWriter &writer, const SchemaObject &to) const override { alter(writer, {.to = to}); }
    bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const override { return false; }
    void drop(StepWriter &writer, const SchemaObject &from) const override {
        QList<Step> &steps = writer.plan().steps;
        const qsizetype first = steps.size();
        alter(writer, {ObjectChange::Action::Drop, from});
        // By a script's second run their namespace may have gone too.
        for (qsizetype position = first; position < steps.size() && !from.key.name.name.isEmpty(); ++position)
            steps[position].doneWhen = namespaceRules().idOf(from.key) + u" IS NULL"_s;
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        const Roles roles(writer.schema());
        const ObjectKey &key = change.object().key;
        defaultsWriter(key, roles).addSteps(writer, withBothSides(change, builtInDefault(key, roles)));
    }

    QStringList rolesOf(const SchemaObject &object) const override { return {object.key.signature, object.key.role}; }
};

} // namespace

QMap<QString, Rights> rightsByDefault(const QList<SchemaObject> &defaults, Guarded guarded, const QString &home) {
    QMap<QString, Rights> rights;
    for (const SchemaObject &object : defaults) {
        const ObjectKey &key = object.key;
        if (key.signature.isEmpty() && defaultTargets().value(key.member) == guarded &&
            (key.name.name.isEmpty() || key.name.name == home))
            rights[key.role] = rights.value(key.role) | Rights::of(object);
    }
    return rights;
}

const KindRules &defaultPrivilegesRules() {
    static const DefaultPrivilegesRules rules;
    return rules;
}

} // namespace mortise::postgres
