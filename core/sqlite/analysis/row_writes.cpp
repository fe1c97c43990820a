#include "core/sqlite/analysis/statement_effects.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/analysis/row_rules.h"
#include "core/sqlite/types.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

using AccessKind = TableAccess::Kind;

QStringList storedColumns(const TableDefinition &table) {
    QStringList names;
    for (const ColumnDefinition &column : table.columns) {
        if (!column.clause(Clause::Kind::Generated))
            names << column.name;
    }
    return names;
}

bool turnsTextIntoNumbers(const QString &fromType, const QString &toType) {
    return affinityOf(fromType) == Affinity::Text && affinityOf(toType) != Affinity::Text &&
           affinityOf(toType) != Affinity::Blob;
}

} // namespace

bool StatementEffects::isTrigger(const QString &name) {
    return !name.isEmpty() && m_copy.relations().value(folded(name)).type != u"view";
}

void StatementEffects::noteRowLosses() {
    using enum StatementHead::Verb;
    if (!m_head.writesRows() && m_head.verb != DropTable)
        return;
    const std::optional<RowSelection> deleted =
        m_head.verb == DropTable ? RowSelection{m_head.name, m_head.name} : deletedRows(m_tokens, m_head);
    for (const TableAccess &access : std::as_const(m_compiled.accesses)) {
        const TableContents *table = access.isTemporary ? nullptr : m_contents.find(access.table);
        if (!table || !table->holdsData || access.kind == AccessKind::Read || access.kind == AccessKind::Define)
            continue;
        const bool isOwn = access.through.isEmpty() && sameName(access.table, m_head.name);
        const QualifiedName name{{}, table->name};
        if (access.kind != AccessKind::Insert && m_compiled.walked.contains(table->name)) {
            m_found.add(Hazard::UpdatesRows);
            if (!m_found.effect.scanned.contains(name))
                m_found.effect.scanned << name;
        }
        if (access.kind == AccessKind::Update && !isOwn)
            m_found.add(Hazard::UpdatesRows);
        // A foreign key's SET NULL or SET DEFAULT.
        if (access.kind == AccessKind::Update && access.through.isEmpty() && m_head.verb != Update &&
            m_head.verb != Insert)
            destroy({ObjectRef::Kind::Column, name, access.column});
        // A trigger that deletes and inserts keeps an index or a summary up to date.
        const bool isRefilled =
            !access.through.isEmpty() && std::ranges::any_of(m_compiled.accesses, [&](const TableAccess &other) {
                return other.kind == AccessKind::Insert && other.through == access.through &&
                       other.table == access.table;
            });
        if (access.kind != AccessKind::Delete || isRefilled || (isOwn && m_head.verb == DropTable))
            continue;
        // Such a trigger does the same for the application's own writes.
        const QString warning = Tr::tr("It fires a trigger that may delete rows of %1.").arg(table->name);
        if (m_head.verb != Insert && m_head.verb != Update)
            destroy({ObjectRef::Kind::Table, name});
        else if (!m_found.effect.warnings.contains(warning))
            m_found.effect.warnings << warning;
    }
    const TableContents *own = m_contents.find(m_head.name);
    if (own && own->holdsData && m_head.onConflict == u"replace")
        m_found.effect.warnings
            << Tr::tr("REPLACE deletes each row of %1 that has a key in common with a new one.").arg(own->name);
    if (own && own->holdsData && std::ranges::any_of(m_compiled.accesses, [this](const TableAccess &access) {
            return isTrigger(access.through);
        }))
        m_found.add(Hazard::FiresTriggers);
    if (!own || !deleted)
        return;
    const ObjectRef whole{ObjectRef::Kind::Table, {{}, own->name}};
    if (m_head.verb == Delete && m_found.effect.destroyed.contains(whole))
        destroy(whole, m_contents.onDatabase(u"SELECT 1 "_s + deleted->clauses()));
    if (m_copy.isOn(u"foreign_keys"_s))
        countCascades(*deleted);
}

