#pragma once

#include <QList>
#include <QPointF>
#include <QSizeF>

namespace mortise::ui::diagram {

/// From a table to the one that it refers to, by their positions in a list.
struct Link {
    qsizetype child = 0;
    qsizetype parent = 0;
};

/// The top left corners that Graphviz's dot gives these boxes, with parents to the left. Its time grows steeply, so
/// give it a few dozen boxes. Safe on any thread; calls take turns. Throws Error when Graphviz cannot do it.
QList<QPointF> layOutWithDot(const QList<QSizeF> &sizes, const QList<Link> &links);

} // namespace mortise::ui::diagram
