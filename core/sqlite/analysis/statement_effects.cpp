#include "core/sqlite/analysis/statement_effects.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/analysis/row_rules.h"

#include <algorithm>

namespace mortise::sqlite {

void StatementFindings::add(Hazard hazard) {
    if (!hazards.contains(hazard))
        hazards << hazard;
}

StatementEffects::StatementEffects(EmptyCopy &copy, Contents &contents, const Tokens &tokens, qsizetype step)
    : m_copy(copy), m_contents(contents), m_tokens(tokens), m_head(statementHead(tokens, tokens.all())), m_step(step) {}

StatementFindings StatementEffects::follow() {
    m_compiled = m_copy.compile(m_tokens.sql());
    if (const QString word = m_tokens.sql().contains(u'"') ? m_copy.quotedStrangerIn(m_tokens.sql()) : QString();
        !word.isEmpty())
        m_found.effect.warnings << Tr::tr("\"%1\" names no column, so SQLite takes it for the text '%1'.").arg(word);
    noteLocksAndScans();
    noteRowLosses();
    if (m_head.changesSchema())
        changeSchema();
    if (m_head.writesRows() || m_head.verb == StatementHead::Verb::DropTable)
        followRowWrites();
    return m_found;
}

void StatementEffects::noteLocksAndScans() {
    // There, a scan is only SQLite's look for a first row.
    if (!m_compiled.failureWithRows.isEmpty())
        m_compiled.scanned.clear();
    for (const QString &name : std::as_const(m_compiled.scanned)) {
        if (const TableContents *table = m_contents.find(name); table && table->holdsData) {
            m_found.effect.scanned << QualifiedName{{}, table->name};
            m_found.add(Hazard::ScansTable);
        }
    }
    // A migration's transaction has the lock from its start, also while it only reads.
    if (!m_compiled.writes && m_found.effect.scanned.isEmpty())
        return;
    for (const TableAccess &access : std::as_const(m_compiled.accesses)) {
        if (access.kind != TableAccess::Kind::Read && !access.isTemporary)
            m_found.lockedTables << access.table;
    }
    for (const QualifiedName &table : std::as_const(m_found.effect.scanned))
        m_found.lockedTables << table.name;
    m_found.lockedTables.removeDuplicates();
    // A table that the file makes is in nobody's use, though the lock for making it is the whole file's.
    const auto isNew = [this](const QString &name) {
        const TableContents *table = m_contents.find(name);
        return !table || !table->holdsData;
    };
    m_found.lockedTables.removeIf(isNew);
    if (m_found.lockedTables.isEmpty())
        m_found.lockedTables << QString();
    else
        m_found.tableRows = m_contents.find(m_found.lockedTables.first())->estimatedRows;
}

void StatementEffects::changeSchema() {
    using enum StatementHead::Verb;
    const bool isInMain = std::ranges::any_of(m_compiled.accesses, [](const TableAccess &access) {
        return access.kind == TableAccess::Kind::Define && !access.isTemporary;
    });
    const bool isNew = !m_copy.relations().contains(folded(m_head.name));
    const bool isView = m_copy.relations().value(folded(m_head.name)).type == u"view";
    TableContents *table = isInMain ? m_contents.find(m_head.name) : nullptr;
    if (table && m_head.verb == DropTable)
        dropTable(*table);

    const std::optional<RowSource> source = m_head.verb == CreateTable ? rowSourceOf(m_tokens, m_head) : std::nullopt;
    // Only the columns of its query matter here.
    m_copy.run(source ? u"%1 AS SELECT * FROM (%2) LIMIT 0"_s.arg(m_tokens.code({0, m_head.rest}), source->query)
                      : m_tokens.sql());

    if (table && m_head.verb == AddColumn) {
        addColumn(*table);
    } else if (table && m_head.verb == DropColumn) {
        dropColumn(*table);
    } else if (ColumnContents *column = table && m_head.verb == RenameColumn ? table->column(m_head.column) : nullptr) {
        column->name = m_head.newName;
        if (!column->formerName.isEmpty() && !table->formerName.isEmpty())
            m_found.add(Hazard::BreaksClients);
    } else if (table && m_head.verb == RenameTable) {
        if (!table->formerName.isEmpty())
            m_found.departure = {table->formerName};
        else if (table->holdsData)
            m_found.lockedTables = {m_head.newName};
        m_contents.rename(m_head.name, m_head.newName);
    } else if (isInMain && isNew && m_head.verb == CreateIndex) {
        createIndex();
    } else if (isInMain && isView && m_head.verb == DropObject) {
        m_found.departure = {m_head.name};
    }
    m_contents.catchUp(Contents::Origin::File);
    if (TableContents *made = source && isInMain && isNew ? m_contents.find(m_head.name) : nullptr)
        followCopy(*made, *source);
}

void StatementEffects::addColumn(TableContents &table) {
    const TableDefinition definition = m_contents.definitionOf(table.name).value_or(TableDefinition());
    const ColumnDefinition *column = definition.column(m_head.column);
    if (!column)
        return;
    table.columns << defaultOf(*column, definition.strict);
    RowRules rules(table, definition, m_found.effect);
    if (!m_compiled.failureWithRows.isEmpty())
        rules.forbidRows(column->name, m_compiled.failureWithRows);
    // SQLite checks the whole table when the column has a rule that its default may not keep.
    const bool scans = column->clause(Clause::Kind::Check) ||
                       (column->clause(Clause::Kind::Generated) && column->clause(Clause::Kind::NotNull));
    for (const Clause &clause : column->clauses) {
        if (clause.kind == Clause::Kind::Check && m_compiled.failureWithRows.isEmpty() &&
            !m_copy.isOn(u"ignore_check_constraints"_s))
            rules.checkCondition(clause);
    }
    noteRules(rules, table);
    if (scans && table.holdsData) {
        m_found.effect.scanned << QualifiedName{{}, table.name};
        m_found.add(Hazard::ScansTable);
        m_found.add(Hazard::MayRejectExistingRows);
    }
}

void StatementEffects::dropColumn(TableContents &table) {
    const ColumnContents *column = table.column(m_head.column);
    if (!column)
        return;
    // What this file added and never filled holds only its default.
    const bool isUnused = column->formerName.isEmpty() && !table.formerName.isEmpty() && !column->value.isEmpty() &&
                          !table.from.isEmpty() && !table.hasMoreRows;
    if (table.holdsData && !column->isGenerated && !isUnused)
        destroyColumn(table, column->name);
    if (!column->formerName.isEmpty())
        m_found.add(Hazard::BreaksClients);
    if (m_found.hazards.removeOne(Hazard::ScansTable)) {
        m_found.effect.rewritten = std::exchange(m_found.effect.scanned, {});
        m_found.add(Hazard::RewritesTable);
    }
    table.columns.removeIf([this](const ColumnContents &each) { return sameName(each.name, m_head.column); });
}

void StatementEffects::dropTable(const TableContents &table) {
    using Copied = TableContents::Copied;
    Departure departure{.name = table.formerName,
                        .droppedAs = table.name,
                        .copyStep = table.copied == Copied::No ? -1 : table.copyStep};
    for (const CatalogEntry &entry : m_copy.relations().values() + m_copy.triggers()) {
        if (entry.type != u"table" && sameName(entry.table, table.name))
            departure.parts << entry;
    }
    if (!table.formerName.isEmpty())
        m_found.departure = departure;
    if (!table.holdsData)
        return;
    const ObjectRef whole{ObjectRef::Kind::Table, {{}, table.name}};
    if (table.copied == Copied::No || table.isAssumed) {
        destroy(whole, table.from.isEmpty() || table.hasMoreRows ? QString() : table.from);
        if (table.copied != Copied::No)
            m_found.effect.warnings << Tr::tr("The rows of %1 are copied first. Without a database, it cannot be told "
                                              "whether the copy leaves a column out.")
                                           .arg(table.name);
        return;
    }
    if (table.copied == Copied::SomeRows)
        destroy(whole, table.rowsLeftBehind);
    for (const ColumnContents &column : table.columns) {
        if (!column.isCopied && !column.isGenerated)
            destroyColumn(table, column.name);
    }
}

void StatementEffects::createIndex() {
    const CatalogEntry entry = m_copy.relations().value(folded(m_head.name));
    const std::optional<IndexDefinition> index = parseIndex(entry.sql);
    const std::optional<TableDefinition> definition = m_contents.definitionOf(entry.table);
    const TableContents *table = m_contents.find(entry.table);
    if (!index || !index->index.unique || !definition || !table)
        return;
    RowRules rules(*table, *definition, m_found.effect);
    rules.checkUnique(index->index.keys, index->index.predicate.sql);
    noteRules(rules, *table);
}

void StatementEffects::noteRules(const RowRules &rules, const TableContents &table) {
    if (!rules.hasRules() || !table.holdsData)
        return;
    m_found.add(Hazard::MayRejectExistingRows);
    if (rules.isIncomplete() && m_contents.hasDatabase())
        m_found.effect.warnings << Tr::tr("The rows of %1 cannot be checked beforehand, since they depend on what "
                                          "earlier statements write.")
                                       .arg(table.name);
}

void StatementEffects::destroy(const ObjectRef &subject, const QString &source, const QString &condition) {
    m_found.add(Hazard::DestroysData);
    if (!m_found.effect.destroyed.contains(subject))
        m_found.effect.destroyed << subject;
    if (!source.isEmpty())
        m_found.effect.rowChecks << lossCheck(subject, source, condition);
}

void StatementEffects::destroyColumn(const TableContents &table, const QString &column) {
    destroy({ObjectRef::Kind::Column, {{}, table.name}, column},
            table.knows({column}) && !table.hasMoreRows ? table.source() : QString(),
            quoted(column) + u" IS NOT NULL"_s);
}

} // namespace mortise::sqlite
