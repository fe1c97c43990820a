#pragma once

#include "ui/diagram/layout/picture.h"

namespace mortise {
struct Plan;
}

namespace mortise::ui::diagram {

/// Materialized or not.
bool isView(const SchemaObject &object);

/// Adds a card for each view and materialized view to a picture of the tables, with lines to what it reads. With a
/// plan, the undeclared ones are there too, and columns and lines that come or go are marked.
void addViews(Picture &picture, const Schema &declared, const Plan *plan);

} // namespace mortise::ui::diagram
