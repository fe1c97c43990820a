#include "core/base/error.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/roles.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

std::optional<ObjectKey> ownedObjectOf(const QString &type, const QJsonValue &object) {
    static const QHash<QString, ObjectKind> kinds{
        {u"OBJECT_SCHEMA"_s, ObjectKind::Namespace},        {u"OBJECT_COLLATION"_s, ObjectKind::Collation},
        {u"OBJECT_DOMAIN"_s, ObjectKind::Domain},           {u"OBJECT_TYPE"_s, ObjectKind::Enum},
        {u"OBJECT_FUNCTION"_s, ObjectKind::Function},       {u"OBJECT_ROUTINE"_s, ObjectKind::Function},
        {u"OBJECT_PROCEDURE"_s, ObjectKind::Procedure},     {u"OBJECT_AGGREGATE"_s, ObjectKind::Aggregate},
        {u"OBJECT_STATISTIC_EXT"_s, ObjectKind::Statistics}};
    if (!kinds.contains(type))
        return std::nullopt;
    const ObjectKind kind = kinds.value(type);
    if (kind == ObjectKind::Namespace)
        return ObjectKey{kind, {{}, object[u"String"][u"sval"].toString()}};
    return factsOf(kind).space == NameSpace::Routine ? routineKeyOf(kind, object)
                                                     : ObjectKey{kind, dottedNameOf(object)};
}

class OwnerRules final : public KindRules {
public:
    OwnerRules() : KindRules(ObjectKind::Owner, {}, {}) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT of_class, of_id, pg_get_userbyid(owner) AS value, NULL AS signature
FROM (SELECT 'pg_class', oid, relowner FROM pg_class WHERE oid >= 16384 AND relkind IN ('r', 'p', 'v', 'm', 'S')
      UNION ALL SELECT 'pg_type', oid, typowner FROM pg_type WHERE oid >= 16384
      UNION ALL SELECT 'pg_proc', oid, proowner FROM pg_proc WHERE oid >= 16384
      UNION ALL SELECT 'pg_collation', oid, collowner FROM pg_collation WHERE oid >= 16384
      UNION ALL SELECT 'pg_statistic_ext', oid, stxowner FROM pg_statistic_ext
      UNION ALL SELECT 'pg_namespace', oid, nspowner FROM pg_namespace) AS owned (of_class, of_id, owner)
WHERE owner <> (SELECT oid FROM pg_roles WHERE rolname = current_user)
UNION ALL SELECT NULL, NULL, current_user, current_setting('server_version_num'))sql"_s;
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        const auto owning = [&](const ObjectKey &subject, const QJsonValue &role) {
            return QList<SchemaObject>{{.key = subject.attachment(kind), .value = roleNameOf(role)}};
        };
        if (statement.is(u"CreateSchemaStmt") && statement[u"authrole"].isObject())
            return owning(namespaceRules().read(statement).first().key, statement[u"authrole"]);
        if (const auto subject = ownedObjectOf(statement[u"objectType"].toString(), statement[u"object"]);
            subject && statement.is(u"AlterOwnerStmt"))
            return owning(*subject, statement[u"newowner"]);
        const bool isSequence = statement[u"objtype"].toString() == u"OBJECT_SEQUENCE";
        for (const QJsonValue action : statement[u"cmds"].toArray()) {
            if (action[u"AlterTableCmd"][u"subtype"].toString() == u"AT_ChangeOwner")
                return owning(
                    {isSequence ? ObjectKind::Sequence : ObjectKind::Table, relationNameOf(statement[u"relation"])},
                    action[u"AlterTableCmd"][u"newowner"]);
        }
        return {};
    }

    void resolve(Schema &declared, const Schema &live) const override {
        const Roles roles(live);
        for (SchemaObject &object : declared.objects) {
            if (object.key.kind != kind)
                continue;
            object.definition = definitionOf(object);
            object.value = roles.named(object.value.value_or(QString()));
        }
        // A sequence that a column owns can only follow its table.
        std::ranges::stable_partition(declared.objects, [&](const SchemaObject &object) {
            return object.key.kind != kind || !object.key.name.name.endsWith(u"_seq");
        });
    }

    QString definitionOf(const SchemaObject &object) const override {
        const std::optional<ObjectKey> subject = object.key.subject();
        return subject ? u"ALTER %1 OWNER TO %2"_s.arg(sqlObjectOf(*subject),
                                                       roleSql(object.value.value_or(runningRoleWord.toString())))
                       : QString();
    }

    void completeChanges(Plan &plan) const override {
        const Roles roles(plan.renamed);
        plan.diff.objectChanges.removeIf([&](const ObjectChange &change) {
            return change.action == ObjectChange::Action::Create && change.to.key.kind == kind &&
                   roles.isRunning(change.to.value.value_or(QString()));
        });
    }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        const ObjectKey subject = to.key.subject().value_or(to.key);
        const bool isRelation =
            guardedOf(subject.kind) == Guarded::Table && factsOf(subject.kind).space == NameSpace::Relation;
        Step step = stepOn(writer, subject, isRelation ? LockMode::AccessExclusive : LockMode::None, definitionOf(to),
                           describe(ObjectChange{.to = to}));
        step.hazards << Hazard::WidensAccess;
        writer.add(step, Reach::Table);
    }

    bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const override { return false; }
    void alter(StepWriter &writer, const ObjectChange &change) const override { create(writer, change.to); }
    /// Only the way back from a migration does this.
    void drop(StepWriter &writer, const SchemaObject &from) const override { create(writer, {.key = from.key}); }
    QStringList rolesOf(const SchemaObject &object) const override { return {object.value.value_or(QString())}; }
    bool canStepAside() const override { return true; }
};

} // namespace

const KindRules &ownerRules() {
    static const OwnerRules rules;
    return rules;
}

} // namespace mortise::postgres
