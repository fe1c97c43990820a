#pragma once

#include "core/postgres/objects/kinds/rights.h"

namespace mortise::postgres {

/// Privileges add up in an order of their own. This finds where that gives more than the order of the file would.
class StatementOrder {
public:
    explicit StatementOrder(const Schema &declared) : m_blocks(declared.sqlBlocks) {}

    /// Throws Error where `object` has a privilege that one of `clauses` grants, and a later one revokes for good.
    void refuseUndoneGrant(const SchemaObject &object, QList<RightsClause> clauses);

private:
    struct Place {
        qsizetype position = 0;
        SourceRange range;
    };

    void findPlaces();

    QList<SqlBlock> m_blocks;
    QHash<QString, Place> m_places; ///< where each statement stands last
};

} // namespace mortise::postgres
