#pragma once

#include "core/model/schema.h"

// The DDL that SQLite stores, cut into parts that keep their text. A rebuild changes some parts and writes the
// others back, so that what the model has no place for survives.

namespace mortise::sqlite {

/// A constraint of a column or of the table.
struct Clause {
    enum class Kind { Other, PrimaryKey, Unique, Check, ForeignKey, NotNull, Default, Collate, Generated };
    Kind kind = Kind::Other;
    QString text;
    QString name;
    /// Of a check, a default or a generated column; or the name of a collation.
    QString expression;
    QList<IndexKey> keys; ///< for a column's own clause, that column
    Reference reference;  ///< with no columns when it means the other table's primary key
    Deferral deferral = Deferral::NotDeferrable;
    QString onConflict; ///< such as "ON CONFLICT IGNORE"
    bool autoIncrement = false;
    bool stored = false;

    QStringList columns() const;
};

/// The comments above a part, and at the end of its line.
struct Remarks {
    QStringList above;
    QStringList beside;
};

struct ColumnDefinition {
    QString name;
    QString nameText;
    QString type;
    QList<Clause> clauses;
    Remarks remarks;

    const Clause *clause(Clause::Kind kind) const;
    QString sql() const;
};

struct TableConstraint {
    Clause clause;
    Remarks remarks;
};

struct TableDefinition {
    QString name;
    QList<ColumnDefinition> columns;
    QList<TableConstraint> constraints;
    bool strict = false;
    bool withoutRowId = false;

    const ColumnDefinition *column(const QString &columnName) const;
    ColumnDefinition *column(const QString &columnName);
    QStringList columnNames() const;
    /// Those of the columns, then those of the table.
    QList<Clause> clauses() const;
    /// Those with an ON CONFLICT.
    QList<Clause> conflictClauses() const;
    std::optional<Clause> primaryKey() const;
    /// The INTEGER PRIMARY KEY column, if there is one.
    QString rowIdAlias() const;
    /// A name that reads the row id; empty when there is no row id, or when columns hide all its names.
    QString rowIdName() const;
    /// What follows the table's name in CREATE TABLE.
    QString body() const;
};

struct IndexDefinition {
    QString table;
    Index index;
    QString sql;
};

// Each gives nothing for text that is not such a statement.
std::optional<TableDefinition> parseTable(const QString &sql);
std::optional<IndexDefinition> parseIndex(const QString &sql);
std::optional<Trigger> parseTrigger(const QString &sql);

} // namespace mortise::sqlite
