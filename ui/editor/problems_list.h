#pragma once

#include "core/language/diagnostic.h"
#include "ui/widgets/entry_list.h"

namespace mortise::ui {

class SchemaDocument;

/// The reader's errors and warnings, errors first.
class ProblemsList : public EntryList {
    Q_OBJECT
public:
    explicit ProblemsList(SchemaDocument *document);

    /// Such as "2 errors, 1 warning", with its icon.
    const Entry &summary() const { return m_summary; }

signals:
    void summaryChanged();
    void problemChosen(const mortise::SourceRange &range);

private:
    void refresh();

    SchemaDocument *m_document;
    QList<Diagnostic> m_diagnostics;
    Entry m_summary;
};

} // namespace mortise::ui