/// Counts in the table's own children, where one key leads there.
void StatementEffects::countCascades(const RowSelection &deleted) {
    const TableDefinition parent = m_contents.definitionOf(deleted.table).value_or(TableDefinition());
    QStringList reached;
    for (const ObjectRef &lost : QList(m_found.effect.destroyed)) {
        const TableDefinition child = m_contents.definitionOf(lost.owner.name).value_or(TableDefinition());
        QList<Clause> keys = child.clauses();
        keys.removeIf([&](const Clause &key) {
            const auto isSource = [&](const ObjectRef &other) {
                return other.kind == ObjectRef::Kind::Table && sameName(other.owner.name, key.reference.table.name);
            };
            const bool takesIt = lost.kind == ObjectRef::Kind::Table
                                     ? key.reference.onDelete == ReferentialAction::Cascade
                                     : hasName(key.columns(), lost.name);
            return key.kind != Clause::Kind::ForeignKey || !takesIt ||
                   (!sameName(key.reference.table.name, deleted.table) &&
                    std::ranges::none_of(m_found.effect.destroyed, isSource));
        });
        if (keys.isEmpty() || sameName(child.name, deleted.table))
            continue;
        reached << lost.toString();
        if (keys.size() > 1 || !sameName(keys.first().reference.table.name, deleted.table))
            continue;
        const QStringList &referenced = keys.first().reference.columns;
        destroy(lost,
                m_contents.onDatabase(u"SELECT 1 FROM %1 WHERE (%2) IN (SELECT %3 %4)"_s.arg(
                    quoted(child.name), quotedList(keys.first().columns()),
                    quotedList(referenced.isEmpty() ? parent.primaryKey().value_or(Clause()).columns() : referenced),
                    deleted.clauses())));
    }
    if (!reached.isEmpty() && m_head.verb == StatementHead::Verb::DropTable)
        m_found.effect.safer = {Tr::tr("Foreign keys are on, so the drop reaches %1. To keep that, run PRAGMA "
                                       "foreign_keys = OFF before the transaction begins.")
                                    .arg(reached.join(u", "))};
}

void StatementEffects::followRowWrites() {
    const bool inserts = m_head.verb == StatementHead::Verb::Insert;
    const std::optional<RowSource> source = inserts ? rowSourceOf(m_tokens, m_head) : std::nullopt;
    const bool movesData =
        !m_compiled.scanned.isEmpty() || std::ranges::any_of(m_compiled.accesses, [this](const TableAccess &access) {
            const TableContents *read = m_contents.find(access.table);
            return access.kind == AccessKind::Read && (!read || read->holdsData);
        });
    for (const TableAccess &access : QList(m_compiled.accesses)) {
        TableContents *table = access.isTemporary ? nullptr : m_contents.find(access.table);
        if (!table || access.kind == AccessKind::Read || access.kind == AccessKind::Define)
            continue;
        table->copied = TableContents::Copied::No;
        table->holdsData = table->holdsData || movesData;
        const std::optional<TableDefinition> definition = m_contents.definitionOf(table->name);
        const bool mayReplace = m_head.onConflict == u"replace" || !access.through.isEmpty() || !definition ||
                                !definition->conflictClauses().isEmpty();
        if (access.kind == AccessKind::Insert && access.through.isEmpty() && source && !mayReplace) {
            followCopy(*table, *source);
        } else if (access.kind == AccessKind::Delete || mayReplace ||
                   (access.kind == AccessKind::Update && !table->column(access.column))) {
            table->isEmpty = table->isEmpty && access.kind != AccessKind::Insert;
            if (!table->isEmpty)
                table->from.clear();
        } else if (access.kind == AccessKind::Insert) {
            table->isEmpty = false;
            table->hasMoreRows = true;
        } else {
            for (ColumnContents &column : table->columns) {
                if (column.isGenerated || sameName(column.name, access.column))
                    column.value.clear();
            }
        }
    }
}

