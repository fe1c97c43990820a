#include "core/language/reading/reporter.h"

#include "core/base/spelling.h"
#include "core/base/tr.h"
#include "core/language/annotation_text.h"

#include <tuple>

namespace mortise::reading {
namespace {

QString foldedName(const QString &name) {
    return name.toLower().remove(u'_').remove(u' ');
}

} // namespace

void Reporter::error(const SourceRange &range, const QString &message, const QList<QuickFix> &fixes) {
    add({Diagnostic::Severity::Error, message, range, fixes});
}

void Reporter::warning(const SourceRange &range, const QString &message, const QList<QuickFix> &fixes) {
    add({Diagnostic::Severity::Warning, message, range, fixes});
}

void Reporter::add(const Diagnostic &diagnostic) {
    const qsizetype before = m_seen.size();
    m_seen << diagnostic.toString();
    if (m_seen.size() > before)
        m_diagnostics << diagnostic;
    m_hasErrors = m_hasErrors || diagnostic.severity == Diagnostic::Severity::Error;
}

void Reporter::unknown(const SourceRange &range, const QString &message, const QString &name, const QStringList &known,
                       Diagnostic::Severity severity) {
    constexpr int maxSuggestions = 200; // each one searches all of `known`
    const QString nearest = ++m_suggestions <= maxSuggestions ? nearestName(name, known) : QString();
    if (nearest.isEmpty()) {
        add({severity, message, range});
        return;
    }
    // A range that is longer than the name holds quotes as well.
    const bool isBare = range.end - range.begin == name.size();
    const QString written = isBare ? writtenName(nearest) : stringLiteral(nearest);
    add({severity, withSuggestion(message, nearest), range, {replacementFix(range, written)}});
}

QList<Diagnostic> Reporter::sorted(const QString &mainFile) const {
    QList<Diagnostic> all = m_diagnostics;
    for (Diagnostic &diagnostic : all) {
        if (diagnostic.range.file != mainFile)
            diagnostic.fixes.clear();
    }
    std::ranges::sort(all, {}, [&](const Diagnostic &each) {
        return std::tuple(each.range.file == mainFile ? QString() : each.range.file, each.range.begin, each.message);
    });
    return all;
}

QuickFix replacementFix(const SourceRange &range, const QString &text) {
    return {Tr::tr("Change to %1").arg(text), {{range.begin, range.end, text}}};
}

QuickFix removalFix(const SourceRange &range, const QString &title) {
    return {title, {{range.begin, range.end, {}}}};
}

QString withSuggestion(const QString &message, const QString &suggestion) {
    return message + u' ' + Tr::tr("Did you mean %1?").arg(suggestion);
}

QString nearestName(const QString &name, const QStringList &known) {
    constexpr qsizetype longestName = 100;
    const QString word = foldedName(name);
    QString nearest;
    qsizetype limit = std::min<qsizetype>(word.size() / 3, 2);
    for (const QString &candidate : word.size() <= longestName ? known : QStringList()) {
        const QString other = foldedName(candidate);
        if (candidate == name || std::abs(other.size() - word.size()) > limit)
            continue;
        if (const qsizetype slips = slipsBetween(word, other); slips <= limit) {
            nearest = candidate;
            limit = slips - 1;
        }
    }
    return nearest;
}

} // namespace mortise::reading
