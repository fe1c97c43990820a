#include "core/postgres/family/typed_tables.h"

#include "core/postgres/objects/kinds/composite_shape.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QList<QualifiedName> tablesOfType(const Plan &plan, const SchemaObject &type) {
    QList<QualifiedName> tables;
    for (const QString &sql : type.key.kind == ObjectKind::CompositeType ? type.amendments : QStringList()) {
        QualifiedName &name = tables.emplace_back(relationNameOf(ObjectStatement(sql)[u"relation"]));
        if (name.schema == plan.live.defaultNamespace)
            name.schema.clear();
    }
    return tables;
}

bool prunesTypes(const Plan &plan) {
    return plan.options.diff.prune && plan.declared.managed.contains(ObjectKind::CompositeType);
}

QString isOfType(const QualifiedName &table, const QualifiedName &type) {
    return u"EXISTS (SELECT FROM pg_class WHERE oid = %1 AND reloftype = to_regtype(%2))"_s.arg(regclassOf(table),
                                                                                                boundNameText(type));
}

/// A new column comes last, whatever its place in the model.
QStringList futureColumnsOf(const StepWriter &writer, const QualifiedName &name) {
    QStringList names;
    for (const Table *table : {writer.table(name), writer.plan().declared.table(name)}) {
        for (const Column &column : table ? table->columns : QList<Column>()) {
            if (!names.contains(column.name) && !writer.removerOf({ObjectRef::Kind::Column, name, column.name}))
                names << column.name;
        }
    }
    return names;
}

} // namespace

void completeTypedTables(Plan &plan) {
    for (const Pair pair : std::as_const(plan.diff.objects)) {
        if (pair.live < 0 || pair.declared < 0)
            continue;
        const SchemaObject &live = plan.renamed.objects.at(pair.live);
        const SchemaObject &declared = plan.declared.objects.at(pair.declared);
        if (live.key.kind != ObjectKind::CompositeType || live.meaning() != declared.meaning())
            continue;
        const QList<QualifiedName> present = tablesOfType(plan, live);
        const QList<QualifiedName> wanted = tablesOfType(plan, declared);
        if (!std::ranges::all_of(wanted, [&](const QualifiedName &name) { return present.contains(name); }) ||
            (prunesTypes(plan) && present.size() > wanted.size()))
            plan.diff.objectChanges << ObjectChange{ObjectChange::Action::Replace, live, declared};
    }
}

void untypeTables(StepWriter &writer) {
    const Plan &plan = writer.plan();
    for (const ObjectChange &change : plan.diff.objectChanges) {
        for (const QualifiedName &table : tablesOfType(plan, change.from)) {
            const bool returns = tablesOfType(plan, change.to).contains(table);
            if (!returns && !prunesTypes(plan) && change.action != ObjectChange::Action::Drop)
                continue;
            writer.serve(change);
            writer.add({.sql = alterTable(table, u"NOT OF"_s),
                        .summary = Tr::tr("Take table %1 from its type").arg(table.toString()),
                        .lock = {table, LockMode::AccessExclusive},
                        .doneWhen = negated(isOfType(table, change.from.key.name))},
                       Reach::Table);
        }
    }
}

void typeTables(StepWriter &writer) {
    const Plan &plan = writer.plan();
    for (const ObjectChange &change : plan.diff.objectChanges) {
        const QualifiedName &type = change.to.key.name;
        for (const QualifiedName &table : tablesOfType(plan, change.to)) {
            writer.serve(change);
            if (!std::ranges::equal(futureColumnsOf(writer, table), attributesOf(change.to), {}, {}, &Attribute::name))
                writer.refuse(Tr::tr("cannot give table %1 the type %2: its columns must be that type's attributes, in "
                                     "the same order. Change one of them.")
                                  .arg(table.toString(), type.toString()));
            writer.add({.sql = alterTable(table, u"OF "_s + quoted(type)),
                        .summary = Tr::tr("Give table %1 the type %2").arg(table.toString(), type.toString()),
                        .lock = writer.lock(table, LockMode::AccessExclusive),
                        .doneWhen = isOfType(table, type)},
                       Reach::Table);
        }
    }
}

} // namespace mortise::postgres
