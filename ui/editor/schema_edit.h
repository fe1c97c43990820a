#pragma once

#include "core/language/edit/assist.h"
#include "ui/editor/code_edit.h"
#include "ui/editor/schema_document.h"

namespace mortise::ui {

class SchemaIndex;

/// The text of schema.ts: problems in place, completion, hover, brackets and indentation.
class SchemaEdit : public CodeEdit {
    Q_OBJECT
public:
    SchemaEdit(SchemaDocument *document, const SchemaIndex *index);

    void setDialect(const Dialect *dialect) { m_dialect = dialect; }
    /// Moves the cursor there, and centres it if it was off screen.
    void goTo(int offset);
    void goToNextProblem();
    void goToDeclaration();
    /// Shows what a hover over the cursor would.
    void explainAtCursor();
    /// The fixes for the problems on the cursor's line. They hold for the present text only.
    QList<QuickFix> fixesAtCursor();

protected:
    Completions completionsAt(int position) const override;
    void paintMargin(QPainter &painter, const QRect &rect, const QTextBlock &block) const override;
    void applyTheme() override;
    void paintEvent(QPaintEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    bool viewportEvent(QEvent *event) override;

private:
    struct Problem {
        Diagnostic diagnostic;
        QTextCursor place; ///< follows edits until the next read
    };

    edit::Caret caretAt(int position) const;
    void takeProblems();
    void underlineProblems();
    /// The gravest one.
    const Problem *problemOn(const QTextBlock &block) const;
    void paintProblemMessages();
    QString hoverText(int position) const;

    /// The position of the bracket that pairs with the one at `position`; -1 when there is none.
    int partnerOf(int position) const;
    void markBrackets();
    QString indentUnit();
    void breakLine();
    void closeBracket(const QString &bracket);
    void goHome(bool selecting);

    SchemaDocument *m_document;
    const SchemaIndex *m_index;
    const Dialect *m_dialect = nullptr;
    QList<Problem> m_problems;
    QString m_indentUnit;
};

} // namespace mortise::ui
