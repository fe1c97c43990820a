#include "ui/diagram/diagram_page.h"

#include "core/base/tr.h"
#include "ui/diagram/canvas/diagram_view.h"
#include "ui/diagram/canvas/legend.h"
#include "ui/diagram/canvas/picture_export.h"
#include "ui/diagram/inspector/inspector.h"
#include "ui/diagram/picture_source.h"
#include "ui/widgets/action_list.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/entry_list.h"
#include "ui/widgets/locator.h"
#include "ui/widgets/notices.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QMenu>
#include <QPointer>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>

namespace mortise::ui {

using namespace diagram;

DiagramPage::DiagramPage(SchemaDocument *document, QWidget *parent)
    : QWidget(parent), m_document(document), m_source(new PictureSource(document, this)),
      m_designer(new Designer(document, this)), m_view(new DiagramView), m_legend(new Legend),
      m_errors(new Banner("diagramErrors")), m_outcome(new Banner("diagramOutcome")), m_emptyState(new EmptyState),
      m_summary(makeLabel({}, "muted")) {
    setObjectName(u"diagramPage"_s);
    setFocusProxy(m_view);
    makeActions();

    auto *splitter = new QSplitter;
    splitter->setObjectName(u"diagramSplitter"_s);
    splitter->addWidget(makeCanvas());
    m_inspector = new Inspector(m_designer, {action("showSource"), action("removeSelection")});
    splitter->addWidget(m_inspector);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({900, 290});
    setLayout(makeColumn({splitter}));
    connectParts();
    showState();
}

QAction *DiagramPage::action(const char *name) const {
    return findChild<QAction *>(QLatin1StringView(name), Qt::FindDirectChildrenOnly);
}

void DiagramPage::makeActions() {
    ActionList list(this, [this] {
        m_document->commitPendingEdit();
        if (!isVisible())
            emit showRequested();
    });
    const auto zoomBy = [this](qreal factor) { return [this, factor] { m_view->setZoom(m_view->zoom() * factor); }; };
    const auto exporter = [this](const QString &suffix, const QString &filter) {
        return [this, suffix, filter] { exportAs(suffix, filter); };
    };
    list.add(tr("Add &Table…"), "addTable", u"plus"_s, Qt::CTRL | Qt::Key_T, [this] { m_designer->askForTable(); });
    list.add(tr("Add &Field…"), "addField", u"plus"_s, Qt::CTRL | Qt::SHIFT | Qt::Key_T,
             [this] { m_designer->askForField(m_view->selection().table); });
    list.add(tr("&Rename"), "renameSelection", u"edit"_s, Qt::Key_F2, [this] { editName(); });
    QAction *remove = list.add(tr("Re&move from Schema"), "removeSelection", u"trash"_s, QKeySequence::Delete,
                               [this] { m_designer->remove(Selection(m_view->selection())); });
    removeAction(remove); // Delete removes only while the canvas has the focus
    remove->setShortcutContext(Qt::WidgetShortcut);
    m_view->addAction(remove);
    list.add(tr("Show in &Editor"), "showSource", u"code"_s, Qt::Key_F12, [this] { showSource(); });
    list.addSeparator();
    list.add(tr("F&ind Table or Column…"), "findTable", u"search"_s, QKeySequence::Find, [this] { findTable(); })
        ->setIconText(tr("Find"));
    QAction *neighbours = list.add(tr("Only &Neighbours"), "showNeighbours", u"neighbours"_s, Qt::CTRL | Qt::Key_G,
                                   [this] { showNeighbours(m_source->centre().name.isEmpty()); });
    neighbours->setCheckable(true);
    QAction *views = list.add(tr("Show &Views"), "showViews", u"view"_s, {}, [] {});
    views->setCheckable(true);
    views->setChecked(true);
    connect(views, &QAction::toggled, m_source, &PictureSource::setViewsShown);
    list.add(tr("&Arrange…"), "arrange", u"arrange"_s, {}, [this] { arrange(); });
    list.addSeparator();
    list.add(tr("Zoom In"), "zoomIn", u"zoom-in"_s, QKeySequence::ZoomIn, zoomBy(1.25))
        ->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal});
    list.add(tr("Zoom Out"), "zoomOut", u"zoom-out"_s, QKeySequence::ZoomOut, zoomBy(0.8));
    list.add(tr("Actual Size"), "actualSize", {}, {}, [this] { m_view->setZoom(1); });
    list.add(tr("Fit to Window"), "fitDiagram", u"fit"_s, Qt::CTRL | Qt::Key_0, [this] { m_view->fitAll(); });
    QAction *inspector = list.add(tr("Inspector"), "showInspector", u"inspector"_s, Qt::CTRL | Qt::Key_I, [] {});
    inspector->setCheckable(true);
    inspector->setChecked(true);
    list.addSeparator();
    list.add(tr("Export Diagram as &SVG…"), "exportSvg", {}, {}, exporter(u"svg"_s, tr("SVG pictures (*.svg)")));
    list.add(tr("Export Diagram as &PNG…"), "exportPng", {}, {}, exporter(u"png"_s, tr("PNG pictures (*.png)")));
    list.add(tr("Export Diagram as P&DF…"), "exportPdf", {}, {}, exporter(u"pdf"_s, tr("PDF documents (*.pdf)")));
    m_actions = list.actions();
}

