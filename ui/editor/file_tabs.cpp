#include "ui/editor/file_tabs.h"

#include "core/base/tr.h"
#include "ui/editor/file_notices.h"
#include "ui/editor/find_bar.h"
#include "ui/editor/linked_files.h"
#include "ui/editor/source_edit.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"

#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QPointer>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace mortise::ui {

FileTabs::FileTabs(SchemaDocument *schema, SourceEdit *schemaEditor)
    : m_schema(schema), m_tabs(new QTabBar), m_notices(makeColumn({})), m_stack(new QStackedWidget) {
    m_tabs->setObjectName(u"fileTabs"_s);
    m_tabs->setAccessibleName(tr("Open files"));
    m_tabs->setExpanding(false);
    m_tabs->setElideMode(Qt::ElideMiddle);
    m_tabs->setFocusPolicy(Qt::NoFocus);
    QFrame *bar = makeBar({m_tabs, nullptr});
    bar->layout()->setContentsMargins(6, 0, 6, 0);
    QBoxLayout *column = makeColumn({bar, m_stack});
    column->insertLayout(1, m_notices);
    column->setStretchFactor(m_stack, 1);
    setLayout(column);
    addPage(schema, schemaEditor);
    setFocusProxy(schemaEditor);

    connect(m_tabs, &QTabBar::currentChanged, this, [this](int position) {
        m_stack->setCurrentIndex(position);
        setFocusProxy(current().editor);
        emit placeChanged();
        emit undoChanged();
    });
    connect(m_tabs, &QTabBar::tabBarClicked, this, [this] { setFocus(); });
    connect(&schema->linkedFiles(), &LinkedFiles::documentOpened, this, [this](FileDocument *file) {
        const bool isSql = m_schema->linkedFiles().isIncluded(file->path());
        addPage(file,
                new SourceEdit(file, m_schema, isSql ? Highlighter::Language::Sql : Highlighter::Language::Schema));
    });
    connect(&schema->linkedFiles(), &LinkedFiles::documentClosed, this, &FileTabs::removePage);
    connect(schema, &SchemaDocument::unsavedFilesChanged, this, &FileTabs::showTitles);
}

const FileTabs::Page &FileTabs::current() const {
    return m_pages[m_stack->currentIndex()];
}

void FileTabs::addPage(FileDocument *file, SourceEdit *editor) {
    const Page page{file, editor, new FindBar(file, editor), new FileNotices(file)};
    auto *widget = new QWidget;
    widget->setLayout(makeColumn({page.findBar, editor}));
    m_pages << page;
    m_notices->addWidget(page.notices);
    m_stack->addWidget(widget);
    const int position = m_tabs->addTab({});
    if (file != m_schema) {
        editor->setFont(m_pages.constFirst().editor->font());
        QToolButton *close = makeToolButton(makeAction(widget, tr("Close File"), "closeTab", u"close"_s));
        close->setIconSize({12, 12});
        connect(close, &QToolButton::clicked, this, [this, file] { requestClose(file); });
        m_tabs->setTabButton(position, QTabBar::RightSide, close);
    }
    editor->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(editor, &QWidget::customContextMenuRequested, this, &FileTabs::menuRequested);
    connect(editor, &QPlainTextEdit::cursorPositionChanged, this, &FileTabs::placeChanged);
    connect(editor, &QPlainTextEdit::undoAvailable, this, &FileTabs::undoChanged);
    connect(editor, &QPlainTextEdit::redoAvailable, this, &FileTabs::undoChanged);
    showTitles();
}

void FileTabs::removePage(const FileDocument *file) {
    const int position = int(std::ranges::find(std::as_const(m_pages), file, &Page::file) - m_pages.cbegin());
    const bool hadFocus = m_pages.at(position).editor->hasFocus();
    if (position == m_tabs->currentIndex())
        m_tabs->setCurrentIndex(0);
    if (hadFocus)
        setFocus();
    QWidget *widget = m_stack->widget(position);
    m_stack->removeWidget(widget);
    const Page page = m_pages.takeAt(position);
    m_tabs->removeTab(position);
    // Later, since one of their own actions may have led here; but before the document, which they refer to.
    page.editor->disconnect(this);
    page.notices->hide();
    page.notices->deleteLater();
    widget->deleteLater();
    showTitles();
}

int FileTabs::positionOf(const QString &path) const {
    const auto found = std::ranges::find_if(m_pages, [&](const Page &page) { return page.file->path() == path; });
    return found == m_pages.end() ? -1 : int(found - m_pages.begin());
}

SourceEdit *FileTabs::showFile(const QString &path) {
    try {
        if (m_schema->linkedFiles().paths().contains(path))
            m_schema->linkedFiles().open(path);
    } catch (const Error &error) {
        showError(this, tr("The file cannot be opened"), error);
    }
    const int position = positionOf(path);
    if (position < 0)
        return nullptr;
    m_tabs->setCurrentIndex(position);
    m_stack->currentWidget()->layout()->activate(); // so that a new editor scrolls by its true size
    return current().editor;
}

void FileTabs::closeCurrent() {
    if (current().file != m_schema)
        requestClose(current().file);
}

void FileTabs::requestClose(FileDocument *file) {
    const auto close = [this, file] {
        if (m_schema->linkedFiles().documents().contains(file))
            m_schema->linkedFiles().close(file);
    };
    if (!file->isModified()) {
        close();
        return;
    }
    confirm(this,
            {.title = tr("Save your edits?"),
             .text = tr("%1 has edits that are not saved.").arg(QFileInfo(file->path()).fileName()),
             .acceptText = tr("Save"),
             .alternativeText = tr("Discard"),
             .alternative = close},
            [this, close, open = QPointer(file)] {
                try {
                    if (open)
                        open->save();
                    close();
                } catch (const Error &error) {
                    showError(this, tr("The file was not saved"), error);
                }
            });
}

void FileTabs::showTitles() {
    m_tabs->parentWidget()->setVisible(m_pages.size() > 1);
    for (int position = 0; position < m_pages.size(); ++position) {
        const FileDocument *file = m_pages.at(position).file;
        const QString name = withoutMnemonics(QFileInfo(file->path()).fileName());
        m_tabs->setTabText(position, file->isModified() ? name + u" •"_s : name);
        m_tabs->setTabToolTip(position, plainToolTip(QDir::toNativeSeparators(file->path())));
    }
}

} // namespace mortise::ui
