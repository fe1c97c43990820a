#pragma once

#include "core/model/schema.h"

#include <QHash>
#include <QMap>

namespace mortise::postgres {

/// What `CREATE TABLE … PARTITION OF` and its amendments say.
struct PartitionShape {
    PartitionShape() = default;
    explicit PartitionShape(const QStringList &statements);
    /// With the names that keys have.
    PartitionShape(const SchemaObject &object, const QString &defaultNamespace);

    bool isDefault() const;
    /// The statement that makes it, without `constraints` and `parameters`, which are objects of their own.
    QString sql() const;
    /// What follows its bound in that statement.
    QString tailSql() const;

    QualifiedName name;
    QualifiedName parent;
    QString bound; ///< "FOR VALUES …" or "DEFAULT"
    QString partitionBy;
    QString placement;                 ///< USING and TABLESPACE, which hold when it is created
    QMap<QString, QString> defaults;   ///< by column, where they are not its parent's; "NULL" for none
    QStringList required;              ///< the columns that only it requires
    QMap<QString, QString> indexNames; ///< of the indexes that it gets from above, by the names that the server gives
    QStringList constraints;
    QString parameters;
    bool isUnlogged = false;
};

/// The partitions that a schema's objects describe.
class PartitionTree {
public:
    PartitionTree(const Schema &schema, const QString &defaultNamespace);

    /// Null for what is no partition.
    const PartitionShape *shapeOf(const QualifiedName &name) const;
    QList<QualifiedName> childrenOf(const QualifiedName &name) const { return m_children.value(name); }
    /// All levels, parents first.
    QList<QualifiedName> below(const QualifiedName &name) const;
    /// Nearest first. The last one is the table.
    QList<QualifiedName> above(const QualifiedName &name) const;
    QualifiedName rootOf(const QualifiedName &name) const;
    /// Sorted by name.
    QList<QualifiedName> roots() const;
    /// Of a table or a partition; empty when it has no partition key.
    QString keyOf(const QualifiedName &name) const;

private:
    QHash<QualifiedName, PartitionShape> m_shapes;
    QHash<QualifiedName, QList<QualifiedName>> m_children;
    QHash<QualifiedName, QString> m_tableKeys;
};

/// Whether two clauses differ in no more than case, quotes and spaces.
bool haveSameWords(const QString &left, const QString &right);

} // namespace mortise::postgres
