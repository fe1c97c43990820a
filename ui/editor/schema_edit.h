#pragma once

#include "ui/editor/source_edit.h"

namespace mortise::ui {

class SchemaIndex;

/// The text of schema.ts, which also has completion, hover and links.
class SchemaEdit : public SourceEdit {
    Q_OBJECT
public:
    SchemaEdit(SchemaDocument *document, const SchemaIndex *index);

    void setDialect(const Dialect *dialect) { m_dialect = dialect; }
    void goToDeclaration();
    /// Those that an `@@include` on the cursor's line names.
    QStringList filesAtCursor() const;

signals:
    void filesRequested(const QStringList &paths);

protected:
    Completions completionsAt(int position) const override;
    edit::Explanation explanationAt(int position) const override;
    bool isSqlAt(int position) const override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    SchemaDocument *m_document;
    const SchemaIndex *m_index;
    const Dialect *m_dialect = nullptr;
};

} // namespace mortise::ui
