#pragma once

#include "core/language/edit/edits.h"
#include "core/language/syntax_tree.h"

#include <QMap>

namespace mortise::edit {

/// Collects changes to one text and turns them into edits that do not overlap. It knows about layout, not meaning:
/// commas, indentation, and what is left of a comment.
class Rewriter {
public:
    explicit Rewriter(const SyntaxTree &tree) : m_tree(tree), m_text(tree.text()) {}

    /// Of two replacements of one stretch, the later holds.
    void replace(TextSpan span, const QString &text);
    void insert(int offset, const QString &text) { replace({offset, offset}, text); }
    /// Keeps the string's kind of quotes.
    void replaceString(SyntaxNode string, const QString &value);
    /// With its lines, when nothing else is on them. Changes within it are dropped.
    void remove(TextSpan span);
    /// A `.call()` in a chain, so that what follows it moves up.
    void removeCall(TextSpan span);
    /// A statement with its comments, and one blank line. What they say of the whole file stays.
    void removeStatement(SyntaxNode statement);
    /// A member of an interface, an object or an array, with its separator and its own comments.
    void removeItem(SyntaxNode item);
    /// Part of a comment; and the comment, if that was all it said.
    void removeFromComment(TextSpan span);

    /// Writes an annotation into the comment after a member.
    void annotate(SyntaxNode member, const QString &annotation);
    /// A member or an item after the last one, in the style of the others.
    void addItem(SyntaxNode container, const QString &item);
    /// A line of its own before an interface's closing brace.
    void addLastLine(SyntaxNode body, const QString &line);
    void addLineAbove(int offset, const QString &line);

    /// As the file has them.
    QString indentUnit() const;
    QString literal(const QString &value) const;

    Edits finish();

private:
    struct CommentChange {
        QList<TextSpan> removed;
        QStringList added;
    };

    QString itemIndent(SyntaxNode container) const;
    void spreadOut(SyntaxNode container);
    QString gapBeforeComment(SyntaxNode member, int end) const;
    void finishComment(SyntaxNode comment, const CommentChange &change);
    void finishRemovals(SyntaxNode container, const QList<SyntaxNode> &removed);

    const SyntaxTree &m_tree;
    const QString &m_text;
    Edits m_edits;
    Edits m_lastLines;
    QList<TextSpan> m_removed;
    QMap<int, QStringList> m_addedItems;     ///< by where their container begins
    QMap<int, CommentChange> m_comments;     ///< by where the comment begins
    QMap<int, QStringList> m_newComments;    ///< by where the member begins
    QMap<int, SyntaxNode> m_annotated;       ///< those members
    QMap<int, QList<SyntaxNode>> m_removals; ///< by where their container begins
};

} // namespace mortise::edit
