#include "ui/editor/problems_list.h"

#include "core/base/tr.h"
#include "ui/editor/schema_document.h"

#include <QFileInfo>

namespace mortise::ui {

ProblemsList::ProblemsList(SchemaDocument *document) : EntryList("problems", tr("Problems")), m_document(document) {
    connect(document, &SchemaDocument::readChanged, this, &ProblemsList::refresh);
    connect(document, &SchemaDocument::opened, this, &ProblemsList::refresh);
    onChosen([this](int row) {
        if (row < m_diagnostics.size())
            emit problemChosen(m_diagnostics.at(row).range);
    });
    refresh();
}

void ProblemsList::refresh() {
    m_diagnostics = m_document->read() ? m_document->read()->diagnostics : QList<Diagnostic>();
    std::ranges::stable_sort(m_diagnostics, {}, &Diagnostic::severity);
    const qsizetype errors = std::ranges::count(m_diagnostics, Diagnostic::Severity::Error, &Diagnostic::severity);
    const qsizetype warnings = m_diagnostics.size() - errors;

    QList<Entry> entries;
    for (const Diagnostic &diagnostic : std::as_const(m_diagnostics)) {
        const SourceRange &range = diagnostic.range;
        QString place = u"%1:%2"_s.arg(range.line).arg(range.column);
        if (range.file != m_document->path())
            place.prepend(QFileInfo(range.file).fileName() + u':');
        const bool error = entries.size() < errors;
        entries.append({diagnostic.message, range.isValid() ? place : QString(), error ? u"error"_s : u"warning"_s,
                        error ? Color::Danger : Color::Warning});
    }

    QStringList counts;
    if (errors > 0)
        counts << counted(errors, tr("%1 error"), tr("%1 errors"));
    if (warnings > 0)
        counts << counted(warnings, tr("%1 warning"), tr("%1 warnings"));
    if (entries.isEmpty())
        entries.append({tr("No problems"), {}, u"check-circle"_s, Color::Success});
    m_summary = entries.first();
    if (!counts.isEmpty())
        m_summary.text = counts.join(u", ");
    setEntries(entries);
    emit summaryChanged();
}

} // namespace mortise::ui
