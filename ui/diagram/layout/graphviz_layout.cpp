#include "ui/diagram/layout/graphviz_layout.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QMutex>

#include <gvc.h>

#include <memory>

namespace mortise::ui::diagram {
namespace {

constexpr double pointsPerInch = 72;
constexpr int leavesPerRank = 4;

// Before Graphviz 3 these functions take `char *`, hence the copies.
void setAttribute(void *object, QByteArray name, QByteArray value) {
    QByteArray fallback("");
    agsafeset(object, name.data(), value.data(), fallback.data());
}

/// In thousandths, so that no decimal separator is left to the locale in which Graphviz parses it.
QByteArray inches(double points) {
    return QByteArray::number(qRound64(points / pointsPerInch * 1000)) + "e-3";
}

} // namespace

QList<QPointF> layOutWithDot(const QList<QSizeF> &sizes, const QList<Link> &links) {
    static QMutex turn; // libgvc keeps global state
    const QMutexLocker locker(&turn);
    static GVC_t *const context = gvContext();

    QByteArray graphName("schema");
    const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(agopen(graphName.data(), Agstrictdirected, nullptr),
                                                              agclose);
    setAttribute(graph.get(), "rankdir", "LR");
    setAttribute(graph.get(), "ranksep", inches(96));
    setAttribute(graph.get(), "nodesep", inches(30));
    setAttribute(graph.get(), "splines", "none"); // relations are routed to their rows afterwards
    setAttribute(graph.get(), "nslimit", "8");

    QList<Agnode_t *> nodes;
    for (const QSizeF &size : sizes) {
        Agnode_t *node = agnode(graph.get(), QByteArray::number(nodes.size()).data(), 1);
        setAttribute(node, "shape", "box");
        setAttribute(node, "label", "");
        setAttribute(node, "width", inches(size.width()));
        setAttribute(node, "height", inches(size.height()));
        nodes << node;
    }

    QList<int> degrees(sizes.size());
    for (const Link &link : links) {
        ++degrees[link.child];
        ++degrees[link.parent];
    }
    QList<int> childLeaves(sizes.size());
    QList<int> parentLeaves(sizes.size());
    for (const Link &link : links) {
        Agedge_t *edge = agedge(graph.get(), nodes[link.parent], nodes[link.child], nullptr, 1);
        // The many leaves of one table go into several ranks, and not into one very tall one.
        int &leaves = degrees[link.child] == 1 ? childLeaves[link.parent] : parentLeaves[link.child];
        const bool toLeaf = degrees[link.child] == 1 || degrees[link.parent] == 1;
        setAttribute(edge, "minlen", QByteArray::number(toLeaf ? 1 + leaves++ / leavesPerRank : 1));
    }

    if (gvLayout(context, graph.get(), "dot") != 0) {
        throw Error(Tr::tr("Graphviz could not arrange the tables, so they are shown in a grid."),
                    Tr::tr("Check that its dot plugin is installed."));
    }
    QList<QPointF> corners;
    for (qsizetype i = 0; i < nodes.size(); ++i) {
        const pointf centre = ND_coord(nodes[i]);
        corners << QPointF(centre.x - sizes[i].width() / 2, -centre.y - sizes[i].height() / 2);
    }
    gvFreeLayout(context, graph.get());
    return corners;
}

} // namespace mortise::ui::diagram
