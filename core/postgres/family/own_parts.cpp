#include "core/postgres/family/own_parts.h"

#include "core/base/error.h"
#include "core/diff/meaning.h"
#include "core/postgres/family/table_part.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool isOwnPart(const ObjectKey &key) {
    return key.kind == ObjectKind::Index || key.kind == ObjectKind::Constraint;
}

bool hasPartition(const Schema &schema, const QualifiedName &name) {
    return std::ranges::find(schema.objects, ObjectKey{ObjectKind::Partition, name}, &SchemaObject::key) !=
           schema.objects.end();
}

QStringList primaryKeyOf(const QualifiedName &name, const Schema &schema) {
    for (const Table &table : schema.tables + schema.heirs) {
        if (table.name == name && table.primaryKey())
            return table.primaryKey()->columns;
    }
    for (const SchemaObject &object : schema.objects) {
        if (object.key.kind == ObjectKind::Constraint && object.key.name == name && TablePart(object).isKey())
            return TablePart(object).constraint->columns;
    }
    return {};
}

/// A foreign key has no twin, so it is spelt out here as the catalog would.
void resolveReference(SchemaObject &object, Constraint &key, const Schema &declared, const Schema &live) {
    Reference &to = key.reference;
    if (to.table.schema == live.defaultNamespace)
        to.table.schema.clear();
    for (const Schema *schema : {&declared, &live}) {
        if (to.columns.isEmpty())
            to.columns = primaryKeyOf(to.table, *schema);
    }
    if (to.columns.isEmpty())
        throw errorAt(object.origin.range,
                      Tr::tr("%1 has no primary key to refer to. Name the columns.").arg(to.table.toString()));
    object.definition = alterTable(object.key.name,
                                   u"ADD "_s + namedConstraintSql(key) + (key.validated ? QString() : u" NOT VALID"_s));
    for (const SchemaObject &other : declared.objects) {
        if (isOwnPart(other.key) && other.key.name == to.table && TablePart(other).index)
            object.dependsOn << other.key;
    }
}

void addToTable(Table &table, TablePart part, const Origin &origin) {
    const auto isNamesake = [&](const auto &each) { return each.name == part.name(); };
    if (std::ranges::any_of(table.indexes, isNamesake) || std::ranges::any_of(table.constraints, isNamesake))
        throw errorAt(origin.range, Tr::tr("%1 has an index or a constraint named %2 already. Remove one of them.")
                                        .arg(table.name.toString(), part.name()));
    if (part.isKey() && table.primaryKey())
        throw errorAt(
            origin.range,
            Tr::tr("%1 has a primary key already. State another with @@id in its model.").arg(table.name.toString()));
    const auto add = [&](auto &list, auto added) {
        added.hasExplicitName = true;
        added.origin = origin;
        list << added;
    };
    for (Column &column : table.columns)
        column.nullable = column.nullable && !(part.isKey() && part.constraint->columns.contains(column.name));
    if (part.constraint)
        add(table.constraints, *part.constraint);
    else
        add(table.indexes, *part.index);
}

/// Whether the plan gives a table above it something that the server may make this part a copy of.
bool mayBeAdopted(const StepWriter &writer, const QualifiedName &partition) {
    const auto isAbove = [&](const QualifiedName &name) {
        const Table *table = writer.table(name);
        return table &&
               std::ranges::find(table->facts.partitions, partition, &Partition::name) != table->facts.partitions.end();
    };
    const Diff &diff = writer.plan().diff;
    return std::ranges::any_of(diff.changes,
                               [&](const Change &change) {
                                   return isOneOf<AddIndex, ReplaceIndex, AddConstraint, ReplaceConstraint>(change) &&
                                          isAbove(infoOf(change).subject.owner);
                               }) ||
           std::ranges::any_of(diff.objectChanges, [&](const ObjectChange &change) {
               return change.action != ObjectChange::Action::Drop &&
                      (isAbove(change.to.key.name) || change.to.key == ObjectKey{ObjectKind::Partition, partition});
           });
}

/// A table has only one primary key, so a new one takes the place of the one that is dropped.
std::optional<TablePart> predecessorOf(StepWriter &writer, const ObjectChange &change, const TablePart &to) {
    if (change.action == ObjectChange::Action::Replace)
        return TablePart(change.from);
    for (const ObjectChange &other : to.isKey() ? writer.plan().diff.objectChanges : QList<ObjectChange>()) {
        if (other.action != ObjectChange::Action::Drop || other.from.key.kind != ObjectKind::Constraint ||
            other.from.key.name != change.to.key.name || !TablePart(other.from).isKey())
            continue;
        writer.serveKeys({infoOf(change).key(), infoOf(other).key()});
        writer.objects->noteWritten(other);
        return TablePart(other.from);
    }
    return std::nullopt;
}

/// A partition's copy of a constraint that its table loses may have the name of its new one, which then cannot be
/// added.
void dropOriginalsOf(StepWriter &writer, const SchemaObject &gained) {
    const std::optional<Constraint> own = TablePart(gained).constraint;
    writer.forEach<DropConstraint>([&](const DropConstraint &change) {
        const QList<Partition> &below = writer.table(change.table)->facts.partitions;
        if (own && std::ranges::find(below, gained.key.name, &Partition::name) != below.end() &&
            (change.constraint.name == own->name || meaningOf(change.constraint) == meaningOf(*own)))
            dropConstraint(writer, change.table, change.constraint);
    });
}

} // namespace

