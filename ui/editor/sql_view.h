#pragma once

#include "ui/editor/code_edit.h"

namespace mortise::ui {

/// Read-only, highlighted SQL with line numbers. Only the lines on screen are highlighted, so it may be long.
class SqlView : public CodeEdit {
    Q_OBJECT
public:
    explicit SqlView(QWidget *parent = nullptr);

    /// Keeps the scroll position.
    void setSql(const QString &sql);
    QString sql() const { return m_sql; }

private:
    QString m_sql;
};

/// A highlighted input for one SQL expression. Enter accepts, Tab moves on, and Ctrl+Space completes.
class SqlInput : public CodeEdit {
    Q_OBJECT
public:
    explicit SqlInput(QWidget *parent = nullptr);

    /// Offered while typing, and inserted as they are.
    void setWords(const QStringList &words);
    void setSql(const QString &sql);
    /// On one line, and trimmed.
    QString sql() const;
    /// How many lines of wrapped text it has room for; 1 at first.
    void setVisibleLines(int lines);

signals:
    void accepted();
    /// Enter was pressed, or the focus left.
    void editingFinished();

protected:
    Completions completionsAt(int position) const override;
    void keyPressEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;
    void insertFromMimeData(const QMimeData *source) override;

private:
    QStringList m_words;
};

} // namespace mortise::ui
