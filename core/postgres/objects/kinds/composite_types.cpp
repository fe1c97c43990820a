#include "core/base/error.h"
#include "core/postgres/family/typed_tables.h"
#include "core/postgres/objects/kinds/composite_shape.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/type_rebuild.h"
#include "core/postgres/objects/kinds/type_users.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

class CompositeTypeRules final : public KindRules {
public:
    CompositeTypeRules() : KindRules(ObjectKind::CompositeType, u"TYPE"_s, u"pg_type"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT reltype AS id, relnamespace AS namespace, relname AS name,
       concat('CREATE TYPE ', %1, ' AS (', (
           SELECT string_agg(concat(E'\n    ', quote_ident(attname), ' ', format_type(atttypid, atttypmod),
                                    ' COLLATE ' || nullif(attcollation, typcollation)::regcollation), ',' ORDER BY attnum) || E'\n'
           FROM pg_attribute JOIN pg_type t ON t.oid = atttypid WHERE attrelid = c.oid AND NOT attisdropped), ')') AS definition,
       ARRAY(SELECT concat('ALTER TABLE ', %1, ' OF ', %2) FROM pg_class WHERE oid IN (
           SELECT objid FROM pg_depend WHERE (classid, refclassid, refobjid) = ('pg_class'::regclass, 'pg_type'::regclass, c.reltype))
           AND reloftype = c.reltype ORDER BY 1) AS amendments
FROM pg_class c WHERE relkind = 'c')sql"_s.arg(nameInCatalog(u"relnamespace"_s, u"relname"_s),
                                               nameInCatalog(u"c.relnamespace"_s, u"c.relname"_s));
    }

    QString idOf(const ObjectKey &key) const override { return typeIdOf(key.name, 'c'); }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (statement.is(u"CreateEnumStmt") || statement.is(u"AlterEnumStmt"))
            throw Error(Tr::tr("An enum type is declared in TypeScript, so that its values can be renamed and removed. "
                               "Write it as `export enum Name { A = 'a' }`."));
        if (const QJsonValue action = statement[u"cmds"][0][u"AlterTableCmd"]; action[u"subtype"] == u"AT_AddOf"_s)
            return {
                {.key = {kind, dottedNameOf(action[u"def"][u"TypeName"][u"names"])}, .amendments = {statement.sql}}};
        if (!statement.is(u"CompositeTypeStmt"))
            return {};
        return {{.key = {kind, relationNameOf(statement[u"typevar"])}}};
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        return retargeted(object, twinKey(object.key).name).first(1);
    }

    /// Its tables get it in a phase of their own.
    void create(StepWriter &writer, const SchemaObject &to) const override {
        KindRules::create(writer, {.key = to.key, .definition = to.definition});
    }

    void completeChanges(Plan &plan) const override {
        completeTypedTables(plan);
        for (ObjectChange &change : plan.diff.objectChanges) {
            if (change.from.key.kind == kind && change.to.key.kind == kind)
                change.destroysData =
                    !CompositeChange(change).dropped.isEmpty() && TypeUsers(plan, change.from.key).isStored();
        }
    }

    /// The server retypes no attribute of a type that a column stores, nor one that a view reads.
    bool mustRemake(const Plan &plan, const ObjectChange &change) const override {
        const CompositeChange attributes(change);
        const auto usesIt = [&](const SchemaObject &object) { return object.dependsOn.contains(change.from.key); };
        const bool isStored = TypeUsers(plan, change.from.key).isStored();
        const bool isRead = std::ranges::any_of(plan.renamed.objects, usesIt);
        return attributes.reorders || (!attributes.retyped.isEmpty() && (isStored || isRead)) ||
               (!attributes.dropped.isEmpty() && isRead && !isStored);
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        const CompositeChange attributes(change);
        const QualifiedName &name = change.to.key.name;
        const auto add = [&](const QString &action, const QList<Hazard> &hazards, const QString &doneWhen = {}) {
            writer.add({.sql = u"ALTER TYPE %1 %2"_s.arg(quoted(name), action),
                        .summary = Tr::tr("Change the attributes of type %1").arg(name.toString()),
                        .hazards = hazards,
                        .doneWhen = doneWhen});
        };
        for (const QString &attribute : attributes.dropped)
            add(u"DROP ATTRIBUTE IF EXISTS "_s + quoted(attribute),
                change.destroysData ? QList{Hazard::BreaksClients, Hazard::DestroysData}
                                    : QList{Hazard::BreaksClients});
        for (const Attribute &attribute : attributes.retyped)
            add(u"ALTER ATTRIBUTE %1 TYPE %2"_s.arg(quoted(attribute.name), attribute.type.sql()),
                {Hazard::BreaksClients},
                attribute.type.collation.name.isEmpty()
                    ? columnExists(name, attribute.name,
                                   u"format_type(atttypid, atttypmod) = %1 AND attcollation IN (0, 100)"_s.arg(
                                       literal(attribute.type.meaning)))
                    : QString());
        for (const Attribute &attribute : attributes.added)
            add(u"ADD ATTRIBUTE %1 %2"_s.arg(quoted(attribute.name), attribute.type.sql()), {},
                columnExists(name, attribute.name));
    }

    QList<Blocker> findBlockers(Connection &connection, const Plan &plan, const ObjectChange &change) const override {
        const std::optional<TypeRebuild> rebuild = TypeRebuild::of(plan, change);
        return rebuild ? rebuild->findLosses(connection, plan) : QList<Blocker>();
    }

    bool canStepAside() const override { return true; }
};

} // namespace

const KindRules &compositeTypeRules() {
    static const CompositeTypeRules rules;
    return rules;
}

} // namespace mortise::postgres
