#include "core/base/error.h"
#include "core/diff/heirs.h"
#include "core/postgres/family/index_names.h"
#include "core/postgres/family/inheritance.h"
#include "core/postgres/family/partition_changes.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/unfinished_work.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The steps of these kinds are phases of their own, since several changes share a transaction.
class FamilyRules : public KindRules {
public:
    using KindRules::KindRules;

    void create(StepWriter & /*writer*/, const SchemaObject & /*to*/) const override {}
    bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const override { return false; }
};

class PartitionRules final : public FamilyRules {
public:
    PartitionRules() : FamilyRules(ObjectKind::Partition, u"TABLE"_s, u"pg_class"_s) {}

    // The amendments are pairs of names: an index that a table above has of its own, and the partition's copy of it.
    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT c.oid AS id, c.relnamespace AS namespace, c.relname AS name,
       concat('CREATE TABLE ', %1, ' PARTITION OF ', %2, ' (' || (
           SELECT string_agg(quote_ident(attname) || settings, ', ' ORDER BY attname) FROM (
               SELECT own.attname, concat(
                   CASE WHEN own.attgenerated = '' AND made IS DISTINCT FROM given THEN ' DEFAULT ' || coalesce(
                       CASE WHEN made ~ '^[(''0-9]|^\w+\(' THEN made ELSE '(' || made || ')' END, 'NULL') END,
                   CASE WHEN own.attnotnull AND NOT above.attnotnull THEN ' NOT NULL' END) AS settings
               FROM pg_attribute own JOIN pg_attribute above ON above.attrelid = p.oid AND above.attname = own.attname,
               LATERAL (SELECT (SELECT pg_get_expr(adbin, 0) FROM pg_attrdef
                                WHERE adrelid = c.oid AND adnum = own.attnum AND own.attgenerated = ''),
                               (SELECT pg_get_expr(adbin, 0) FROM pg_attrdef
                                WHERE adrelid = p.oid AND adnum = above.attnum AND above.attgenerated = '')) AS d (made, given)
               WHERE own.attrelid = c.oid AND own.attnum > 0 AND NOT own.attisdropped) AS columns
           WHERE settings <> '') || ')', ' ', pg_get_expr(c.relpartbound, 0),
           CASE WHEN c.relkind = 'p' THEN ' PARTITION BY ' || pg_get_partkeydef(c.oid) END) AS definition,
       ARRAY(SELECT unnest(ARRAY[source.relname, copy.relname]::text[]) FROM pg_index JOIN pg_class copy ON copy.oid = indexrelid
             JOIN pg_class source ON source.oid = pg_partition_root(copy.oid)
             WHERE indrelid = c.oid AND copy.relispartition) AS amendments
FROM pg_class c JOIN pg_inherits ON inhrelid = c.oid JOIN pg_class p ON p.oid = inhparent
WHERE c.relispartition AND c.relkind IN ('r', 'p'))sql"_s.arg(nameInCatalog(u"c.relnamespace"_s, u"c.relname"_s),
                                                              nameInCatalog(u"p.relnamespace"_s, u"p.relname"_s));
    }

    QString idOf(const ObjectKey &key) const override { return regclassOf(key.name) + u"::oid"_s; }

    void finishReading(Schema &live) const override {
        QHash<QualifiedName, QStringList> names;
        for (SchemaObject &object : live.objects) {
            if (object.key.kind == kind)
                names.insert(object.key.name, std::exchange(object.amendments, {}));
        }
        if (names.isEmpty())
            return;
        dropUnfinishedParts(live);
        const PartitionTree tree(live, live.defaultNamespace);
        // Those of an extension's table are no part of the schema.
        live.objects.removeIf([&](const SchemaObject &object) {
            return tree.shapeOf(object.key.name) && tree.keyOf(tree.rootOf(object.key.name)).isEmpty();
        });
        QHash<QualifiedName, QStringList> renamings;
        for (const IndexCopy &copy : indexCopiesOf(live, tree)) {
            const QStringList pairs = names.value(copy.partition);
            for (qsizetype at = 0; at + 1 < pairs.size(); at += 2) {
                if (pairs.at(at) == copy.source && pairs.at(at + 1) != copy.usualName)
                    renamings[copy.partition] << indexRenamingSql(copy.partition, copy.usualName, pairs.at(at + 1));
            }
        }
        for (SchemaObject &object : live.objects) {
            if (object.key.kind == kind)
                object.amendments = renamings.value(object.key.name);
        }
        // What a partition has from its parent comes and goes with the parent's.
        live.dependencies.removeIf([&](const Dependency &each) {
            const PartitionShape *shape = tree.shapeOf(each.user.name);
            return shape && (each.user.kind != ObjectKind::Column || !shape->defaults.contains(each.user.member));
        });
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (statement[u"renameType"] == u"OBJECT_INDEX"_s)
            return {{.key = {kind, relationNameOf(statement[u"relation"]), {}, indexRenamingMark.toString()}}};
        if (statement[u"cmds"][0][u"AlterTableCmd"][u"subtype"] == u"AT_AttachPartition"_s)
            throw Error(Tr::tr("ATTACH PARTITION does not define an object."),
                        Tr::tr("Declare a partition as CREATE TABLE … PARTITION OF. It gets its parent's indexes, and "
                               "a table of its name that exists is attached."));
        if (!statement.is(u"CreateStmt") || !statement[u"partbound"].isObject())
            return {};
        const PartitionShape shape({statement.sql});
        const QStringList actions = actionsBeside(shape);
        QList<SchemaObject> objects{
            {.key = {kind, shape.name}, .definition = actions.isEmpty() ? statement.sql : shape.sql()}};
        for (const QString &action : actions) {
            const ObjectStatement part(alterTable(shape.name, action));
            for (const KindRules *rules : kindTable()) {
                for (SchemaObject object : rules->read(part)) {
                    object.definition = object.definition.isEmpty() && !object.value ? part.sql : object.definition;
                    objects << object;
                }
            }
        }
        return objects;
    }

    void resolve(Schema &declared, const Schema &live) const override { resolvePartitions(declared, live); }

    QStringList twinStatements(const SchemaObject &object) const override {
        PartitionShape twin({object.definition});
        const QualifiedName parent = std::exchange(twin.parent, {u"pg_temp"_s, twin.parent.name});
        twin.name = twinKey(object.key).name;
        twin.placement.clear();
        const QString copy =
            u"CREATE TABLE %1 (LIKE %2 INCLUDING DEFAULTS) PARTITION BY "_s.arg(quoted(twin.parent), quoted(parent));
        return {doBlock(u"EXECUTE %1 || pg_get_partkeydef(%2);"_s.arg(literal(copy), regclassOf(parent))), twin.sql()};
    }

    bool surelyDiffers(const SchemaObject &live, const SchemaObject &declared) const override {
        const PartitionShape from({live.definition});
        const PartitionShape to({declared.definition});
        const bool isSpeltAlike = haveSameWords(from.bound, to.bound) &&
                                  haveSameWords(from.partitionBy, to.partitionBy) && from.defaults == to.defaults;
        // Where the spellings agree, completeChanges can judge the rest.
        return isSpeltAlike || from.parent.name != to.parent.name || from.isDefault() != to.isDefault();
    }

    void completeChanges(Plan &plan) const override { completePartitions(plan); }

    /// For one that is in the way of another change, and so goes before its turn.
    void drop(StepWriter &writer, const SchemaObject &from) const override {
        if (isAttachmentKey(from.key))
            return;
        if (std::ranges::none_of(std::as_const(writer.plan().diff.objectChanges), [&](const ObjectChange &change) {
                return change.destroysData && change.from.key == from.key;
            }))
            return writer.refuse(
                Tr::tr("cannot make this change: partition %1 depends on what it replaces, and would lose "
                       "its rows. Change that partition first, in a plan of its own.")
                    .arg(from.key.name.toString()));
        Step step = stepOn(writer, from.key, LockMode::AccessExclusive, dropSql(from.key),
                           Tr::tr("Drop partition %1").arg(from.key.name.toString()));
        step.hazards = {Hazard::DestroysData};
        step.otherLocks = {{PartitionShape(from, writer.schema().defaultNamespace).parent, LockMode::AccessExclusive}};
        writer.add(step);
    }

