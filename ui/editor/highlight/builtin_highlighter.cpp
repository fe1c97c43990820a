#include "ui/editor/highlight/highlighter.h"

#ifndef MORTISE_HAVE_KF6

#include <QFile>
#include <QSet>
#include <QXmlStreamReader>

// Follows the rules of the definitions in resources/syntax; the same tests hold for both.

namespace mortise::ui {
namespace {

using Style = Highlighter::Style;

enum class Open { Nothing, BlockComment, Text };

struct WordLists {
    QSet<QString> keywords;
    QSet<QString> types;
};

WordLists readWordLists(const QString &path) {
    WordLists lists;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return lists;
    QSet<QString> *list = &lists.keywords;
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"list")
            list = xml.attributes().value(QLatin1StringView("name")) == u"types" ? &lists.types : &lists.keywords;
        else if (xml.name() == u"item")
            list->insert(xml.readElementText());
    }
    return lists;
}

bool continuesWord(QChar c) {
    return c.isLetterOrNumber() || c.isMark() || c == u'_' || c == u'$';
}

/// A position in one line, and the spans up to it.
class LineScanner {
public:
    LineScanner(QStringView line, const WordLists &words, Open &open) : m_line(line), m_words(words), m_open(open) {}

    QList<Highlighter::Span> scanSchema() {
        while (m_at < m_line.size()) {
            if (m_open == Open::BlockComment) {
                annotatedComment(closeComment());
            } else if (m_open == Open::Text) {
                const qsizetype close = closingQuote(m_at, u'`');
                m_open = close < m_line.size() ? Open::Nothing : Open::Text;
                take(close + 1, Style::String);
            } else if (rest().startsWith(u"//")) {
                annotatedComment(m_line.size());
            } else if (peek() == u'\'' || peek() == u'"') {
                take(closingQuote(m_at + 1, peek()) + 1, Style::String);
            } else {
                commonToken(u'`', &LineScanner::schemaWordStyle);
            }
        }
        return m_spans;
    }

    QList<Highlighter::Span> scanSql() {
        while (m_at < m_line.size()) {
            if (m_open == Open::BlockComment) {
                take(closeComment(), Style::Comment);
            } else if (m_open == Open::Text) {
                const qsizetype close = find(u"'", m_at);
                m_open = close < m_line.size() ? Open::Nothing : Open::Text;
                take(close + 1, Style::String);
            } else if (rest().startsWith(u"--")) {
                take(m_line.size(), Style::Comment);
            } else if (peek() == u'"') {
                take(find(u"\"", m_at + 1) + 1, Style::Plain);
            } else {
                commonToken(u'\'', &LineScanner::sqlWordStyle);
            }
        }
        return m_spans;
    }

private:
    using WordStyler = Style (LineScanner::*)(const QString &, QStringView) const;

    QChar at(qsizetype index) const { return index >= 0 && index < m_line.size() ? m_line[index] : QChar(); }
    QChar peek() const { return at(m_at); }
    QStringView rest() const { return m_line.sliced(m_at); }

    qsizetype find(QStringView text, qsizetype from) const {
        const qsizetype found = m_line.indexOf(text, from);
        return found < 0 ? m_line.size() : found;
    }

    void take(qsizetype end, Style style) {
        end = std::min(end, m_line.size());
        if (!m_spans.isEmpty() && m_spans.last().end == m_at && m_spans.last().style == style)
            m_spans.last().end = int(end);
        else if (style != Style::Plain && end > m_at)
            m_spans.append({int(m_at), int(end), style});
        m_at = end;
    }

    qsizetype closingQuote(qsizetype from, QChar quote) const {
        while (from < m_line.size() && m_line[from] != quote)
            from += m_line[from] == u'\\' ? 2 : 1;
        return from;
    }

    /// Where the open block comment stops on this line.
    qsizetype closeComment() {
        const qsizetype close = find(u"*/", m_at);
        if (close == m_line.size())
            return close;
        m_open = Open::Nothing;
        return close + 2;
    }

    void commonToken(QChar multiLineQuote, WordStyler wordStyle) {
        if (rest().startsWith(u"/*")) {
            m_open = Open::BlockComment;
            take(m_at + 2, Style::Comment);
        } else if (peek() == multiLineQuote) {
            m_open = Open::Text;
            take(m_at + 1, Style::String);
        } else if (continuesWord(peek())) {
            const bool isNumber = peek().isDigit();
            qsizetype end = m_at;
            while (continuesWord(at(end)) || (isNumber && at(end) == u'.'))
                ++end;
            take(end, isNumber ? Style::Number
                               : (this->*wordStyle)(rest().first(end - m_at).toString(), m_line.sliced(end)));
        } else {
            ++m_at;
        }
    }

