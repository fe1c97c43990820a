#pragma once

#include "core/model/schema.h"

// Pieces of PostgreSQL's DDL. What a statement costs is stated where it becomes a Step.

namespace mortise::postgres {

/// In dollar quotes whose tag the text does not hold.
QString dollarQuoted(const QString &text);
/// An anonymous PL/pgSQL block. The body's lines are not indented, since a literal may span them.
QString doBlock(const QString &body, const QString &declarations = {});
/// SQL for the name as text. A bare name gets the default namespace, so that a look-up finds nothing further along the
/// search path.
QString boundNameText(const QualifiedName &name);
/// The table as a `regclass` value, or NULL while it does not exist.
QString regclassOf(const QualifiedName &name);

/// A subquery for the ids of a table, its partitions and the tables that inherit from it.
QString familyOf(const QualifiedName &table);
/// The name of the sequence that numbers a column, or NULL.
QString sequenceOf(const QualifiedName &table, const QString &column);

QString alterTable(const QualifiedName &table, const QString &action);
QString alterColumn(const QualifiedName &table, const QString &column, const QString &action);
QString typeWithCollation(const Column &column);
/// Parenthesised unless DEFAULT takes it as it is.
QString defaultSql(const Expression &value);
QString identitySql(Identity identity);
QString columnSql(const Column &column);
QString namedConstraintSql(const Constraint &constraint);
/// The table with its columns and these of its constraints.
QString createTableSql(const Table &table, const QList<Constraint> &constraints);
QString createEnumSql(const Enum &type);

enum class Build { Plain, Concurrently, ParentOnly };
/// CREATE INDEX, also for one that is to become a constraint.
QString createIndexSql(const QualifiedName &table, const Index &index, Build build);
/// The one statement that makes an index or a unique constraint.
QString addIndexSql(const QualifiedName &table, const Index &index);
QString dropIndexSql(const QualifiedName &table, const Index &index);
QString dropIndexConcurrentlySql(const QualifiedName &index);
/// The form of that statement which may run inside a transaction. Any other statement stays as it is.
QString withoutConcurrently(const QString &sql);
QString dropConstraintSql(const QualifiedName &table, const QString &name);

// Conditions for Step::doneWhen.
QString relationExists(const QualifiedName &name);
QString typeExists(const QualifiedName &name);
/// `test` is a further condition on the column's row of pg_attribute.
QString columnExists(const QualifiedName &table, const QString &column, const QString &test = {});
QString constraintExists(const QualifiedName &table, const QString &name, const QString &test = {});
QString indexIsValid(const QualifiedName &index);
QString negated(const QString &condition);

} // namespace mortise::postgres
