#pragma once

#include "core/analysis/analysis.h"
#include "core/postgres/analysis/catalog.h"

namespace mortise::postgres::analysis {

/// Keeps what a file changes as it was before, for a diff.
class Shapes {
public:
    explicit Shapes(const Catalog &catalog) : m_catalog(catalog) {}

    /// Only the first call for an entry counts.
    void remember(Entry &entry);
    /// A column turns out to have been there from the start.
    void assume(const Attribute &column);
    /// Sets `before` and `after`. The connection, if there is one, gives the definitions of what existed.
    void finish(Connection *connection, Analysis &analysis) const;

private:
    struct Memory {
        Entry *entry;
        Schema was; ///< holds the one table, enum or object, unless it is new
        QHash<const Entry *, QString> partNames;
    };

    void addShape(Entry &entry, Schema &schema) const;
    Table tableOf(const Relation &relation) const;

    const Catalog &m_catalog;
    QList<Memory> m_memories;
    QHash<const Entry *, qsizetype> m_positions;
};

} // namespace mortise::postgres::analysis
