#pragma once

#include "core/model/schema.h"

#include <QWidget>

#include <memory>

class QAction;
class QPlainTextEdit;

namespace mortise {
class Dialect;
}

namespace mortise::ui {

class SchemaDocument;

/// The schema editor, with its outline, find bar and problems list, and the questions about the file on disk.
class EditorPane : public QWidget {
    Q_OBJECT
public:
    explicit EditorPane(SchemaDocument *document, QWidget *parent = nullptr);
    ~EditorPane() override;

    /// Scrolls to a place in the open file and marks it. Focus stays where it is.
    void reveal(const SourceRange &range);
    /// The engine in whose SQL a hover shows a column. Null when there is no database.
    void setDialect(const Dialect *dialect);
    QPlainTextEdit *textEdit() const;

    /// For the Edit menu, with separators: undo, redo, clipboard, find, replace, toggle comment, complete, quick fix.
    /// Undo and redo work from any page, since the diagram shares their stack.
    QList<QAction *> editActions() const;
    /// For the View menu: go to a model or field, go to line, next problem, the problems list, text size.
    QList<QAction *> viewActions() const;

signals:
    /// The user moved the cursor to this offset in the text.
    void cursorMoved(int offset);
    /// An action needs the pane on screen, and it is hidden.
    void showRequested();

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace mortise::ui
