#include "core/sqlite/analysis/contents.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/sqlite/tokens.h"
#include "core/sqlite/types.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

/// SQLite's parser gives up on queries that are nested much deeper.
constexpr qsizetype mostNestedQueries = 8;

/// The names by which a query asks for row ids; nothing when it cannot run on tables that stand in for its own.
std::optional<QStringList> rowIdsIn(const Tokens &tokens) {
    QStringList rowIds;
    bool hasStar = false;
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        const Token &token = tokens[at];
        const QString word = token.isName() ? folded(token.value()) : QString();
        if (token.is(u"WITH") || (word == u"main" && tokens[at + 1].is(u".")))
            return std::nullopt;
        if ((word == u"rowid" || word == u"_rowid_" || word == u"oid") && !rowIds.contains(word))
            rowIds << word;
        hasStar = hasStar || (token.is(u"*") && tokens[at - 1].isAny({u"SELECT", u"DISTINCT", u"ALL", u",", u"."}));
    }
    return hasStar && !rowIds.isEmpty() ? std::nullopt : std::optional(rowIds);
}

Affinity storedAffinity(const QString &type, bool isStrict) {
    const Affinity affinity = isStrict && sameName(type, u"ANY") ? Affinity::Blob : affinityOf(type);
    return affinity == Affinity::Integer ? Affinity::Numeric : affinity;
}

} // namespace

ColumnContents *TableContents::column(const QString &columnName) {
    const ColumnContents *found = std::as_const(*this).column(columnName);
    const qsizetype at = found ? found - columns.constData() : -1;
    return found ? &columns[at] : nullptr;
}

const ColumnContents *TableContents::column(const QString &columnName) const {
    const auto found =
        std::ranges::find_if(columns, [&](const ColumnContents &each) { return sameName(each.name, columnName); });
    return found == columns.end() ? nullptr : &*found;
}

bool TableContents::knows(const QStringList &columnNames) const {
    return !from.isEmpty() && std::ranges::all_of(columnNames, [this](const QString &each) {
        const ColumnContents *found = column(each);
        return found && !found->value.isEmpty();
    });
}

QString TableContents::source() const {
    const bool isAsStored =
        isStored && from == u"main."_s + quoted(name) && std::ranges::all_of(columns, [](const ColumnContents &each) {
            return each.value.isEmpty() || each.value == quoted(each.name);
        });
    return isAsStored ? quoted(name) : u"(%1) AS %2"_s.arg(query(), quoted(name));
}

QString TableContents::query(const QStringList &rowIds) const {
    QStringList results;
    for (const ColumnContents &each : columns) {
        if (!each.value.isEmpty())
            results << (each.value == quoted(each.name) ? each.value : each.value + u" AS "_s + quoted(each.name));
    }
    for (const QString &rowId : rowIds) {
        if (!column(rowId))
            results << u"_rowid_ AS "_s + rowId;
    }
    return u"SELECT %1 FROM %2"_s.arg(results.isEmpty() ? u"1"_s : results.join(u", "), from);
}

TableContents *Contents::find(const QString &table) {
    const auto found = m_tables.find(folded(table));
    return found == m_tables.end() ? nullptr : &*found;
}

void Contents::catchUp(Origin origin) {
    const QMap<QString, CatalogEntry> &relations = m_copy.relations();
    m_tables.removeIf(
        [&](const QMap<QString, TableContents>::iterator &each) { return !relations.contains(each.key()); });
    for (auto entry = relations.cbegin(); entry != relations.cend(); ++entry) {
        if (entry->type != u"table" || m_tables.contains(entry.key()))
            continue;
        TableContents table{.name = entry->name,
                            .formerName = origin == Origin::File ? QString() : entry->name,
                            .isStored = origin == Origin::Database,
                            .isEmpty = origin == Origin::File && !entry->isVirtual(),
                            .holdsData = origin != Origin::File && !isInternalName(entry->name),
                            .isAssumed = origin == Origin::Assumption};
        if (table.isStored || table.isEmpty)
            table.from = table.isStored ? u"main."_s + quoted(table.name) : u"(SELECT 1 WHERE 0)"_s;
        for (const ColumnDefinition &column : definitionOf(table.name).value_or(TableDefinition()).columns)
            table.columns << ColumnContents{column.name, table.isStored ? quoted(column.name) : u"NULL"_s,
                                            origin == Origin::File ? QString() : column.name,
                                            column.clause(Clause::Kind::Generated) != nullptr};
        m_tables.insert(entry.key(), table);
    }
}

