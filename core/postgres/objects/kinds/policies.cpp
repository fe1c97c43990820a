#include "core/base/error.h"
#include "core/postgres/objects/kinds/clauses.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/roles.h"
#include "core/postgres/parser.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

struct PolicyShape {
    explicit PolicyShape(const QString &sql) {
        const ObjectStatement statement(sql);
        command = statement[u"cmd_name"].toString();
        isPermissive = statement[u"permissive"].toBool();
        for (const QJsonValue role : statement[u"roles"].toArray())
            roles << roleNameOf(role);
        int depth = 0;
        for (const SqlToken &token : syntax().tokens(sql)) {
            const QString word = sql.mid(token.begin, token.end - token.begin).toLower();
            depth += (word == u"(") - (word == u")");
            if (depth == 0 && (word == u"using" || word == u"check"))
                (word == u"using" ? visible : writable) = parenthesisedFrom(sql, token.end);
        }
    }

    bool appliesToAllOf(const PolicyShape &other) const {
        return (command == u"all" || command == other.command) &&
               (roles.contains(QString()) || roles.contains(other.roles));
    }

    /// Only the same expressions for fewer or more roles and commands can be told to let no more through.
    bool mayAllowMoreThan(const PolicyShape &old) const {
        return isPermissive != old.isPermissive || wordsOf(visible) != wordsOf(old.visible) ||
               wordsOf(writable) != wordsOf(old.writable) ||
               !(isPermissive ? old.appliesToAllOf(*this) : appliesToAllOf(old));
    }

    QString command;
    bool isPermissive = true;
    QSet<QString> roles;
    QString visible;  ///< USING
    QString writable; ///< WITH CHECK
};

/// Marks the last step, if the change to this policy may let more through.
void markWidening(Plan &plan, const ObjectKey &policy) {
    const QList<ObjectChange> &changes = plan.diff.objectChanges;
    const auto change = std::ranges::find(changes, policy, [](const ObjectChange &each) { return each.to.key; });
    if (change == changes.end())
        return;
    const PolicyShape to(spelledStatementsOf(change->to).first());
    if (change->action == ObjectChange::Action::Create
            ? to.isPermissive
            : to.mayAllowMoreThan(PolicyShape(spelledStatementsOf(change->from).first())))
        plan.steps.last().hazards << Hazard::WidensAccess;
}

class PolicyRules final : public KindRules {
public:
    PolicyRules() : KindRules(ObjectKind::Policy, u"POLICY"_s, u"pg_policy"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT oid AS id, 'pg_class' AS of_class, polrelid AS of_id, polname AS member,
       concat('CREATE POLICY ', quote_ident(polname), ' ON ', (SELECT %1 FROM pg_class c WHERE c.oid = polrelid),
              CASE WHEN NOT polpermissive THEN ' AS RESTRICTIVE' END,
              ' FOR ' || CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' END,
              ' TO ' || (SELECT string_agg(quote_ident(rolname), ', ' ORDER BY rolname) FROM pg_roles r WHERE r.oid = ANY (polroles)),
              E'\n    USING (' || pg_get_expr(polqual, polrelid) || ')',
              E'\n    WITH CHECK (' || pg_get_expr(polwithcheck, polrelid) || ')') AS definition
FROM pg_policy)sql"_s.arg(nameInCatalog(u"relnamespace"_s, u"relname"_s));
    }

    QString idOf(const ObjectKey &key) const override {
        return u"(SELECT oid FROM pg_policy WHERE polrelid = %1 AND polname = %2)"_s.arg(regclassOf(key.name),
                                                                                         literal(key.member));
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (statement.is(u"AlterPolicyStmt"))
            throw Error(Tr::tr("A policy is declared whole. Write this into its CREATE POLICY."));
        if (!statement.is(u"CreatePolicyStmt"))
            return {};
        return {{.key = {kind, relationNameOf(statement[u"table"]), statement[u"policy_name"].toString()}}};
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        return twinOfRelation(object.key.name) + retargeted(object, twinKey(object.key).name);
    }

    /// ALTER POLICY can neither take an expression away nor change what the policy is for.
    bool mustRemake(const Plan & /*plan*/, const ObjectChange &change) const override {
        const PolicyShape from(change.from.definition);
        const PolicyShape to(change.to.definition);
        return from.command != to.command || from.isPermissive != to.isPermissive ||
               (to.visible.isEmpty() && !from.visible.isEmpty()) || (to.writable.isEmpty() && !from.writable.isEmpty());
    }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        KindRules::create(writer, to);
        markWidening(writer.plan(), to.key);
    }

    void drop(StepWriter &writer, const SchemaObject &from) const override {
        KindRules::drop(writer, from);
        writer.plan().steps.last().hazards << Hazard::WidensAccess;
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        const PolicyShape to(change.to.definition);
        QStringList roles;
        for (const QString &role : to.roles)
            roles << roleSql(role);
        roles.sort();
        QString sql = u"ALTER %1 TO %2"_s.arg(sqlObjectOf(change.to.key), roles.join(u", "_s));
        if (!to.visible.isEmpty())
            sql += u"\n    USING (%1)"_s.arg(to.visible);
        if (!to.writable.isEmpty())
            sql += u"\n    WITH CHECK (%1)"_s.arg(to.writable);
        writer.add(stepOn(writer, change.to.key, lockToCreate(), sql, describe(change)), Reach::Table);
        markWidening(writer.plan(), change.to.key);
    }

    QStringList rolesOf(const SchemaObject &object) const override {
        return PolicyShape(object.definition).roles.values();
    }

    LockMode lockToCreate() const override { return LockMode::AccessExclusive; }
    LockMode lockToDrop() const override { return LockMode::AccessExclusive; }
    bool canStepAside() const override { return true; }
};

} // namespace

const KindRules &policyRules() {
    static const PolicyRules rules;
    return rules;
}

} // namespace mortise::postgres
