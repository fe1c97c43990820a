#include "core/postgres/analysis/shapes.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/internal_names.h"
#include "core/postgres/types.h"

namespace mortise::postgres::analysis {
namespace {

Column columnOf(const Attribute &column) {
    const SqlType type = storedType(column.type.sql.isEmpty() ? u"unknown"_s : column.type.sql);
    const bool hasDefault = column.defaultValue && !column.defaultValue->isDropped;
    return {.name = column.name,
            .type = type,
            .nullable = !column.notNull,
            .defaultValue = hasDefault ? storedDefault(column.defaultValue->definition, type) : Expression(),
            .identity = column.identity,
            .generated = {column.generated},
            .collation = column.collation};
}

/// Each id's definition, in one query.
QHash<QString, QString> definitionsOf(Connection &connection, const QStringList &ids) {
    QHash<QString, QString> definitions;
    if (ids.isEmpty())
        return definitions;
    const Rows result = connection.query(uR"sql(
SELECT id, CASE left(id, 1)
    WHEN 'r' THEN (SELECT format('CREATE %sVIEW %s AS%s', CASE relkind WHEN 'm' THEN 'MATERIALIZED ' END, oid::regclass,
                                 E'\n' || rtrim(pg_get_viewdef(oid, true), ';'))
                   FROM pg_class WHERE oid = number AND relkind IN ('v', 'm'))
    WHEN 'p' THEN (SELECT pg_get_functiondef(oid) FROM pg_proc WHERE oid = number AND prokind <> 'a')
    WHEN 'g' THEN pg_get_triggerdef(number)
    WHEN 'w' THEN rtrim(pg_get_ruledef(number), ';')
    WHEN 's' THEN pg_get_statisticsobjdef(number) END
FROM unnest(ARRAY[%1]) id, LATERAL (SELECT substr(id, 2)::oid AS number) parsed)sql"_s.arg(literalList(ids)));
    for (const Row &row : result.rows)
        definitions.insert(*row[0], row[1].value_or(QString()).trimmed());
    return definitions;
}

} // namespace

void Shapes::remember(Entry &entry) {
    const bool isTablePart = entry.kind == ObjectKind::Column || entry.kind == ObjectKind::ColumnSettings ||
                             entry.kind == ObjectKind::Constraint || entry.kind == ObjectKind::Index;
    if (isTablePart && entry.table)
        remember(*entry.table);
    if (isTablePart || m_positions.contains(&entry) || entry.space == temporarySpace || isMortises(entry.name))
        return;
    m_positions.insert(&entry, m_memories.size());
    Memory &memory = m_memories.emplace_back(Memory{&entry});
    if (entry.isNew)
        return;
    addShape(entry, memory.was);
    if (const auto *relation = entry.as<Relation>()) {
        for (const Entry *part : relation->parts)
            memory.partNames.insert(part, part->name);
    }
}

void Shapes::assume(const Attribute &column) {
    if (!m_positions.contains(column.table))
        return;
    Memory &memory = m_memories[m_positions.value(column.table)];
    memory.partNames.insert(&column, column.name);
    for (Table &table : memory.was.tables)
        table.columns << columnOf(column);
}

Table Shapes::tableOf(const Relation &relation) const {
    using enum ConstraintEntry::Sort;
    Table table{.name = m_catalog.nameOf(relation), .facts = {relation.rows, relation.bytes}};
    for (const Attribute *column : relation.all<Attribute>())
        table.columns << columnOf(*column);
    for (const IndexEntry *index : relation.all<IndexEntry>()) {
        if (index->constraint && index->constraint->sort == PrimaryKey)
            continue;
        Index &shape = table.indexes.emplace_back(index->shape);
        shape.name = index->name;
        shape.isConstraint = index->constraint != nullptr;
        shape.hasExplicitName = true;
    }
    for (const ConstraintEntry *rule : relation.all<ConstraintEntry>()) {
        Constraint shape{
            .name = rule->name, .expression = {rule->expression}, .validated = rule->isValid, .hasExplicitName = true};
        if (rule->sort != Check)
            shape.columns = namesOf(rule->columns);
        shape.kind = rule->target          ? Constraint::Kind::ForeignKey
                     : rule->sort == Check ? Constraint::Kind::Check
                                           : Constraint::Kind::PrimaryKey;
        if (rule->target) {
            shape.reference = rule->actions;
            shape.reference.table = m_catalog.nameOf(*rule->target);
            shape.reference.columns = namesOf(rule->targetColumns);
        }
        if (rule->target || rule->sort == Check || rule->sort == PrimaryKey)
            table.constraints << shape;
    }
    return table;
}

void Shapes::addShape(Entry &entry, Schema &schema) const {
    if (entry.kind == ObjectKind::Table) {
        schema.tables << tableOf(*entry.as<Relation>());
    } else if (entry.kind == ObjectKind::Enum) {
        Enum &type = schema.enums.emplace_back(Enum{m_catalog.nameOf(entry)});
        for (const QString &label : std::as_const(entry.as<TypeEntry>()->labels))
            type.values << EnumValue{label};
    } else {
        const bool isMember = factsOf(entry.kind).space == NameSpace::Member;
        const auto *routine = entry.as<Routine>();
        schema.objects << SchemaObject{{entry.kind, m_catalog.nameOf(isMember && entry.table ? *entry.table : entry),
                                        isMember ? entry.name : QString(),
                                        routine ? routine->arguments.join(u", "_s) : QString()},
                                       entry.definition};
    }
}

void Shapes::finish(Connection *connection, Analysis &analysis) const {
    QStringList ids;
    for (const Memory &memory : m_memories) {
        if (!memory.was.objects.isEmpty() && !memory.entry->id.isEmpty())
            ids << memory.entry->id;
    }
    const QHash<QString, QString> stored = connection ? definitionsOf(*connection, ids) : QHash<QString, QString>();
    const auto append = [&](Schema &schema, const Schema &part, const Entry &entry) {
        schema.tables += part.tables;
        schema.enums += part.enums;
        for (SchemaObject object : part.objects) {
            if (object.definition.isEmpty())
                object.definition = stored.value(entry.id);
            if (object.definition.isEmpty())
                object.definition = sqlComment(object.key.describe());
            schema.objects << object;
        }
    };
    for (const Memory &memory : m_memories) {
        append(analysis.before, memory.was, *memory.entry);
        if (memory.entry->isDropped)
            continue;
        Schema now;
        addShape(*memory.entry, now);
        if (!memory.was.enums.isEmpty() && memory.was.enums.first().name != now.enums.first().name)
            now.enums.first().formerNames << memory.was.enums.first().name;
        if (!memory.was.tables.isEmpty()) {
            Table &table = now.tables.first();
            if (memory.was.tables.first().name != table.name)
                table.formerNames << memory.was.tables.first().name;
            const auto noteFormerName = [&](auto &shape, ObjectKind kind) {
                const QString former =
                    memory.partNames.value(memory.entry->as<Relation>()->part(kind, shape.name), shape.name);
                if (former != shape.name)
                    shape.formerNames << former;
            };
            for (Column &column : table.columns)
                noteFormerName(column, ObjectKind::Column);
            for (Index &index : table.indexes)
                noteFormerName(index, ObjectKind::Index);
        }
        append(analysis.after, now, *memory.entry);
    }
    analysis.before.defaultNamespace = analysis.after.defaultNamespace = m_catalog.home;
}

} // namespace mortise::postgres::analysis
