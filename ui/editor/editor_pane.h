#pragma once

#include "core/model/schema.h"

#include <QWidget>

class QAction;
class QMenu;
class QPlainTextEdit;

namespace mortise {
class Dialect;
}

namespace mortise::ui {

class FileTabs;
class OutlineButton;
class ProblemsList;
class SchemaDocument;
class SchemaEdit;
class SchemaIndex;
class SourceEdit;

/// The schema editor, with its outline and problems list, and the included files that are open.
class EditorPane : public QWidget {
    Q_OBJECT
public:
    explicit EditorPane(SchemaDocument *document, QWidget *parent = nullptr);

    /// Scrolls to a place in the schema, or in a file that it takes in, and marks it. Focus stays where it is.
    void reveal(const SourceRange &range);
    /// The engine in whose SQL a hover shows a column. Null when there is no database.
    void setDialect(const Dialect *dialect);
    /// Of the file in front.
    QPlainTextEdit *textEdit() const;

    /// For the Edit menu, with separators: undo, redo, clipboard, find, replace, toggle comment, complete, quick fix.
    /// Undo and redo work from any page, since the diagram shares their stack.
    QList<QAction *> editActions() const { return m_editActions; }
    /// For the View menu: go to a model or field, go to line, next problem, the problems list, text size.
    QList<QAction *> viewActions() const { return m_viewActions; }

signals:
    /// The user moved the cursor to this offset in the text.
    void cursorMoved(int offset);
    /// An action needs the pane on screen, and it is hidden.
    void showRequested();
    void visibilityChanged();

protected:
    bool event(QEvent *event) override;

private:
    SourceEdit *editor() const;
    SourceEdit *undoTarget() const;
    void goToDeclaration();
    void goToNextProblem();
    QWidget *makeToolBar();
    void makeEditActions();
    void makeViewActions();
    void bringOnScreen();
    void showContextMenu(const QPoint &position);
    void addQuickFixes(QMenu *menu);
    void offerQuickFixes();
    void zoom(int steps);

    SchemaDocument *m_document;
    SchemaIndex *m_index;
    SchemaEdit *m_schemaEdit;
    FileTabs *m_tabs;
    OutlineButton *m_outline;
    ProblemsList *m_problems;
    QAction *m_showProblems = nullptr;
    QList<QAction *> m_editActions;
    QList<QAction *> m_viewActions;
    bool m_awaitsFirstRead = true;
};

} // namespace mortise::ui
