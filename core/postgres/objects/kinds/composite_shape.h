#pragma once

#include "core/diff/change.h"
#include "core/postgres/objects/kinds/clauses.h"

namespace mortise::postgres {

struct Attribute {
    QString name;
    TypeClause type;
};

QList<Attribute> attributesOf(const SchemaObject &type);

/// What takes a live composite type to the declared one. Attributes are paired by name.
struct CompositeChange {
    explicit CompositeChange(const ObjectChange &change);

    QList<Attribute> from;
    QList<Attribute> to;
    QList<Attribute> added;
    QList<Attribute> retyped;
    QStringList dropped;
    bool reorders = false; ///< a new attribute can only come last
};

} // namespace mortise::postgres
