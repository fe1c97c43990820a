#include "ui/editor/highlight/highlighter.h"

namespace mortise::ui {
namespace {

/// Hands each stretch of a line to the highlighter of its language. A template ends at its backtick whatever the SQL
/// leaves open, as it does for TypeScript.
class TemplateHighlighter : public Highlighter {
public:
    QString name() const override { return m_schema->name(); }

    QList<Span> highlightLine(const QString &line, State &state) override {
        if (!state.has_value())
            state = Place();
        auto &place = std::any_cast<Place &>(state);
        QList<Span> spans;
        for (int begin = 0; begin <= line.size();) {
            const QString rest = line.sliced(begin);
            QList<Span> found;
            const int backtick =
                place.isInSql ? scanSql(rest, place, found) : scanSchema(rest, begin == 0, place, found);
            if (backtick < rest.size()) {
                found.append({backtick, backtick + 1, Style::String});
                place = {.isInSql = !place.isInSql, .isMarked = false, .inner = {}};
            }
            for (const Span &span : std::as_const(found))
                spans.append({begin + span.begin, begin + span.end, span.style});
            begin += backtick + 1;
        }
        return spans;
    }

private:
    struct Place {
        bool isInSql = false;
        bool isMarked = false; ///< an `@@sql` waits for its template
        State inner;
    };

    // These return the place of the backtick that ends their stretch, or else the text's length.
    int scanSql(const QString &text, Place &place, QList<Span> &spans) {
        int end = 0;
        while (end < text.size() && text[end] != u'`')
            end += text[end] == u'\\' ? 2 : 1;
        end = std::min(end, int(text.size()));
        spans = m_sql->highlightLine(text.first(end), place.inner);
        return end;
    }

    int scanSchema(const QString &text, bool mayMark, Place &place, QList<Span> &spans) {
        for (const Span &span : m_schema->highlightLine(text, place.inner)) {
            const QStringView piece = QStringView(text).sliced(span.begin, span.end - span.begin);
            if (span.style == Style::String && place.isMarked && piece.startsWith(u'`'))
                return span.begin;
            if (span.style == Style::String)
                mayMark = place.isMarked = false;
            else if (span.style == Style::Annotation && piece == u"@@sql")
                place.isMarked = mayMark;
            spans << span;
        }
        return int(text.size());
    }

    std::unique_ptr<Highlighter> m_schema = makeUnmixedHighlighter(Language::Schema);
    std::unique_ptr<Highlighter> m_sql = makeUnmixedHighlighter(Language::Sql);
};

} // namespace

std::unique_ptr<Highlighter> makeHighlighter(Highlighter::Language language) {
    if (language == Highlighter::Language::Schema)
        return std::make_unique<TemplateHighlighter>();
    return makeUnmixedHighlighter(language);
}

} // namespace mortise::ui
