#include "ui/editor/code_edit.h"

#include "core/base/tr.h"
#include "ui/editor/completion_popup.h"
#include "ui/editor/exact_text.h"
#include "ui/editor/lazy_highlighting.h"
#include "ui/theme/theme.h"

#include <QMimeData>
#include <QPainter>

namespace mortise::ui {
namespace {

constexpr int marginWidth = 18; // left of the numbers, for marks
constexpr int gutterPadding = 8;

} // namespace

CodeEdit::CodeEdit(QWidget *parent) : QPlainTextEdit(parent), m_gutter(new QWidget(this)) {
    m_gutter->installEventFilter(this);
    setLineWrapMode(NoWrap);
    setFont(Theme::instance().monospaceFont());
    connect(&Theme::instance(), &Theme::changed, this, &CodeEdit::applyTheme);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEdit::layOutGutter);
    connect(this, &QPlainTextEdit::textChanged, this, &CodeEdit::clearMark);
    connect(this, &QPlainTextEdit::updateRequest, this, [this](const QRect & /*rect*/, int scrolled) {
        m_gutter->update();
        if (scrolled != 0)
            closeCompletions();
    });
    layOutGutter();
}

CodeEdit::~CodeEdit() = default;

void CodeEdit::setLanguage(Highlighter::Language language) {
    m_highlighting = new LazyHighlighting(document(), language, this);
    connect(m_highlighting, &LazyHighlighting::progressed, viewport(), qOverload<>(&QWidget::update));
}

QList<Highlighter::Span> CodeEdit::spansOf(const QTextBlock &block) const {
    return m_highlighting->spansOf(block);
}

void CodeEdit::applyTheme() {
    for (QTextEdit::ExtraSelection &selection : m_layers[size_t(Layer::Mark)])
        selection.format.setBackground(themeColor(Color::AccentSoft));
    setLayer(Layer::Mark, m_layers[size_t(Layer::Mark)]);
    viewport()->update();
}

void CodeEdit::setLayer(Layer layer, const QList<QTextEdit::ExtraSelection> &selections) {
    if (selections.isEmpty() && m_layers[size_t(layer)].isEmpty())
        return;
    m_layers[size_t(layer)] = selections;
    QList<QTextEdit::ExtraSelection> all;
    for (const auto &each : m_layers)
        all += each;
    setExtraSelections(all);
}

void CodeEdit::markRange(int begin, int end) {
    constexpr qsizetype mostLines = 400;
    const int last = document()->characterCount() - 1;
    const QTextBlock first = document()->findBlock(std::clamp(begin, 0, last));
    QList<QTextEdit::ExtraSelection> lines;
    QTextBlock block = first;
    do {
        QTextEdit::ExtraSelection line{QTextCursor(block), {}};
        if (lineWrapMode() != NoWrap) // a bare cursor marks only the first row of a wrapped line
            line.cursor.setPosition(std::min(block.position() + block.length(), last), QTextCursor::KeepAnchor);
        line.format.setBackground(themeColor(Color::AccentSoft));
        line.format.setProperty(QTextFormat::FullWidthSelection, true);
        lines << line;
        block = block.next();
    } while (block.isValid() && block.position() < end && lines.size() < mostLines);

    const auto [top, bottom] = visibleRange();
    QTextCursor cursor(first);
    if (!isReadOnly())
        cursor.setPosition(std::clamp(begin, 0, last));
    setTextCursor(cursor);
    if (begin < top || end > bottom)
        centerCursor();
    setLayer(Layer::Mark, lines);
}

void CodeEdit::clearMark() {
    setLayer(Layer::Mark, {});
}

QList<std::pair<QTextBlock, QRectF>> CodeEdit::visibleBlocks() const {
    QList<std::pair<QTextBlock, QRectF>> blocks;
    QPointF offset = contentOffset();
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        blocks.append({block, blockBoundingRect(block).translated(offset)});
        offset.ry() += blocks.last().second.height();
        if (offset.y() > viewport()->height())
            break;
    }
    return blocks;
}

std::pair<int, int> CodeEdit::visibleRange() const {
    const auto blocks = visibleBlocks();
    if (blocks.isEmpty())
        return {};
    return {blocks.first().first.position(), blocks.last().first.position() + blocks.last().first.length() - 1};
}

void CodeEdit::followViewport() {
    const std::pair<int, int> range = visibleRange();
    if (m_highlighting)
        m_highlighting->colour(document()->findBlock(range.first), document()->findBlock(range.second));
    if (std::exchange(m_visibleRange, range) != range)
        emit visibleRangeChanged();
}

void CodeEdit::paintEvent(QPaintEvent *event) {
    followViewport();
    QPlainTextEdit::paintEvent(event);
}

void CodeEdit::setLineNumbersVisible(bool visible) {
    m_lineNumbersVisible = visible;
    m_gutter->setVisible(visible);
    layOutGutter();
}

void CodeEdit::updateGutter() {
    m_gutter->update();
}

