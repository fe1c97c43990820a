#pragma once

#include <QTextCursor>

// Commands on the lines that a cursor or its selection touches. Each is one undo step.

namespace mortise::ui {

QString indentationOf(const QTextBlock &block);
/// One level of indentation, as the document's first indented line has it.
QString indentUnitOf(const QTextDocument *document);

void indentLines(const QTextCursor &cursor);
void unindentLines(const QTextCursor &cursor);
/// Comments the lines out, or back in when all of them are comments.
void toggleLineComments(const QTextCursor &cursor);

} // namespace mortise::ui