void StatementEffects::followCopy(TableContents &target, const RowSource &source) {
    const TableDefinition definition = m_contents.definitionOf(target.name).value_or(TableDefinition());
    const QStringList columns = source.columns.isEmpty() ? storedColumns(definition) : source.columns;
    const bool takesEveryRow = !source.hasUpsert && m_head.onConflict != u"ignore" &&
                               std::ranges::none_of(m_copy.triggers(), [&](const CatalogEntry &trigger) {
                                   return sameName(trigger.table, target.name);
                               });
    target.holdsData = target.holdsData || !m_found.effect.scanned.isEmpty() || !m_compiled.walked.isEmpty();
    TableContents added{.name = target.name, .holdsData = target.holdsData};
    if (takesEveryRow) {
        noteCopied(definition, source, columns);
        added.from = m_contents.onDatabase(source.query, columns);
    }
    const QList<std::optional<QString>> types = m_copy.resultTypes(source.query);
    for (const ColumnDefinition &column : definition.columns) {
        const qsizetype at =
            std::ranges::find_if(columns, [&](const QString &name) { return sameName(name, column.name); }) -
            columns.begin();
        if (at < columns.size())
            added.columns << storedIn(column, definition.strict, quoted(column.name), types.value(at));
        else
            added.columns << (column.name == definition.rowIdAlias() ? ColumnContents{column.name}
                                                                     : defaultOf(column, definition.strict));
    }
    if (takesEveryRow) {
        RowRules rules(added, definition, m_found.effect);
        rules.checkDefinition(!m_copy.isOn(u"ignore_check_constraints"_s));
        for (const CatalogEntry &entry : m_copy.relations()) {
            const bool isOwn = entry.type == u"index" && sameName(entry.table, target.name);
            if (const std::optional<IndexDefinition> index = isOwn ? parseIndex(entry.sql) : std::nullopt;
                index && index->index.unique)
                rules.checkUnique(index->index.keys, index->index.predicate.sql);
        }
        noteRules(rules, added);
    }
    if (!std::exchange(target.isEmpty, false)) {
        target.hasMoreRows = true;
        return;
    }
    target.from = added.from;
    for (const ColumnContents &filled : std::as_const(added.columns)) {
        ColumnContents &column = *target.column(filled.name);
        column.value = filled.value;
        column.lacksAffinity = filled.lacksAffinity;
    }
}

/// Marks the columns of the table that is read as safe in `target`, where `columns` take the query's results.
void StatementEffects::noteCopied(const TableDefinition &target, const RowSource &source, const QStringList &columns) {
    using Copied = TableContents::Copied;
    TableContents *table = source.rows && !m_compiled.aggregates ? m_contents.find(source.rows->table) : nullptr;
    const std::optional<TableDefinition> definition = table ? m_contents.definitionOf(table->name) : std::nullopt;
    const bool isPartial = source.rows && !source.rows->condition.isEmpty();
    const bool readsTemporary = std::ranges::any_of(m_compiled.accesses, &TableAccess::isTemporary);
    if (!definition || readsTemporary || sameName(table->name, target.name) ||
        (isPartial && table->copied == Copied::AllRows))
        return;
    if (table->copied != Copied::AllRows) {
        for (ColumnContents &column : table->columns)
            column.isCopied = false;
    }
    table->rowsLeftBehind = isPartial && table->copied == Copied::No
                                ? m_contents.onDatabase(u"SELECT 1 "_s + source.rows->complement().clauses())
                                : QString();
    table->copied = isPartial ? Copied::SomeRows : Copied::AllRows;
    table->copyStep = m_step;
    TableContents &filled = *m_contents.find(target.name);
    filled.estimatedRows = filled.isEmpty ? table->estimatedRows : filled.estimatedRows;
    filled.isAssumed = filled.isAssumed || (table->isAssumed && m_head.isCreate());

    QStringList kept;
    for (const Span result : source.results) {
        const QString name = keptColumn(m_tokens, result);
        kept += name == u"*" ? definition->columnNames() : QStringList{name};
    }
    for (qsizetype at = 0; at < std::min(kept.size(), columns.size()); ++at) {
        const ColumnDefinition *from = definition->column(kept[at]);
        const ColumnDefinition *to = target.column(columns[at]);
        if (!from || !to)
            continue;
        table->column(from->name)->isCopied = true;
        if (filled.formerName.isEmpty())
            filled.column(to->name)->formerName = table->column(from->name)->formerName;
        if (!sameName(from->name, to->name) && target.column(from->name) && definition->column(to->name))
            m_found.effect.warnings << Tr::tr("The copy puts %1.%2 into the column %3. Check the order of the columns.")
                                           .arg(table->name, from->name, to->name);
        if (table->holdsData && !target.strict && turnsTextIntoNumbers(from->type, to->type))
            m_found.effect.warnings << Tr::tr("The copy turns text of %1.%2 that looks like a number into one, such as "
                                              "'007' into 7.")
                                           .arg(table->name, from->name);
    }
}

} // namespace mortise::sqlite
