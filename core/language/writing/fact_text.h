#pragma once

#include "core/model/schema.h"

#include <QHash>
#include <QSet>

namespace mortise::writing {

/// The annotations that state the facts of a live schema's tables, columns and enums.
class FactAnnotations {
public:
    explicit FactAnnotations(const Schema &live);

    /// Of a table, a column or an enum.
    QStringList of(const ObjectKey &subject) const;
    /// Whether an annotation says this object, so that no statement has to.
    bool covers(const SchemaObject &object) const;

private:
    QHash<ObjectKey, QStringList> m_annotations;
    QSet<ObjectKey> m_covered;
};

} // namespace mortise::writing
