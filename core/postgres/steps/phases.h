#pragma once

#include "core/postgres/steps/step_writer.h"

// Each function writes one phase of a plan; addPostgresSteps runs them in the order that they are declared in.

namespace mortise::postgres {

void addPostgresSteps(Plan &plan);

void refuseObstacles(StepWriter &writer);
void dropLeftovers(StepWriter &writer);
void prepareTypes(StepWriter &writer);
void renameObjects(StepWriter &writer);
void changeColumnTypes(StepWriter &writer);
void createTables(StepWriter &writer);
void addAndRelaxColumns(StepWriter &writer);
/// Returns the backfills that stay open until closeBackfills.
QList<OpenBackfill> fillColumns(StepWriter &writer);
void addGeneratedColumns(StepWriter &writer);
void requireColumns(StepWriter &writer);
/// The new tables that inherit columns which the phases so far have changed.
void createWaitingHeirs(StepWriter &writer);
void buildIndexes(StepWriter &writer);
void finishKeyColumns(StepWriter &writer);
void addConstraints(StepWriter &writer);
/// Proves the constraints that an interrupted run made anew, declared or not.
void validateLeftovers(StepWriter &writer);
/// The indexes that the partitions of their table are to lack, once those exist.
void addParentOnlyIndexes(StepWriter &writer);
/// Gives sequences the columns that own them, once both exist.
void tieSequences(StepWriter &writer);
void proveReplacements(StepWriter &writer, const QList<OpenBackfill> &backfills);
void closeBackfills(StepWriter &writer, const QList<OpenBackfill> &backfills);
void dropObjects(StepWriter &writer);

// What several phases share.

/// `plan.renamed`, in which names made from a renamed table's or column's name have followed it.
Schema withFollowingNames(const Plan &plan);
/// Parents before the tables that refer to them, as far as cycles allow.
QList<const Table *> inDependencyOrder(const QList<const Table *> &tables);
/// Whether a new column's rows get their values from a backfill, as they also do for a volatile default.
bool isFilledInBatches(const StepWriter &writer, const AddColumn &change);
QString notNullCheckName(const QualifiedName &table, const QString &column);
QString partitionIndexName(const QualifiedName &partition, const Index &index);
/// Samples a table whose statistics a change has thrown away.
void analyse(StepWriter &writer, const QualifiedName &table);
QList<Step> backfillRemovalSteps(const Schema &live, const OpenBackfill &backfill, bool abort);

void dropEnums(StepWriter &writer);
/// The steps of an enum that is part of a TypeExchange.
void exchangeEnum(StepWriter &writer, const Change &change, const QString &doneWhen);

bool isForeignPartition(const UnmanagedObject &object);
/// Sets or drops NOT NULL, where the two sides differ in that.
void changeRequirement(StepWriter &writer, const AlterColumn &change);
void startNumbering(StepWriter &writer, const AlterColumn &change);

/// Brings in an index or a primary key, takes one away, or exchanges one for another, online where that can be.
void exchangeIndex(StepWriter &writer, const QualifiedName &table, const std::optional<Index> &from,
                   const std::optional<Index> &to, bool isKey);
/// The same for a check or a foreign key.
void addConstraintOnline(StepWriter &writer, const QualifiedName &table, const Constraint &constraint);
void replaceConstraint(StepWriter &writer, const ReplaceConstraint &change);
void addIndexPlainly(StepWriter &writer, const QualifiedName &table, const Index &index);
void addConstraintPlainly(StepWriter &writer, const QualifiedName &table, const Constraint &constraint);
/// Adds it NOT VALID, unless the table is partitioned or empty. Returns whether validateConstraint must follow.
/// It is marked as taking the place of a valid one, which a run that is resumed must validate.
bool addConstraintUnchecked(StepWriter &writer, const QualifiedName &table, const Constraint &constraint);
void validateConstraint(StepWriter &writer, const QualifiedName &table, const Constraint &constraint,
                        const QStringList &cleanup = {}, const QString &doneWhen = {});
/// These do nothing for an object that is gone already. One that the plan removes anyway stays gone.
void dropIndex(StepWriter &writer, const QualifiedName &table, const Index &index, const QString &doneWhen = {},
               const QStringList &cleanup = {});
/// Also notes what the index has beside its definition, if it or a replacement is to come.
void setIndexAside(StepWriter &writer, const QualifiedName &table, const Index &index, const QString &doneWhen);
void dropConstraint(StepWriter &writer, const QualifiedName &table, const Constraint &constraint,
                    const QString &doneWhen = {}, const QStringList &cleanup = {});

/// A constraint with its table.
struct PlacedConstraint {
    QualifiedName table;
    Constraint constraint;
};
/// Drops a constraint that is in the way, and notes its comment for putBack or for its replacement.
void setAside(StepWriter &writer, const PlacedConstraint &key, const QString &doneWhen,
              const QStringList &cleanup = {});
/// Returns as addConstraintUnchecked does.
bool putBack(StepWriter &writer, const PlacedConstraint &key);
/// The live foreign keys that point at a table.
QList<PlacedConstraint> referencesTo(const StepWriter &writer, const QualifiedName &table);
/// What dropping or remaking a constraint locks beside its own table: the other end of a foreign key.
QList<Lock> locksToDrop(const StepWriter &writer, const Constraint &constraint);

} // namespace mortise::postgres
