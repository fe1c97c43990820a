#include "ui/editor/find_bar.h"

#include "core/base/tr.h"
#include "ui/editor/code_edit.h"
#include "ui/editor/file_document.h"
#include "ui/widgets/controls.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace mortise::ui {

FindBar::FindBar(FileDocument *document, CodeEdit *editor)
    : m_document(document), m_editor(editor), m_needle(makeSearchField(tr("Find"), "findText")),
      m_replacement(new QLineEdit), m_count(makeLabel({}, "muted")),
      m_matchCase(makeAction(this, tr("Match Case"), "findMatchCase", u"match-case"_s)),
      m_wholeWords(makeAction(this, tr("Whole Words"), "findWholeWords", u"whole-word"_s)),
      m_regex(makeAction(this, tr("Regular Expression"), "findRegex", u"regex"_s)) {
    setObjectName(u"findBar"_s);
    setProperty("kind", u"bar"_s);
    m_count->setObjectName(u"findCount"_s);
    m_count->setAlignment(Qt::AlignCenter);
    m_count->setMinimumWidth(fontMetrics().horizontalAdvance(tr("No match")) + 8);
    m_replacement->setObjectName(u"replaceText"_s);
    m_replacement->setPlaceholderText(tr("Replace with"));
    m_replacement->setAccessibleName(tr("Replace with"));

    QAction *previous = makeAction(this, tr("Previous Match"), "previousMatch", u"chevron-up"_s);
    QAction *next = makeAction(this, tr("Next Match"), "nextMatch", u"chevron-down"_s);
    QAction *close = makeAction(this, tr("Close"), "closeFind", u"close"_s);
    QList<QWidget *> tools{m_count};
    for (QAction *action : {m_matchCase, m_wholeWords, m_regex, previous, next, close})
        tools << makeToolButton(action);
    QPushButton *replaceOne = makeButton(tr("Replace"), "replaceOne");
    QPushButton *replaceEvery = makeButton(tr("Replace All"), "replaceAll");
    m_replaceRow = {m_replacement, replaceOne, replaceEvery};

    auto *grid = new QGridLayout(this);
    grid->setContentsMargins(12, 6, 8, 6);
    grid->setSpacing(6);
    grid->addWidget(m_needle, 0, 0);
    grid->addLayout(makeRow(tools, 0), 0, 1);
    grid->addWidget(m_replacement, 1, 0);
    grid->addLayout(makeRow({replaceOne, replaceEvery, nullptr}, 6), 1, 1);
    grid->setColumnStretch(0, 1);
    setTabOrder(m_needle, m_replacement);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    hide();

    const auto searchFromHere = [this] {
        search();
        selectMatch(firstMatchFrom(m_editor->textCursor().selectionStart()));
    };
    connect(m_needle, &QLineEdit::textEdited, this, searchFromHere);
    for (QAction *option : {m_matchCase, m_wholeWords, m_regex}) {
        option->setCheckable(true);
        connect(option, &QAction::toggled, this, searchFromHere);
    }
    connect(previous, &QAction::triggered, this, &FindBar::findPrevious);
    connect(next, &QAction::triggered, this, &FindBar::findNext);
    connect(close, &QAction::triggered, this, &FindBar::dismiss);
    connect(replaceOne, &QPushButton::clicked, this, &FindBar::replaceSelected);
    connect(replaceEvery, &QPushButton::clicked, this, &FindBar::replaceAll);

    m_stale.setSingleShot(true);
    m_stale.setInterval(std::chrono::milliseconds(150));
    connect(&m_stale, &QTimer::timeout, this, &FindBar::search);
    connect(document, &FileDocument::textChanged, this, [this] {
        if (!isHidden())
            m_stale.start();
    });
    connect(editor, &CodeEdit::visibleRangeChanged, this, &FindBar::showMatches, Qt::QueuedConnection);
    connect(editor, &CodeEdit::selectionChanged, this, &FindBar::showMatches);
    connect(&Theme::instance(), &Theme::changed, this, &FindBar::showMatches);
}

void FindBar::open(bool replacing) {
    const QString selected = m_editor->textCursor().selectedText();
    if (!selected.isEmpty() && !selected.contains(QChar::ParagraphSeparator) && (isHidden() || selectedMatch() < 0))
        m_needle->setText(m_regex->isChecked() ? QRegularExpression::escape(selected) : selected);
    for (QWidget *widget : std::as_const(m_replaceRow))
        widget->setVisible(replacing);
    show();
    m_needle->setFocus();
    m_needle->selectAll();
    search();
}

void FindBar::dismiss() {
    hide();
    m_editor->setLayer(CodeEdit::Layer::Matches, {});
    m_editor->setFocus();
}

QRegularExpression FindBar::pattern() const {
    QString text = m_regex->isChecked() ? m_needle->text() : QRegularExpression::escape(m_needle->text());
    if (m_wholeWords->isChecked())
        text = u"(?<!\\w)(?:%1)(?!\\w)"_s.arg(text);
    QRegularExpression::PatternOptions options(QRegularExpression::MultilineOption |
                                               QRegularExpression::UseUnicodePropertiesOption);
    return QRegularExpression(text,
                              options.setFlag(QRegularExpression::CaseInsensitiveOption, !m_matchCase->isChecked()));
}

