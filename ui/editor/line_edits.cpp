#include "ui/editor/line_edits.h"

#include "core/base/tr.h"

#include <QMap>
#include <QTextBlock>
#include <QTextDocument>

namespace mortise::ui {
namespace {

/// Blank ones are left out, unless there is no other.
QList<QTextBlock> touchedLines(const QTextCursor &cursor) {
    const QTextBlock first = cursor.document()->findBlock(cursor.selectionStart());
    QList<QTextBlock> lines;
    for (QTextBlock block = first; block.isValid() && (block == first || block.position() < cursor.selectionEnd());
         block = block.next()) {
        if (!block.text().trimmed().isEmpty())
            lines << block;
    }
    return lines.isEmpty() ? QList{first} : lines;
}

struct LineChange {
    qsizetype column = 0;
    qsizetype removed = 0;
    QString inserted;
};

template <typename ChangeOf>
void changeLines(QTextCursor cursor, ChangeOf changeOf) {
    const QList<QTextBlock> lines = touchedLines(cursor);
    cursor.beginEditBlock();
    for (const QTextBlock &line : lines) {
        const LineChange change = changeOf(line);
        cursor.setPosition(line.position() + int(change.column));
        cursor.setPosition(cursor.position() + int(change.removed), QTextCursor::KeepAnchor);
        cursor.insertText(change.inserted);
    }
    cursor.endEditBlock();
}

} // namespace

QString indentationOf(const QTextBlock &block) {
    const QString text = block.text();
    return text.first(std::ranges::find_if_not(text, [](QChar c) { return c.isSpace(); }) - text.begin());
}

QString indentUnitOf(const QTextDocument *document) {
    constexpr qsizetype widestUnit = 8;
    QMap<QString, int> steps;
    QString previous;
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        const QString code = block.text().trimmed();
        if (code.isEmpty() || code[0] == u'*')
            continue;
        const QString indent = indentationOf(block);
        if (const qsizetype step = indent.size() - previous.size(); step > 0 && step <= widestUnit)
            ++steps[indent.endsWith(u'\t') ? u"\t"_s : QString(step, u' ')];
        previous = indent;
    }
    return steps.isEmpty() ? QString() : std::max_element(steps.cbegin(), steps.cend()).key();
}

void indentLines(const QTextCursor &cursor, const QString &unit) {
    changeLines(cursor, [&](const QTextBlock & /*line*/) { return LineChange{.inserted = unit}; });
}

void unindentLines(const QTextCursor &cursor, const QString &unit) {
    changeLines(cursor, [&](const QTextBlock &line) {
        const QString indent = indentationOf(line);
        return LineChange{.removed = indent.startsWith(u'\t') ? 1 : std::min(unit.size(), indent.size())};
    });
}

void toggleLineComments(const QTextCursor &cursor, const QString &mark) {
    bool allComments = true;
    qsizetype column = std::numeric_limits<qsizetype>::max();
    for (const QTextBlock &line : touchedLines(cursor)) {
        const QString code = line.text().trimmed();
        // A model's annotation is live although it is a comment; a second `//` turns it off.
        allComments &= code.startsWith(mark) && !code.sliced(mark.size()).trimmed().startsWith(u'@');
        column = std::min(column, indentationOf(line).size());
    }
    changeLines(cursor, [&](const QTextBlock &line) {
        if (!allComments)
            return LineChange{column, 0, mark + u' '};
        const qsizetype indent = indentationOf(line).size();
        const bool isSpaced = line.text().sliced(indent + mark.size()).startsWith(u' ');
        return LineChange{indent, mark.size() + (isSpaced ? 1 : 0), {}};
    });
}

} // namespace mortise::ui