    Style schemaWordStyle(const QString &word, QStringView after) const {
        if (after.startsWith(u':') || after.startsWith(u"?:"))
            return Style::Plain;
        const QStringView next = after.trimmed();
        const bool introduces = after.startsWith(u' ') && !next.isEmpty() && (next[0].isLetter() || next[0] == u'{');
        if (m_words.keywords.contains(word) || (introduces && (word == u"type" || word == u"default")))
            return Style::Keyword;
        if (after.startsWith(u'('))
            return Style::Function;
        return m_words.types.contains(word) || word[0].isUpper() ? Style::Type : Style::Plain;
    }

    Style sqlWordStyle(const QString &word, QStringView after) const {
        const QString folded = word.toLower();
        if (m_words.types.contains(folded))
            return Style::Type;
        if (m_words.keywords.contains(folded))
            return Style::Keyword;
        return after.startsWith(u'(') ? Style::Function : Style::Plain;
    }

    /// The length of a word that makes the rest of the comment an argument: `WHERE`, or `check:` and its like.
    qsizetype clauseWordLength() const {
        const QStringView before = m_line.first(m_at);
        if (before.endsWith(u") ") && rest().startsWith(u"WHERE") && !continuesWord(at(m_at + 5)))
            return 5;
        if (before.endsWith(u"//") || before.endsWith(u"// ")) {
            for (const QStringView word : {u"unique:", u"index:", u"check:", u"default:"}) {
                if (rest().startsWith(word))
                    return word.size();
            }
        }
        return 0;
    }

    qsizetype annotationLength() const {
        if (peek() != u'@' || continuesWord(at(m_at - 1)) || at(m_at - 1) == u'@')
            return 0;
        const qsizetype name = m_at + (at(m_at + 1) == u'@' ? 2 : 1);
        qsizetype end = name;
        while (at(end).isLetter())
            ++end;
        return end > name ? end - m_at : 0;
    }

    qsizetype argumentsEnd() const {
        const qsizetype limit = find(u"*/", m_at);
        int depth = 0;
        for (qsizetype i = m_at; i < limit; ++i) {
            if (m_line[i] == u'\'' && find(u"'", i + 1) < limit)
                i = find(u"'", i + 1);
            else if (m_line[i] == u'(')
                ++depth;
            else if (m_line[i] == u')' && --depth == 0)
                return i + 1;
        }
        return limit;
    }

    void annotatedComment(qsizetype end) {
        while (m_at < end) {
            if (const qsizetype name = annotationLength()) {
                take(m_at + name, Style::Annotation);
                if (peek() == u'(')
                    take(argumentsEnd(), Style::Argument);
            } else if (const qsizetype word = clauseWordLength()) {
                take(m_at + word, Style::Annotation);
                take(find(u"*/", m_at), Style::Argument);
            } else {
                take(m_at + 1, Style::Comment);
            }
        }
    }

    QStringView m_line;
    const WordLists &m_words;
    Open &m_open;
    qsizetype m_at = 0;
    QList<Highlighter::Span> m_spans;
};

class BuiltInHighlighter : public Highlighter {
public:
    explicit BuiltInHighlighter(Language language) : m_language(language) {}

    QString name() const override { return QStringLiteral("built-in"); }

    QList<Span> highlightLine(const QString &line, State &state) override {
        static const WordLists schemaWords = readWordLists(QStringLiteral(":/syntax/mortise-schema.xml"));
        static const WordLists sqlWords = readWordLists(QStringLiteral(":/syntax/mortise-sql.xml"));
        if (!state.has_value())
            state = Open::Nothing;
        Open &open = std::any_cast<Open &>(state);
        return m_language == Language::Sql ? LineScanner(line, sqlWords, open).scanSql()
                                           : LineScanner(line, schemaWords, open).scanSchema();
    }

private:
    Language m_language;
};

} // namespace

std::unique_ptr<Highlighter> makeUnmixedHighlighter(Highlighter::Language language) {
    return std::make_unique<BuiltInHighlighter>(language);
}

} // namespace mortise::ui

#endif