QWidget *DiagramPage::makeToolBar() {
    const auto tool = [this](const char *name) { return makeToolButton(action(name)); };
    const auto labelled = [&](const char *name) {
        QToolButton *button = tool(name);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        return button;
    };
    m_findButton = labelled("findTable");
    QToolButton *zoom = tool("actualSize");
    zoom->setFixedWidth(fontMetrics().horizontalAdvance(u"300%"_s) + 22);
    const auto showZoom = [this, zoom] { zoom->setText(tr("%1%").arg(qRound(m_view->zoom() * 100))); };
    connect(m_view, &ZoomView::zoomChanged, zoom, showZoom);
    connect(action("actualSize"), &QAction::changed, zoom, showZoom, Qt::QueuedConnection);
    showZoom();

    QToolButton *exports = makeToolButton(makeAction(m_view, tr("Export Diagram"), "exportDiagram", u"export"_s));
    exports->setMenu(new QMenu(exports));
    exports->menu()->addActions({action("exportSvg"), action("exportPng"), action("exportPdf")});
    exports->setPopupMode(QToolButton::InstantPopup);
    return makeBar({makeButton(action("addTable")), makeButton(action("addField")), m_findButton,
                    labelled("showNeighbours"), nullptr, tool("zoomOut"), zoom, tool("zoomIn"), tool("fitDiagram"),
                    tool("arrange"), tool("showViews"), exports, tool("showInspector")});
}

QWidget *DiagramPage::makeCanvas() {
    QPushButton *showError = makeButton(tr("Show"), "showFirstError", "link");
    m_errors->addButton(showError);
    connect(showError, &QPushButton::clicked, this, [this] {
        const SchemaDocument::Read read = m_document->currentRead();
        const auto first = std::ranges::find(read->diagnostics, Diagnostic::Severity::Error, &Diagnostic::severity);
        if (first != read->diagnostics.end())
            emit sourceRequested(first->range);
    });
    QToolButton *dismiss = makeToolButton(makeAction(m_outcome, tr("Dismiss"), "dismissOutcome", u"close"_s));
    m_outcome->addButton(dismiss);
    connect(dismiss, &QToolButton::clicked, m_outcome, &QWidget::hide);

    m_summary->setObjectName(u"diagramSummary"_s);
    QLabel *hint = makeLabel(tr("Drag a field onto a table to make a foreign key"), "muted");
    hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    hint->setMinimumWidth(1);
    auto *canvas = new QWidget;
    QBoxLayout *column = makeColumn({makeToolBar(), m_errors, m_view, m_emptyState, m_outcome,
                                     makeBar({m_legend, m_summary, nullptr, hint}, "footer")});
    column->setStretchFactor(m_view, 1);
    column->setStretchFactor(m_emptyState, 1);
    canvas->setLayout(column);
    return canvas;
}

