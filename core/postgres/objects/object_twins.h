#pragma once

#include "core/postgres/objects/forms/known_names.h"

#include <QHash>

namespace mortise::postgres {

/// Tells whether declared objects are the live ones in another spelling. What their kinds cannot tell from the text,
/// the server spells, by making temporary twins in a transaction that it rolls back.
class ObjectComparer {
public:
    explicit ObjectComparer(Link &link) : m_link(link) {}

    /// Connection::normaliseObjects.
    void compare(const Schema &live, Schema &declared);
    /// Call it when the database may have changed.
    void forget();

private:
    struct Spelling {
        SchemaObject twin; ///< with no definition, if there was none to be had
        QString refusal;   ///< why this session may not make one
    };
    struct Pairing {
        SchemaObject *wanted;
        const SchemaObject *found;
        bool needsTwin = false;
    };
    /// Settles what needs no twin, and returns the rest.
    QList<Pairing> compareTexts(const Schema &live, Schema &declared);
    void spell(const QList<SchemaObject> &objects);
    Spelling spellingOf(const SchemaObject &object) const { return m_spellings.value(object.text()); }

    Link &m_link;
    QHash<QString, Spelling> m_spellings;
    std::optional<Overloads> m_overloads;
};

} // namespace mortise::postgres
