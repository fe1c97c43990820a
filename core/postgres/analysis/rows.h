#pragma once

#include "core/postgres/analysis/walk.h"

// A table's rows as the statements so far would have left them, in SQL that only reads the database as it is. Where
// they cannot be foreseen, a check is reported as not made. It never guesses, since `migrate` refuses on what it finds.

namespace mortise::postgres::analysis {

/// A column's new values, as SQL over the table's columns.
struct Assignment {
    Attribute *column;
    QString value;
};

/// The value that an expression would store in a column, or nothing where that cannot be worked out beforehand.
std::optional<QString> storedValue(const Walk &walk, const Attribute &column, const QString &expression);
/// Gives the rows that meet the condition their new values. An empty value is one that cannot be foreseen.
void assignRows(Walk &walk, Relation &table, const QList<Assignment> &assignments, const QString &condition = {},
                const QString &alias = {});
void removeRows(Walk &walk, Relation &table, const QString &condition, const QString &alias);
void addRows(Relation &table);
/// The rows of the tables above and below it can no longer be foreseen.
void forgetRelatives(Relation &table);
/// Nor can its own.
void forgetRows(Relation &table);

void checkNotNull(Walk &walk, Attribute &column, bool isAdded = false);
void checkUnique(Walk &walk, const IndexEntry &index);
/// A check or a foreign key.
void checkConstraint(Walk &walk, const ConstraintEntry &constraint, Relation &table);
/// Whether the values of an expression fit a type. Call it before the column has that type.
void checkConversion(Walk &walk, const Attribute &column, const QString &expression, const TypeUse &type);
/// Counts a column's values, or the rows that meet a condition.
void countLoss(Walk &walk, Relation &table, const Attribute *column, const QString &condition = {},
               const QString &alias = {});

} // namespace mortise::postgres::analysis
