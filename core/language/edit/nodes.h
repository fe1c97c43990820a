#pragma once

#include "core/language/annotations.h"
#include "core/language/syntax_tree.h"

#include <functional>

// Ways around a syntax tree that edits need.

namespace mortise::edit {

/// The keyword `string` has the same type of node.
inline bool isStringLiteral(SyntaxNode node) {
    return node.is("string") && node.isNamed();
}
/// The `key: value` of an object literal.
SyntaxNode pairNamed(SyntaxNode object, QStringView key);
/// Visits `root` and all below it, in the text's order.
void forEachNode(SyntaxNode root, const std::function<void(SyntaxNode)> &visit);
/// The largest node that has exactly this span; null when none has.
SyntaxNode nodeSpanning(const SyntaxTree &tree, TextSpan span);
/// The end of a member or a list's item, with the `,` or `;` after it.
int endWithSeparator(SyntaxNode item);

QList<SyntaxNode> commentsIn(const SyntaxTree &tree, TextSpan span);
/// Those that lead up to `begin` with no blank line between.
QList<SyntaxNode> commentsAbove(const SyntaxTree &tree, int begin);
/// Those that follow `end` on its line with no code between, and do not lead up to other code there.
QList<SyntaxNode> commentsAfter(const SyntaxTree &tree, int end);
/// Above, in and after.
QList<SyntaxNode> commentsAround(const SyntaxTree &tree, TextSpan span);
/// The known annotations, without JSDoc's tags of the same names.
QList<Annotation> annotationsIn(const SyntaxTree &tree, const QList<SyntaxNode> &comments);

/// `string` of `string | null`.
TextSpan typeWithoutNull(SyntaxNode type);
/// Whether typeWithoutNull leaves out a `null` or an `undefined`.
bool hasNullAtAnEnd(SyntaxNode type);

} // namespace mortise::edit
