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

/// The JSON that a tree is read from. It is empty for text that does not parse.
struct ParserOutput {
    QByteArray json;
    bool isAsWritten = false; ///< no syntax newer than the parser's had to be replaced
};
ParserOutput parserOutputFor(const QString &sql);

/// Calls `visit` with every object in a tree, parents first.
void forEachNode(const QJsonValue &tree, const std::function<void(const QJsonObject &)> &visit);
/// The parts of a dotted name.
QStringList namePartsOf(const QJsonValue &list);

} // namespace mortise::postgres
