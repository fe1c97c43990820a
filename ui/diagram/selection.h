#pragma once

#include "core/model/schema.h"

namespace mortise::ui::diagram {

/// A table, or one of its columns, by the declared SQL names.
struct Selection {
    QualifiedName table;
    QString column;

    bool isEmpty() const { return table.name.isEmpty(); }
    QString toString() const { return column.isEmpty() ? table.toString() : table.toString() + u'.' + column; }
    bool operator==(const Selection &) const = default;
};

} // namespace mortise::ui::diagram
