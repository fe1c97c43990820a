#include "core/postgres/family/sql_units.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/object_keepsakes.h"
#include "core/postgres/steps/phases.h"

namespace mortise::postgres {
namespace {

class StatisticsRules final : public KindRules {
public:
    StatisticsRules() : KindRules(ObjectKind::Statistics, u"STATISTICS"_s, u"pg_statistic_ext"_s) {}

    // The server prints its namespace always, and its table's only off the search path.
    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT s.oid AS id, stxnamespace AS namespace, stxname AS name,
       concat('CREATE STATISTICS ', %1, rest, ' FROM ', %2) AS definition,
       ARRAY['ALTER STATISTICS ' || %1 || ' SET STATISTICS ' || nullif(stxstattarget, -1)] AS amendments
FROM pg_statistic_ext s JOIN pg_class r ON r.oid = stxrelid,
regexp_replace(pg_get_statisticsobjdef(s.oid), '^CREATE STATISTICS ("[^"]*"|[^ "])+| FROM ("[^"]*"|[^ ")])+$', '', 'g') AS rest)sql"_s
            .arg(nameInCatalog(u"stxnamespace"_s, u"stxname"_s), nameInCatalog(u"r.relnamespace"_s, u"r.relname"_s));
    }

    QString idOf(const ObjectKey &key) const override {
        const QString home = key.name.schema == u"pg_temp" ? u"pg_my_temp_schema()"_s
                             : key.name.schema.isEmpty()
                                 ? u"to_regnamespace(quote_ident(current_schema()))"_s
                                 : u"to_regnamespace(%1)"_s.arg(literal(quoted(key.name.schema)));
        return u"(SELECT oid FROM pg_statistic_ext WHERE stxname = %1 AND stxnamespace = %2)"_s.arg(
            literal(key.name.name), home);
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        const ObjectKey key{kind, dottedNameOf(statement[u"defnames"])};
        if (statement.is(u"CreateStatsStmt"))
            return {{.key = key}};
        if (statement.is(u"AlterStatsStmt"))
            return {{.key = key, .amendments = {statement.sql}}};
        return {};
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        const QualifiedName table = writtenTableOf(object);
        QStringList statements = retargeted(object, twinKey(object.key).name);
        const SqlUnits units(statements.first());
        statements.first() =
            units.text(0, units.find({u"from"_s}) + 1) + u' ' + quoted(QualifiedName{u"pg_temp"_s, table.name});
        return twinOfRelation(table) + statements;
    }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        const QString summary = describe(ObjectChange{.to = to});
        addOnTable(writer, to,
                   {.sql = to.definition, .summary = summary, .doneWhen = idOf(to.key) + u" IS NOT NULL"_s});
        for (const QString &sql : to.amendments)
            writer.add({.sql = sql, .summary = summary});
        // The planner has no use for them until they are gathered.
        if (!writer.isKeepingTogether())
            analyse(writer, tableOf(writer, to));
    }

    bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const override { return false; }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        const SchemaObject &to = change.to;
        if (change.from.definition == spelledStatementsOf(to).first()) {
            writer.add({.sql = to.amendments.isEmpty() ? u"ALTER %1 SET STATISTICS -1"_s.arg(sqlObjectOf(to.key))
                                                       : to.amendments.last(),
                        .summary = describe(change)});
            return;
        }
        QList<Step> &steps = writer.plan().steps;
        const qsizetype first = steps.size();
        const Keepsake keepsake = keepsakeOfObject(to.key, to.key, {});
        drop(writer, change.from);
        create(writer, to);
        steps[first].before << keepsake.remember;
        steps[first + 1].after << keepsake.restore;
    }

    void drop(StepWriter &writer, const SchemaObject &from) const override {
        addOnTable(writer, from,
                   {.sql = dropSql(from.key), .summary = describe(ObjectChange{ObjectChange::Action::Drop, from})});
    }

    LockMode lockToCreate() const override { return LockMode::ShareUpdateExclusive; }
    LockMode lockToDrop() const override { return LockMode::ShareUpdateExclusive; }
    bool canStepAside() const override { return true; }

private:
    static QualifiedName writtenTableOf(const SchemaObject &object) {
        return relationNameOf(ObjectStatement(object.definition)[u"relations"][0]);
    }

    static QualifiedName tableOf(const StepWriter &writer, const SchemaObject &object) {
        QualifiedName table = writtenTableOf(object);
        if (table.schema == writer.schema().defaultNamespace)
            table.schema.clear();
        return table;
    }

    void addOnTable(StepWriter &writer, const SchemaObject &object, Step step) const {
        step.lock = stepOn(writer, {ObjectKind::Table, tableOf(writer, object)}, lockToCreate(), {}, {}).lock;
        writer.add(step, Reach::Table);
    }
};

} // namespace

const KindRules &statisticsRules() {
    static const StatisticsRules rules;
    return rules;
}

} // namespace mortise::postgres