void DiagramPage::connectParts() {
    connect(m_source, &PictureSource::pictureChanged, this, &DiagramPage::showPicture);
    connect(m_source, &PictureSource::problemChanged, this, &DiagramPage::showState);
    connect(m_document, &SchemaDocument::readChanged, this, &DiagramPage::showState);
    connect(m_document, &SchemaDocument::textChanged, m_outcome, &QWidget::hide);
    connect(m_document, &SchemaDocument::opened, this, [this] {
        m_view->select({});
        m_designer->setPlan({});
    });

    connect(m_view, &DiagramView::selectionChanged, this, [this] {
        m_inspector->setSelection(m_view->selection());
        showState();
    });
    connect(m_view, &DiagramView::cardsMoved, this, [this] { m_source->keepPositions(m_view->picture()); });
    connect(m_view, &DiagramView::linkDrawn, m_designer, &Designer::link);
    connect(m_view, &DiagramView::selectionActivated, this, &DiagramPage::editName);
    connect(m_view, &DiagramView::menuRequested, this, &DiagramPage::showMenu);

    connect(m_designer, &Designer::tableRenamed, m_source, &PictureSource::followRename);
    connect(m_designer, &Designer::selectionWanted, this,
            [this](const Selection &selection) { select(selection.table, selection.column); });
    connect(m_designer, &Designer::replaced, this, [this](const Selection &from, const Selection &to) {
        // The click that ended the typing of a name may have selected something else.
        const Selection selected = m_view->selection();
        if (selected == from)
            select(to.table, to.column);
        else if (from.column.isEmpty() && selected.table == from.table)
            select(to.table, selected.column);
    });
    connect(m_designer, &Designer::refused, this, [this](const Error &error) {
        m_outcome->showMessage(Tone::Danger, error.text());
        m_inspector->refresh();
    });
    connect(action("showInspector"), &QAction::toggled, m_inspector, &QWidget::setVisible);
}

void DiagramPage::setPlan(const std::shared_ptr<const Plan> &plan) {
    m_source->setPlan(plan);
    m_designer->setPlan(plan);
}

void DiagramPage::select(const QualifiedName &table, const QString &column) {
    m_view->select({table, column});
    const bool outside = !table.name.isEmpty() && m_view->rectOf({table, {}}).isEmpty();
    if (outside && !m_source->centre().name.isEmpty() && m_source->centre() != table)
        showNeighbours(false);
    m_revealsSelection = !m_source->isCurrent();
    if (!m_revealsSelection)
        m_view->revealSelection();
}

void DiagramPage::showEvent(QShowEvent *event) {
    QWidget::showEvent(event);
    m_source->setActive(true);
    showState();
}

void DiagramPage::hideEvent(QHideEvent *event) {
    QWidget::hideEvent(event);
    m_source->setActive(false);
}

void DiagramPage::showPicture(bool laidOut) {
    const Picture &picture = m_source->picture();
    m_view->setPicture(picture);
    m_inspector->setPicture(picture);
    m_legend->explain(picture);
    showState();
    if (laidOut)
        m_view->fitAll();
    if (!m_source->isCurrent())
        return;
    // An undo may have taken away what was selected.
    const Selection selection = m_view->selection();
    const auto card = std::ranges::find(picture.cards, selection.table, &Card::name);
    if (card == picture.cards.end())
        m_view->select({});
    else if (card->rowOf(selection.column) < 0)
        m_view->select({selection.table, {}});
    if (std::exchange(m_revealsSelection, false))
        m_view->revealSelection();
}

void DiagramPage::showState() {
    const Picture &picture = m_source->picture();
    const SchemaDocument::Read read = m_document->read();
    const bool broken = read && !read->schema;
    const bool drawn = !picture.cards.isEmpty();
    const Selection &selection = m_view->selection();
    const bool centred = !m_source->centre().name.isEmpty();
    const bool declared = selection.column.isEmpty() ? m_designer->table(selection.table) != nullptr
                                                     : m_designer->column(selection) != nullptr;
    action("addTable")->setEnabled(read != nullptr);
    action("addField")->setEnabled(m_designer->table(selection.table) != nullptr);
    for (const char *name : {"renameSelection", "removeSelection"})
        action(name)->setEnabled(declared);
    action("showSource")->setEnabled(declared || m_designer->view(selection.table));
    for (const char *name : {"findTable", "arrange", "zoomIn", "zoomOut", "actualSize", "fitDiagram", "exportSvg",
                             "exportPng", "exportPdf"})
        action(name)->setEnabled(drawn);
    action("showNeighbours")->setEnabled(centred || !selection.isEmpty());
    action("showNeighbours")->setChecked(centred);

    const bool focused = m_view->isHidden() && isAncestorOf(window()->focusWidget());
    m_view->setVisible(drawn);
    m_emptyState->setHidden(drawn);
    if (drawn && focused)
        m_view->setFocus();
    if (broken)
        m_emptyState->showMessage(u"diagram"_s, tr("Nothing to draw yet"),
                                  tr("Mend the schema's errors, or add its first table."));
    else if (read && m_source->isCurrent())
        m_emptyState->showMessage(u"diagram"_s, tr("Nothing to draw yet"), tr("The schema has no tables."));
    else if (m_document->path().isEmpty() || drawn || !isVisible())
        m_emptyState->showMessage(u"diagram"_s, tr("No schema is open"));
    else
        m_emptyState->showBusy(tr("Laying out the diagram…"));

    m_errors->findChild<QPushButton *>()->setVisible(broken);
    if (broken)
        m_errors->showMessage(Tone::Warning, drawn
                                                 ? tr("The schema has errors. This is how it last looked without any.")
                                                 : tr("The schema has errors."));
    else if (!m_source->problem().isEmpty())
        m_errors->showMessage(Tone::Warning, m_source->problem());
    else
        m_errors->hide();
    const qsizetype keys = std::ranges::count(picture.relations, false, &Relation::reads);
    m_summary->setText(drawn ? picture.summary() + u" · "_s + counted(keys, tr("%1 relation"), tr("%1 relations"))
                             : QString());
}

