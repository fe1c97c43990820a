#pragma once

#include <QList>
#include <QString>

#include <any>
#include <memory>

namespace mortise::ui {

/// Tells what each piece of a line is. The theme chooses the colours.
class Highlighter {
public:
    enum class Language { Schema, Sql };
    enum class Style { Plain, Keyword, Type, String, Number, Comment, Function, Annotation, Argument };
    struct Span {
        int begin = 0;
        int end = 0;
        Style style = Style::Plain;
    };
    /// What one line leaves open for the next, such as a block comment. Empty before the first line.
    using State = std::any;

    virtual ~Highlighter() = default;

    /// "KSyntaxHighlighting" or "built-in".
    virtual QString name() const = 0;
    /// The spans that are not plain, in order. Moves `state` on to the next line.
    virtual QList<Span> highlightLine(const QString &line, State &state) = 0;
};

/// KSyntaxHighlighting where the build found it, and the built-in highlighter elsewhere.
std::unique_ptr<Highlighter> makeUnmixedHighlighter(Highlighter::Language language);
/// The same, but in a schema the templates that `@@sql` marks are highlighted as SQL.
std::unique_ptr<Highlighter> makeHighlighter(Highlighter::Language language);

} // namespace mortise::ui
