#pragma once

#include "ui/diagram/layout/picture.h"

namespace mortise::ui::diagram {

/// Fills in the picture's corners. A card stays where `known` has it, under its name or a former one, unless it must
/// make way for a card above. A few new cards go beside their relatives; many are laid out by Graphviz.
/// Returns what went wrong with Graphviz, if anything did; the cards are then in a grid.
QString placeCards(Picture &picture, const Positions &known);

} // namespace mortise::ui::diagram
