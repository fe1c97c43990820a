#include "core/sqlite/stored_table.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/objects/conflict_clauses.h"
#include "core/sqlite/translation.h"
#include "core/sqlite/types.h"

namespace mortise::sqlite {
namespace {

SqlType typeOf(const QString &written, bool strict) {
    using enum SqlType::Kind;
    for (const SqlType::Kind kind : {Text, Integer, Boolean, Timestamp}) {
        if (const QString type = conventionalType(kind, strict); sameName(written, type))
            return {.kind = kind, .sql = type};
    }
    // Having no type is the same as BLOB, and only that can be declared.
    return {.sql = written.isEmpty() ? u"BLOB"_s : written};
}

Expression defaultOf(const QString &sql) {
    static const QString randomId = canonicalExpression(randomIdSql());
    if (sameName(sql, u"NULL"))
        return {};
    if (sameName(sql, u"CURRENT_TIMESTAMP"))
        return {.sql = sql, .kind = Expression::Kind::Now};
    if (sql == u"'[]'")
        return {.sql = sql, .kind = Expression::Kind::EmptyArray};
    const bool isRandomId = sql.contains(u"randomblob") && canonicalExpression(sql) == randomId;
    return {.sql = sql, .kind = isRandomId ? Expression::Kind::RandomId : Expression::Kind::Sql};
}

Column columnOf(const ColumnDefinition &definition, bool strict) {
    using enum Clause::Kind;
    Column column{.name = definition.name, .type = typeOf(definition.type, strict)};
    column.nullable = !definition.clause(NotNull);
    if (const Clause *clause = definition.clause(NotNull))
        column.onConflict = conflictPolicyOf(clause->onConflict);
    if (const Clause *clause = definition.clause(Default))
        column.defaultValue = defaultOf(clause->expression);
    if (const Clause *clause = definition.clause(Collate))
        column.collation = collationName(clause->expression);
    if (const Clause *clause = definition.clause(Generated)) {
        column.generated.sql = clause->expression;
        column.generatedIsVirtual = !clause->stored;
    }
    if (column.type.kind == SqlType::Kind::Text && column.defaultValue.kind == Expression::Kind::EmptyArray)
        column.type.kind = SqlType::Kind::Json;
    return column;
}

Index settledIndex(Index index, const Table &table, const TableDefinition &definition) {
    const QStringList columns = definition.columnNames();
    const auto settle = [&](Expression &expression) {
        if (!expression.isEmpty())
            expression.sql = withColumnsSpelt(withStringsQuoted(expression.sql, columns), columns);
    };
    settle(index.predicate);
    for (IndexKey &key : index.keys) {
        settle(key.expression);
        QString ownCollation;
        if (const ColumnDefinition *column = key.column.isEmpty() ? nullptr : definition.column(key.column)) {
            key.column = column->name;
            ownCollation = table.column(key.column)->collation;
        } else if (!key.column.isEmpty()) {
            key.expression.sql = literal(std::exchange(key.column, {}));
        }
        if (!key.collation.isEmpty())
            key.collation = keyCollation(collationName(key.collation), ownCollation);
    }
    return index;
}

void addClause(Table &table, const Clause &clause, const TableDefinition &definition) {
    if (clause.kind == Clause::Kind::Unique) {
        table.indexes << settledIndex({.name = clause.name,
                                       .unique = true,
                                       .keys = clause.keys,
                                       .isConstraint = true,
                                       .onConflict = conflictPolicyOf(clause.onConflict)},
                                      table, definition);
    } else if (clause.kind == Clause::Kind::Check) {
        table.constraints << Constraint{.name = clause.name, .expression = {.sql = clause.expression}};
    } else if (clause.kind == Clause::Kind::ForeignKey) {
        table.constraints << Constraint{.kind = Constraint::Kind::ForeignKey,
                                        .name = clause.name,
                                        .columns = clause.columns(),
                                        .reference = clause.reference,
                                        .deferral = clause.deferral};
    } else if (clause.kind == Clause::Kind::PrimaryKey) {
        table.constraints << Constraint{.kind = Constraint::Kind::PrimaryKey,
                                        .name = clause.name,
                                        .columns = clause.columns(),
                                        .onConflict = conflictPolicyOf(clause.onConflict)};
        // SQLite lets NULL into most keys, by an old mistake. That is no reason to rebuild a table.
        for (const IndexKey &key : clause.keys) {
            if (Column *column = table.column(key.column))
                column->nullable = false;
        }
        if (const QString alias = definition.rowIdAlias(); !alias.isEmpty())
            table.column(alias)->identity = clause.autoIncrement ? Identity::AutoIncrement : Identity::ByDefault;
    }
}

} // namespace

Table modelOf(const StoredTable &stored) {
    const TableDefinition &definition = stored.definition;
    Table table{.name = {{}, definition.name}, .strict = definition.strict, .withoutRowId = definition.withoutRowId};
    for (const ColumnDefinition &column : definition.columns)
        table.columns << columnOf(column, definition.strict);
    for (const Clause &clause : definition.clauses())
        addClause(table, clause, definition);
    // A statement may end in a comment, so each semicolon starts a line.
    table.facts.definition = stored.sql;
    for (const IndexDefinition &index : stored.indexes) {
        table.indexes << settledIndex(index.index, table, definition);
        table.facts.definition += u"\n;"_s + index.sql;
    }
    if (stored.analysed)
        table.facts.definition += u"\n;ANALYZE "_s + quoted(definition.name);
    table.facts.triggers = stored.triggers;
    for (Trigger &trigger : table.facts.triggers) {
        for (QString &name : trigger.updateColumns) {
            if (const ColumnDefinition *column = definition.column(name))
                name = column->name;
        }
    }
    return table;
}

StoredTable storedTable(const Table &table) {
    const Tokens tokens(table.facts.definition);
    QStringList statements;
    for (qsizetype first = 0, at = 0; at <= tokens.size(); ++at) {
        if (at == tokens.size() || tokens[at].is(u";"))
            statements << tokens.text({std::exchange(first, at + 1), at});
    }
    const std::optional<TableDefinition> definition = parseTable(statements.first());
    if (!definition)
        throw Error(Tr::tr("The definition of the table %1 cannot be read.").arg(table.name.toString()));
    StoredTable stored{.sql = statements.takeFirst(), .definition = *definition, .triggers = table.facts.triggers};
    for (const QString &statement : std::as_const(statements)) {
        if (const std::optional<IndexDefinition> index = parseIndex(statement))
            stored.indexes << *index;
        else
            stored.analysed = true;
    }
    return stored;
}

Expression storedDefault(const QString &sql) {
    return defaultOf(sql);
}

QString collationName(const QString &written) {
    if (sameName(written, u"BINARY"))
        return {};
    return sameName(written, u"NOCASE") || sameName(written, u"RTRIM") ? written.toUpper() : written;
}

QString keyCollation(const QString &collation, const QString &own) {
    if (collation == own)
        return {};
    return collation.isEmpty() ? u"BINARY"_s : collation;
}

} // namespace mortise::sqlite
