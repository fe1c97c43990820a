#include "core/language/annotations.h"

#include "core/language/annotation_text.h"

namespace mortise {
namespace {

int skipSpaces(QStringView text, int at, int end) {
    while (at < end && text[at].isSpace())
        ++at;
    return at;
}

int endOfWord(QStringView text, int at, int end) {
    while (at < end && (text[at].isLetterOrNumber() || text[at] == u'_'))
        ++at;
    return at;
}

/// False inside an e-mail address, or after a quote.
bool startsWord(QStringView text, int at) {
    return at == 0 || text[at - 1].isSpace() || QStringView(u"/*,;()").contains(text[at - 1]);
}

/// The end of the `@name` or `@@name` at `at`, or `at` when there is none, as in the name of a package.
int endOfAnnotationName(QStringView text, int at, int end) {
    if (text[at] != u'@')
        return at;
    const int word = at + (at + 1 < end && text[at + 1] == u'@' ? 2 : 1);
    if (word >= end || !text[word].isLetter())
        return at;
    const int after = endOfWord(text, word, end);
    const bool goesOn = after + 1 < end && (text[after] == u'/' || text[after] == u'-') && text[after + 1].isLetter();
    return goesOn ? at : after;
}

bool startsRemark(QStringView text, int at, int end) {
    return text[at] == u'/' && at + 1 < end && text[at + 1] == u'/' && (at == 0 || text[at - 1] != u':');
}

void splitArguments(QStringView text, Annotation &annotation) {
    const AnnotationInfo &info = *annotation.info;
    if (info.options.isEmpty() && info.positional == QList{ArgumentKind::Sql}) {
        if (const TextSpan sql = annotation.inside.trimmed(text); !sql.isEmpty())
            annotation.arguments << AnnotationArgument{{}, sql, ArgumentKind::Sql};
        return;
    }
    qsizetype position = 0;
    for (const TextSpan part : splitOutside(text, annotation.inside, u',')) {
        const TextSpan word{part.begin, endOfWord(text, part.begin, part.end)};
        const QStringView rest = TextSpan{skipSpaces(text, word.end, part.end), part.end}.in(text);
        const AnnotationOption *option = info.option(word.in(text));
        const bool isFirst = annotation.arguments.isEmpty() && !info.positional.isEmpty();
        if (!word.isEmpty() && rest.startsWith(u':') && !rest.startsWith(u"::")) {
            const TextSpan value = TextSpan{part.end - int(rest.size()) + 1, part.end}.trimmed(text);
            annotation.arguments << AnnotationArgument{word, value, option ? option->kind : ArgumentKind::None};
        } else if (option && rest.isEmpty() && !isFirst) {
            annotation.arguments << AnnotationArgument{word, {word.end, word.end}, option->kind};
        } else {
            annotation.arguments << AnnotationArgument{{}, part, info.positional.value(position++, ArgumentKind::None)};
        }
    }
}

void readWhere(QStringView text, Annotation &annotation, int lineEnd) {
    const int begin = skipSpaces(text, annotation.span.end, lineEnd);
    const TextSpan word{begin, endOfWord(text, begin, lineEnd)};
    // After a field's annotation, a lower-case "where" is more likely prose.
    const bool onModel = annotation.info->placement == AnnotationInfo::Placement::Model;
    if (word.in(text).compare(u"WHERE", onModel ? Qt::CaseInsensitive : Qt::CaseSensitive) != 0)
        return;
    annotation.hasWhere = true;
    annotation.predicate = TextSpan{word.end, endOfOpenSql(text, {word.end, lineEnd})}.trimmed(text);
    annotation.span.end = annotation.predicate.isEmpty() ? word.end : annotation.predicate.end;
}

/// Tells `@unique (name: x)` from `@unique (per tenant)`.
bool opensOptions(QStringView text, const AnnotationInfo &info, int open, int lineEnd) {
    if (open >= lineEnd || text[open] != u'(')
        return false;
    const int begin = skipSpaces(text, open + 1, lineEnd);
    const TextSpan word{begin, endOfWord(text, begin, lineEnd)};
    const AnnotationOption *option = info.option(word.in(text));
    const int next = skipSpaces(text, word.end, lineEnd);
    return option && next < lineEnd &&
           QStringView(option->kind == ArgumentKind::Flag ? u",)" : u":").contains(text[next]);
}

Annotation annotationAt(QStringView text, TextSpan name, int lineEnd) {
    Annotation annotation{.info = annotationNamed(name.in(text)), .span = name, .name = name};
    const AnnotationInfo *info = annotation.info;
    const int spaced = skipSpaces(text, name.end, lineEnd);
    const bool takesSpaced = info && (!info->positional.isEmpty() || opensOptions(text, *info, spaced, lineEnd));
    const int open = takesSpaced ? spaced : name.end;
    if (open < lineEnd && text[open] == u'(') {
        const int close = skipUnit(text, open, lineEnd);
        annotation.hasParentheses = true;
        annotation.isClosed = close >= 0 && text[close - 1] == u')';
        annotation.span.end = annotation.isClosed ? close : lineEnd;
        annotation.inside = {open + 1, annotation.isClosed ? close - 1 : lineEnd};
        if (info)
            splitArguments(text, annotation);
    }
    if (info && info->takesWhere)
        readWhere(text, annotation, lineEnd);
    return annotation;
}

} // namespace

TextSpan Annotation::positional(qsizetype position) const {
    for (const AnnotationArgument &argument : arguments) {
        if (argument.key.isEmpty() && position-- == 0)
            return argument.value;
    }
    return {};
}

const AnnotationArgument *Annotation::option(QStringView text, QStringView key) const {
    const auto found =
        std::ranges::find_if(arguments, [&](const AnnotationArgument &each) { return each.key.in(text) == key; });
    return found == arguments.end() ? nullptr : &*found;
}

bool isTrailingComment(QStringView text, TextSpan comment) {
    for (int at = comment.begin - 1; at >= 0 && text[at] != u'\n'; --at) {
        if (!text[at].isSpace() && text[at] != u'\uFEFF')
            return true;
    }
    return false;
}

QList<TextSpan> commentLines(QStringView text, TextSpan comment) {
    const QStringView whole = comment.in(text);
    const bool isBlock = whole.startsWith(u"/*");
    const int end = isBlock && whole.size() >= 4 && whole.endsWith(u"*/") ? comment.end - 2 : comment.end;
    const QChar mark = isBlock ? u'*' : u'/';
    QList<TextSpan> lines;
    for (int begin = comment.begin + (isBlock ? 1 : 0); begin < end;) {
        const qsizetype lineBreak = text.first(end).indexOf(u'\n', begin);
        const int lineEnd = lineBreak < 0 ? end : int(lineBreak);
        begin = skipSpaces(text, begin, lineEnd);
        while (begin < lineEnd && text[begin] == mark)
            ++begin;
        lines << TextSpan{begin, lineEnd}.trimmed(text);
        begin = lineEnd + 1;
    }
    return lines;
}

int endOfOpenSql(QStringView text, TextSpan span) {
    for (int at = span.begin; at >= 0 && at < span.end; at = skipUnit(text, at, span.end)) {
        const TextSpan name{at, startsWord(text, at) ? endOfAnnotationName(text, at, span.end) : at};
        if (startsRemark(text, at, span.end) || (!name.isEmpty() && annotationNamed(name.in(text))))
            return at;
    }
    return span.end;
}

QList<Annotation> findAnnotations(QStringView text, TextSpan comment) {
    QList<Annotation> found;
    if (!comment.in(text).contains(u'@'))
        return found;
    const bool trailing = isTrailingComment(text, comment);
    for (const TextSpan line : commentLines(text, comment)) {
        bool inProse = false; // of the last annotation
        for (int at = line.begin; at < line.end;) {
            const bool adjoins = inProse && found.last().info && found.last().span.end == at;
            const TextSpan name{at, adjoins || startsWord(text, at) ? endOfAnnotationName(text, at, line.end) : at};
            if (!name.isEmpty()) {
                found << annotationAt(text, name, line.end);
                at = found.last().span.end;
                found.last().trailing = {at, at};
                inProse = true;
                continue;
            }
            if (startsRemark(text, at, line.end)) {
                if (!trailing || at == line.begin)
                    break;
                inProse = false;
            }
            ++at;
            if (inProse)
                found.last().trailing.end = at;
        }
    }
    return found;
}

} // namespace mortise
