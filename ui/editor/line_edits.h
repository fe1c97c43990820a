#pragma once

#include <QTextCursor>

// Commands on the lines that a cursor or its selection touches. Each is one undo step.

namespace mortise::ui {

QString indentationOf(const QTextBlock &block);
/// One level of indentation: the step by which the document's lines most often go in. Empty when none does.
QString indentUnitOf(const QTextDocument *document);

void indentLines(const QTextCursor &cursor, const QString &unit);
void unindentLines(const QTextCursor &cursor, const QString &unit);
/// Comments the lines out, or back in when all of them are comments.
void toggleLineComments(const QTextCursor &cursor, const QString &mark);

} // namespace mortise::ui
