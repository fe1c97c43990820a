#pragma once

#include "core/language/text_span.h"

#include <QFrame>
#include <QRegularExpression>
#include <QTimer>

class QAction;
class QLabel;
class QLineEdit;

namespace mortise::ui {

class CodeEdit;
class FileDocument;

/// Find and replace, by text, whole words or regular expression.
class FindBar : public QFrame {
    Q_OBJECT
public:
    FindBar(FileDocument *document, CodeEdit *editor);

    /// Starts from the editor's selection.
    void open(bool replacing);
    void findNext();
    void findPrevious();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QRegularExpression pattern() const;
    void search();
    /// Searches again if the text has changed since.
    void catchUp();
    void selectMatch(qsizetype index);
    qsizetype firstMatchFrom(int offset) const;
    /// -1 when the editor's selection is no match.
    qsizetype selectedMatch() const;
    void showMatches();
    QString replacementFor(const TextSpan &match, const QRegularExpression &expression) const;
    void replaceSelected();
    void replaceAll();
    void dismiss();

    FileDocument *m_document;
    CodeEdit *m_editor;
    QLineEdit *m_needle;
    QLineEdit *m_replacement;
    QLabel *m_count;
    QAction *m_matchCase;
    QAction *m_wholeWords;
    QAction *m_regex;
    QList<QWidget *> m_replaceRow;
    QList<TextSpan> m_matches;
    QTimer m_stale;
};

} // namespace mortise::ui