void DiagramPage::showMenu(const QPoint &position) {
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](std::initializer_list<const char *> names) {
        for (const char *name : names)
            menu->addAction(action(name));
        menu->addSeparator();
    };
    if (m_view->selection().isEmpty())
        offer({"addTable", "fitDiagram", "arrange"});
    else
        offer({"addField", "renameSelection", "removeSelection", "showSource"});
    offer({"showNeighbours"});
    menu->popup(position);
}

void DiagramPage::showSource() {
    const Selection &selection = m_view->selection();
    m_document->currentRead();
    const Column *column = m_designer->column(selection);
    if (column && column->origin.range.isValid())
        emit sourceRequested(column->origin.range);
    else if (const Table *table = m_designer->table(selection.table))
        emit sourceRequested(table->origin.range);
    else if (const SchemaObject *view = m_designer->view(selection.table))
        emit sourceRequested(view->origin.range);
}

void DiagramPage::editName() {
    if (m_designer->view(m_view->selection().table)) {
        showSource();
        return;
    }
    action("showInspector")->setChecked(true);
    m_inspector->editName();
}

void DiagramPage::findTable() {
    const auto found = std::make_shared<QList<Selection>>();
    const auto search = [cards = m_source->picture().cards, found](const QString &typed) {
        const QString name = typed.trimmed();
        QList<Entry> entries;
        found->clear();
        for (const Card &card : cards) {
            if (card.name.toString().contains(name, Qt::CaseInsensitive)) {
                entries << entryFor(card);
                *found << Selection{card.name, {}};
            }
        }
        const QString owner = name.section(u'.', 0, -2);
        const QString column = name.section(u'.', -1);
        for (const Card &card : cards) {
            if (name.isEmpty() || !card.name.toString().contains(owner, Qt::CaseInsensitive))
                continue;
            for (const Row &row : card.rows) {
                if (row.column.contains(column, Qt::CaseInsensitive)) {
                    entries.append({row.column, card.name.toString(), u"column"_s, Color::FaintText});
                    *found << Selection{card.name, row.column};
                }
            }
        }
        return entries;
    };
    auto *locator = new Locator(this, tr("Find a table or a column"), search);
    connect(locator, &Locator::chosen, this, [this, found](int row) {
        select(found->at(row).table, found->at(row).column);
        m_view->setFocus();
    });
    locator->popUp(m_findButton);
}

void DiagramPage::showNeighbours(bool shown) {
    m_source->setCentre(shown ? m_view->selection().table : QualifiedName());
    showState();
}

void DiagramPage::arrange() {
    if (!m_source->hasSavedPositions()) {
        m_source->arrange();
        return;
    }
    confirm(this,
            {.title = tr("Arrange the diagram anew?"),
             .text = tr("The positions that you gave the tables are replaced. Undo does not bring them back."),
             .acceptText = tr("Arrange")},
            [this] { m_source->arrange(); });
}

void DiagramPage::exportAs(const QString &suffix, const QString &filter) {
    const QFileInfo schema(m_document->path());
    const auto write = [this](const QString &path) {
        // A job for each export, so that a second one does not cancel the first.
        const auto job = std::make_shared<Job>();
        const QPointer<DiagramPage> page(this);
        job->start(
            [picture = m_view->picture(), look = Look(false), path](const CancelToken & /*token*/) {
                exportPicture(picture, look, path);
                return QFileInfo(path).fileName();
            },
            [page, job](const QString &name) {
                if (page)
                    page->m_outcome->showMessage(Tone::Success, tr("The diagram was written to %1.").arg(name));
            },
            [page, job](const Error &error) {
                if (page)
                    showError(page, tr("The diagram was not exported"), error);
            });
    };
    chooseFile(this, FileChoice::Save, tr("Export Diagram"),
               schema.dir().filePath(schema.completeBaseName() + u'.' + suffix), filter, write);
}

} // namespace mortise::ui
