#include "core/sqlite/table_edit.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/objects/conflict_clauses.h"

namespace mortise::sqlite {
namespace {

QString constraintPrefix(const QString &name) {
    return name.isEmpty() ? QString() : u"CONSTRAINT %1 "_s.arg(quoted(name));
}

QString defaultClauseSql(const Expression &value) {
    const bool isBare =
        isLiteral(value.sql) || hasName({u"CURRENT_TIMESTAMP"_s, u"CURRENT_DATE"_s, u"CURRENT_TIME"_s}, value.sql);
    return (isBare ? u"DEFAULT %1"_s : u"DEFAULT (%1)"_s).arg(value.sql);
}

/// Replaces the column's clauses of a kind by one with this text, or by none when the text is empty.
void setClause(ColumnDefinition &column, Clause::Kind kind, const QString &text) {
    const auto found = std::ranges::find(column.clauses, kind, &Clause::kind);
    const qsizetype position = found - column.clauses.begin();
    column.clauses.removeIf([&](const Clause &clause) { return clause.kind == kind; });
    if (!text.isEmpty())
        column.clauses.insert(position, Clause{.kind = kind, .text = text});
}

void requireValue(ColumnDefinition &column) {
    if (!column.clause(Clause::Kind::NotNull))
        column.clauses.prepend(Clause{.kind = Clause::Kind::NotNull, .text = u"NOT NULL"_s});
}

void setNotNull(ColumnDefinition &definition, const Column &column) {
    if (!column.nullable)
        requireValue(definition);
    setClause(definition, Clause::Kind::NotNull,
              column.nullable ? QString() : u"NOT NULL"_s + conflictSql(column.onConflict));
}

void setDefault(ColumnDefinition &definition, const Column &column) {
    setClause(definition, Clause::Kind::Default,
              column.defaultValue.sql.isEmpty() ? QString() : defaultClauseSql(column.defaultValue));
}

void setCollation(ColumnDefinition &definition, const Column &column) {
    setClause(definition, Clause::Kind::Collate,
              column.collation.isEmpty() ? QString() : u"COLLATE "_s + quoted(column.collation));
}

void setGeneration(ColumnDefinition &definition, const Column &column) {
    const QString storage = column.generatedIsVirtual ? u"VIRTUAL"_s : u"STORED"_s;
    setClause(definition, Clause::Kind::Generated,
              column.generated.isEmpty() ? QString()
                                         : u"GENERATED ALWAYS AS (%1) %2"_s.arg(column.generated.sql, storage));
}

ColumnDefinition definitionOf(const Column &column) {
    ColumnDefinition definition{.name = column.name, .nameText = quoted(column.name), .type = column.type.sql};
    setNotNull(definition, column);
    setDefault(definition, column);
    setCollation(definition, column);
    setGeneration(definition, column);
    return definition;
}

bool sameNames(const QStringList &first, const QStringList &second) {
    return std::ranges::equal(first, second,
                              [](const QString &one, const QString &other) { return sameName(one, other); });
}

bool clauseIs(const Clause &clause, const Constraint &constraint) {
    if (constraint.kind == Constraint::Kind::PrimaryKey)
        return clause.kind == Clause::Kind::PrimaryKey;
    if (clause.name != constraint.name)
        return false;
    if (constraint.kind == Constraint::Kind::Check)
        return clause.kind == Clause::Kind::Check &&
               canonicalExpression(clause.expression) == canonicalExpression(constraint.expression.sql);
    return clause.kind == Clause::Kind::ForeignKey && sameNames(clause.columns(), constraint.columns) &&
           sameName(clause.reference.table.name, constraint.reference.table.name) &&
           clause.reference.onDelete == constraint.reference.onDelete &&
           clause.reference.onUpdate == constraint.reference.onUpdate;
}

bool clauseIs(const Clause &clause, const Index &index) {
    return clause.kind == Clause::Kind::Unique && clause.name == index.name &&
           std::ranges::equal(clause.keys, index.keys, [](const IndexKey &one, const IndexKey &other) {
               return sameName(one.column, other.column) && one.descending == other.descending &&
                      (other.collation.isEmpty() || sameName(one.collation, other.collation));
           });
}

bool changesOnlyKeyPolicy(const Change &change) {
    const auto *replaced = std::get_if<ReplaceConstraint>(&change);
    return replaced && replaced->from.kind == Constraint::Kind::PrimaryKey &&
           replaced->to.kind == replaced->from.kind && sameNames(replaced->from.columns, replaced->to.columns);
}

class TableEditor {
public:
    explicit TableEditor(StoredTable table) : m_table(std::move(table)), m_definition(m_table.definition) {}

    void drop(const Index &index) {
        if (index.isConstraint)
            takeClause(index);
        else
            m_table.indexes.removeIf([&](const IndexDefinition &own) { return sameName(own.index.name, index.name); });
    }

    void drop(const Constraint &constraint) {
        const Clause clause = takeClause(constraint);
        if (clause.kind != Clause::Kind::PrimaryKey)
            return;
        // The key was all that made them required.
        for (const QString &name : clause.columns())
            requireValue(column(name));
    }

