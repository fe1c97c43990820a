#pragma once

#include <QJsonObject>

#include <functional>

namespace mortise::postgres {

/// The server's own reading of one statement, as libpg_query gives it.
struct ParseTree {
    /// `kind` stays empty unless the text is exactly one statement that the installed parser knows.
    explicit ParseTree(const QString &sql);

    /// The UTF-16 offset in the statement at which a node begins.
    int offsetOf(const QJsonObject &node) const;

    QString kind; ///< such as "AlterTableStmt"
    QJsonObject node;
    QString problem; ///< the parser's complaint, if it has one
    int problemOffset = 0;

private:
    QByteArray m_parsed;
};

/// The same for statements that differ only in layout, and far cheaper than a tree. Empty for one that does not parse.
QByteArray statementShape(const QString &sql);
/// Calls `visit` with every object in a tree, parents first.
void forEachNode(const QJsonValue &tree, const std::function<void(const QJsonObject &)> &visit);
/// The parts of a dotted name.
QStringList namePartsOf(const QJsonValue &list);

} // namespace mortise::postgres
