#pragma once

#include "core/language/edit/outline.h"
#include "ui/editor/schema_document.h"
#include "ui/jobs/job.h"

namespace mortise::ui {

/// What is known of a document's names, also while its text is half typed. It never holds up the reading that the
/// diff waits for: the outline is made once typing pauses.
class SchemaIndex : public QObject {
    Q_OBJECT
public:
    SchemaIndex(SchemaDocument *document, QObject *parent);

    const edit::Outline &outline() const { return m_outline; }
    /// The latest result that had a schema; null if none had.
    const ReadResult *known() const { return m_known.get(); }

signals:
    void outlineChanged();

private:
    void makeOutline();

    SchemaDocument *m_document;
    SchemaDocument::Read m_known;
    edit::Outline m_outline;
    QTimer m_pause;
    Job m_outlining;
};

} // namespace mortise::ui