private:
    /// What its statement says that other kinds hold.
    static QStringList actionsBeside(const PartitionShape &shape) {
        QStringList actions;
        for (const QString &constraint : shape.constraints)
            actions << u"ADD "_s + constraint;
        if (!shape.parameters.isEmpty())
            actions << u"SET (%1)"_s.arg(shape.parameters);
        if (shape.isUnlogged)
            actions << u"SET UNLOGGED"_s;
        return actions;
    }

    static void dropUnfinishedParts(Schema &live) {
        for (const UnmanagedObject &leftover : std::as_const(live.leftovers))
            live.objects.removeIf([&](const SchemaObject &object) {
                const bool goes = leftover.kind == unattachedIndexKind || leftover.kind == u"constraint";
                return goes && object.key.name == leftover.table && object.key.member == leftover.name.name;
            });
    }
};

/// A model declares its parents, so these objects exist only as changes.
class InheritanceRules final : public FamilyRules {
public:
    InheritanceRules() : FamilyRules(ObjectKind::Inheritance, {}, {}) {}

    QString catalogQuery(int /*serverVersion*/) const override { return u"SELECT 1 WHERE false"_s; }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        const bool creates =
            statement.is(u"CreateStmt") && statement[u"inhRelations"].isArray() && !statement[u"partbound"].isObject();
        if (creates || statement[u"cmds"][0][u"AlterTableCmd"][u"subtype"] == u"AT_AddInherit"_s)
            throw Error(Tr::tr("SQL cannot declare a table that inherits."),
                        Tr::tr("Declare it as a model with @@inherits(Parent)."));
        return {};
    }

    void completeChanges(Plan &plan) const override { completeInheritance(plan); }
    void drop(StepWriter & /*writer*/, const SchemaObject & /*from*/) const override {}
};

} // namespace

const KindRules &partitionRules() {
    static const PartitionRules rules;
    return rules;
}

const KindRules &inheritanceRules() {
    static const InheritanceRules rules;
    return rules;
}

} // namespace mortise::postgres
