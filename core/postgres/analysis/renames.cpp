#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/parser.h"

namespace mortise::postgres::analysis {
namespace {

void renameColumn(Walk &walk, Attribute &column, const QString &name) {
    Relation &table = *column.table;
    const QString former = column.name;
    const auto respell = [&](QString &expression) {
        if (!expression.isEmpty())
            expression = syntax().replaceColumns(expression, [&](const QString &each) {
                return each == former ? std::optional(quoted(name)) : std::nullopt;
            });
    };
    for (ConstraintEntry *constraint : table.all<ConstraintEntry>())
        respell(constraint->expression);
    for (Attribute *other : table.all<Attribute>())
        respell(other->generated);
    for (IndexEntry *index : table.all<IndexEntry>()) {
        respell(index->shape.predicate.sql);
        std::ranges::replace(index->shape.include, former, name);
        for (IndexKey &key : index->shape.keys) {
            respell(key.expression.sql);
            key.column = key.column == former ? name : key.column;
        }
    }
    walk.catalog.rename(column, column.space, name);
    if (column.defaultValue)
        column.defaultValue->name = name;
    table.isPristine = false;
}

/// A key and its index have one name.
void giveName(Walk &walk, Entry &entry, const QString &space, const QString &name) {
    walk.needOwnership(entry);
    walk.change(entry);
    if (auto *relation = entry.as<Relation>()) {
        relation->isPristine = false;
        // A publication may hold it only through its namespace.
        if (space != entry.space)
            relation->publishedEvents = 0;
        for (Entry *part : std::as_const(relation->parts))
            part->space = part->kind == ObjectKind::Statistics ? part->space : space;
        for (const Attribute *column : relation->all<Attribute>()) {
            for (const Use &use : column->users)
                use.user->space = use.user->kind == ObjectKind::Sequence && use.fallsWith ? space : use.user->space;
        }
    }
    if (!entry.table && isInUse(entry))
        walk.flag(Hazard::BreaksClients);
    const auto *constraint = entry.as<ConstraintEntry>();
    const auto *index = entry.as<IndexEntry>();
    if (Entry *twin = constraint ? static_cast<Entry *>(constraint->index) : index ? index->constraint : nullptr)
        walk.catalog.rename(*twin, space, name);
    walk.catalog.rename(entry, space, name);
    walk.change(entry);
}

void renamePart(Walk &walk, ObjectKind kind, Relation &table) {
    const QString former = walk.node["subname"].text();
    const QString name = walk.node["newname"].text();
    walk.needOwnership(table);
    walk.lock(table, LockMode::AccessExclusive);
    Entry *part = kind == ObjectKind::Column ? &walk.column(table, former) : walk.findPart(table, kind, former, false);
    walk.claim(table.part(kind, name), false);
    const auto *constraint = part ? part->as<ConstraintEntry>() : nullptr;
    const bool isInherited =
        kind == ObjectKind::Column ||
        (constraint && constraint->sort <= ConstraintEntry::Sort::NotNull && !constraint->noInherit);
    const QList<Relation *> tables = isInherited                   ? table.family()
                                     : kind == ObjectKind::Trigger ? table.withPartitions()
                                                                   : QList{&table};
    walk.lock(tables, LockMode::AccessExclusive);
    if (kind == ObjectKind::Column && isInUse(*part))
        walk.flag(Hazard::BreaksClients);
    for (const Relation *each : tables) {
        if (Entry *own = each->part(kind, former))
            kind == ObjectKind::Column ? renameColumn(walk, *own->as<Attribute>(), name)
                                       : giveName(walk, *own, own->space, name);
    }
}

/// What a RenameStmt or an AlterObjectSchemaStmt is about, locked.
Entry *subjectOf(Walk &walk, ObjectKind kind) {
    const Node &node = walk.node;
    const bool mayBeMissing = static_cast<bool>(node["missing_ok"]);
    if (kind == ObjectKind::Namespace)
        return walk.findObject(kind, {{}, node["subname"].text()}, false);
    if (!node["relation"])
        return findNamed(walk, kind, node["object"], mayBeMissing);
    Entry *entry = walk.findRelation(nameIn(node["relation"]), mayBeMissing, kind);
    if (entry)
        walk.lock(*entry, kind == ObjectKind::Index && entry->kind == kind ? LockMode::ShareUpdateExclusive
                                                                           : LockMode::AccessExclusive);
    return entry;
}

void relocate(Walk &walk, Entry &entry, const QString &space, const QString &name) {
    if (entry.space == space && entry.name == name)
        return;
    if (entry.as<Relation>() || entry.kind == ObjectKind::Index)
        walk.claim(walk.catalog.find(Catalog::Shelf::Relations, space, name), false);
    else if (entry.as<TypeEntry>())
        walk.claim(walk.catalog.find(Catalog::Shelf::Types, space, name), false);
    giveName(walk, entry, space, name);
}

} // namespace

void renameObject(Walk &walk) {
    const Node &node = walk.node;
    const std::optional<ObjectKind> kind = kindOf(node["renameType"]);
    if (node["renameType"] == "OBJECT_ATTRIBUTE" && node["behavior"] == "DROP_CASCADE")
        walk.giveUp(Tr::tr("Not all that CASCADE would take along is known."));
    if (!kind)
        return;
    if (node["relation"] && node["subname"]) {
        if (Relation *table = walk.findTable(node["relation"], static_cast<bool>(node["missing_ok"])))
            renamePart(walk, *kind, *table);
        return;
    }
    Entry *entry = subjectOf(walk, *kind);
    if (!entry)
        return;
    for (Entry *each : kind == ObjectKind::Namespace ? walk.catalog.entries() : QList<Entry *>()) {
        if (each->space != entry->name)
            continue;
        each->space = node["newname"].text();
        if (auto *relation = each->as<Relation>())
            relation->isPristine = false;
        else if (!each->table)
            walk.catalog.changedNames << each->name;
    }
    relocate(walk, *entry, entry->space, node["newname"].text());
}

void moveObject(Walk &walk) {
    const std::optional<ObjectKind> kind = kindOf(walk.node["objectType"]);
    if (kind == ObjectKind::Extension)
        walk.giveUp(Tr::tr("It moves all that the extension holds."));
    else if (Entry *entry = kind ? subjectOf(walk, *kind) : nullptr)
        relocate(walk, *entry, walk.spaceFor(walk.node["newschema"].text()), entry->name);
}

} // namespace mortise::postgres::analysis
