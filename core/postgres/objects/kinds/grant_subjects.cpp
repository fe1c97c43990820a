#include "core/postgres/objects/kinds/grant_subjects.h"

#include "core/base/tr.h"
#include "core/postgres/objects/kinds/rights.h"
#include "core/postgres/objects/kinds/serial_sequences.h"

namespace mortise::postgres {
namespace {

bool takesGrants(ObjectKind kind) {
    const NameSpace space = factsOf(kind).space;
    return space == NameSpace::Relation || space == NameSpace::Routine || space == NameSpace::Namespace;
}

QList<ObjectKey> sequencesNumbering(const Schema &schema, const QualifiedName &table, const QList<Column> &columns) {
    QList<ObjectKey> sequences;
    for (const Column &column : columns) {
        if (column.identity != Identity::None)
            sequences << ObjectKey{ObjectKind::Sequence, sequenceNameOf(schema, table, column.name)};
    }
    return sequences;
}

} // namespace

QList<ObjectKey> grantSubjectsOf(const Schema &schema) {
    QList<ObjectKey> subjects;
    for (const Table &table : schema.tables)
        subjects << ObjectKey{ObjectKind::Table, table.name} << sequencesNumbering(schema, table.name, table.columns);
    for (const SchemaObject &object : schema.objects) {
        if (takesGrants(object.key.kind))
            subjects << object.key;
    }
    return subjects;
}

QList<ObjectKey> grantSubjectsCreatedBy(const Plan &plan) {
    QList<ObjectKey> subjects;
    for (const Change &change : plan.diff.changes) {
        if (isOneOf<CreateTable, CreateEnum, CreateNamespace>(change))
            subjects << keyOf(infoOf(change).subject);
        if (const auto *table = std::get_if<CreateTable>(&change))
            subjects += sequencesNumbering(plan.declared, table->table.name, table->table.columns);
        else if (const auto *added = std::get_if<AddColumn>(&change))
            subjects += sequencesNumbering(plan.declared, added->table, {added->column});
        else if (const auto *altered = std::get_if<AlterColumn>(&change);
                 altered && altered->from.identity == Identity::None)
            subjects += sequencesNumbering(plan.declared, altered->table, {altered->to});
    }
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (change.action == ObjectChange::Action::Create && takesGrants(change.to.key.kind))
            subjects << change.to.key;
    }
    return subjects;
}

bool isInGrantGroup(ObjectKind kind, const QString &group) {
    const Guarded guarded = guardedOf(kind);
    if (guarded == Guarded::Routine)
        return group == u"ROUTINE" || group == (kind == ObjectKind::Procedure ? u"PROCEDURE" : u"FUNCTION");
    return (guarded == Guarded::Table && group == u"TABLE") || (guarded == Guarded::Sequence && group == u"SEQUENCE");
}

} // namespace mortise::postgres
