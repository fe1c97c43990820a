#include "ui/editor/editor_pane.h"

#include "core/base/tr.h"
#include "ui/editor/file_tabs.h"
#include "ui/editor/find_bar.h"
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
      m_schemaEdit(new SchemaEdit(document, m_index)), m_tabs(new FileTabs(document, m_schemaEdit)),
      m_outline(new OutlineButton(document, m_tabs, m_index)), m_problems(new ProblemsList(document)),
      m_awaitsFirstRead(!document->read()) {
    setObjectName(u"editorPane"_s);
    setFocusProxy(m_tabs);
    makeEditActions();
    makeViewActions();

    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_tabs);
    splitter->addWidget(m_problems);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({500, 110});
    m_problems->hide();
    QBoxLayout *column = makeColumn({makeToolBar(), splitter});
    column->setStretchFactor(splitter, 1);
    setLayout(column);

    connect(m_tabs, &FileTabs::menuRequested, this, &EditorPane::showContextMenu);
    connect(m_schemaEdit, &SchemaEdit::filesRequested, m_outline, &OutlineButton::offerFiles);
    connect(m_schemaEdit, &QPlainTextEdit::cursorPositionChanged, this, [this] {
        if (m_schemaEdit->hasFocus())
            emit cursorMoved(m_schemaEdit->textCursor().position());
    });
    connect(m_problems, &ProblemsList::problemChosen, this, [this](const SourceRange &range) {
        reveal(range);
        editor()->setFocus();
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
        const QTextCursor cursor = editor()->textCursor();
        position->setText(tr("Ln %1, Col %2").arg(cursor.blockNumber() + 1).arg(cursor.positionInBlock() + 1));
    };
    connect(m_tabs, &FileTabs::placeChanged, position, showPosition);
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
    ActionList anywhere(this, [] {});
    QAction *undo = anywhere.add(tr("&Undo"), "undo", u"undo"_s, QKeySequence::Undo, [this] { undoTarget()->undo(); });
    QAction *redo = anywhere.add(tr("&Redo"), "redo", u"redo"_s, QKeySequence::Redo, [this] { undoTarget()->redo(); });
    redo->setShortcuts(QKeySequence::Redo);
    for (QAction *action : {undo, redo})
        action->setShortcutContext(Qt::WindowShortcut);
    const auto showUndo = [this, undo, redo] {
        undo->setEnabled(undoTarget()->document()->isUndoAvailable());
        redo->setEnabled(undoTarget()->document()->isRedoAvailable());
    };
    connect(m_tabs, &FileTabs::undoChanged, this, showUndo);
    connect(this, &EditorPane::visibilityChanged, this, showUndo);
    showUndo();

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
    here.add(tr("&Find…"), "find", u"search"_s, QKeySequence::Find, [this] { m_tabs->current().findBar->open(false); });
    here.add(tr("Find and R&eplace…"), "replace", {}, Qt::CTRL | Qt::Key_H,
             [this] { m_tabs->current().findBar->open(true); });
    here.add(tr("Find &Next"), "findNext", {}, Qt::Key_F3, [this] { m_tabs->current().findBar->findNext(); });
    here.add(tr("Find Pre&vious"), "findPrevious", {}, Qt::SHIFT | Qt::Key_F3,
             [this] { m_tabs->current().findBar->findPrevious(); });
    here.addSeparator();
    here.add(tr("Toggle Co&mment"), "toggleComment", {}, Qt::CTRL | Qt::Key_Slash,
             [this] { editor()->toggleComments(); });
    here.add(tr("C&omplete"), "complete", {}, Qt::CTRL | Qt::Key_Space, [this] { editor()->complete(); });
    here.add(tr("&Quick Fix…"), "quickFix", u"wand"_s, Qt::ALT | Qt::Key_Return, [this] { offerQuickFixes(); });
    m_editActions = anywhere.actions() + here.actions();
}

