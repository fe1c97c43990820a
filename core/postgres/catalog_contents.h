#pragma once

#include "core/postgres/catalog_queries.h"
#include "core/postgres/link.h"

#include <QHash>

namespace mortise::postgres {

using ObjectId = qint64;

struct CatalogRow {
    const Result &result;
    int row;
    QString text(int column) const { return result.text(row, column); }
    qint64 number(int column) const { return result.number(row, column); }
    char letter(int column) const { return result.letter(row, column); }
    bool flag(int column) const { return result.flag(row, column); }
    /// Of a JSON array.
    QStringList texts(int column) const;
    /// Of a list with spaces between its items.
    QList<qint64> numbers(int column) const;
};

/// A table or a view of any sort.
struct CatalogRelation {
    struct Slot {
        qsizetype position = -1; ///< among its table's columns
        ObjectId collation = 0;
        ObjectId type = 0;
    };

    ObjectId id = 0;
    QualifiedName name;
    char kind = 'r';     ///< as in pg_class
    ObjectId parent = 0; ///< of a partition or an inheriting table
    bool isPartition = false;
    bool isExtensionMember = false;
    bool isInExtensionNamespace = false;
    QString partitionBy;
    qint64 rows = -1;
    qint64 bytes = 0;

    qsizetype table = -1; ///< in the schema; -1 when it is not there
    QList<Slot> slotsByNumber;
    QStringList columnsByNumber;

    bool inherits() const { return parent != 0 && !isPartition; }
    bool belongsToExtension() const { return isExtensionMember || isInExtensionNamespace; }
};

/// The results of catalogSql(), the schema that is being made of them, and what their ids mean in it.
class CatalogContents {
public:
    /// The schema gets its namespaces and enums, and a table with nothing in it for each of the user's that is
    /// `wanted`.
    CatalogContents(QList<Result> results, const std::function<bool(const CatalogRelation &)> &wanted);

    const Result &resultOf(CatalogPart part) const { return m_results.at(static_cast<qsizetype>(part)); }
    void forEach(CatalogPart part, const std::function<void(const CatalogRow &)> &visit) const;

    /// In the order of their names.
    const QList<CatalogRelation> &relations() const { return m_relations; }
    // These are null for what is not in the schema.
    CatalogRelation *relation(ObjectId id);
    Table *table(ObjectId id);
    Column *column(ObjectId id, qint64 number);
    /// Also by the id of its array type.
    Enum *enumType(ObjectId id);

    bool isEnumArray(ObjectId id) const { return m_enumArrays.contains(id); }
    QStringList columnNames(ObjectId id, const QList<qint64> &numbers);
    /// Empty for the default one, and nothing for one of the server's own.
    std::optional<QString> namespaceName(ObjectId id) const;
    bool hasBackfills() const { return m_hasBackfills; }

    Schema schema;

private:
    void readNamespace(const CatalogRow &row);
    void readRelation(const CatalogRow &row);
    void readEnum(const CatalogRow &row);

    QList<Result> m_results;
    QHash<ObjectId, QString> m_namespaces;
    QSet<ObjectId> m_extensionNamespaces;
    QList<CatalogRelation> m_relations;
    QHash<ObjectId, qsizetype> m_positions;
    QHash<ObjectId, qsizetype> m_enums;
    QHash<ObjectId, qsizetype> m_enumArrays;
    bool m_hasBackfills = false;
};

} // namespace mortise::postgres