void resolveOwnParts(ObjectKind kind, Schema &declared, const Schema &live) {
    const Schema written = declared;
    QSet<ObjectKey> taken;
    for (SchemaObject &object : declared.objects) {
        const QualifiedName &name = object.key.name;
        if (object.key.kind != kind)
            continue;
        if (!written.table(name) && live.table(name))
            throw errorAt(
                object.origin.range,
                Tr::tr("%1 belongs to table %2, which the schema file does not declare. Declare it as a model.")
                    .arg(object.key.member, name.toString()));
        if (!written.table(name) && kind == ObjectKind::Index)
            continue;
        TablePart part(object);
        const bool refers = part.constraint && part.constraint->kind == Constraint::Kind::ForeignKey;
        if (refers)
            resolveReference(object, *part.constraint, written, live);
        // A model cannot refer to a partition.
        const QualifiedName target = refers ? part.constraint->reference.table : QualifiedName();
        if (!written.table(name) ||
            (refers && !written.table(target) && (hasPartition(written, target) || hasPartition(live, target))))
            continue;
        if (kind == ObjectKind::Index && !written.table(name)->partitionBy.isEmpty())
            part.index->valid = ObjectStatement(object.definition)[u"relation"][u"inh"].toBool();
        addToTable(*declared.table(name), part, object.origin);
        taken << object.key;
    }
    declared.objects.removeIf([&](const SchemaObject &object) { return taken.contains(object.key); });
}

bool dropsOwnPart(const Plan &plan, const QualifiedName &partition, const QString &name) {
    return std::ranges::any_of(plan.diff.objectChanges, [&](const ObjectChange &change) {
        const ObjectKey &key = change.from.key;
        return change.action == ObjectChange::Action::Drop && key.name == partition && key.member == name &&
               (key.kind == ObjectKind::Index || key.kind == ObjectKind::Constraint);
    });
}

bool partitionsHaveOwnIndexes(const StepWriter &writer, const QualifiedName &table) {
    const auto hasOwn = [&](const Partition &partition) {
        return writer.table(partition.name) &&
               std::ranges::any_of(writer.schema().objects, [&](const SchemaObject &object) {
                   return isOwnPart(object.key) && object.key.name == partition.name && TablePart(object).index;
               });
    };
    return writer.table(table) && std::ranges::any_of(writer.table(table)->facts.partitions, hasOwn);
}

QList<PlacedConstraint> ownReferencesTo(const StepWriter &writer, const QualifiedName &table) {
    QList<PlacedConstraint> keys;
    for (const Table &partition : writer.schema().heirs) {
        for (const Constraint &key : partition.constraints) {
            if (key.reference.table == table && writer.table(partition.name) &&
                writer.objects->stock().current(keyOf(refOf(partition.name, key))) &&
                !writer.objects->stock().pending(keyOf(refOf(partition.name, key))))
                keys << PlacedConstraint{partition.name, key};
        }
    }
    return keys;
}

bool isBuiltOnline(const StepWriter &writer, const ObjectKey &key) {
    return writer.table(key.name) && !writer.isKeepingTogether();
}

void buildOwnPart(StepWriter &writer, const ObjectChange &change) {
    const QualifiedName &table = change.to.key.name;
    const TablePart to(change.to);
    std::optional<TablePart> from = predecessorOf(writer, change, to);
    if (from && (from->index.has_value() != to.index.has_value() || from->isKey() != to.isKey())) {
        rulesFor(change.from.key.kind)->drop(writer, change.from);
        from.reset();
    }
    if (to.index) {
        // Unlike a model, SQL states all that an index has.
        if (from)
            from->index->parameters.clear();
        exchangeIndex(writer, table, from ? from->index : std::nullopt, to.index, to.isKey());
    } else if (!from) {
        addConstraintOnline(writer, table, *to.constraint);
    } else if (const TablePart spelled{ObjectStatement(spelledStatementsOf(change.to).first())};
               !from->constraint->validated && to.constraint->validated &&
               meaningOf(*from->constraint) == meaningOf(*spelled.constraint)) {
        validateConstraint(writer, table, *to.constraint);
    } else {
        replaceConstraint(writer, {table, *from->constraint, *to.constraint});
    }
}

void changeOwnParts(StepWriter &writer) {
    QList<const ObjectChange *> drops;
    QList<ObjectKey> gains;
    for (const ObjectChange &change : std::as_const(writer.plan().diff.objectChanges)) {
        if (const ObjectKey &key = change.object().key; !isOwnPart(key) || !writer.table(key.name))
            continue;
        if (change.action == ObjectChange::Action::Drop)
            drops << &change;
        else
            gains << change.to.key;
    }
    for (const ObjectKey &key : std::as_const(gains)) {
        if (const ObjectChange *change = writer.objects->stock().pending(key))
            dropOriginalsOf(writer, change->to);
    }
    writer.objects->provideFor(gains);
    for (const ObjectChange *change : std::as_const(drops)) {
        const ObjectKey &key = change->from.key;
        if (key.kind != ObjectKind::Index || !writer.objects->stock().pending(key) ||
            writer.objects->withUsers({key}).size() > 1 || mayBeAdopted(writer, key.name))
            continue;
        writer.serve(*change);
        exchangeIndex(writer, key.name, TablePart(change->from).index, {}, false);
        writer.objects->noteWritten(*change);
    }
}

} // namespace mortise::postgres
