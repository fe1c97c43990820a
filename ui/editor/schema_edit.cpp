#include "ui/editor/schema_edit.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/editor/schema_index.h"

namespace mortise::ui {

SchemaEdit::SchemaEdit(SchemaDocument *document, const SchemaIndex *index)
    : SourceEdit(document, document, Highlighter::Language::Schema), m_document(document), m_index(index) {
    setObjectName(u"schemaText"_s);
    setAccessibleName(tr("Schema text"));
}

Completions SchemaEdit::completionsAt(int position) const {
    return edit::completionsAt(caretAt(position), m_index->outline(), m_index->known());
}

void SchemaEdit::goToDeclaration() {
    const edit::Caret caret = caretAt(textCursor().position());
    if (const QStringList paths = filesAtCursor(); !paths.isEmpty())
        emit filesRequested(paths);
    else if (const auto *item = m_index->outline().itemNamed(edit::wordAt(caret.line, caret.column).in(caret.line)))
        goTo(item->nameSpan.begin);
}

QStringList SchemaEdit::filesAtCursor() const {
    QStringList paths;
    if (!textCursor().block().text().contains(u"@@include"))
        return paths;
    const SchemaDocument::Read read = m_document->currentRead();
    for (const Inclusion &inclusion : read->inclusions) {
        if (inclusion.range.file == m_document->path() && inclusion.range.line == textCursor().blockNumber() + 1)
            paths += inclusion.files;
    }
    return paths;
}

edit::Explanation SchemaEdit::explanationAt(int position) const {
    const Dialect &dialect = m_dialect ? *m_dialect : dialectNamed(u"postgres"_s);
    return edit::explanationAt(caretAt(position), m_index->outline(), m_index->known(), dialect);
}

bool SchemaEdit::isSqlAt(int position) const {
    return m_index->outline().isInSql(position);
}

void SchemaEdit::mouseReleaseEvent(QMouseEvent *event) {
    SourceEdit::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton && event->modifiers() == Qt::ControlModifier && !textCursor().hasSelection())
        goToDeclaration();
}

} // namespace mortise::ui
