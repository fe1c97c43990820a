#include "ui/editor/hover_text.h"

#include "core/base/tr.h"
#include "ui/editor/lazy_highlighting.h"
#include "ui/theme/theme.h"

namespace mortise::ui {
namespace {

QString inColor(const QString &text, const QColor &color) {
    return u"<span style='color:%1'>%2</span>"_s.arg(color.name(), text.toHtmlEscaped());
}

QString sqlHtml(const QString &sql) {
    constexpr qsizetype mostLines = 30;
    const auto highlighter = makeHighlighter(Highlighter::Language::Sql);
    Highlighter::State state;
    QStringList lines = sql.split(u'\n');
    if (lines.size() > mostLines)
        lines = lines.first(mostLines) << u"…"_s;
    for (QString &line : lines) {
        QString html;
        int done = 0;
        for (const Highlighter::Span &span : highlighter->highlightLine(line, state)) {
            html += line.sliced(done, span.begin - done).toHtmlEscaped();
            html += inColor(line.sliced(span.begin, span.end - span.begin), formatOf(span.style).foreground().color());
            done = span.end;
        }
        line = html + line.sliced(done).toHtmlEscaped();
    }
    return u"<pre style='margin:4px 0 0 0; font-family:\"%1\"'>%2</pre>"_s.arg(
        Theme::instance().monospaceFont().family().toHtmlEscaped(), lines.join(u'\n'));
}

} // namespace

QString hoverHtml(const QList<Diagnostic> &problems, const edit::Explanation &explanation) {
    const QString paragraph = u"<p style='margin:2px 0'>%1</p>"_s;
    QString html;
    for (const Diagnostic &problem : problems) {
        const bool error = problem.severity == Diagnostic::Severity::Error;
        html += paragraph.arg(inColor(problem.message, themeColor(error ? Color::Danger : Color::Warning)));
        if (!problem.fixes.isEmpty()) {
            const QString keys = QKeySequence(Qt::ALT | Qt::Key_Return).toString(QKeySequence::NativeText);
            html += paragraph.arg(inColor(Tr::tr("Quick fix (%1): %2").arg(keys, problem.fixes.first().title),
                                          themeColor(Color::MutedText)));
        }
    }
    if (!explanation.isEmpty())
        html += paragraph.arg(u"<b style='white-space:pre'>%1</b>"_s.arg(explanation.title.toHtmlEscaped()));
    if (!explanation.text.isEmpty())
        html += paragraph.arg(inColor(explanation.text, themeColor(Color::MutedText)));
    if (!explanation.sql.isEmpty())
        html += sqlHtml(explanation.sql);
    return html;
}

} // namespace mortise::ui
