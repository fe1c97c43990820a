#include "ui/editor/lazy_highlighting.h"

#include "ui/theme/theme.h"

#include <QDeadlineTimer>
#include <QTextLayout>

#include <array>

namespace mortise::ui {
namespace {

constexpr std::chrono::milliseconds highlightSlice(5);
constexpr qsizetype longestColouredLine = 4000;

} // namespace

QTextCharFormat formatOf(Highlighter::Style style) {
    // In the order of Highlighter::Style.
    static constexpr std::array colors{Color::Text,         Color::SyntaxKeyword,    Color::SyntaxType,
                                       Color::SyntaxString, Color::SyntaxNumber,     Color::SyntaxComment,
                                       Color::SyntaxName,   Color::SyntaxAnnotation, Color::SyntaxName};
    QTextCharFormat format;
    format.setForeground(themeColor(colors[size_t(style)]));
    if (style == Highlighter::Style::Annotation)
        format.setFontWeight(QFont::Bold);
    return format;
}

LazyHighlighting::LazyHighlighting(QTextDocument *document, Highlighter::Language language, QObject *parent)
    : QObject(parent), m_document(document), m_highlighter(makeHighlighter(language)) {
    connect(document, &QTextDocument::contentsChange, this, [this](int position) {
        const int changed = std::max(m_document->findBlock(position).blockNumber(), 0);
        m_states.resize(std::min(m_states.size(), size_t(changed) + 1));
    });
    m_catchUp.setSingleShot(true);
    connect(&m_catchUp, &QTimer::timeout, this, [this] {
        if (advanceTo(m_wanted))
            emit progressed();
    });
}

bool LazyHighlighting::advanceTo(int blockNumber) {
    m_wanted = blockNumber;
    const QDeadlineTimer deadline(highlightSlice);
    QTextBlock block = m_document->findBlockByNumber(int(m_states.size()) - 1);
    for (; block.isValid() && std::ssize(m_states) <= blockNumber; block = block.next()) {
        if (deadline.hasExpired()) {
            m_catchUp.start(0);
            return false;
        }
        Highlighter::State state = m_states.back();
        m_highlighter->highlightLine(block.text().left(longestColouredLine), state);
        m_states.push_back(std::move(state));
    }
    return true;
}

Highlighter::State LazyHighlighting::stateBefore(int blockNumber) const {
    return size_t(blockNumber) < m_states.size() ? m_states[size_t(blockNumber)] : Highlighter::State();
}

QList<Highlighter::Span> LazyHighlighting::spansOf(const QTextBlock &block) const {
    Highlighter::State state = stateBefore(block.blockNumber());
    return m_highlighter->highlightLine(block.text().left(longestColouredLine), state);
}

void LazyHighlighting::colour(const QTextBlock &first, const QTextBlock &last) {
    advanceTo(last.blockNumber());
    const QSignalBlocker notAnEdit(m_document);
    for (QTextBlock block = first; block.isValid() && !(last < block); block = block.next()) {
        QList<QTextLayout::FormatRange> ranges;
        for (const Highlighter::Span &span : spansOf(block))
            ranges.append({span.begin, span.end - span.begin, formatOf(span.style)});
        // The ranges would not count an input method's unfinished text.
        if (block.layout()->formats() != ranges && block.layout()->preeditAreaText().isEmpty()) {
            block.layout()->setFormats(ranges);
            m_document->markContentsDirty(block.position(), block.length());
        }
    }
}

} // namespace mortise::ui
