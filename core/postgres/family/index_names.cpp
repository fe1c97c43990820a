#include "core/postgres/family/index_names.h"

#include "core/diff/object_diff.h"
#include "core/postgres/engine.h"
#include "core/postgres/family/table_part.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool mayHaveIndex(ObjectKind kind) {
    return kind == ObjectKind::Index || kind == ObjectKind::Constraint || kind == ObjectKind::ExclusionConstraint;
}

/// The indexes that each table and partition with partitions has of its own, sorted by name.
QHash<QualifiedName, QList<TablePart>> indexSourcesOf(const Schema &schema, const PartitionTree &tree) {
    QHash<QualifiedName, QList<TablePart>> sources;
    for (const Table &table : schema.tables) {
        if (tree.childrenOf(table.name).isEmpty() || tree.shapeOf(table.name))
            continue;
        for (const Index &index : table.indexes) {
            if (index.valid)
                sources[table.name] << TablePart(index);
        }
        if (const Constraint *key = table.primaryKey())
            sources[table.name] << TablePart(Index{.name = key->name, .isConstraint = true}, *key);
    }
    for (const SchemaObject &object : schema.objects) {
        if (!mayHaveIndex(object.key.kind) || tree.childrenOf(object.key.name).isEmpty())
            continue;
        if (const TablePart part(object); part.index)
            sources[object.key.name] << part;
    }
    for (QList<TablePart> &parts : sources)
        std::ranges::sort(parts, {}, &TablePart::name);
    return sources;
}

QSet<QualifiedName> relationNamesOf(const Schema &schema, const PartitionTree &tree) {
    QSet<QualifiedName> names;
    for (const Table &table : schema.tables) {
        names << table.name;
        for (const Index &index : tree.shapeOf(table.name) ? QList<Index>() : table.indexes)
            names << QualifiedName{table.name.schema, index.name};
        if (const Constraint *key = table.primaryKey(); key && !tree.shapeOf(table.name))
            names << QualifiedName{table.name.schema, key->name};
    }
    for (const SchemaObject &object : schema.objects) {
        if (const ObjectKey &key = object.key; mayHaveIndex(key.kind))
            names << QualifiedName{key.name.schema, key.member};
        else if (factsOf(key.kind).space == NameSpace::Relation)
            names << key.name;
    }
    return names;
}

/// Two passes let indexes exchange their names.
QString namingSql(const QStringList &rows) {
    return doBlock(u"FOR pass IN 1..2 LOOP\n"
                   "    FOR item IN SELECT c.oid, name FROM (VALUES\n        %1\n    ) AS wanted (part, source, name)\n"
                   "    JOIN pg_index ON indrelid = part JOIN pg_class c ON c.oid = indexrelid\n"
                   "    WHERE relname <> name AND source IN (SELECT relid FROM pg_partition_ancestors(c.oid)) LOOP\n"
                   "        EXECUTE format('ALTER INDEX %s RENAME TO %I', item.oid::regclass,\n"
                   "                       CASE pass WHEN 1 THEN '_mortise_copy_' || item.oid ELSE item.name END);\n"
                   "    END LOOP;\n"
                   "END LOOP;"_s.arg(rows.join(u",\n        "_s)),
                   u"item record;"_s);
}

/// What a plan does that bears on the names of copies, as the keys of its changes.
struct NamingCauses {
    explicit NamingCauses(const Plan &plan) {
        for (const Change &change : plan.diff.changes) {
            const ChangeInfo info = infoOf(change);
            const auto *replaced = std::get_if<ReplaceConstraint>(&change);
            if (isOneOf<AddIndex, ReplaceIndex, AddConstraint>(change) || replaced)
                newIndexes.insert(
                    {ObjectKind::Index, info.subject.owner, replaced ? replaced->to.name : info.subject.name},
                    info.key());
            else if (isOneOf<RenameColumn, RenameIndex, DropIndex>(change))
                relations.insert(info.subject.owner, info.key());
        }
        for (const ObjectChange &change : plan.diff.objectChanges) {
            const ObjectKey &key = change.object().key;
            const bool stays = change.action != ObjectChange::Action::Drop;
            if (mayHaveIndex(key.kind) && stays)
                newIndexes.insert({ObjectKind::Index, key.name, key.member}, infoOf(change).key());
            if (mayHaveIndex(key.kind) || (key.kind == ObjectKind::Partition && stays))
                relations.insert(key.name, infoOf(change).key());
        }
    }