void FindBar::search() {
    m_stale.stop();
    m_matches.clear();
    const QString text = m_document->text();
    const QString needle = m_needle->text();
    const QRegularExpression expression = pattern();
    m_count->setToolTip(expression.isValid() ? QString() : plainToolTip(expression.errorString()));
    if (needle.isEmpty() || !expression.isValid()) {
        showMatches();
        return;
    }
    if (m_regex->isChecked() || m_wholeWords->isChecked()) {
        for (const QRegularExpressionMatch &match : expression.globalMatch(text)) {
            if (match.capturedLength() > 0)
                m_matches.append({int(match.capturedStart()), int(match.capturedEnd())});
        }
    } else { // many times quicker, for a first letter that is everywhere
        const Qt::CaseSensitivity sensitivity = m_matchCase->isChecked() ? Qt::CaseSensitive : Qt::CaseInsensitive;
        for (qsizetype at = 0; (at = text.indexOf(needle, at, sensitivity)) >= 0; at += needle.size())
            m_matches.append({int(at), int(at + needle.size())});
    }
    showMatches();
}

void FindBar::catchUp() {
    if (m_stale.isActive() || isHidden())
        search();
}

qsizetype FindBar::firstMatchFrom(int offset) const {
    return std::ranges::lower_bound(m_matches, offset, {}, &TextSpan::begin) - m_matches.begin();
}

qsizetype FindBar::selectedMatch() const {
    const QTextCursor cursor = m_editor->textCursor();
    const qsizetype index = firstMatchFrom(cursor.selectionStart());
    const bool matches =
        index < m_matches.size() && m_matches[index] == TextSpan{cursor.selectionStart(), cursor.selectionEnd()};
    return matches ? index : -1;
}

void FindBar::selectMatch(qsizetype index) {
    if (m_matches.isEmpty())
        return;
    const TextSpan match = m_matches[(index + m_matches.size()) % m_matches.size()];
    const auto [first, last] = m_editor->visibleRange();
    QTextCursor cursor = m_editor->textCursor();
    cursor.setPosition(match.begin);
    cursor.setPosition(match.end, QTextCursor::KeepAnchor);
    m_editor->setTextCursor(cursor);
    if (match.begin < first || match.end > last)
        m_editor->centerCursor();
}

void FindBar::findNext() {
    if (m_needle->text().isEmpty())
        open(false);
    catchUp();
    selectMatch(firstMatchFrom(m_editor->textCursor().selectionEnd()));
}

void FindBar::findPrevious() {
    catchUp();
    selectMatch(firstMatchFrom(m_editor->textCursor().selectionStart()) - 1);
}

void FindBar::showMatches() {
    if (isHidden() || m_stale.isActive())
        return;
    constexpr qsizetype mostMarks = 400;
    const auto [first, last] = m_editor->visibleRange();
    QList<QTextEdit::ExtraSelection> marks;
    for (qsizetype i = firstMatchFrom(first);
         i < m_matches.size() && m_matches[i].end <= last && marks.size() < mostMarks; ++i) {
        QTextEdit::ExtraSelection mark{QTextCursor(m_editor->document()), {}};
        mark.cursor.setPosition(m_matches[i].begin);
        mark.cursor.setPosition(m_matches[i].end, QTextCursor::KeepAnchor);
        mark.format.setBackground(themeColor(Color::Match));
        marks << mark;
    }
    m_editor->setLayer(CodeEdit::Layer::Matches, marks);

    const QString total = QLocale().toString(m_matches.size());
    const qsizetype current = selectedMatch();
    if (m_needle->text().isEmpty())
        m_count->clear();
    else if (m_matches.isEmpty())
        m_count->setText(pattern().isValid() ? tr("No match") : tr("Invalid"));
    else
        m_count->setText(current < 0 ? total : tr("%1 of %2").arg(QLocale().toString(current + 1), total));
    setStyleProperty(m_count, "kind", m_matches.isEmpty() ? "danger" : "muted");
}

/// In a regular expression's replacement, `$1` stands for a group and `$$` for a dollar sign.
QString FindBar::replacementFor(const TextSpan &match, const QRegularExpression &expression) const {
    const QString written = m_replacement->text();
    if (!m_regex->isChecked() || !written.contains(u'$'))
        return written;
    const QRegularExpressionMatch groups = expression.match(
        m_document->text(), match.begin, QRegularExpression::NormalMatch,
        QRegularExpression::AnchorAtOffsetMatchOption | QRegularExpression::DontCheckSubjectStringMatchOption);
    QString text;
    for (qsizetype i = 0; i < written.size(); ++i) {
        const QChar next = written[i] == u'$' && i + 1 < written.size() ? written[i + 1] : QChar();
        text += next.isDigit() ? groups.captured(next.digitValue()) : written[i];
        i += next.isDigit() || next == u'$' ? 1 : 0;
    }
    return text;
}

void FindBar::replaceSelected() {
    catchUp();
    if (const qsizetype index = selectedMatch(); index >= 0)
        m_editor->insertPlainText(replacementFor(m_matches[index], pattern()));
    findNext();
}

void FindBar::replaceAll() {
    catchUp();
    const QRegularExpression expression = pattern();
    edit::Edits edits;
    for (const TextSpan &match : std::as_const(m_matches))
        edits.append({match.begin, match.end, replacementFor(match, expression)});
    m_document->applyEdits(edits);
    search();
    m_count->setText(tr("%1 replaced").arg(QLocale().toString(edits.size())));
    setStyleProperty(m_count, "kind", "muted");
}

void FindBar::keyPressEvent(QKeyEvent *event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (enter && focusWidget() == m_replacement)
        replaceSelected();
    else if (enter && event->modifiers().testFlag(Qt::ShiftModifier))
        findPrevious();
    else if (enter)
        findNext();
    else
        QFrame::keyPressEvent(event);
}

} // namespace mortise::ui