void CodeEdit::layOutGutter() {
    const int digits = std::max(int(QString::number(blockCount()).size()), 2);
    const int numbers = digits * fontMetrics().horizontalAdvance(u'9');
    const int width = m_lineNumbersVisible ? marginWidth + numbers + gutterPadding : 0;
    if (viewportMargins().left() != width)
        setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

void CodeEdit::paintGutter() {
    QPainter painter(m_gutter);
    painter.fillRect(m_gutter->rect(), themeColor(Color::Surface));
    painter.setClipRect(0, 0, m_gutter->width(), viewport()->height()); // the scroll bar lies below
    painter.setFont(font());
    const QTextBlock current = isReadOnly() ? QTextBlock() : textCursor().block();
    for (const auto &[block, rect] : visibleBlocks()) {
        const QRect line(0, qRound(rect.top()), m_gutter->width(), qRound(block.layout()->lineAt(0).height()));
        if (block == current && !textCursor().hasSelection())
            painter.fillRect(line, themeColor(Color::CurrentLine));
        painter.setPen(themeColor(block == current ? Color::Text : Color::FaintText));
        painter.drawText(line.adjusted(0, 0, -gutterPadding, 0), Qt::AlignRight | Qt::AlignVCenter,
                         QString::number(block.blockNumber() + 1));
        paintMargin(painter, {2, line.top(), marginWidth - 2, line.height()}, block);
    }
}

void CodeEdit::paintMargin(QPainter & /*painter*/, const QRect & /*rect*/, const QTextBlock & /*block*/) const {}

bool CodeEdit::eventFilter(QObject *watched, QEvent *event) {
    if (watched == m_gutter && event->type() == QEvent::Paint) {
        paintGutter();
        return true;
    }
    if (watched == m_gutter && event->type() == QEvent::MouseButtonPress) {
        QTextCursor cursor = cursorForPosition({0, static_cast<QMouseEvent *>(event)->position().toPoint().y()});
        cursor.select(QTextCursor::LineUnderCursor);
        setTextCursor(cursor);
        setFocus();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEdit::resizeEvent(QResizeEvent *event) {
    QPlainTextEdit::resizeEvent(event);
    layOutGutter();
}

void CodeEdit::changeEvent(QEvent *event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        setTabStopDistance(4 * QFontMetricsF(font()).horizontalAdvance(u' '));
        layOutGutter();
    }
}

/// A file that is dropped here is for the window to open.
bool CodeEdit::canInsertFromMimeData(const QMimeData *source) const {
    return !source->urls().value(0).isLocalFile() && QPlainTextEdit::canInsertFromMimeData(source);
}

QMimeData *CodeEdit::createMimeDataFromSelection() const {
    auto *data = new QMimeData;
    data->setText(fromDocumentText(textCursor().selectedText()));
    return data;
}

Completions CodeEdit::completionsAt(int position) const {
    return {position};
}

void CodeEdit::complete() {
    offerCompletions(true);
}

bool CodeEdit::isCompleting() const {
    return m_popup && m_popup->isVisible();
}

void CodeEdit::closeCompletions() {
    if (m_popup)
        m_popup->hide();
}

void CodeEdit::offerCompletions(bool asked) {
    QTextCursor cursor = textCursor();
    const Completions completions = completionsAt(cursor.position());
    const bool goesOn = isCompleting() && m_completionAsked && completions.begin == m_completionBegin;
    m_completionAsked = asked || goesOn;
    m_completionBegin = completions.begin;
    cursor.clearSelection();
    cursor.setPosition(completions.begin, QTextCursor::KeepAnchor);
    if (completions.items.isEmpty() || (!m_completionAsked && !completions.eager && !cursor.hasSelection())) {
        closeCompletions();
        return;
    }
    if (!m_popup) {
        m_popup = new CompletionPopup(this);
        connect(m_popup, &QListView::clicked, this, [this] { insertCompletion(m_popup->current()); });
    }
    const QRect caret = cursorRect(cursor);
    m_popup->offer(completions.items, cursor.selectedText(), {viewport()->mapToGlobal(caret.topLeft()), caret.size()});
}

void CodeEdit::insertCompletion(const Completion &completion) {
    closeCompletions();
    QTextCursor cursor = textCursor();
    cursor.clearSelection();
    cursor.setPosition(m_completionBegin, QTextCursor::KeepAnchor);
    const QString text = completion.insertion.isEmpty() ? completion.label : completion.insertion;
    cursor.insertText(text);
    cursor.setPosition(cursor.position() - completion.cursorBack);
    setTextCursor(cursor);
    if (completion.cursorBack > 0 || text.endsWith(u' '))
        offerCompletions(false);
}

bool CodeEdit::completionTakes(QKeyEvent *event) {
    if (!isCompleting())
        return false;
    if (event->key() == Qt::Key_Escape)
        closeCompletions();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Tab)
        insertCompletion(m_popup->current());
    else
        return m_popup->navigate(event->key());
    return true;
}

bool CodeEdit::event(QEvent *event) {
    if (event->type() == QEvent::ShortcutOverride && isCompleting() &&
        static_cast<QKeyEvent *>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::Hide)
        closeCompletions();
    return QPlainTextEdit::event(event);
}

void CodeEdit::keyPressEvent(QKeyEvent *event) {
    if (completionTakes(event))
        return;
    if (event->keyCombination() == (Qt::CTRL | Qt::Key_Space) && !isReadOnly()) {
        complete();
        return;
    }
    const int before = textCursor().position();
    QPlainTextEdit::keyPressEvent(event);
    const bool typed = event->isAccepted() && !event->text().isEmpty() && event->text().front().isPrint();
    if (typed || (isCompleting() && event->key() == Qt::Key_Backspace))
        offerCompletions(false);
    else if (textCursor().position() != before)
        closeCompletions();
}

void CodeEdit::mousePressEvent(QMouseEvent *event) {
    closeCompletions();
    QPlainTextEdit::mousePressEvent(event);
}

void CodeEdit::focusOutEvent(QFocusEvent *event) {
    closeCompletions();
    QPlainTextEdit::focusOutEvent(event);
}

} // namespace mortise::ui
