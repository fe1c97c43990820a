#include "core/postgres/objects/kinds/kinds.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

bool isAboutPartition(const QString &amendment, const ObjectKey &key) {
    return keyAmendedBy(amendment, key, {}).name.name != key.name.name;
}

/// The state that a trigger's statements leave it in on each of these partitions, which come after their parents, and
/// on any other relation that they name.
QHash<QualifiedName, QString> statesOnPartitions(const SchemaObject &trigger, const QList<Partition> &partitions,
                                                 const QString &defaultNamespace) {
    QHash<QualifiedName, QString> states{{trigger.key.name, u"AT_EnableTrig"_s}};
    for (const QString &sql : trigger.amendments)
        states[keyAmendedBy(sql, trigger.key, defaultNamespace).name] =
            ObjectStatement(sql)[u"cmds"][0][u"AlterTableCmd"][u"subtype"].toString();
    for (const Partition &partition : partitions)
        states.insert(partition.name,
                      states.value(partition.name, states.value(partition.parent, states.value(trigger.key.name))));
    return states;
}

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
        SchemaObject own = object;
        own.amendments.removeIf([&](const QString &sql) { return isAboutPartition(sql, object.key); });
        return twinOfRelation(object.key.name) + retargeted(own, twinKey(object.key).name);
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
        const auto isPartial = [&](const QString &sql) { return isAboutPartition(sql, change.to.key); };
        if (std::ranges::all_of(change.to.amendments, isPartial) && !change.from.amendments.isEmpty())
            stated.to.amendments.prepend(stateSql(change.to.key, u"ENABLE"_s));
        if (changesOnlyState(change))
            addAmendments(writer, stated.to, lockToCreate(), describe(change));
        else
            addReplacing(writer, stated, lockToCreate());
    }

    LockMode lockToDrop() const override { return LockMode::AccessExclusive; }
    bool canStepAside() const override { return true; }

protected:
    /// SQL for the statement that sets a state, and for NULL where that is `usual`. `r` is the relation.
    QString stateListing(const QString &state, const QString &name, const QString &usual = u"'O'"_s) const {
        return u"'ALTER TABLE ' || %1 || CASE nullif(%2, %5) WHEN 'O' THEN ' ENABLE' WHEN 'D' THEN ' DISABLE' WHEN 'A' "
               u"THEN "
               "' ENABLE ALWAYS' WHEN 'R' THEN ' ENABLE REPLICA' END || ' %3 ' || quote_ident(%4)"_s.arg(
                   relationName(), state, keyword, name, usual);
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
        return uR"sql(
SELECT t.oid AS id, 'pg_class' AS of_class, tgrelid AS of_id, tgname AS member, %1 AS definition,
       ARRAY[%2] || CASE WHEN r.relkind = 'p' THEN ARRAY(
           WITH RECURSIVE copies (id, host, state, above, depth) AS (
               SELECT t.oid, t.tgrelid, t.tgenabled, t.tgenabled, 0 UNION ALL
               SELECT c.oid, c.tgrelid, c.tgenabled, state, depth + 1 FROM copies JOIN pg_trigger c ON c.tgparentid = id)
           SELECT %3 FROM copies JOIN pg_class r ON r.oid = host WHERE state <> above ORDER BY depth, r.relname) END AS amendments
FROM pg_trigger t JOIN pg_class r ON r.oid = tgrelid WHERE NOT tgisinternal AND tgparentid = 0)sql"_s.arg(
            withBareRelation(u"pg_get_triggerdef(t.oid)"_s, u"ON"_s), stateListing(u"tgenabled"_s, u"tgname"_s),
            stateListing(u"state"_s, u"t.tgname"_s, u"above"_s));
    }

    /// A state that is set for a table reaches its partitions, so theirs come after it.
    void resolve(Schema &declared, const Schema & /*live*/) const override {
        for (SchemaObject &object : declared.objects) {
            if (object.key.kind == kind && object.amendments.size() > 1)
                std::ranges::stable_partition(object.amendments,
                                              [&](const QString &sql) { return !isAboutPartition(sql, object.key); });
        }
    }

    /// A twin has no partitions, so the comparison has passed over their states.
    void completeChanges(Plan &plan) const override {
        for (const Pair pair : std::as_const(plan.diff.objects)) {
            if (pair.live < 0 || pair.declared < 0)
                continue;
            const SchemaObject &live = plan.renamed.objects.at(pair.live);
            const SchemaObject &declared = plan.declared.objects.at(pair.declared);
            if (live.key.kind != kind || live.meaning() != declared.meaning() || live.amendments == declared.amendments)
                continue;
            QList<Partition> partitions;
            for (const Table &table : plan.renamed.tables + plan.renamed.heirs) {
                if (table.name == live.key.name)
                    partitions = table.facts.partitions;
            }
            const QString &home = plan.live.defaultNamespace;
            if (!partitions.isEmpty() &&
                statesOnPartitions(live, partitions, home) != statesOnPartitions(declared, partitions, home))
                plan.diff.objectChanges << ObjectChange{ObjectChange::Action::Replace, live, declared};
        }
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
               u"ARRAY[%2] AS "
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
