#include "core/postgres/objects/kinds/statement_order.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {

void StatementOrder::findPlaces() {
    qsizetype position = 0;
    for (const SqlBlock &block : std::exchange(m_blocks, {})) {
        SourceRange range = block.range;
        int counted = 0;
        for (const Statement &statement : splitStatements(block.sql)) {
            range.line += static_cast<int>(QStringView(block.sql).mid(counted, statement.begin - counted).count(u'\n'));
            counted = statement.begin;
            m_places.insert(statement.sql, {position++, range});
        }
    }
}

void StatementOrder::refuseUndoneGrant(const SchemaObject &object, QList<RightsClause> clauses) {
    const Rights rights = Rights::of(object);
    if (rights.isEmpty() || std::ranges::all_of(clauses, &RightsClause::grants))
        return;
    findPlaces();
    clauses.removeIf([&](const RightsClause &clause) { return !m_places.contains(clause.sql); });
    std::ranges::sort(clauses, {}, [&](const RightsClause &clause) { return m_places.value(clause.sql).position; });
    Rights unconfirmed = rights;
    for (auto later = clauses.crbegin(); later != clauses.crend(); ++later) {
        if (later->grants()) {
            unconfirmed = unconfirmed.beyond(later->rights);
            continue;
        }
        const auto undone = std::find_if(later, clauses.crend(), [&](const RightsClause &earlier) {
            return earlier.grants() && !(earlier.rights & later->rights & unconfirmed).isEmpty();
        });
        if (undone != clauses.crend())
            throw Error(Tr::tr("%1: This REVOKE contradicts the GRANT at %2, for the %3.")
                            .arg(placeOf(m_places.value(later->sql).range), placeOf(m_places.value(undone->sql).range),
                                 object.key.describe()),
                        Tr::tr("Remove the GRANT, or put it after the REVOKE if it is to hold."));
    }
}

} // namespace mortise::postgres