void Contents::beginFile() {
    for (TableContents &table : m_tables) {
        table.formerName = table.name;
        table.holdsData = !isInternalName(table.name);
        table.copied = TableContents::Copied::No;
        if (!m_hasDatabase) {
            table.from.clear();
            table.isEmpty = false;
        }
        for (ColumnContents &column : table.columns)
            column.formerName = column.name;
    }
}

void Contents::rename(const QString &table, const QString &newName) {
    TableContents renamed = m_tables.take(folded(table));
    renamed.name = newName;
    m_tables.insert(folded(newName), renamed);
}

void Contents::forgetRows() {
    for (TableContents &table : m_tables) {
        table.from.clear();
        table.isEmpty = false;
        table.holdsData = !isInternalName(table.name);
        table.copied = TableContents::Copied::No;
    }
}

std::optional<TableDefinition> Contents::definitionOf(const QString &table) const {
    const CatalogEntry entry = m_copy.relations().value(folded(table));
    return entry.type == u"table" && !entry.isVirtual() ? parseTable(entry.sql) : std::nullopt;
}

QString Contents::onDatabase(const QString &query, const QStringList &columns) {
    const std::optional<QStringList> rowIds = rowIdsIn(Tokens(query));
    if (!rowIds)
        return {};
    CompiledStatement compiled;
    try {
        compiled = m_copy.compile(query);
    } catch (const Error &error) {
        if (error.kind == Error::Kind::Cancelled)
            throw;
        return {};
    }
    // The authorizer does not hear of the columns of a USING or a NATURAL JOIN.
    const QSet<QString> names = namesIn(query);
    if (names.contains(u"using"_s) || names.contains(u"natural"_s))
        return {};
    QStringList standIns;
    for (const TableAccess &access : std::as_const(compiled.accesses)) {
        const TableContents *table = access.isTemporary ? nullptr : find(access.table);
        if (!table || table->from.isEmpty() || table->hasMoreRows || table->columns.isEmpty() ||
            !access.through.isEmpty() || (!rowIds->isEmpty() && !table->isStored) ||
            (table->column(access.column) && !table->knows({access.column})))
            return {};
        standIns << u"%1 AS (%2)"_s.arg(quoted(table->name), table->query(*rowIds));
    }
    standIns.removeDuplicates();
    standIns << u"_mortise_rows%1 AS (%2)"_s.arg(columns.isEmpty() ? QString() : u'(' + quotedList(columns) + u')',
                                                 query);
    const QString item = u"(WITH %1 SELECT * FROM _mortise_rows)"_s.arg(standIns.join(u", "));
    return item.count(u"(WITH "_s) * 2 > mostNestedQueries ? QString() : item;
}

ColumnContents storedIn(const ColumnDefinition &column, bool isStrict, const QString &value,
                        const std::optional<QString> &type) {
    ColumnContents contents{.name = column.name, .value = value};
    const Affinity affinity = storedAffinity(column.type, isStrict);
    if (!type || storedAffinity(*type, false) != affinity) {
        // Comparing applies the affinity of the cast to the value itself, which tells whether it would be converted.
        const QString number = u"CAST(%1 AS %2)"_s.arg(value, affinity == Affinity::Real ? u"REAL"_s : u"NUMERIC"_s);
        contents.lacksAffinity = affinity != Affinity::Text && affinity != Affinity::Blob;
        contents.value = contents.lacksAffinity       ? u"CASE WHEN %1 = %2 THEN %1 ELSE %2 END"_s.arg(number, value)
                         : affinity == Affinity::Text ? u"CAST(%1 AS TEXT)"_s.arg(value)
                                                      : u'+' + value;
    }
    const Clause *collation = column.clause(Clause::Kind::Collate);
    contents.value += u" COLLATE "_s + (collation ? quoted(collation->expression) : u"BINARY"_s);
    return contents;
}

ColumnContents defaultOf(const ColumnDefinition &column, bool isStrict) {
    if (column.clause(Clause::Kind::Generated))
        return {.name = column.name, .isGenerated = true};
    const Clause *given = column.clause(Clause::Kind::Default);
    if (!given)
        return {.name = column.name, .value = u"NULL"_s};
    // A lone name is a string here.
    const Tokens tokens(given->expression);
    const bool isName =
        tokens.size() == 1 && tokens[0].isName() && !tokens[0].isKeyword() && !tokens[0].isAny({u"TRUE", u"FALSE"});
    return storedIn(column, isStrict, isName ? literal(tokens[0].value()) : u'(' + tokens.code(tokens.all()) + u')');
}

} // namespace mortise::sqlite
