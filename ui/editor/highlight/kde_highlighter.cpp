#include "ui/editor/highlight/highlighter.h"

#ifdef MORTISE_HAVE_KF6

#include <KSyntaxHighlighting/AbstractHighlighter>
#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Format>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/State>
#include <KSyntaxHighlighting/Theme>

#include <utility>

namespace mortise::ui {
namespace {

/// Shared by the highlighters that exist, and gone with the last, so that it never outlives the application.
std::shared_ptr<KSyntaxHighlighting::Repository> sharedRepository() {
    static std::weak_ptr<KSyntaxHighlighting::Repository> shared;
    auto repository = shared.lock();
    if (!repository) {
        repository = std::make_shared<KSyntaxHighlighting::Repository>();
        repository->addCustomSearchPath(QStringLiteral(":")); // it looks in :/syntax
        shared = repository;
    }
    return repository;
}

Highlighter::Style styleOf(const KSyntaxHighlighting::Format &format) {
    using KSyntaxHighlighting::Theme;
    using enum Highlighter::Style;
    switch (format.textStyle()) {
    case Theme::Keyword:
        return Keyword;
    case Theme::DataType:
        return Type;
    case Theme::String:
        return String;
    case Theme::DecVal:
        return Number;
    case Theme::Comment:
        return Comment;
    case Theme::Function:
        return Function;
    case Theme::Annotation:
        return Annotation;
    case Theme::CommentVar:
        return Argument;
    default:
        return Plain;
    }
}

class SpanCollector : public KSyntaxHighlighting::AbstractHighlighter {
public:
    QList<Highlighter::Span> collect(const QString &line, KSyntaxHighlighting::State &state) {
        state = highlightLine(line, state);
        return std::exchange(m_spans, {});
    }

protected:
    void applyFormat(int offset, int length, const KSyntaxHighlighting::Format &format) override {
        const Highlighter::Style style = styleOf(format);
        if (length > 0 && style != Highlighter::Style::Plain)
            m_spans.append({offset, offset + length, style});
    }

private:
    QList<Highlighter::Span> m_spans;
};

class KdeHighlighter : public Highlighter {
public:
    explicit KdeHighlighter(const QString &definition) {
        m_collector.setDefinition(m_repository->definitionForName(definition));
    }

    QString name() const override { return QStringLiteral("KSyntaxHighlighting"); }

    QList<Span> highlightLine(const QString &line, State &state) override {
        if (!state.has_value())
            state = KSyntaxHighlighting::State();
        return m_collector.collect(line, std::any_cast<KSyntaxHighlighting::State &>(state));
    }

private:
    std::shared_ptr<KSyntaxHighlighting::Repository> m_repository = sharedRepository();
    SpanCollector m_collector;
};

} // namespace

std::unique_ptr<Highlighter> makeUnmixedHighlighter(Highlighter::Language language) {
    return std::make_unique<KdeHighlighter>(language == Highlighter::Language::Sql ? QStringLiteral("Mortise SQL")
                                                                                   : QStringLiteral("Mortise Schema"));
}

} // namespace mortise::ui

#endif
