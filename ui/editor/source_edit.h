#pragma once

#include "core/language/edit/assist.h"
#include "ui/editor/code_edit.h"
#include "ui/editor/schema_document.h"

namespace mortise::ui {

/// The text of a file that the reader takes in: problems in place, brackets and indentation.
class SourceEdit : public CodeEdit {
    Q_OBJECT
public:
    SourceEdit(FileDocument *document, SchemaDocument *schema, Highlighter::Language language);

    /// Moves the cursor there, and centres it if it was off screen.
    void goTo(int offset);
    /// False when this file has none.
    bool goToNextProblem();
    void toggleComments();
    /// Shows what a hover over the cursor would.
    void explainAtCursor();
    /// The fixes for the problems on the cursor's line. They hold for the present text only.
    QList<QuickFix> fixesAtCursor();

protected:
    edit::Caret caretAt(int position) const;
    virtual edit::Explanation explanationAt(int position) const;
    virtual bool isSqlAt(int position) const;

    void paintMargin(QPainter &painter, const QRect &rect, const QTextBlock &block) const override;
    void applyTheme() override;
    void paintEvent(QPaintEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    bool viewportEvent(QEvent *event) override;

private:
    struct Problem {
        Diagnostic diagnostic;
        QTextCursor place; ///< follows edits until the next read
    };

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

    FileDocument *m_file;
    SchemaDocument *m_schema;
    Highlighter::Language m_language;
    QList<Problem> m_problems;
    QString m_indentUnit;
};

} // namespace mortise::ui
