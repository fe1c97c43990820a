#pragma once

#include "core/plan/step.h"
#include "core/postgres/parse_tree.h"

namespace mortise::postgres {

/// One statement that a step runs.
struct StepStatement {
    qsizetype step = 0;
    QString sql;
    ParseTree tree;
    bool isConditional = false; ///< it stands in a DO block, which may pass over it
    bool dropsSequence = false; ///< that block also drops the sequence of the column that it alters
};

/// Each step's statement, or for a DO block those in it that change a table or an index.
QList<StepStatement> statementsOf(const QList<Step> &steps);

/// The table or index that a RangeVar node names.
QualifiedName relationOf(const QJsonValue &rangeVar, const QString &defaultNamespace);
/// What a DropStmt drops, when those are tables or indexes.
QList<QualifiedName> droppedRelations(const ParseTree &tree, const QString &defaultNamespace);
/// The dotted name of one of a DropStmt's objects, of whatever kind.
QStringList droppedNameParts(const QJsonValue &object);
/// The actions of an AlterTableStmt.
QList<QJsonValue> actionsOf(const ParseTree &tree);

} // namespace mortise::postgres
