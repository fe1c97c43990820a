#pragma once

#include "core/language/writing/identifiers.h"

namespace mortise::writing {

class FactAnnotations;

/// Writes the interfaces of one live schema.
class TableWriter {
public:
    TableWriter(const Schema &live, const Identifiers &identifiers);

    QString write(const Table &table);
    /// With `spellsNames`, an index or a constraint gets its `name:` even where the conventions give that name.
    QString write(const Table &table, const FactAnnotations &facts, bool spellsNames);

private:
    const Identifiers &m_identifiers;
    QHash<QString, NamePool> m_namespaces; ///< the names of tables, indexes and keys that are spoken for
};

} // namespace mortise::writing
