#pragma once

#include "core/plan/plan.h"

namespace mortise::sqlite {

// SQLite holds an enum's labels in the rows themselves, so a renamed one is converted as in a change of type. The
// canonical spelling of the column's type names the renames, which lets the way back find them too.

/// Makes a declared column convert the labels that `type` renames, among those that `live` allows in it.
void convertRenamedValues(Column &column, const Enum &type, const Table &live);
/// The column's value with its labels renamed, or with those of `change.from` named back. Empty when there are none.
QString renamedValueSql(const AlterColumn &change);
/// Names the views, triggers and undeclared indexes that hold a label which the plan renames, and so stop matching.
QStringList staleValueWarnings(const Plan &plan);
/// Notes the renames of `changes` in the schema that they lead to.
void noteRenamedValues(Schema &after, const QList<Change> &changes);

} // namespace mortise::sqlite
