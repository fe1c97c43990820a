#include "core/language/reading/constraint_block.h"

#include "core/language/annotation_text.h"
#include "core/language/annotations.h"

namespace mortise::reading {

std::pair<TextSpan, TextSpan> ConstraintBlock::Line::sides(QStringView text) const {
    const int equals = value.begin + int(value.in(text).indexOf(u'='));
    return {TextSpan{value.begin, equals}.trimmed(text), TextSpan{equals + 1, value.end}.trimmed(text)};
}

QList<ConstraintBlock> findConstraintBlocks(const SourceFile &file) {
    const QString &text = file.text();
    QList<ConstraintBlock> blocks;
    if (!text.contains(u"@atomo"))
        return blocks;
    bool inBlock = false;
    int lastLine = 0;
    for (const SyntaxNode comment : file.tree().comments()) {
        inBlock = inBlock && file.lineOf(comment.begin()) <= lastLine + 1 && !isTrailingComment(text, comment.span());
        lastLine = file.lineOf(comment.end());
        for (const TextSpan line : commentLines(text, comment.span())) {
            const int end = endOfOpenSql(text, line);
            const int colon = line.begin + int(TextSpan{line.begin, end}.in(text).indexOf(u':'));
            if (line.in(text).startsWith(u"@atomo")) {
                const QList<TextSpan> words = splitOutside(text, line, u' ');
                inBlock = words.value(0).in(text) == u"@atomo";
                if (inBlock)
                    blocks.append({line, words.value(1), words.value(2), {}});
            } else if (inBlock && colon > line.begin) {
                blocks.last().lines.append(
                    {line, TextSpan{line.begin, colon}.trimmed(text), TextSpan{colon + 1, end}.trimmed(text)});
            }
        }
    }
    return blocks;
}

} // namespace mortise::reading
