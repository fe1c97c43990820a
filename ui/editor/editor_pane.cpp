#include "ui/editor/editor_pane.h"

#include "core/base/tr.h"
#include "ui/editor/file_notices.h"
#include "ui/editor/find_bar.h"
#include "ui/editor/line_edits.h"
#include "ui/editor/outline_button.h"
#include "ui/editor/problems_list.h"
#include "ui/editor/schema_edit.h"
#include "ui/editor/schema_index.h"
#include "ui/widgets/action_list.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QSplitter>

namespace mortise::ui {

EditorPane::EditorPane(SchemaDocument *document, QWidget *parent)
    : QWidget(parent), m_document(document), m_index(new SchemaIndex(document, this)),
      m_editor(new SchemaEdit(document, m_index)), m_findBar(new FindBar(document, m_editor)),
      m_outline(new OutlineButton(m_editor, m_index)), m_problems(new ProblemsList(document)),
      m_awaitsFirstRead(!document->read()) {
    setObjectName(u"editorPane"_s);
    setFocusProxy(m_editor);
    makeEditActions();
    makeViewActions();

    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_editor);
    splitter->addWidget(m_problems);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({500, 110});
    m_problems->hide();
    QBoxLayout *column = makeColumn({makeToolBar(), new FileNotices(document), m_findBar, splitter});
    column->setStretchFactor(splitter, 1);
    setLayout(column);

    m_editor->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_editor, &QWidget::customContextMenuRequested, this, &EditorPane::showContextMenu);
    connect(m_editor, &QPlainTextEdit::cursorPositionChanged, this, [this] {
        if (m_editor->hasFocus())
            emit cursorMoved(m_editor->textCursor().position());
    });
    connect(m_problems, &ProblemsList::problemChosen, this, [this](const SourceRange &range) {
        reveal(range);
        m_editor->setFocus();
    });
    // The list opens by itself only for a file that comes with errors; while typing, that would make the text jump.
    connect(document, &SchemaDocument::opened, this, [this] { m_awaitsFirstRead = true; });
    connect(document, &SchemaDocument::readChanged, this, [this](const SchemaDocument::Read &read) {
        if (std::exchange(m_awaitsFirstRead, false) && !read->schema)
            m_showProblems->setChecked(true);
    });
}

QWidget *EditorPane::makeToolBar() {
    QLabel *position = makeLabel({}, "muted");
    position->setObjectName(u"cursorPosition"_s);
    const auto showPosition = [this, position] {
        const QTextCursor cursor = m_editor->textCursor();
        position->setText(tr("Ln %1, Col %2").arg(cursor.blockNumber() + 1).arg(cursor.positionInBlock() + 1));
    };
    connect(m_editor, &QPlainTextEdit::cursorPositionChanged, position, showPosition);
    showPosition();

    auto *problems = new QToolButton;
    problems->setObjectName(u"problemCount"_s);
    problems->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    problems->setToolTip(m_showProblems->toolTip());
    problems->setCheckable(true);
    const auto showSummary = [this, problems] {
        const Entry &summary = m_problems->summary();
        problems->setText(u' ' + summary.text);
        problems->setAccessibleName(summary.text);
        problems->setIcon(themeIcon(summary.icon, summary.tint));
    };
    connect(m_problems, &ProblemsList::summaryChanged, problems, showSummary);
    connect(problems, &QToolButton::toggled, m_showProblems, &QAction::setChecked);
    connect(m_showProblems, &QAction::toggled, problems, &QToolButton::setChecked);
    showSummary();

    QFrame *bar = makeBar({m_outline, nullptr, position, problems});
    bar->layout()->setContentsMargins(6, 6, 6, 6);
    return bar;
}

void EditorPane::makeEditActions() {
    QTextDocument *text = m_document->textDocument();
    ActionList anywhere(this, [] {});
    QAction *undo = anywhere.add(tr("&Undo"), "undo", u"undo"_s, QKeySequence::Undo, [this] { m_editor->undo(); });
    QAction *redo = anywhere.add(tr("&Redo"), "redo", u"redo"_s, QKeySequence::Redo, [this] { m_editor->redo(); });
    redo->setShortcuts(QKeySequence::Redo);
    for (QAction *action : {undo, redo})
        action->setShortcutContext(Qt::WindowShortcut);
    undo->setEnabled(text->isUndoAvailable());
    redo->setEnabled(text->isRedoAvailable());
    connect(text, &QTextDocument::undoAvailable, undo, &QAction::setEnabled);
    connect(text, &QTextDocument::redoAvailable, redo, &QAction::setEnabled);

    const auto onFocusWidget = [](const char *slot) {
        return [slot] {
            QWidget *focus = QApplication::focusWidget();
            if (focus && focus->metaObject()->indexOfSlot(QByteArray(QByteArray(slot) + "()").constData()) >= 0)
                QMetaObject::invokeMethod(focus, slot);
        };
    };
    anywhere.addSeparator();
    anywhere.add(tr("Cu&t"), "cut", {}, QKeySequence::Cut, onFocusWidget("cut"));
    anywhere.add(tr("&Copy"), "copy", u"copy"_s, QKeySequence::Copy, onFocusWidget("copy"));
    anywhere.add(tr("&Paste"), "paste", {}, QKeySequence::Paste, onFocusWidget("paste"));
    anywhere.add(tr("Select &All"), "selectAll", {}, QKeySequence::SelectAll, onFocusWidget("selectAll"));
    anywhere.addSeparator();

    ActionList here(this, [this] { bringOnScreen(); });
    here.add(tr("&Find…"), "find", u"search"_s, QKeySequence::Find, [this] { m_findBar->open(false); });
    here.add(tr("Find and R&eplace…"), "replace", {}, Qt::CTRL | Qt::Key_H, [this] { m_findBar->open(true); });
    here.add(tr("Find &Next"), "findNext", {}, Qt::Key_F3, [this] { m_findBar->findNext(); });
    here.add(tr("Find Pre&vious"), "findPrevious", {}, Qt::SHIFT | Qt::Key_F3, [this] { m_findBar->findPrevious(); });
    here.addSeparator();
    here.add(tr("Toggle Co&mment"), "toggleComment", {}, Qt::CTRL | Qt::Key_Slash,
             [this] { toggleLineComments(m_editor->textCursor()); });
    here.add(tr("C&omplete"), "complete", {}, Qt::CTRL | Qt::Key_Space, [this] { m_editor->complete(); });
    here.add(tr("&Quick Fix…"), "quickFix", u"wand"_s, Qt::ALT | Qt::Key_Return, [this] { offerQuickFixes(); });
    m_editActions = anywhere.actions() + here.actions();
}

