#pragma once

#include "core/postgres/steps/fill_job.h"

namespace mortise::postgres {

/// Tells the values that a fill gave from those that writers gave, for a job that follows its sources.
///
/// A table beside the filled one holds a mark, the hash of a row's key and value, for each exception: in a column
/// that the backfill added, for a writer's value; in one that had values before, for the fill's. A column on the table
/// itself would do the same, but would reach the application and every subscriber.
class FillMarks {
public:
    explicit FillMarks(const FillJob &job) : m_job(job) {}

    /// The two tables that a backfill may have.
    static QStringList tableNames(const QualifiedName &table, const QString &column);
    QString tableName() const;
    /// The columns whose change alters a mark or the value.
    QStringList watchedColumns() const;

    /// PL/pgSQL that makes the table. It must run before the backfill is recorded and its column added.
    QString creation() const;
    /// The trigger function. `preparation` gives generated columns their values.
    QString functionSql(const QStringList &preparation, bool rejectsFailure, const QString &fallback) const;

    /// Holds while every value without a writer's mark came from today's expression.
    QString valuesAreComparable() const;
    /// Whether a row, by its name in the SQL around this, holds the fill's value.
    QString holdsFill(const QString &row) const;

private:
    QString markOf(const QString &row) const;
    QString has(const QString &mark) const;
    QString decision(const QStringList &preparation) const;
    QString bookkeeping() const;

    const FillJob &m_job;
};

/// True where these columns of two rows differ in their bytes, which needs no equality for their types.
QString columnsDiffer(const QStringList &columns, const QString &left, const QString &right);

} // namespace mortise::postgres
