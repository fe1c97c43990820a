#pragma once

#include "core/plan/connection.h"
#include "core/postgres/trial/step_statements.h"

// A twin is an empty temporary table with the columns, indexes, constraints and partitions of a real one.
// That of a view, a materialized view or a foreign table has only its columns.

namespace mortise::postgres {

/// All twins share one namespace, so a table's own becomes part of its name.
QString twinSql(const QualifiedName &name, bool isIndex = false);
/// A statement with other SQL for the dotted names that begin at these offsets, and without CONCURRENTLY. Empty if one
/// was missed, since that would reach the real table.
QString withNamesReplaced(const QString &original, QMap<int, QString> names);

/// A statement about a table, as a trial runs it.
struct TwinStatement {
    TwinStatement(const StepStatement &statement, const QString &defaultNamespace);

    QString sql;                     ///< it names no real table; empty when the trial passes over it
    QList<QualifiedName> changed;    ///< the tables and indexes that it makes, alters or drops
    QList<QualifiedName> referenced; ///< the other ends of its foreign keys
    bool creates = false;            ///< the first of `changed` is a new table
};

struct Twins {
    QStringList statements;
    qsizetype tables = 0;
};

/// What makes the twins of those of these tables that exist, and of the tables that are tied to them.
Twins twinsOf(Connection &connection, const QList<QualifiedName> &changed, const QList<QualifiedName> &referenced);

} // namespace mortise::postgres