    void dropColumn(const QString &name) {
        // A check may be written on one column and be about another.
        for (const Clause &clause : std::as_const(column(name).clauses)) {
            if (clause.kind == Clause::Kind::Check)
                m_definition.constraints << TableConstraint{clause, {}};
        }
        m_definition.columns.removeIf([&](const ColumnDefinition &own) { return sameName(own.name, name); });
        const auto usesIt = [&](const Clause &clause) {
            return clause.kind == Clause::Kind::Check ? usesColumn(clause.expression, name)
                                                      : hasName(clause.columns(), name);
        };
        for (ColumnDefinition &other : m_definition.columns)
            other.clauses.removeIf(usesIt);
        m_definition.constraints.removeIf([&](const TableConstraint &own) { return usesIt(own.clause); });
        m_table.indexes.removeIf([&](const IndexDefinition &own) { return indexUsesColumn(own.index, name); });
    }

    void alter(const AlterColumn &change) {
        ColumnDefinition &definition = column(change.to.name);
        m_columns << change.to;
        if (change.from.type.meaning() != change.to.type.meaning() ||
            (change.changesIdentity() && !sameName(change.from.type.sql, change.to.type.sql)))
            definition.type = change.to.type.sql;
        if (change.from.nullable != change.to.nullable || change.from.onConflict != change.to.onConflict)
            setNotNull(definition, change.to);
        if (change.changesDefault())
            setDefault(definition, change.to);
        if (change.from.collation != change.to.collation)
            setCollation(definition, change.to);
        if (change.changesGeneration())
            setGeneration(definition, change.to);
        if (const std::optional<Clause> key = m_definition.primaryKey();
            key && change.changesIdentity() && sameNames(key->columns(), {change.to.name})) {
            const Constraint same{.kind = Constraint::Kind::PrimaryKey,
                                  .name = key->name,
                                  .columns = key->columns(),
                                  .onConflict = conflictPolicyOf(key->onConflict)};
            takeClause(same);
            addKey(same, same.name);
        }
    }

    /// Leaves the rest of the key's text, and so the numbering of its column, as it is.
    void setKeyPolicy(OnConflict policy) {
        const auto rewrite = [&](Clause &clause) {
            if (clause.kind != Clause::Kind::PrimaryKey)
                return;
            const Tokens tokens(clause.text);
            const bool numbers = tokens[tokens.size() - 1].is(u"AUTOINCREMENT");
            const qsizetype end = tokens.size() - (numbers ? 1 : 0) - Tokens(clause.onConflict).size();
            clause.text = tokens.text({0, end}) + conflictSql(policy) + (numbers ? u" AUTOINCREMENT"_s : QString());
            clause.onConflict = conflictSql(policy).trimmed();
        };
        for (ColumnDefinition &own : m_definition.columns)
            std::ranges::for_each(own.clauses, rewrite);
        std::ranges::for_each(m_definition.constraints, rewrite, &TableConstraint::clause);
    }

    void add(const Column &added) {
        m_definition.columns << definitionOf(added);
        m_columns << added;
    }

    void add(const Index &index) {
        if (!index.isConstraint) {
            m_table.indexes << IndexDefinition{m_definition.name, index,
                                               createIndexSql({{}, m_definition.name}, index)};
            return;
        }
        addTableClause(constraintPrefix(index.name) + u"UNIQUE "_s + indexKeysSql(index) +
                       conflictSql(index.onConflict));
    }

    void add(const Constraint &constraint) {
        // SQLite never shows a key's name, so a made-up one would only go stale when the table is renamed.
        if (constraint.kind == Constraint::Kind::PrimaryKey)
            addKey(constraint, constraint.hasExplicitName ? constraint.name : QString());
        else
            addTableClause(constraintPrefix(constraint.name) + constraintSql(constraint));
    }

    StoredTable result() {
        m_table.sql = u"CREATE TABLE %1 %2"_s.arg(quoted(m_definition.name), m_definition.body());
        const std::optional<TableDefinition> parsed = parseTable(m_table.sql);
        if (!parsed)
            throw Error(Tr::tr("The table %1 cannot be written for SQLite.").arg(m_definition.name),
                        Tr::tr("Check that it has a column, and that SQLite can read each of its types."));
        m_definition = *parsed;
        return m_table;
    }

private:
    ColumnDefinition &column(const QString &name) {
        if (ColumnDefinition *found = m_definition.column(name))
            return *found;
        throw Error(Tr::tr("The table %1 has no column %2.").arg(m_definition.name, name));
    }

    template <typename Object>
    Clause takeClause(const Object &object) {
        for (ColumnDefinition &own : m_definition.columns) {
            for (qsizetype i = 0; i < own.clauses.size(); ++i) {
                if (clauseIs(own.clauses[i], object))
                    return own.clauses.takeAt(i);
            }
        }
        for (qsizetype i = 0; i < m_definition.constraints.size(); ++i) {
            if (clauseIs(m_definition.constraints[i].clause, object))
                return m_definition.constraints.takeAt(i).clause;
        }
        throw Error(Tr::tr("The definition of %1 does not hold the constraint %2.")
                        .arg(m_definition.name, refOf({{}, m_definition.name}, object).name));
    }

