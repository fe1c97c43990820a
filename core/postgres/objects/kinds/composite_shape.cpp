#include "core/postgres/objects/kinds/composite_shape.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {

QList<Attribute> attributesOf(const SchemaObject &type) {
    const ObjectStatement statement(spelledStatementsOf(type).first());
    QList<Attribute> attributes;
    for (const QJsonValue each : statement[u"coldeflist"].toArray()) {
        const QJsonObject node = each[u"ColumnDef"].toObject();
        attributes << Attribute{node[u"colname"].toString(), TypeClause(statement, node, statement.sql.size())};
    }
    return attributes;
}

CompositeChange::CompositeChange(const ObjectChange &change)
    : from(attributesOf(change.from)), to(attributesOf(change.to)), added(to) {
    for (const Attribute &old : std::as_const(from)) {
        const auto found = std::ranges::find(added, old.name, &Attribute::name);
        if (found == added.end()) {
            dropped << old.name;
            continue;
        }
        reorders = reorders || found != added.begin();
        if (found->type != old.type)
            retyped << *found;
        added.erase(found);
    }
}

} // namespace mortise::postgres
