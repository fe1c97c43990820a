#pragma once

#include "core/model/schema.h"

#include <QHash>

namespace mortise::postgres {

class Link;

/// Tells whether declared objects are the live ones in another spelling. The server spells them, by making temporary
/// twins in a transaction that it rolls back. That takes at most two round trips.
class ObjectComparer {
public:
    explicit ObjectComparer(Link &link) : m_link(link) {}

    /// Connection::normaliseObjects.
    void compare(const Schema &live, Schema &declared);
    /// Call it when the database may have changed.
    void forget() { m_spellings.clear(); }

private:
    struct Spelling {
        SchemaObject twin; ///< with no definition, if there was none to be had
        QString refusal;   ///< why this session may not make one
    };
    void spell(const QList<SchemaObject> &objects);
    Spelling spellingOf(const SchemaObject &object) const { return m_spellings.value(object.text()); }

    Link &m_link;
    QHash<QString, Spelling> m_spellings;
};

} // namespace mortise::postgres
