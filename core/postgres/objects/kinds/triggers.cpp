#include "core/postgres/objects/kinds/kinds.h"

#include <QJsonArray>

namespace mortise::postgres {
namespace {

/// Triggers and rules: each belongs to a relation, and can be disabled or made to fire on a replica.
class FiringRules : public KindRules {
public:
    using KindRules::KindRules;

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        const QualifiedName relation = relationNameOf(statement[u"relation"]);
        const bool isTrigger = kind == ObjectKind::Trigger;
        if (statement.is(isTrigger ? u"CreateTrigStmt" : u"RuleStmt"))
            return {{.key = {kind, relation, statement[isTrigger ? u"trigname" : u"rulename"].toString()}}};
        QList<SchemaObject> states;
        for (const QJsonValue each : statement[u"cmds"].toArray()) {
            static const QHash<QString, QString> actions{{u"AT_Enable"_s, u"ENABLE"_s},
                                                         {u"AT_EnableAlways"_s, u"ENABLE ALWAYS"_s},
                                                         {u"AT_EnableReplica"_s, u"ENABLE REPLICA"_s},
                                                         {u"AT_Disable"_s, u"DISABLE"_s}};
            const QString type = each[u"AlterTableCmd"][u"subtype"].toString();
            const ObjectKey key{kind, relation, each[u"AlterTableCmd"][u"name"].toString()};
            if (type.endsWith(isTrigger ? u"Trig" : u"Rule") && actions.contains(type.chopped(4)))
                states << SchemaObject{.key = key, .amendments = {stateSql(key, actions[type.chopped(4)])}};
        }
        return states;
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        return twinOfRelation(object.key.name) + retargeted(object, twinKey(object.key).name);
    }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        if (isConstraint(to))
            KindRules::create(writer, to);
        else
            addReplacing(writer, {.to = to}, lockToCreate());
    }

    bool mustRemake(const Plan & /*plan*/, const ObjectChange &change) const override {
        return !changesOnlyState(change) && (isConstraint(change.from) || isConstraint(change.to));
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        ObjectChange stated = change;
        if (stated.to.amendments.isEmpty() && !change.from.amendments.isEmpty())
            stated.to.amendments << stateSql(change.to.key, u"ENABLE"_s);
        if (!changesOnlyState(change))
            return addReplacing(writer, stated, lockToCreate());
        for (const QString &sql : std::as_const(stated.to.amendments))
            writer.add(stepOn(writer, change.to.key, lockToCreate(), sql, describe(change)));
    }

    LockMode lockToDrop() const override { return LockMode::AccessExclusive; }
    bool canStepAside() const override { return true; }

protected:
    /// SQL for the statement that sets a state other than the usual one. `r` is the relation.
    QString stateListing(const QString &state, const QString &name) const {
        return u"ARRAY['ALTER TABLE ' || %1 || CASE %2 WHEN 'D' THEN ' DISABLE' WHEN 'A' THEN ' ENABLE ALWAYS' "
               "WHEN 'R' THEN ' ENABLE REPLICA' END || ' %3 ' || quote_ident(%4)]"_s.arg(relationName(), state, keyword,
                                                                                         name);
    }

    /// The server always prints the relation's namespace. `before` is the word in front of it.
    static QString withBareRelation(const QString &definition, const QString &before) {
        return u"replace(%1, concat(' %2 ', r.relnamespace::regnamespace, '.', quote_ident(r.relname)), ' %2 ' || %3)"_s
            .arg(definition, before, relationName());
    }

private:
    static QString relationName() { return nameInCatalog(u"r.relnamespace"_s, u"r.relname"_s); }

    QString stateSql(const ObjectKey &key, const QString &action) const {
        return alterTable(key.name, u"%1 %2 %3"_s.arg(action, keyword, quoted(key.member)));
    }

    static bool isConstraint(const SchemaObject &object) {
        return ObjectStatement(object.definition)[u"isconstraint"].toBool();
    }
    static bool changesOnlyState(const ObjectChange &change) {
        return spelledStatementsOf(change.from).first() == spelledStatementsOf(change.to).first();
    }
};

class TriggerRules final : public FiringRules {
public:
    TriggerRules() : FiringRules(ObjectKind::Trigger, u"TRIGGER"_s, u"pg_trigger"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return u"SELECT t.oid AS id, 'pg_class' AS of_class, tgrelid AS of_id, tgname AS member, %1 AS definition, %2 "
               u"AS "
               "amendments FROM pg_trigger t JOIN pg_class r ON r.oid = tgrelid WHERE NOT tgisinternal AND tgparentid = 0"_s
                   .arg(withBareRelation(u"pg_get_triggerdef(t.oid)"_s, u"ON"_s),
                        stateListing(u"tgenabled"_s, u"tgname"_s));
    }

    QString idOf(const ObjectKey &key) const override {
        return u"(SELECT oid FROM pg_trigger WHERE tgrelid = %1 AND tgname = %2)"_s.arg(regclassOf(key.name),
                                                                                        literal(key.member));
    }

    LockMode lockToCreate() const override { return LockMode::ShareRowExclusive; }
};

class RuleRules final : public FiringRules {
public:
    RuleRules() : FiringRules(ObjectKind::Rule, u"RULE"_s, u"pg_rewrite"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return u"SELECT w.oid AS id, 'pg_class' AS of_class, ev_class AS of_id, rulename AS member, %1 AS definition, "
               u"%2 AS "
               "amendments FROM pg_rewrite w JOIN pg_class r ON r.oid = ev_class WHERE rulename <> '_RETURN' AND w.oid >= 16384"_s
                   .arg(withBareRelation(u"rtrim(pg_get_ruledef(w.oid), ';')"_s, u"TO"_s),
                        stateListing(u"ev_enabled"_s, u"rulename"_s));
    }

    QString idOf(const ObjectKey &key) const override {
        return u"(SELECT oid FROM pg_rewrite WHERE ev_class = %1 AND rulename = %2)"_s.arg(regclassOf(key.name),
                                                                                           literal(key.member));
    }

    LockMode lockToCreate() const override { return LockMode::AccessExclusive; }
};

} // namespace

const KindRules &triggerRules() {
    static const TriggerRules rules;
    return rules;
}

const KindRules &ruleRules() {
    static const RuleRules rules;
    return rules;
}

} // namespace mortise::postgres
