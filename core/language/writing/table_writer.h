#pragma once

#include "core/language/writing/identifiers.h"

namespace mortise::writing {

/// Writes the interfaces of one live schema.
class TableWriter {
public:
    TableWriter(const Schema &live, const Identifiers &identifiers);

    QString write(const Table &table);

private:
    const Identifiers &m_identifiers;
    QHash<QString, NamePool> m_namespaces; ///< the names of tables, indexes and keys that are spoken for
};

} // namespace mortise::writing