void EditorPane::makeViewActions() {
    ActionList list(this, [this] { bringOnScreen(); });
    QAction *outline = list.add(tr("&Go to Model, Field or Object…"), "goToSymbol", u"outline"_s,
                                Qt::CTRL | Qt::SHIFT | Qt::Key_O, [this] { m_outline->showOutline(); });
    outline->setShortcutContext(Qt::WindowShortcut);
    m_outline->setToolTip(outline->toolTip());
    list.add(tr("Go to &Line…"), "goToLine", {}, Qt::CTRL | Qt::Key_L, [this] { m_outline->showOutline(u":"_s); });
    list.add(tr("Go to Declaration"), "goToDeclaration", {}, Qt::Key_F12, [this] { goToDeclaration(); });
    list.add(tr("Close Included File"), "closeFile", {}, Qt::CTRL | Qt::Key_W, [this] { m_tabs->closeCurrent(); });
    list.add(tr("Explain at Cursor"), "explain", u"info"_s, Qt::CTRL | Qt::Key_I,
             [this] { editor()->explainAtCursor(); });
    list.addSeparator();
    list.add(tr("Next Problem"), "nextProblem", {}, Qt::Key_F8, [this] { goToNextProblem(); });
    m_showProblems = list.add(tr("&Problems"), "showProblems", {}, Qt::CTRL | Qt::SHIFT | Qt::Key_M, [this] {
        if (m_showProblems->isChecked()) {
            m_problems->setFocus();
            m_problems->setCurrentRow(0);
        } else {
            editor()->setFocus();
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
        editor()->setFocus();
}

void EditorPane::zoom(int steps) {
    QFont font = Theme::instance().monospaceFont();
    if (steps != 0)
        font.setPointSizeF(std::clamp(editor()->font().pointSizeF() + steps, 6.0, 32.0));
    for (SourceEdit *each : m_tabs->findChildren<SourceEdit *>())
        each->setFont(font);
}

void EditorPane::addQuickFixes(QMenu *menu) {
    for (const QuickFix &fix : editor()->fixesAtCursor()) {
        QAction *action = menu->addAction(themeIcon(u"wand"_s, Color::Accent), withoutMnemonics(fix.title));
        connect(action, &QAction::triggered, this,
                [file = m_tabs->current().file, fix] { file->applyEdits(fix.edits); });
    }
    connect(m_document, &SchemaDocument::inputChanged, menu, &QWidget::close); // the fixes no longer fit
    menu->setAttribute(Qt::WA_DeleteOnClose);
}

void EditorPane::offerQuickFixes() {
    auto *menu = new QMenu(this);
    menu->setObjectName(u"quickFixes"_s);
    addQuickFixes(menu);
    if (menu->isEmpty())
        menu->addAction(tr("No quick fix for this line"))->setEnabled(false);
    menu->popup(editor()->viewport()->mapToGlobal(editor()->cursorRect().bottomLeft()));
    menu->setActiveAction(menu->actions().constFirst());
}

void EditorPane::showContextMenu(const QPoint &position) {
    if (!editor()->textCursor().hasSelection() && editor()->viewport()->underMouse())
        editor()->setTextCursor(editor()->cursorForPosition(position));
    auto *menu = new QMenu(this);
    addQuickFixes(menu);
    if (editor() == m_schemaEdit && !m_schemaEdit->filesAtCursor().isEmpty())
        menu->addAction(themeIcon(u"file"_s), tr("Open Included File"), this, &EditorPane::goToDeclaration);
    menu->addSeparator();
    menu->addActions(m_editActions);
    menu->popup(editor()->viewport()->mapToGlobal(position));
}

void EditorPane::reveal(const SourceRange &range) {
    if (SourceEdit *shown = range.isValid() ? m_tabs->showFile(range.file) : nullptr)
        shown->markRange(range.begin, range.end);
}

void EditorPane::goToDeclaration() {
    if (editor() == m_schemaEdit)
        m_schemaEdit->goToDeclaration();
}

void EditorPane::goToNextProblem() {
    const SchemaDocument::Read read = m_document->read();
    if (editor()->goToNextProblem() || !read || read->diagnostics.isEmpty())
        return;
    if (SourceEdit *shown = m_tabs->showFile(read->diagnostics.first().range.file)) {
        shown->setFocus();
        shown->goToNextProblem();
    }
}

SourceEdit *EditorPane::editor() const {
    return m_tabs->current().editor;
}

/// On another page it is the diagram's edits that are undone.
SourceEdit *EditorPane::undoTarget() const {
    return isVisible() ? editor() : m_schemaEdit;
}

bool EditorPane::event(QEvent *event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        emit visibilityChanged();
    return QWidget::event(event);
}

void EditorPane::setDialect(const Dialect *dialect) {
    m_schemaEdit->setDialect(dialect);
}

QPlainTextEdit *EditorPane::textEdit() const {
    return editor();
}

} // namespace mortise::ui
