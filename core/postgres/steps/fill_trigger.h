#pragma once

#include "core/model/schema.h"

// The triggers that give a backfilled column its value in rows written meanwhile, and the function behind them.

namespace mortise::postgres {

/// With its empty list of arguments.
QString functionOf(const QualifiedName &table, const QString &column);
QString followTriggerName(const QualifiedName &table, const QString &column);
/// The table, and those that inherit from it: unlike partitions, they do not get its triggers.
QList<QualifiedName> withHeirs(const Schema &live, const QualifiedName &table);

QString assignmentSql(const QualifiedName &table, const QString &column, const QString &value);
/// A value that is not NULL is worked out again only if this update leaves it alone and it is what the old row gave.
QString isStillDerived(const QualifiedName &table, const Column &column, const QString &value);

/// What an error in the expression does to the application's write. Neither keeps the old row's value.
enum class OnFailure { LeaveNull, RejectWrite };
/// `statements` run before the column gets `value`.
QString fillFunctionSql(const QualifiedName &table, const Column &column, const QString &value, QStringList statements,
                        OnFailure onFailure);

} // namespace mortise::postgres
