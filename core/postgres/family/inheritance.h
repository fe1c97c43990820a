#pragma once

#include "core/postgres/steps/step_writer.h"

// Tables that inherit. The server carries a parent's column changes to them, so their own are only what is left over.

namespace mortise::postgres {

/// Finishes the declared tables that inherit, once their names and types are spelt out.
void resolveInheritance(Schema &declared, const Schema &live);
/// Adds a change for each parent that a table gains or loses, and orders the column changes of a family.
void completeInheritance(Plan &plan);
/// Gives the tables of the schema after a plan their new parents.
void followInheritance(Schema &after, const Plan &plan);

/// Whether a new table has to wait for the columns of those that it inherits from.
bool awaitsParents(const Plan &plan, const Table &created);
/// Whether a live column is also that of a parent which its table keeps, so that its type changes with that one.
bool hasFromParent(const Plan &plan, const QualifiedName &table, const QString &column);
/// Whether a column that its table loses stays in a table that inherits it.
bool staysInHeir(const Plan &plan, const DropColumn &change);

// Phases, in their order.

/// Also settles the changes that a parent's steps bring about.
void leaveParents(StepWriter &writer);
/// Gives back the defaults that a parent's new one has overwritten.
void restoreHeirDefaults(StepWriter &writer);
void finishHeirColumns(StepWriter &writer);
void joinParents(StepWriter &writer);

/// For a table just created: makes its columns differ from those of its parents as declared.
void finishNewHeir(StepWriter &writer, const Table &table);

} // namespace mortise::postgres
