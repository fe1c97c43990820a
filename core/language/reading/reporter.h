#pragma once

#include "core/language/diagnostic.h"

#include <QSet>

namespace mortise::reading {

/// Gathers the diagnostics of one reading.
class Reporter {
public:
    void error(const SourceRange &range, const QString &message, const QList<QuickFix> &fixes = {});
    void warning(const SourceRange &range, const QString &message, const QList<QuickFix> &fixes = {});
    void add(const Diagnostic &diagnostic);
    /// Reports an unknown name, with the nearest of `known` as a suggestion and a quick fix.
    void unknown(const SourceRange &range, const QString &message, const QString &name, const QStringList &known,
                 Diagnostic::Severity severity = Diagnostic::Severity::Error);

    bool hasErrors() const { return m_hasErrors; }
    /// In the order of the text, the main file's first. Only those keep their quick fixes, whose edits name no file.
    QList<Diagnostic> sorted(const QString &mainFile) const;

private:
    QList<Diagnostic> m_diagnostics;
    QSet<QString> m_seen; ///< a base interface is read once for each table that extends it
    bool m_hasErrors = false;
    int m_suggestions = 0;
};

QuickFix replacementFix(const SourceRange &range, const QString &text);
QuickFix removalFix(const SourceRange &range, const QString &title);
/// `message`, followed by the question whether `suggestion` was meant.
QString withSuggestion(const QString &message, const QString &suggestion);
/// The one of `known` that `name` is most likely a slip for; empty when none is near.
QString nearestName(const QString &name, const QStringList &known);

} // namespace mortise::reading
