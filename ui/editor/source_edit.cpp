#include "ui/editor/source_edit.h"

#include "core/base/tr.h"
#include "ui/editor/hover_text.h"
#include "ui/editor/line_edits.h"
#include "ui/theme/theme.h"

#include <QFileInfo>
#include <QPainter>
#include <QToolTip>

namespace mortise::ui {
namespace {

constexpr QStringView brackets = u"()[]{}"; // each opener is followed by its closer
constexpr int bracketSearchLines = 600;
constexpr qsizetype mostMarkedProblems = 300;

bool isError(const Diagnostic &diagnostic) {
    return diagnostic.severity == Diagnostic::Severity::Error;
}

Highlighter::Style styleAt(const QList<Highlighter::Span> &spans, int column) {
    const auto found = std::ranges::find_if(spans, [&](const auto &span) { return span.end > column; });
    return found != spans.end() && found->begin <= column ? found->style : Highlighter::Style::Plain;
}

bool isInComment(Highlighter::Style style) {
    using enum Highlighter::Style;
    return style == Comment || style == Annotation || style == Argument;
}

} // namespace

SourceEdit::SourceEdit(FileDocument *document, SchemaDocument *schema, Highlighter::Language language)
    : m_file(document), m_schema(schema), m_language(language) {
    setObjectName(u"linkedText"_s);
    setAccessibleName(QFileInfo(document->path()).fileName());
    {
        const QSignalBlocker notAnEdit(document->textDocument());
        const bool modified = document->isModified();
        document->textDocument()->setDefaultFont(font());
        setDocument(document->textDocument());
        document->textDocument()->setModified(modified);
    }
    setTabStopDistance(4 * QFontMetricsF(font()).horizontalAdvance(u' '));
    setLanguage(language);

    connect(this, &QPlainTextEdit::cursorPositionChanged, this, [this] {
        clearMark();
        markBrackets();
        viewport()->update();
    });
    connect(schema, &SchemaDocument::readChanged, this, &SourceEdit::takeProblems);
    connect(document, &FileDocument::opened, this, [this] {
        moveCursor(QTextCursor::Start);
        m_indentUnit.clear();
        takeProblems();
    });
    takeProblems();
}

void SourceEdit::applyTheme() {
    CodeEdit::applyTheme();
    underlineProblems();
    markBrackets();
}

void SourceEdit::goTo(int offset) {
    const auto [first, last] = visibleRange();
    QTextCursor cursor(document());
    cursor.setPosition(std::clamp(offset, 0, document()->characterCount() - 1));
    setTextCursor(cursor);
    if (offset < first || offset > last)
        centerCursor();
}

edit::Caret SourceEdit::caretAt(int position) const {
    const QTextBlock block = document()->findBlock(position);
    edit::Caret caret{block.text(), position - block.position(), block.position()};
    const QList<Highlighter::Span> spans = spansOf(block);
    for (int column = caret.column - 1; column >= 0 && isInComment(styleAt(spans, column)); --column)
        caret.commentBegin = column;
    return caret;
}

bool SourceEdit::isSqlAt(int /*position*/) const {
    return m_language == Highlighter::Language::Sql;
}

edit::Explanation SourceEdit::explanationAt(int /*position*/) const {
    return {};
}

void SourceEdit::toggleComments() {
    toggleLineComments(textCursor(), isSqlAt(textCursor().selectionStart()) ? u"--"_s : u"//"_s);
}

void SourceEdit::takeProblems() {
    m_problems.clear();
    const SchemaDocument::Read read = m_schema->read();
    const int last = document()->characterCount() - 1;
    for (const Diagnostic &diagnostic : read ? read->diagnostics : QList<Diagnostic>()) {
        if (diagnostic.range.file != m_file->path() || m_problems.size() == mostMarkedProblems)
            continue;
        QTextCursor place(document());
        place.setPosition(std::clamp(diagnostic.range.begin, 0, last));
        const int lineEnd = place.block().position() + place.block().length() - 1;
        if (diagnostic.range.end <= place.position() && !place.atBlockStart())
            place.movePosition(QTextCursor::PreviousCharacter); // something is missing after this character
        place.setPosition(std::min(std::max(diagnostic.range.end, place.position() + 1), lineEnd),
                          QTextCursor::KeepAnchor);
        m_problems.append({diagnostic, place});
    }
    underlineProblems();
    viewport()->update();
    updateGutter();
}

void SourceEdit::underlineProblems() {
    QList<QTextEdit::ExtraSelection> underlines;
    for (const Problem &problem : std::as_const(m_problems)) {
        QTextCharFormat format;
        format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        format.setUnderlineColor(themeColor(isError(problem.diagnostic) ? Color::Danger : Color::Warning));
        underlines.append({problem.place, format});
    }
    setLayer(Layer::Problems, underlines);
}

const SourceEdit::Problem *SourceEdit::problemOn(const QTextBlock &block) const {
    const TextSpan line{block.position(), block.position() + block.length() - 1};
    const Problem *gravest = nullptr;
    for (const Problem &problem : m_problems) {
        if (line.touches(problem.place.selectionStart()) && (!gravest || !isError(gravest->diagnostic)))
            gravest = &problem;
    }
    return gravest;
}

bool SourceEdit::goToNextProblem() {
    QList<int> starts;
    for (const Problem &problem : std::as_const(m_problems))
        starts << problem.place.selectionStart();
    if (starts.isEmpty())
        return false;
    std::ranges::sort(starts);
    const auto next = std::ranges::upper_bound(starts, textCursor().position());
    goTo(next == starts.end() ? starts.first() : *next);
    explainAtCursor();
    return true;
}

QList<QuickFix> SourceEdit::fixesAtCursor() {
    m_schema->currentRead();
    QList<QuickFix> fixes;
    for (const Problem &problem : std::as_const(m_problems)) {
        if (problem.place.block() == textCursor().block())
            fixes += problem.diagnostic.fixes;
    }
    return fixes;
}

void SourceEdit::paintMargin(QPainter &painter, const QRect &rect, const QTextBlock &block) const {
    if (const Problem *problem = problemOn(block)) {
        const QIcon icon = isError(problem->diagnostic) ? themeIcon(u"error"_s, Color::Danger)
                                                        : themeIcon(u"warning"_s, Color::Warning);
        icon.paint(&painter, rect.adjusted(1, 0, -1, 0));
    }
}

void SourceEdit::paintProblemMessages() {
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = parentWidget() ? parentWidget()->font() : font();
    small.setPointSizeF(font().pointSizeF() * 0.9);
    painter.setFont(small);
    for (const auto &[block, rect] : visibleBlocks()) {
        const Problem *problem = problemOn(block);
        if (!problem)
            continue;
        const QRectF code = block.layout()->lineAt(0).naturalTextRect().translated(rect.topLeft());
        const int room = viewport()->width() - int(code.right()) - 36;
        if (room < 70)
            continue;
        const QString text = painter.fontMetrics().elidedText(problem->diagnostic.message, Qt::ElideRight, room);
        const QRectF pill(code.right() + 18, code.top(), painter.fontMetrics().horizontalAdvance(text) + 14,
                          code.height());
        const bool error = isError(problem->diagnostic);
        painter.setPen(Qt::NoPen);
        painter.setBrush(themeColor(error ? Color::DangerSoft : Color::ChangedSoft));
        painter.drawRoundedRect(pill, 4, 4);
        painter.setPen(themeColor(error ? Color::Danger : Color::Warning));
        painter.drawText(pill, Qt::AlignCenter | Qt::TextSingleLine, text);
    }
}

void SourceEdit::paintEvent(QPaintEvent *event) {
    if (!textCursor().hasSelection()) {
        const QRect caret = cursorRect();
        QPainter(viewport())
            .fillRect(0, caret.top(), viewport()->width(), caret.height(), themeColor(Color::CurrentLine));
    }
    CodeEdit::paintEvent(event);
    paintProblemMessages();
}

QString SourceEdit::hoverText(int position) const {
    QList<Diagnostic> here;
    const QTextBlock block = document()->findBlock(position);
    const bool pastTheCode = position == block.position() + block.length() - 1;
    for (const Problem &problem : m_problems) {
        const TextSpan span{problem.place.selectionStart(), problem.place.selectionEnd()};
        if (span.touches(position) || (pastTheCode && problem.place.block() == block))
            here << problem.diagnostic;
    }
    return hoverHtml(here, explanationAt(position));
}

void SourceEdit::explainAtCursor() {
    QToolTip::showText(viewport()->mapToGlobal(cursorRect().center()), hoverText(textCursor().position()), this);
}

bool SourceEdit::viewportEvent(QEvent *event) {
    if (event->type() != QEvent::ToolTip)
        return CodeEdit::viewportEvent(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const QTextCursor cursor = cursorForPosition(help->pos());
    const QRect caret = cursorRect(cursor);
    const bool overText = std::abs(caret.x() - help->x()) < 12 || problemOn(cursor.block());
    const bool onLine = help->y() >= caret.top() && help->y() <= caret.bottom();
    QToolTip::showText(help->globalPos(), overText && onLine ? hoverText(cursor.position()) : QString(), this);
    return true;
}

int SourceEdit::partnerOf(int position) const {
    const QChar bracket = document()->characterAt(position);
    const qsizetype kind = brackets.indexOf(bracket);
    if (kind < 0)
        return -1;
    const QChar partner = brackets[kind ^ 1];
    const int step = kind % 2 == 0 ? 1 : -1;
    QTextBlock block = document()->findBlock(position);
    // Brackets in code pair with those in code; those in a comment or a string, within their own line.
    const Highlighter::Style style = styleAt(spansOf(block), position - block.position());
    int depth = 0;
    for (int lines = style == Highlighter::Style::Plain ? bracketSearchLines : 1; lines > 0 && block.isValid();
         --lines, block = step > 0 ? block.next() : block.previous()) {
        const QString text = block.text();
        if (!text.contains(bracket) && !text.contains(partner))
            continue;
        const QList<Highlighter::Span> spans = spansOf(block);
        for (int column = std::clamp(position - block.position(), 0, int(text.size()) - 1);
             column >= 0 && column < text.size(); column += step) {
            if ((text[column] != bracket && text[column] != partner) || styleAt(spans, column) != style)
                continue;
            depth += text[column] == bracket ? 1 : -1;
            if (depth == 0)
                return block.position() + column;
        }
    }
    return -1;
}

void SourceEdit::markBrackets() {
    QList<QTextEdit::ExtraSelection> marks;
    for (const int position : {textCursor().position() - 1, textCursor().position()}) {
        const int partner = marks.isEmpty() ? partnerOf(position) : -1;
        if (partner < 0)
            continue;
        for (const int at : {position, partner}) {
            QTextEdit::ExtraSelection mark{QTextCursor(document()), {}};
            mark.cursor.setPosition(at);
            mark.cursor.setPosition(at + 1, QTextCursor::KeepAnchor);
            mark.format.setBackground(themeColor(Color::Match));
            marks << mark;
        }
    }
    setLayer(Layer::Brackets, marks);
}

void SourceEdit::breakLine() {
    QTextCursor cursor = textCursor();
    cursor.beginEditBlock();
    cursor.removeSelectedText();
    const QString line = cursor.block().text();
    const int column = cursor.positionInBlock();
    const QString indent = indentationOf(cursor.block()).left(column);
    const QList<Highlighter::Span> spans = spansOf(cursor.block());
    int last = column - 1;
    while (last >= 0 && (line[last].isSpace() || isInComment(styleAt(spans, last))))
        --last;
    const qsizetype kind = last < 0 ? -1 : brackets.indexOf(line[last]);
    const bool opens = kind >= 0 && kind % 2 == 0;

    if (line.trimmed().isEmpty())
        cursor.movePosition(QTextCursor::StartOfBlock, QTextCursor::KeepAnchor); // leaves no indentation behind
    cursor.insertText(u'\n' + indent + (opens ? indentUnit() : QString()));
    const int rest = cursor.position();
    while (!cursor.atBlockEnd() && document()->characterAt(cursor.position()) == u' ')
        cursor.deleteChar();
    if (opens && document()->characterAt(rest) == brackets[kind + 1])
        cursor.insertText(u'\n' + indent);
    cursor.endEditBlock();
    cursor.setPosition(rest);
    setTextCursor(cursor);
}

/// Types a bracket that starts its line, and lines it up with the line that opened it.
void SourceEdit::closeBracket(const QString &bracket) {
    QTextCursor cursor = textCursor();
    cursor.insertText(bracket);
    if (const int partner = partnerOf(cursor.position() - 1); partner >= 0) {
        cursor.joinPreviousEditBlock();
        cursor.movePosition(QTextCursor::StartOfBlock, QTextCursor::KeepAnchor);
        cursor.insertText(indentationOf(document()->findBlock(partner)) + bracket);
        cursor.endEditBlock();
    }
    setTextCursor(cursor);
}

void SourceEdit::goHome(bool selecting) {
    QTextCursor cursor = textCursor();
    const int code = int(indentationOf(cursor.block()).size());
    cursor.setPosition(cursor.block().position() + (cursor.positionInBlock() == code ? 0 : code),
                       selecting ? QTextCursor::KeepAnchor : QTextCursor::MoveAnchor);
    setTextCursor(cursor);
}

/// Measured once for a file, because indenting changes the very lines that are measured.
QString SourceEdit::indentUnit() {
    if (m_indentUnit.isEmpty())
        m_indentUnit = indentUnitOf(document());
    return m_indentUnit.isEmpty() ? u"  "_s : m_indentUnit;
}

void SourceEdit::keyPressEvent(QKeyEvent *event) {
    QToolTip::hideText();
    if (completionTakes(event))
        return;
    const QTextCursor cursor = textCursor();
    const int key = isReadOnly() || event->modifiers().testFlag(Qt::ControlModifier) ? 0 : event->key();
    const bool closes = !event->text().isEmpty() && brackets.indexOf(event->text().front()) % 2 == 1;
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        breakLine();
    else if (key == Qt::Key_Tab && cursor.hasSelection())
        indentLines(cursor, indentUnit());
    else if (key == Qt::Key_Tab)
        insertPlainText(indentUnit());
    else if (key == Qt::Key_Backtab)
        unindentLines(cursor, indentUnit());
    else if (key == Qt::Key_Home && !isCompleting())
        goHome(event->modifiers().testFlag(Qt::ShiftModifier));
    else if (key != 0 && closes && !cursor.hasSelection() && cursor.block().text().trimmed().isEmpty())
        closeBracket(event->text());
    else
        CodeEdit::keyPressEvent(event);
}

} // namespace mortise::ui