    QHash<ObjectKey, QString> newIndexes;
    QHash<QualifiedName, QString> relations;
};

} // namespace

QList<IndexCopy> indexCopiesOf(const Schema &schema, const PartitionTree &tree) {
    const QHash<QualifiedName, QList<TablePart>> sources = indexSourcesOf(schema, tree);
    QSet<QualifiedName> taken = sources.isEmpty() ? QSet<QualifiedName>() : relationNamesOf(schema, tree);
    QList<IndexCopy> copies;
    for (const QualifiedName &root : tree.roots()) {
        for (const QualifiedName &partition : tree.below(root)) {
            QList<QualifiedName> above = tree.above(partition);
            std::ranges::reverse(above);
            for (const QualifiedName &table : std::as_const(above)) {
                for (const TablePart &part : sources.value(table)) {
                    QString name = part.usualName(partition.name);
                    for (int number = 1; taken.contains({partition.schema, name}); ++number)
                        name = part.usualName(partition.name, number);
                    taken << QualifiedName{partition.schema, name};
                    copies << IndexCopy{partition, table, part.name(), name, part.index->isConstraint};
                }
            }
        }
    }
    return copies;
}

QString indexRenamingSql(const QualifiedName &partition, const QString &usualName, const QString &name) {
    return u"ALTER INDEX %1 RENAME TO %2"_s.arg(quoted(QualifiedName{partition.schema, usualName}), quoted(name));
}

bool namesCopiesOf(const Plan &plan, bool isConstraint) {
    return plan.live.hasObjectsRead && (isConstraint || concernsObjects(plan.declared));
}

void nameIndexCopies(StepWriter &writer) {
    const Plan &plan = writer.plan();
    const auto hasPartitions = [](const Schema &schema) {
        return std::ranges::any_of(schema.objects,
                                   [](const SchemaObject &each) { return each.key.kind == ObjectKind::Partition; });
    };
    if (plan.isEmpty() || !(hasPartitions(plan.live) || hasPartitions(plan.declared)))
        return;
    const Schema after = dialect().schemaAfter(plan);
    const PartitionTree tree(after, after.defaultNamespace);
    const PartitionTree declared(plan.declared, after.defaultNamespace);
    const NamingCauses causes(plan);
    const bool isManaged = plan.declared.managed.contains(ObjectKind::Partition);
    QMap<QString, std::pair<QStringList, QStringList>> work; ///< by table: the rows, and the changes served
    for (const IndexCopy &copy : indexCopiesOf(after, tree)) {
        const PartitionShape *shape = declared.shapeOf(copy.partition);
        const QString stated = shape ? shape->indexNames.value(copy.usualName) : QString();
        QString cause = causes.newIndexes.value({ObjectKind::Index, copy.table, copy.source});
        if (!concernsObjects(plan.declared) && !(copy.isConstraint && writer.isPopulated(copy.table)))
            continue;
        if (cause.isEmpty() && shape && (isManaged || !stated.isEmpty()))
            cause = causes.relations.value(copy.partition, causes.relations.value(copy.table));
        if (cause.isEmpty())
            continue;
        auto &[rows, keys] = work[tree.rootOf(copy.partition).toString()];
        rows << u"(%1, %2, %3)"_s.arg(regclassOf(copy.partition), regclassOf({copy.table.schema, copy.source}),
                                      literal(stated.isEmpty() ? copy.usualName : stated));
        keys << cause;
    }
    for (auto each = work.cbegin(); each != work.cend(); ++each) {
        writer.serveKeys(each->second);
        writer.add({.sql = namingSql(each->first),
                    .summary = Tr::tr("Name the indexes of the partitions of %1").arg(each.key())},
                   static_cast<int>(each->first.size()));
    }
}

} // namespace mortise::postgres
