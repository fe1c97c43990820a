#pragma once

#include "core/model/schema.h"

namespace mortise {

/// The tables that inherit directly from one, whether or not they count as tables.
QList<QualifiedName> heirsOf(const Schema &schema, const QualifiedName &parent);

/// Moves into `live.tables` the inheriting tables that a file declares or manages, and the partitions that it wants as
/// tables. All others stay out of the diff's sight.
void takeHeirs(Schema &live, const Schema &declared);

/// While a table becomes a partition or stops being one, it is among the tables, and this stands for the tie alone.
ObjectKey attachmentKey(const QualifiedName &table, const QualifiedName &parent);
bool isAttachmentKey(const ObjectKey &key);

} // namespace mortise
