#include "core/postgres/objects/kinds/grant_subjects.h"

#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/kinds/rights.h"
#include "core/postgres/objects/kinds/serial_sequences.h"

namespace mortise::postgres {
namespace {

QList<ObjectKey> sequencesNumbering(const Schema &schema, const QualifiedName &table, const QList<Column> &columns) {
    QList<ObjectKey> sequences;
    for (const Column &column : columns) {
        if (column.identity != Identity::None)
            sequences << ObjectKey{ObjectKind::Sequence, sequenceNameOf(schema, table, column.name)};
    }
    return sequences;
}

} // namespace

bool takesGrants(ObjectKind kind) {
    const NameSpace space = factsOf(kind).space;
    return space == NameSpace::Relation || space == NameSpace::Routine || space == NameSpace::Namespace;
}

QList<ObjectKey> grantSubjectsOf(const Schema &schema) {
    QList<ObjectKey> subjects;
    for (const Table &table : schema.tables)
        subjects << ObjectKey{ObjectKind::Table, table.name} << sequencesNumbering(schema, table.name, table.columns);
    for (const Table &heir : schema.heirs)
        subjects << ObjectKey{ObjectKind::Table, heir.name};
    for (const Enum &type : schema.enums)
        subjects << ObjectKey{ObjectKind::Enum, type.name};
    for (const QString &name : schema.namespaces)
        subjects << ObjectKey{ObjectKind::Namespace, {{}, name}};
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

QString accessListOf(const ObjectKey &subject) {
    switch (guardedOf(subject.kind)) {
    case Guarded::Column:
        return u"SELECT attacl, relowner FROM pg_class JOIN pg_attribute ON attrelid = oid WHERE oid = %1 AND attname = %2"_s
            .arg(regclassOf(subject.name), literal(subject.member));
    case Guarded::Routine:
        return u"SELECT proacl, proowner FROM pg_proc WHERE oid = "_s + rulesFor(subject.kind)->idOf(subject);
    case Guarded::Type:
        return u"SELECT typacl, typowner FROM pg_type WHERE oid = to_regtype(%1)"_s.arg(boundNameText(subject.name));
    case Guarded::Namespace:
        return u"SELECT nspacl, nspowner FROM pg_namespace WHERE nspname = "_s + literal(subject.name.name);
    default:
        return u"SELECT relacl, relowner FROM pg_class WHERE oid = "_s + regclassOf(subject.name);
    }
}

bool isInGrantGroup(ObjectKind kind, const QString &group) {
    const Guarded guarded = guardedOf(kind);
    if (guarded == Guarded::Routine)
        return group == u"ROUTINE" || group == (kind == ObjectKind::Procedure ? u"PROCEDURE" : u"FUNCTION");
    return (guarded == Guarded::Table && group == u"TABLE") || (guarded == Guarded::Sequence && group == u"SEQUENCE");
}

} // namespace mortise::postgres
