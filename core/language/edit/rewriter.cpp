#include "core/language/edit/rewriter.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/edit/nodes.h"
#include "core/language/edit/text_lines.h"

namespace mortise::edit {
namespace {

bool isOnModel(const Annotation &annotation) {
    return annotation.info->placement != AnnotationInfo::Placement::Field;
}

/// The comments above a statement or a member that go with it. A constraints block there may be about any model.
QList<SyntaxNode> ownCommentsAbove(const SyntaxTree &tree, int begin) {
    const QList<SyntaxNode> above = commentsAbove(tree, begin);
    const auto opensBlock = [&](SyntaxNode comment) {
        return std::ranges::any_of(commentLines(tree.text(), comment.span()),
                                   [&](TextSpan line) { return line.in(tree.text()).startsWith(u"@atomo "); });
    };
    return std::ranges::any_of(above, opensBlock) ? QList<SyntaxNode>() : above;
}

bool isOfWholeFile(const Annotation &annotation) {
    return annotation.info->placement == AnnotationInfo::Placement::File;
}

/// The likes of `@@include` in a stretch of text, each as a line of its own. One within a sentence has no effect.
QString fileAnnotationLines(const SyntaxTree &tree, TextSpan span) {
    QString kept;
    for (const SyntaxNode comment : commentsIn(tree, span)) {
        const QList<TextSpan> lines = commentLines(tree.text(), comment.span());
        for (const Annotation &annotation : annotationsIn(tree, {comment})) {
            const auto leads = [&](TextSpan line) {
                return holds(line, annotation.span) && tree.text()[line.begin] == u'@';
            };
            if (isOfWholeFile(annotation) && std::ranges::any_of(lines, leads))
                kept += u"// %1\n"_s.arg(annotation.span.in(tree.text()));
        }
    }
    return kept;
}

/// False for a comment that was itself commented out, or that leaves a bracket open after an at sign.
bool takesAnnotationAtEnd(QStringView comment) {
    const QString line = u"x %1 @id"_s.arg(comment);
    const QList<Annotation> found = findAnnotations(line, {2, int(line.size())});
    return !found.isEmpty() && found.last().name.end == line.size();
}

bool holdsMembers(SyntaxNode container) {
    return container.is("interface_body") || container.is("object_type");
}

} // namespace

void Rewriter::replace(TextSpan span, const QString &text) {
    const auto same = [&](const TextEdit &edit) { return TextSpan{edit.begin, edit.end} == span && edit.text == text; };
    if (span.in(m_text) == text || std::ranges::any_of(m_edits, same))
        return;
    if (!span.isEmpty())
        m_edits.removeIf([&](const TextEdit &edit) { return TextSpan{edit.begin, edit.end} == span; });
    m_edits.append({span.begin, span.end, text});
}

void Rewriter::replaceString(SyntaxNode string, const QString &value) {
    replace(string.span(), stringLiteral(value, string.text().front()));
}

void Rewriter::remove(TextSpan span) {
    if (beginsLine(m_text, span.begin) && endsLine(m_text, span.end))
        span = {lineBeginAt(m_text, span.begin), std::min(lineEndAt(m_text, span.end) + 1, int(m_text.size()))};
    else if (beginsLine(m_text, span.begin))
        span.end = TextSpan{span.end, lineEndAt(m_text, span.end)}.trimmed(m_text).begin;
    else
        span.begin = TextSpan{lineBeginAt(m_text, span.begin), span.begin}.trimmed(m_text).end;
    m_removed << span;
}

void Rewriter::removeCall(TextSpan span) {
    const int before = TextSpan{0, span.begin}.trimmed(m_text).end;
    if (m_tree.nodeAt(before - 1).is("comment"))
        remove(span);
    else
        m_removed << TextSpan{before, span.end};
}

void Rewriter::removeStatement(SyntaxNode statement) {
    TextSpan span = statement.span();
    for (const Annotation &annotation : annotationsIn(m_tree, commentsAbove(m_tree, span.begin))) {
        if (!isOfWholeFile(annotation))
            removeFromComment(annotation.span);
    }
    for (const SyntaxNode comment : ownCommentsAbove(m_tree, span.begin) + commentsAfter(m_tree, span.end))
        span = {std::min(span.begin, comment.begin()), std::max(span.end, comment.end())};
    remove(span);
    TextSpan &removed = m_removed.last();
    if (const QString kept = fileAnnotationLines(m_tree, span); !kept.isEmpty())
        insert(removed.begin, kept);
    else if (QStringView(m_text).first(removed.begin).endsWith(u"\n\n"))
        --removed.begin;
    else if (QStringView(m_text).sliced(removed.end).startsWith(u'\n') && beginsLine(m_text, removed.end))
        ++removed.end;
}

void Rewriter::removeItem(SyntaxNode item) {
    if (QList<SyntaxNode> &removed = m_removals[item.parent().begin()]; item && !removed.contains(item))
        removed << item;
}

void Rewriter::finishRemovals(SyntaxNode container, const QList<SyntaxNode> &removed) {
    QList<SyntaxNode> kept = container.items();
    const bool hasFinalSeparator = endWithSeparator(kept.last()) != kept.last().end();
    const bool losesLast = removed.contains(kept.last());
    kept.removeIf([&](SyntaxNode item) { return removed.contains(item); });
    if (kept.isEmpty() && isOneLine(m_text, container.span()) && commentsIn(m_tree, container.span()).isEmpty()) {
        m_removed << TextSpan{container.begin() + 1, container.end() - 1};
        return;
    }
    if (losesLast && !hasFinalSeparator && !kept.isEmpty())
        replace({std::max(endWithSeparator(kept.last()) - 1, kept.last().end()), endWithSeparator(kept.last())}, {});

    for (const SyntaxNode item : removed) {
        TextSpan span{item.begin(), endWithSeparator(item)};
        // A comment that holds an annotation of the model is not the member's own, nor are those beyond it.
        const auto isOwn = [&](SyntaxNode comment) {
            const QList<Annotation> annotations = annotationsIn(m_tree, {comment});
            for (const Annotation &annotation : annotations) {
                if (!isOnModel(annotation))
                    removeFromComment(annotation.span);
            }
            return std::ranges::none_of(annotations, isOnModel);
        };
        const QList<SyntaxNode> above = commentsAbove(m_tree, span.begin);
        bool joined = !ownCommentsAbove(m_tree, span.begin).isEmpty();
        for (auto comment = above.crbegin(); comment != above.crend(); ++comment) {
            joined = isOwn(*comment) && joined;
            span.begin = joined ? comment->begin() : span.begin;
        }
        for (const SyntaxNode comment : commentsAfter(m_tree, span.end))
            span.end = isOwn(comment) ? comment.end() : span.end;
        const bool opensList =
            m_text[span.begin - 1] == u'[' || (!kept.isEmpty() && item.begin() < kept.first().begin());
        if (opensList && !beginsLine(m_text, span.begin) && !endsLine(m_text, span.end))
            m_removed << TextSpan{span.begin, TextSpan{span.end, container.end()}.trimmed(m_text).begin};
        else
            remove(span);
    }
}

void Rewriter::removeFromComment(TextSpan span) {
    if (QList<TextSpan> &removed = m_comments[m_tree.nodeAt(span.begin).begin()].removed; !removed.contains(span))
        removed << span;
}

void Rewriter::finishComment(SyntaxNode comment, const CommentChange &change) {
    // What stays of a stretch of the comment.
    const auto residue = [&](TextSpan span) {
        for (int at = span.begin; at < span.end; ++at) {
            const auto covers = [at](TextSpan gone) { return holds(gone, {at, at + 1}); };
            if (!m_text[at].isSpace() && std::ranges::none_of(change.removed, covers))
                return true;
        }
        return false;
    };
    const QList<TextSpan> lines = commentLines(m_text, comment.span());
    const QString added = change.added.join(u' ');
    if (std::ranges::none_of(lines, residue)) {
        if (added.isEmpty())
            remove(comment.span());
        else
            replace(comment.span(), u"// "_s + added);
        return;
    }
    for (const TextSpan gone : change.removed) {
        const TextSpan line = *std::ranges::find_if(lines, [&](TextSpan each) { return holds(each, gone); });
        const TextSpan whole{lineBeginAt(m_text, line.begin), lineEndAt(m_text, line.end) + 1};
        if (residue({line.begin, gone.begin}))
            m_removed << TextSpan{TextSpan{line.begin, gone.begin}.trimmed(m_text).end, gone.end};
        else if (!residue(line) && holds(comment.span(), whole) && line != lines.first())
            m_removed << whole;
        else
            m_removed << TextSpan{gone.begin, std::min(TextSpan{gone.end, line.end}.trimmed(m_text).begin, line.end)};
    }
    if (added.isEmpty())
        return;
    if (!takesAnnotationAtEnd(comment.text()) && annotationsIn(m_tree, {comment}).isEmpty()) {
        insert(lines.first().begin, added + u' ');
        return;
    }
    int after = lines.last().end;
    for (const Annotation &annotation : annotationsIn(m_tree, {comment}))
        after = change.removed.contains(annotation.span) ? after : annotation.span.end;
    insert(after, u' ' + added);
}

void Rewriter::annotate(SyntaxNode member, const QString &annotation) {
    const int end = endWithSeparator(member);
    const QList<SyntaxNode> after = commentsAfter(m_tree, end);
    if (!beginsLine(m_text, member.begin()) || !endsLine(m_text, after.isEmpty() ? end : after.last().end()))
        spreadOut(member.parent());
    if (!after.isEmpty() && after.last().text().startsWith(u"//")) {
        m_comments[after.last().begin()].added << annotation;
    } else {
        m_newComments[member.begin()] << annotation;
        m_annotated[member.begin()] = member;
    }
}

/// Lines a new comment up with those after the other members, if they keep to one column.
QString Rewriter::gapBeforeComment(SyntaxNode member, int end) const {
    QMap<int, int> columns;
    for (const SyntaxNode comment : commentsIn(m_tree, member.parent().span())) {
        const bool padded = QStringView(m_text).first(comment.begin()).endsWith(u"  ");
        if (!beginsLine(m_text, comment.begin()))
            columns[comment.begin() - lineBeginAt(m_text, comment.begin())] += padded ? 2 : 1;
    }
    const auto usual = std::max_element(columns.cbegin(), columns.cend());
    const int column = usual != columns.cend() && *usual > 1 ? usual.key() : 0;
    return {std::max(column - (end - lineBeginAt(m_text, end)), 1), u' '};
}

QString Rewriter::indentUnit() const {
    for (int at = 0; at < m_text.size(); at = lineEndAt(m_text, at) + 1) {
        const QString indent = indentAt(m_text, at);
        if (!indent.isEmpty() && !endsLine(m_text, at) && m_text[at + indent.size()] != u'*')
            return indent;
    }
    return u"  "_s;
}

QString Rewriter::literal(const QString &value) const {
    QChar quote;
    for (const SyntaxNode statement : m_tree.root().items()) {
        if (quote.isNull()) {
            forEachNode(statement, [&](SyntaxNode node) {
                quote = quote.isNull() && isStringLiteral(node) ? node.text().front() : quote;
            });
        }
    }
    const QChar usual = quote.isNull() ? u'\'' : quote;
    const QChar other = usual == u'"' ? u'\'' : u'"';
    return stringLiteral(value, value.contains(usual) && !value.contains(other) ? other : usual);
}

QString Rewriter::itemIndent(SyntaxNode container) const {
    for (const SyntaxNode item : container.items()) {
        if (beginsLine(m_text, item.begin()))
            return indentAt(m_text, item.begin());
    }
    return indentAt(m_text, container.begin()) + indentUnit();
}

/// Gives each item, and the closing bracket, a line of its own.
void Rewriter::spreadOut(SyntaxNode container) {
    const auto breakBefore = [&](int offset, const QString &indent) {
        if (!beginsLine(m_text, offset))
            replace({TextSpan{container.begin(), offset}.trimmed(m_text).end, offset}, u'\n' + indent);
    };
    for (const SyntaxNode item : container.items()) {
        const QList<SyntaxNode> leading = commentsAbove(m_tree, item.begin());
        breakBefore(leading.isEmpty() ? item.begin() : leading.first().begin(), itemIndent(container));
    }
    breakBefore(container.end() - 1, indentAt(m_text, container.begin()));
}

void Rewriter::addItem(SyntaxNode container, const QString &item) {
    QStringList &added = m_addedItems[container.begin()];
    if (added.contains(item))
        return;
    added << item;
    const QList<SyntaxNode> items = container.items();
    if (items.isEmpty()) {
        if (!isOneLine(m_text, container.span()))
            insert(lineEndAt(m_text, container.begin()), u'\n' + itemIndent(container) + item);
        else if (isBlank(m_text, {container.begin() + 1, container.end() - 1}))
            replace({container.begin() + 1, container.end() - 1}, container.is("array") ? item : u' ' + item + u' ');
        else
            insert(container.begin() + 1, u' ' + item);
        return;
    }
    const SyntaxNode last = items.last();
    const int end = endWithSeparator(last);
    const QString closing = end == last.end() ? QString() : QString(m_text[end - 1]);
    const QList<SyntaxNode> comments = commentsAfter(m_tree, end);
    const int after = comments.isEmpty() ? end : comments.last().end();
    const bool onOwnLine = endsLine(m_text, after);
    if (closing.isEmpty() && !(onOwnLine && holdsMembers(container)))
        insert(end, holdsMembers(container) ? u";"_s : u","_s);
    const QString separator = closing.isEmpty() && added.size() > 1 ? u","_s : QString();
    insert(after, separator + (onOwnLine ? u'\n' + itemIndent(container) : u" "_s) + item + closing);
}

void Rewriter::addLastLine(SyntaxNode body, const QString &line) {
    if (!beginsLine(m_text, body.end() - 1))
        spreadOut(body);
    const int end = TextSpan{body.begin(), body.end() - 1}.trimmed(m_text).end;
    m_lastLines.append({end, end, u'\n' + itemIndent(body) + line});
}

void Rewriter::addLineAbove(int offset, const QString &line) {
    const QString lineBreak = u'\n' + indentAt(m_text, offset);
    insert(offset, (beginsLine(m_text, offset) ? QString() : lineBreak) + line + lineBreak);
}

Edits Rewriter::finish() {
    for (const QList<SyntaxNode> &removed : std::as_const(m_removals)) {
        if (!removed.isEmpty())
            finishRemovals(removed.first().parent(), removed);
    }
    for (auto change = m_comments.cbegin(); change != m_comments.cend(); ++change)
        finishComment(m_tree.nodeAt(change.key()), *change);
    for (const SyntaxNode member : std::as_const(m_annotated)) {
        const QList<SyntaxNode> after = commentsAfter(m_tree, endWithSeparator(member));
        const int end = after.isEmpty() ? endWithSeparator(member) : after.last().end();
        insert(end, gapBeforeComment(member, end) + u"// "_s + m_newComments[member.begin()].join(u' '));
    }

    std::ranges::sort(m_removed, {}, &TextSpan::begin);
    Edits removals;
    for (const TextSpan span : std::as_const(m_removed)) {
        if (!removals.isEmpty() && span.begin < removals.last().end)
            removals.last().end = std::max(removals.last().end, span.end);
        else
            removals.append({span.begin, span.end, {}});
    }
    m_edits.removeIf([&](const TextEdit &edit) {
        return std::ranges::any_of(
            removals, [&](const TextEdit &gone) { return edit.begin < gone.end && gone.begin < edit.end; });
    });
    // A last line goes after whatever ends the line before it, also when that is being removed.
    for (TextEdit &line : m_lastLines) {
        for (const TextEdit &gone : std::as_const(removals)) {
            if (gone.begin < line.begin && line.begin < gone.end)
                line.begin = line.end = gone.begin - 1;
        }
    }
    return inOrder(m_edits + m_lastLines + removals);
}

} // namespace mortise::edit
