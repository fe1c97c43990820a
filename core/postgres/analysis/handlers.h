#pragma once

#include "core/postgres/analysis/walk.h"

// The locks are those of PostgreSQL 14 to 18. PostgresAnalysisTest holds each against the server.

namespace mortise::postgres::analysis {

using Handler = void (*)(Walk &);
/// By the kind of a statement's node.
using Handlers = QHash<QString, Handler>;

Handlers tableHandlers();
Handlers indexHandlers();
Handlers dataHandlers();
Handlers maintenanceHandlers();
Handlers objectHandlers();
Handlers typeHandlers();
Handlers sessionHandlers();

void followStatement(Walk &walk);
void alterTable(Walk &walk);
void dropObjects(Walk &walk);
void renameObject(Walk &walk);
void moveObject(Walk &walk);

// blocks.cpp
void followBlock(Walk &walk);
/// Adds what a routine does when it runs. One that is called by name has an unknown effect unless it only reads.
void followRoutine(Walk &walk, const Routine &routine);
void followCalls(Walk &walk, const Node &tree);

// data.cpp
/// Locks what a query reads and changes. A query that is only being defined does not run.
enum class Query { Defined, Run };
void followQuery(Walk &walk, const Node &tree, Query use);
void readRelation(Walk &walk, Relation &relation, LockMode mode, Query use);
void fireTriggers(Walk &walk, Relation &table, TriggerEntry::Event event);

/// Those that a query makes with set_config.
void followSettings(Walk &walk, const Node &tree);
/// The server refuses a value that was added to an enum in the same transaction.
void warnOfNewLabels(Walk &walk, const Node &tree);
/// The same where a value is sure to be of that type.
void refuseNewLabel(Walk &walk, const TypeUse &type, const Node &value);

// drops.cpp
/// Drops entries with all that falls with them.
void drop(Walk &walk, const QList<Entry *> &entries, bool cascades);
/// The kind of a parse tree's ObjectType, where the catalog keeps that kind.
std::optional<ObjectKind> kindOf(const Node &objectType);
/// What a DROP, COMMENT or ALTER names. Null for what is missing and may be.
Entry *findNamed(Walk &walk, ObjectKind kind, const Node &name, bool mayBeMissing);
/// Notes that an entry needs the tables, columns, routines and types that a tree names.
void linkToMentions(Walk &walk, Entry &user, const Node &tree, Relation *ownTable, bool fallsWithColumns);

// columns.cpp, constraints.cpp, indexes.cpp and partitions.cpp
/// One action of an ALTER TABLE, or one element of a CREATE TABLE.
struct Action {
    Walk &walk;
    Relation &table;
    Node node;
    Span words;
    LockMode mode = LockMode::AccessExclusive; ///< of the whole statement
    bool recurses = true;
    QString prefix;        ///< "ALTER TABLE t"
    QString saferReason;   ///< set along with `saferForm`, or alone as advice
    QStringList saferForm; ///< statements that each commit

    QString text() const { return walk.source.text(words); }
    /// The table and, unless the statement says ONLY, those below it. It locks them.
    QList<Relation *> lockFamily() const;
    QList<Relation *> lockPartitions() const;
};

enum class Constraints { All, AllButForeignKeys, ForeignKeys };

/// A column's constraints wait until every column of a new table is there.
Attribute &defineColumn(Action &action, const Node &definition);
void defineColumnConstraints(Action &action, const Node &definition, Constraints which);
void giveType(Walk &walk, Attribute &column, const Node &definition);
Attribute &copyColumn(Walk &walk, const Attribute &original, Relation &table, bool withDefault);
void addColumn(Action &action);
void dropColumn(Action &action);
void changeDefault(Action &action);
void setNotNull(Action &action);
void dropNotNull(Action &action);
void changeIdentity(Action &action);
void dropExpression(Action &action);
void changeType(Action &action);
/// Makes a column required in these tables, with a scan of those where no check proves it.
bool requireValues(Walk &walk, const QList<Relation *> &tables, const QString &column);
/// The same without a scan under a lock.
QStringList provingStatements(const Action &action, const QString &column);

/// `column` is the one in whose definition it stands, if any.
void defineConstraint(Action &action, const Node &definition, Constraints which, const QString &column = {});
void copyCheck(Walk &walk, const ConstraintEntry &check, Relation &table);
void copyForeignKey(Walk &walk, const ConstraintEntry &key, Relation &table);
void addConstraint(Action &action);
void validateConstraint(Action &action);
void alterConstraint(Action &action);
void dropConstraint(Action &action);

IndexEntry &makeIndex(Walk &walk, Relation &table, const QString &name, const Index &shape);
/// Builds it, on partitions too where it recurses.
void buildIndex(Walk &walk, IndexEntry &index, bool recurses);
/// Gives a table the like of another table's index. A partition that has one already keeps that.
void copyIndex(Walk &walk, IndexEntry &index, Relation &table, bool asChild);
Index indexShape(const Walk &walk, const QList<Node> &keys, Span words);
/// What the server names an index after.
QStringList nameParts(const Index &shape);
ConstraintEntry &makeKey(Walk &walk, IndexEntry &index, ConstraintEntry::Sort sort);

void becomePartition(Walk &walk, Relation &partition, Relation &parent, const Node &bound);
void attachPartition(Action &action);
void detachPartition(Action &action);
void changeInheritance(Action &action);

} // namespace mortise::postgres::analysis