void EditorPane::makeViewActions() {
    ActionList list(this, [this] { bringOnScreen(); });
    QAction *outline = list.add(tr("&Go to Model or Field…"), "goToSymbol", u"outline"_s,
                                Qt::CTRL | Qt::SHIFT | Qt::Key_O, [this] { m_outline->showOutline(); });
    outline->setShortcutContext(Qt::WindowShortcut);
    m_outline->setToolTip(outline->toolTip());
    list.add(tr("Go to &Line…"), "goToLine", {}, Qt::CTRL | Qt::Key_L, [this] { m_outline->showOutline(u":"_s); });
    list.add(tr("Go to Declaration"), "goToDeclaration", {}, Qt::Key_F12, [this] { m_editor->goToDeclaration(); });
    list.add(tr("Explain at Cursor"), "explain", u"info"_s, Qt::CTRL | Qt::Key_I,
             [this] { m_editor->explainAtCursor(); });
    list.addSeparator();
    list.add(tr("Next Problem"), "nextProblem", {}, Qt::Key_F8, [this] { m_editor->goToNextProblem(); });
    m_showProblems = list.add(tr("&Problems"), "showProblems", {}, Qt::CTRL | Qt::SHIFT | Qt::Key_M, [this] {
        if (m_showProblems->isChecked()) {
            m_problems->setFocus();
            m_problems->setCurrentRow(0);
        } else {
            m_editor->setFocus();
        }
    });
    m_showProblems->setCheckable(true);
    connect(m_showProblems, &QAction::toggled, m_problems, &QWidget::setVisible);
    list.addSeparator();
    list.add(tr("Larger Text"), "largerText", {}, QKeySequence::ZoomIn, [this] { zoom(1); })
        ->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal});
    list.add(tr("Smaller Text"), "smallerText", {}, QKeySequence::ZoomOut, [this] { zoom(-1); });
    list.add(tr("Normal Text Size"), "normalText", {}, Qt::CTRL | Qt::Key_0, [this] { zoom(0); });
    m_viewActions = list.actions();
}

void EditorPane::bringOnScreen() {
    if (!isVisible())
        emit showRequested();
    if (!isAncestorOf(QApplication::focusWidget()))
        m_editor->setFocus();
}

void EditorPane::zoom(int steps) {
    QFont font = Theme::instance().monospaceFont();
    if (steps != 0)
        font.setPointSizeF(std::clamp(m_editor->font().pointSizeF() + steps, 6.0, 32.0));
    m_editor->setFont(font);
}

void EditorPane::addQuickFixes(QMenu *menu) {
    for (const QuickFix &fix : m_editor->fixesAtCursor()) {
        QAction *action = menu->addAction(themeIcon(u"wand"_s, Color::Accent), withoutMnemonics(fix.title));
        connect(action, &QAction::triggered, this, [this, fix] { m_document->applyEdits(fix.edits); });
    }
    connect(m_document, &SchemaDocument::textChanged, menu, &QWidget::close); // the fixes no longer fit
    menu->setAttribute(Qt::WA_DeleteOnClose);
}

void EditorPane::offerQuickFixes() {
    auto *menu = new QMenu(this);
    menu->setObjectName(u"quickFixes"_s);
    addQuickFixes(menu);
    if (menu->isEmpty())
        menu->addAction(tr("No quick fix for this line"))->setEnabled(false);
    menu->popup(m_editor->viewport()->mapToGlobal(m_editor->cursorRect().bottomLeft()));
    menu->setActiveAction(menu->actions().constFirst());
}

void EditorPane::showContextMenu(const QPoint &position) {
    if (!m_editor->textCursor().hasSelection() && m_editor->viewport()->underMouse())
        m_editor->setTextCursor(m_editor->cursorForPosition(position));
    auto *menu = new QMenu(this);
    addQuickFixes(menu);
    menu->addSeparator();
    menu->addActions(m_editActions);
    menu->popup(m_editor->viewport()->mapToGlobal(position));
}

void EditorPane::reveal(const SourceRange &range) {
    if (!range.isValid() || range.file != m_document->path())
        return;
    m_editor->markRange(range.begin, range.end);
}

void EditorPane::setDialect(const Dialect *dialect) {
    m_editor->setDialect(dialect);
}

QPlainTextEdit *EditorPane::textEdit() const {
    return m_editor;
}

} // namespace mortise::ui
