#pragma once

#include "core/language/typescript_parser.h"

#include <QList>
#include <QString>

#include <string_view>
#include <vector>

namespace mortise {

class SyntaxTree;

/// A node of a SyntaxTree, valid while the tree lives. Types and field names are those of tree-sitter-typescript.
/// A null node answers every question with nothing, so calls can be chained.
class SyntaxNode {
public:
    SyntaxNode() = default;
    explicit operator bool() const { return m_tree != nullptr; }
    bool operator==(const SyntaxNode &) const = default;

    /// Such as "interface_declaration", "comment", or a token's own text, such as "{".
    std::string_view type() const;
    bool is(std::string_view typeName) const { return type() == typeName; }
    /// False for keywords and punctuation.
    bool isNamed() const;
    TextSpan span() const;
    int begin() const { return span().begin; }
    int end() const { return span().end; }
    QStringView text() const;

    // These see every node, punctuation and comments too, and take constant time.
    SyntaxNode parent() const;
    SyntaxNode firstChild() const;
    SyntaxNode nextSibling() const;

    /// The child in a grammar field, such as "name" or "body".
    SyntaxNode field(std::string_view fieldName) const;
    /// The first child of a type.
    SyntaxNode child(std::string_view typeName) const;
    /// The named children other than comments.
    QList<SyntaxNode> items() const;
    SyntaxNode firstItem() const;

private:
    friend class SyntaxTree;
    SyntaxNode(const SyntaxTree *tree, int index) : m_tree(index < 0 ? nullptr : tree), m_index(std::max(index, 0)) {}

    const SyntaxTree *m_tree = nullptr;
    int m_index = 0;
};

struct SyntaxProblem {
    TextSpan span;
    QString message;
    QString missing; ///< the token whose insertion at `span` would mend it, if one would
};

/// TypeScript text, parsed. Any text gives a tree; one beyond the limits gives an empty tree and a problem.
class SyntaxTree {
public:
    static constexpr int maxNesting = 200;
    static constexpr qsizetype maxLength = qsizetype(16) * 1024 * 1024;

    explicit SyntaxTree(QString text);
    Q_DISABLE_COPY_MOVE(SyntaxTree)

    const QString &text() const { return m_text; }
    SyntaxNode root() const { return {this, m_nodes.empty() ? -1 : 0}; }
    /// The smallest node that holds the character at `offset`.
    SyntaxNode nodeAt(int offset) const;
    /// All comments, in the text's order.
    const QList<SyntaxNode> &comments() const { return m_comments; }
    const QList<SyntaxProblem> &problems() const { return m_problems; }

private:
    friend class SyntaxNode;
    void parse();
    void noteProblem(SyntaxNode node, ParsedNode::Fault fault);

    QString m_text;
    std::vector<ParsedNode> m_nodes;
    QList<SyntaxNode> m_comments;
    QList<SyntaxProblem> m_problems;
};

} // namespace mortise
