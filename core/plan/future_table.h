#pragma once

#include "core/plan/dialect.h"
#include "core/plan/probe.h"

namespace mortise {

/// The backfilled columns in an order in which each comes after those that its expression reads.
QList<Column> inFillOrder(QList<Column> columns, const SqlSyntax &syntax);

/// A live table's rows as a plan will leave them, as SQL that only reads. Each stage is a FROM item that has the
/// table's new name as its alias.
class FutureTable {
public:
    /// Columns and checks reach the tables that inherit from this one; indexes and keys do not.
    enum class Heirs { Included, Excluded };

    /// `name` is the new name of a table that exists.
    FutureTable(const Plan &plan, const Dialect &dialect, const QualifiedName &name, Heirs heirs = Heirs::Included);

    /// With the new column names and the old values.
    QString renamed() const { return m_renamed; }
    /// With conversions, new columns and earlier backfills, as the backfill of this column finds them.
    QString beforeFilling(const QString &column) const { return m_beforeFilling.value(column, m_finished); }
    QString finished() const { return m_finished; }

    /// The value that a backfill would give a column.
    QString fillValue(const Column &column, const QString &expression) const;
    /// Whether text stands in for a column's enum, which the plan has yet to create or change.
    bool hasStandIns() const { return m_hasStandIns; }

    /// A probe of one stage that shows the table's key, or without one its first columns, beside `values`.
    Probe probe(const Blocker &blocker, const QString &source, const QStringList &values,
                const QString &condition) const;

private:
    using Values = QList<std::pair<QString, QString>>; ///< column names with their SQL

    bool isStandIn(const SqlType &type) const { return m_pendingEnums.contains(type.enumName); }
    QString stage(const QString &source, const Values &values);
    Values convertedValues(const Plan &plan, const Table &table);

    const Dialect &m_dialect;
    QString m_alias;
    QSet<QualifiedName> m_pendingEnums;
    QStringList m_columns;
    QStringList m_key;
    QString m_renamed;
    QHash<QString, QString> m_beforeFilling;
    QString m_finished;
    bool m_hasStandIns = false;
};

} // namespace mortise
