#include "ui/editor/sql_view.h"

#include "core/base/tr.h"
#include "core/language/edit/assist.h"
#include "ui/editor/exact_text.h"

#include <QMimeData>
#include <QScrollBar>
#include <QtMath>

namespace mortise::ui {

SqlView::SqlView(QWidget *parent) : CodeEdit(parent) {
    setAccessibleName(tr("SQL"));
    setReadOnly(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setUndoRedoEnabled(false);
    document()->setDocumentMargin(6);
    setLanguage(Highlighter::Language::Sql);
}

void SqlView::setSql(const QString &sql) {
    if (sql == m_sql)
        return;
    m_sql = sql;
    const QPoint scrolled(horizontalScrollBar()->value(), verticalScrollBar()->value());
    setPlainText(toDocumentText(sql));
    horizontalScrollBar()->setValue(scrolled.x());
    verticalScrollBar()->setValue(scrolled.y());
}

SqlInput::SqlInput(QWidget *parent) : CodeEdit(parent) {
    setAccessibleName(tr("SQL expression"));
    setProperty("kind", u"framed"_s);
    setLineNumbersVisible(false);
    setTabChangesFocus(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    document()->setDocumentMargin(5);
    document()->setModified(false); // the margin counts as an edit
    setLanguage(Highlighter::Language::Sql);
    setVisibleLines(1);
}

void SqlInput::setWords(const QStringList &words) {
    m_words = words;
}

void SqlInput::setSql(const QString &sql) {
    if (sql != this->sql())
        setPlainText(toDocumentText(sql));
    document()->setModified(false);
}

QString SqlInput::sql() const {
    return fromDocumentText(document()->toRawText()).trimmed();
}

void SqlInput::setVisibleLines(int lines) {
    setLineWrapMode(lines > 1 ? WidgetWidth : NoWrap);
    setVerticalScrollBarPolicy(lines > 1 ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
    const int lineHeight = qCeil(QFontMetricsF(font()).lineSpacing());
    setFixedHeight(lines * lineHeight + 2 * int(document()->documentMargin()) + 3);
}

Completions SqlInput::completionsAt(int position) const {
    const QString before = document()->toRawText().left(position);
    const TextSpan word = edit::wordAt(before, position);
    Completions completions{word.begin};
    if (before.count(u'\'') % 2 == 1 || (!word.isEmpty() && before[word.begin].isDigit()))
        return completions;
    if (QStringView(before).first(word.begin).endsWith(u'"') && before.count(u'"') % 2 == 1)
        --completions.begin;
    for (const QString &each : m_words)
        completions.items.append({each.contains(u'(') ? Completion::Kind::Word : Completion::Kind::Field, each});
    return completions;
}

void SqlInput::keyPressEvent(QKeyEvent *event) {
    if (completionTakes(event))
        return;
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        CodeEdit::keyPressEvent(event);
        return;
    }
    emit editingFinished();
    emit accepted();
}

void SqlInput::focusOutEvent(QFocusEvent *event) {
    CodeEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason)
        emit editingFinished();
}

void SqlInput::insertFromMimeData(const QMimeData *source) {
    insertPlainText(source->text().remove(u'\r').replace(u'\n', u' '));
}

} // namespace mortise::ui
