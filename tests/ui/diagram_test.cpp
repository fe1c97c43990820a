#include "core/base/tr.h"
#include "tests/support/suite.h"
#include "tests/ui/harness.h"
#include "tests/ui/shown_diagram.h"
#include "ui/widgets/notices.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QAction>
#include <QApplication>
#include <QFile>
#include <QLabel>
#include <QTest>
#include <QThreadPool>
#include <QWheelEvent>
#include <QXmlStreamReader>

namespace mortise::ui::diagram {

using namespace test;

class DiagramTest : public QObject {
    Q_OBJECT
private slots:
    void drawsNothingUntilShown();
    void marksPendingChanges();
    void pansZoomsAndFits();
    void searchesAndShowsNeighbours();
    void keepsPositions();
    void leavesANewerPositionFileAlone();
    void exports();
    void keepsTheLastPictureWhileTheTextHasErrors();
    void worksByKeyboard();
};

void DiagramTest::drawsNothingUntilShown() {
    OpenSchema schema(drawnSchema);
    ui::DiagramPage page(&schema.document());
    QThreadPool::globalInstance()->waitForDone();
    QApplication::processEvents();
    const auto *view = child<DiagramView>(&page, "diagramView");
    QVERIFY(view->picture().cards.isEmpty());
    page.show();
    QVERIFY(eventually([&] { return view->picture().cards.size() == 3; }));
    QCOMPARE(child<QLabel>(&page, "diagramSummary")->text(), u"3 tables · 1 relation"_s);
}

void DiagramTest::marksPendingChanges() {
    ShownDiagram diagram;
    diagram.planTo(drawnSchema.left(drawnSchema.indexOf("export interface Note"))
                       .replace("email: string // @unique", "name?: string")
                       .replace("total: number", "total?: number") +
                   "interface Line {\n  id: number\n  invoiceId: number // @references(Invoice)\n  // "
                   "@@table(\"<b>lines</b>\")\n}\n");
    const auto marks = [&](const char *table) {
        QList<Pending> pending{diagram.card(table).pending};
        for (const Row &row : diagram.card(table).rows)
            pending << row.pending;
        return pending;
    };
    using enum Pending;
    QCOMPARE(marks("customers"), (QList{Changed, None, Added, Undeclared}));
    QCOMPARE(marks("invoices"), (QList{Changed, None, None, Changed}));
    QCOMPARE(marks("<b>lines</b>").first(), Added);
    QCOMPARE(marks("notes").first(), Undeclared);
    QCOMPARE(diagram.view->picture().relations.last().pending, Added);
    QCOMPARE(child<QWidget>(&diagram.page, "legend")->accessibleName(), u"New, Changed, Undeclared"_s);

    diagram.page.select(part("<b>lines</b>").table);
    QCOMPARE(child<QLabel>(&diagram.page, "inspectorTitle")->textFormat(), Qt::PlainText);
    screenshot(&diagram.page, u"diagram-pending"_s);
    diagram.page.select(part("notes").table);
    QVERIFY(shown(&diagram.page, "inspectorNote") && !child<QAction>(&diagram.page, "removeSelection")->isEnabled());
}

void DiagramTest::pansZoomsAndFits() {
    ShownDiagram diagram;
    const QPoint start = diagram.at(part("notes"));
    diagram.drag({5, 5}, {85, 45});
    QCOMPARE(diagram.at(part("notes")), start + QPoint(80, 40));

    const QPoint held = diagram.at(part("invoices"));
    QWheelEvent wheel(held, diagram.view->viewport()->mapToGlobal(held), {}, {0, 360}, {}, {}, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(diagram.view->viewport(), &wheel);
    QVERIFY(diagram.view->zoom() > 1.5);
    QVERIFY((diagram.at(part("invoices")) - held).manhattanLength() <= 3);

    pressKey(Qt::Key_0, Qt::ControlModifier);
    QCOMPARE(diagram.at(part("notes")), start);
    QCOMPARE(child<QAbstractButton>(&diagram.page, "actualSize")->text(), u"100%"_s);
}

void DiagramTest::searchesAndShowsNeighbours() {
    ShownDiagram diagram;
    diagram.view->panBy({5000, 5000});
    pressKey(Qt::Key_F, Qt::ControlModifier);
    typeKeys(u"tota\n"_s);
    QCOMPARE(diagram.view->selection(), part("invoices", "total"));
    QVERIFY(diagram.view->viewport()->rect().contains(diagram.at(part("invoices", "total"))));

    const QList<QPointF> corners = diagram.view->picture().corners;
    click(&diagram.page, "showNeighbours");
    diagram.settle();
    QCOMPARE(diagram.view->picture().cards.size(), 2);
    QVERIFY(diagram.card("notes").rows.isEmpty());
    click(&diagram.page, "showNeighbours");
    diagram.settle();
    QCOMPARE(diagram.view->picture().corners, corners);
}

void DiagramTest::keepsPositions() {
    ShownDiagram diagram;
    const QList<QPointF> arranged = diagram.view->picture().corners;
    QVERIFY(!QFile::exists(diagram.path("schema.diagram.json"))); // looking writes nothing
    diagram.drag(diagram.at(part("invoices")), diagram.at(part("invoices")) + QPoint(120, -60));
    const QList<QPointF> moved = diagram.view->picture().corners;
    QCOMPARE(moved[1], arranged[1] + QPointF(120, -60));
    QCOMPARE(diagram.view->picture().relations[0].route.first().x(), moved[1].x());
    QVERIFY(eventually([&] { return diagram.onDisk("schema.diagram.json").contains("\"format\": 1"); }));

    diagram.document().open(diagram.path());
    diagram.settle();
    QCOMPARE(diagram.view->picture().corners, moved);
    diagram.trigger("arrange");
    click(shown(&diagram.page, "confirmDialog"), "accept");
    diagram.settle();
    QCOMPARE(diagram.view->picture().corners, arranged);
}

void DiagramTest::leavesANewerPositionFileAlone() {
    ShownDiagram diagram;
    const QByteArray newer = "{\"format\": 2}";
    diagram.write(newer, "schema.diagram.json");
    diagram.document().open(diagram.path());
    diagram.settle();
    QVERIFY(child<ui::Banner>(&diagram.page, "diagramErrors")->text().contains(u"newer Mortise"));
    diagram.drag(diagram.at(part("notes")), diagram.at(part("notes")) + QPoint(30, 30));
    diagram.document().close();
    QCOMPARE(diagram.onDisk("schema.diagram.json"), newer);
}

void DiagramTest::exports() {
    ShownDiagram diagram;
    for (const auto &[action, name] :
         {std::pair("exportSvg", "a.svg"), {"exportPng", "a.png"}, {"exportPdf", "a.pdf"}}) {
        const QString path = diagram.path(name);
        diagram.trigger(action);
        answerFileDialog(&diagram.page, path);
        QVERIFY(eventually(
            [&] { return child<ui::Banner>(&diagram.page, "diagramOutcome")->text().contains(path.right(5)); }));
    }
    QXmlStreamReader svg(diagram.onDisk("a.svg"));
    QVERIFY(svg.readNextStartElement());
    const QStringList box = svg.attributes().value("viewBox"_L1).toString().split(u' ');
    svg.skipCurrentElement();
    QVERIFY(!svg.hasError());
    QVERIFY(diagram.onDisk("a.svg").contains(">customer_id</text>"));
    QCOMPARE(QImage(diagram.path("a.png")).size(), 2 * QSize(box.value(2).toInt(), box.value(3).toInt()));
    QVERIFY(diagram.onDisk("a.pdf").startsWith("%PDF") && diagram.onDisk("a.pdf").contains("/Font"));

    diagram.trigger("exportPng");
    answerFileDialog(&diagram.page, diagram.path("a.gif"));
    shown(&diagram.page, "errorDialog");
    QVERIFY(!QFile::exists(diagram.path("a.gif")));
}

void DiagramTest::keepsTheLastPictureWhileTheTextHasErrors() {
    ShownDiagram diagram;
    diagram.clickOn(part("notes"));
    diagram.document().applyEdits({{0, 0, u"interface {{\n"_s}});
    diagram.settle();
    QCOMPARE(diagram.view->picture().cards.size(), 3);
    QVERIFY(!child<QAction>(&diagram.page, "addField")->isEnabled());
    int line = 0;
    connect(&diagram.page, &ui::DiagramPage::sourceRequested, this,
            [&](const SourceRange &range) { line = range.line; });
    click(shown(&diagram.page, "diagramErrors"), "showFirstError");
    QVERIFY(line > 0);
}

void DiagramTest::worksByKeyboard() {
    ShownDiagram diagram;
    for (const int key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Down, Qt::Key_Down})
        pressKey(key);
    QCOMPARE(diagram.view->accessibleName(), u"Diagram: invoices.customer_id\ninteger, required, foreign key"_s);
    const QPointF corner = diagram.view->picture().corners[1];
    pressKey(Qt::Key_Right, Qt::ShiftModifier);
    diagram.settle();
    QVERIFY(diagram.view->picture().corners[1].x() > corner.x());

    int line = 0;
    connect(&diagram.page, &ui::DiagramPage::sourceRequested, this,
            [&](const SourceRange &range) { line = range.line; });
    pressKey(Qt::Key_F12);
    QCOMPARE(line, 8);

    for (const Selection &selection : {part("invoices", "total"), part("invoices"), Selection()}) {
        diagram.page.select(selection.table, selection.column);
        for (QWidget *widget : diagram.page.findChildren<QWidget *>()) {
            if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) && !widget->focusProxy())
                QVERIFY2(!QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                         qPrintable(widget->objectName()));
        }
    }
}

MORTISE_TEST_SUITE(DiagramTest)

} // namespace mortise::ui::diagram

#include "diagram_test.moc"
