#include "core/diff/leave_out.h"

#include "core/diff/change_graph.h"

namespace mortise {

QList<Change> takeWithDependents(QList<Change> &changes, const QStringList &keys, const SqlSyntax &syntax) {
    if (keys.isEmpty())
        return {};
    return takeChanges(changes, ChangeGraph({.changes = changes}, {}, {}, syntax).withDependents(keys));
}

QList<Change> changesNeededToFill(const QList<Change> &changes, const Schema &declared, const ObjectRef &column,
                                  const QString &expression, const SqlSyntax &syntax) {
    QList<Change> rest = changes;
    return takeChanges(rest, ChangeGraph({.changes = changes}, {}, declared, syntax).neededToFill(column, expression));
}

} // namespace mortise
