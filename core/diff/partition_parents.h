#pragma once

#include "core/model/schema.h"

#include <QHash>

namespace mortise {

/// Which table each partition is part of, in live and declared schemas alike.
class PartitionParents {
public:
    /// Where two schemas disagree, the later one wins.
    void add(const Schema &schema);
    /// From the table at the top down to the partition itself. What is no partition stands alone in its path.
    QList<QualifiedName> pathTo(const QualifiedName &partition) const;

private:
    QHash<QualifiedName, QualifiedName> m_parents;
};

} // namespace mortise
