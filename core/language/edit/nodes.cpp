#include "core/language/edit/nodes.h"

#include "core/language/edit/text_lines.h"
#include "core/language/reading/values.h"

namespace mortise::edit {
namespace {

bool isJustAbove(QStringView text, int end, int begin) {
    return isBlank(text, {end, begin}) && TextSpan{end, begin}.in(text).count(u'\n') <= 1;
}

qsizetype firstCommentFrom(const SyntaxTree &tree, int offset) {
    return std::ranges::lower_bound(tree.comments(), offset, {}, &SyntaxNode::begin) - tree.comments().begin();
}

} // namespace

SyntaxNode pairNamed(SyntaxNode object, QStringView key) {
    for (const SyntaxNode item : object.items()) {
        if (item.is("pair") && reading::nameOf(item.field("key")) == key)
            return item;
    }
    return {};
}

void forEachNode(SyntaxNode root, const std::function<void(SyntaxNode)> &visit) {
    for (SyntaxNode node = root; node;) {
        visit(node);
        SyntaxNode next = node.firstChild();
        for (; !next && node != root; node = node.parent())
            next = node.nextSibling();
        node = next;
    }
}

SyntaxNode nodeSpanning(const SyntaxTree &tree, TextSpan span) {
    SyntaxNode found;
    for (SyntaxNode node = tree.nodeAt(span.begin); node.parent() && holds(span, node.span()); node = node.parent())
        found = node.span() == span ? node : found;
    return found;
}

int endWithSeparator(SyntaxNode item) {
    SyntaxNode next = item.nextSibling();
    while (next.is("comment"))
        next = next.nextSibling();
    return next.is(",") || next.is(";") ? next.end() : item.end();
}

QList<SyntaxNode> commentsIn(const SyntaxTree &tree, TextSpan span) {
    const qsizetype first = firstCommentFrom(tree, span.begin);
    return tree.comments().mid(first, firstCommentFrom(tree, span.end) - first);
}

QList<SyntaxNode> commentsAbove(const SyntaxTree &tree, int begin) {
    QList<SyntaxNode> comments;
    for (qsizetype i = firstCommentFrom(tree, begin) - 1; i >= 0; --i) {
        const SyntaxNode comment = tree.comments()[i];
        const bool leadsOnItsLine = isOneLine(tree.text(), {comment.end(), begin});
        if (!isJustAbove(tree.text(), comment.end(), begin) ||
            (!leadsOnItsLine && !beginsLine(tree.text(), comment.begin())))
            break;
        comments.prepend(comment);
        begin = comment.begin();
    }
    return comments;
}

QList<SyntaxNode> commentsAfter(const SyntaxTree &tree, int end) {
    const QString &text = tree.text();
    QList<SyntaxNode> comments;
    for (qsizetype i = firstCommentFrom(tree, end); i < tree.comments().size(); ++i) {
        const SyntaxNode comment = tree.comments()[i];
        if (!isBlank(text, {end, comment.begin()}) || !isOneLine(text, {end, comment.begin()}))
            break;
        comments << comment;
        end = comment.end();
    }
    const QStringView rest = TextSpan{end, lineEndAt(text, end)}.trimmed(text).in(text);
    return rest.isEmpty() || rest.startsWith(u'}') ? comments : QList<SyntaxNode>();
}

QList<SyntaxNode> commentsAround(const SyntaxTree &tree, TextSpan span) {
    return commentsAbove(tree, span.begin) + commentsIn(tree, span) + commentsAfter(tree, span.end);
}

QList<Annotation> annotationsIn(const SyntaxTree &tree, const QList<SyntaxNode> &comments) {
    QList<Annotation> annotations;
    for (const SyntaxNode comment : comments)
        annotations += findAnnotations(tree.text(), comment.span());
    annotations.removeIf([](const Annotation &annotation) {
        return !annotation.info || (!annotation.hasParentheses && !annotation.info->positional.isEmpty());
    });
    return annotations;
}

TextSpan typeWithoutNull(SyntaxNode type) {
    const auto isNull = [](SyntaxNode node) { return node.text() == u"null" || node.text() == u"undefined"; };
    QList<SyntaxNode> operands;
    for (SyntaxNode rest = type; rest;) {
        const QList<SyntaxNode> sides = rest.is("union_type") ? rest.items() : QList{rest};
        if (sides.last().is("union_type")) { // after a leading `|`
            rest = sides.last();
            continue;
        }
        if (!isNull(sides.last()))
            operands.prepend(sides.last());
        rest = sides.size() > 1 ? sides.first() : SyntaxNode();
    }
    return operands.isEmpty() ? type.span() : TextSpan{operands.first().begin(), operands.last().end()};
}

bool hasNullAtAnEnd(SyntaxNode type) {
    const TextSpan rest = typeWithoutNull(type);
    bool found = false;
    forEachNode(type,
                [&](SyntaxNode node) { found = found || (node.is("literal_type") && !holds(rest, node.span())); });
    return found;
}

} // namespace mortise::edit