    void addTableClause(const QString &text) { m_definition.constraints << TableConstraint{{.text = text}, {}}; }

    void addKey(const Constraint &key, const QString &name) {
        const QString policy = conflictSql(key.onConflict);
        if (key.columns.size() != 1) {
            addTableClause(constraintPrefix(name) + constraintSql(key) + policy);
            return;
        }
        const auto model = std::ranges::find(m_columns, key.columns.first(), &Column::name);
        const Identity identity = model == m_columns.end() ? Identity::None : model->identity;
        ColumnDefinition &definition = column(key.columns.first());
        if (identity == Identity::None && !m_definition.withoutRowId && !m_definition.strict &&
            sameName(definition.type, u"INTEGER"))
            definition.type = u"BIGINT"_s; // or else it would start to number the rows
        else if (identity == Identity::None && !m_definition.withoutRowId && sameName(definition.type, u"INTEGER"))
            definition.type = u"INT"_s;
        const QString numbering = identity == Identity::AutoIncrement ? u" AUTOINCREMENT"_s : QString();
        definition.clauses.insert(definition.clauses.value(0).kind == Clause::Kind::NotNull ? 1 : 0,
                                  Clause{.kind = Clause::Kind::PrimaryKey,
                                         .text = constraintPrefix(name) + u"PRIMARY KEY"_s + policy + numbering,
                                         .keys = {IndexKey{.column = definition.name}}});
    }

    StoredTable m_table;
    TableDefinition &m_definition;
    QList<Column> m_columns; ///< those that were added or altered
};

} // namespace

QString createIndexSql(const QualifiedName &table, const Index &index) {
    const QString sql = u"CREATE %1INDEX %2 ON %3 %4"_s.arg(index.unique ? u"UNIQUE "_s : QString(), quoted(index.name),
                                                            quoted(table), indexKeysSql(index));
    return index.predicate.isEmpty() ? sql : sql + u" WHERE "_s + index.predicate.sql;
}

StoredTable newTable(const Table &table) {
    if (!table.facts.definition.isEmpty()) // it is coming back, as a migration is undone
        return storedTable(table);
    TableEditor editor(
        {.definition = {.name = table.name.name, .strict = table.strict, .withoutRowId = table.withoutRowId}});
    for (const Column &column : table.columns)
        editor.add(column);
    for (const Constraint &constraint : table.constraints)
        editor.add(constraint);
    for (const Index &index : table.indexes)
        editor.add(index);
    return editor.result();
}

StoredTable editedTable(StoredTable table, const QList<Task> &tasks) {
    TableEditor editor(std::move(table));
    for (const Task &task : tasks) {
        if (changesOnlyKeyPolicy(task.change))
            editor.setKeyPolicy(addedConstraint(task.change)->onConflict);
        else if (const Constraint *constraint = droppedConstraint(task.change))
            editor.drop(*constraint);
        else if (const Index *index = droppedIndex(task.change))
            editor.drop(*index);
    }
    for (const Task &task : tasks) {
        if (const auto *add = std::get_if<AddColumn>(&task.change))
            editor.add(add->column);
        else if (const auto *alter = std::get_if<AlterColumn>(&task.change))
            editor.alter(*alter);
    }
    for (const Task &task : tasks) {
        if (const Constraint *constraint = addedConstraint(task.change);
            constraint && !changesOnlyKeyPolicy(task.change))
            editor.add(*constraint);
        else if (const Index *index = addedIndex(task.change))
            editor.add(*index);
    }
    for (const Task &task : tasks) {
        if (const auto *drop = std::get_if<DropColumn>(&task.change))
            editor.dropColumn(drop->column.name);
    }
    return editor.result();
}

StoredTable restoredTable(StoredTable edited, TableDefinition original, const QList<Task> &tasks) {
    for (const AddColumn &added : changesIn<AddColumn>(tasks)) {
        if (ColumnDefinition *column = original.column(added.column.name); column && added.column.nullable)
            setClause(*column, Clause::Kind::NotNull, {});
    }
    edited.definition = std::move(original);
    return TableEditor(std::move(edited)).result();
}

QString columnClauseSql(const Constraint &constraint, const Column &column) {
    const QString sql = constraintSql(constraint);
    if (constraint.kind == Constraint::Kind::ForeignKey && constraint.columns == QStringList{column.name} &&
        column.defaultValue.isEmpty() && column.generated.isEmpty())
        return constraintPrefix(constraint.name) + sql.sliced(u"FOREIGN KEY (%1) "_s.arg(quoted(column.name)).size());
    if (constraint.kind != Constraint::Kind::Check)
        return {};
    const Tokens tokens(constraint.expression.sql);
    const QList<Span> references = columnReferences(tokens);
    const bool isAboutIt = !references.isEmpty() && std::ranges::all_of(references, [&](Span reference) {
        return sameName(tokens[reference.end - 1].value(), column.name);
    });
    return isAboutIt ? constraintPrefix(constraint.name) + sql : QString();
}

QString columnSql(const Column &column) {
    return definitionOf(column).sql();
}

} // namespace mortise::sqlite
