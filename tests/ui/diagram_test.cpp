#include "core/base/tr.h"
#include "core/project/engines.h"
#include "core/project/session.h"
#include "tests/support/suite.h"
#include "tests/ui/harness.h"
#include "tests/ui/open_schema.h"
#include "ui/diagram/canvas/diagram_view.h"
#include "ui/diagram/diagram_page.h"
#include "ui/diagram/picture_source.h"
#include "ui/editor/editor_pane.h"
#include "ui/editor/entry_list.h"
#include "ui/widgets/notices.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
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
    void addsRenamesAndRemoves();
    void renamesWithAHintOnlyForTheDatabasesName();
    void editsAFieldInTheInspector();
    void editsIndexesAndChecks();
    void dragsAForeignKey();
    void refusesABadEdit();
    void sharesTheEditorsUndoStack();
    void keepsTheLastPictureWhileTheTextHasErrors();
    void worksByKeyboard();
};

namespace {

const QByteArray drawnSchema = "export interface Customer {\n"
                               "  id: number\n"
                               "  email: string // @unique\n"
                               "}\n\n"
                               "export interface Invoice {\n"
                               "  id: number\n"
                               "  customerId: number // @references(Customer)\n"
                               "  total: number // in cents\n"
                               "  // @@check(total >= 0)\n"
                               "}\n\n"
                               "export interface Note {\n"
                               "  id: number\n"
                               "  about?: string\n"
                               "}\n";

Selection part(const char *table, const char *column = "") {
    return {{{}, QString::fromUtf8(table)}, QString::fromUtf8(column)};
}

struct ShownDiagram : OpenSchema {
    explicit ShownDiagram(const QByteArray &bytes = drawnSchema)
        : OpenSchema(bytes), page(&document()), view(child<DiagramView>(&page, "diagramView")) {
        showForTest(&page, 1200, 640);
        settle();
        view->setFocus();
    }

    void settle() {
        waitForRead();
        if (!eventually([this] { return page.findChild<PictureSource *>()->isCurrent(); }))
            throw Error(u"The picture never came."_s);
        QApplication::processEvents();
    }

    /// Makes a real database of the present text, then plans from it to `wanted`.
    void planTo(const QByteArray &wanted) {
        if (!session) {
            QFile database(path("data.db"));
            if (!database.open(QIODevice::WriteOnly))
                throw Error(database.errorString());
            session.emplace(u"sqlite:"_s + database.fileName());
            session->apply(session->plan(document().currentRead()->schema.value()));
        }
        document().applyEdits({edit::difference(document().text(), QString::fromUtf8(wanted))});
        page.setPlan(std::make_shared<const Plan>(session->plan(document().currentRead()->schema.value())));
        settle();
    }

    Card card(const char *table) const {
        const QList<Card> cards = view->picture().cards;
        const auto found = std::ranges::find(cards, part(table).table, &Card::name);
        return found == cards.end() ? Card() : *found;
    }

    QPoint at(const Selection &selection) const { return view->rectOf(selection).center(); }
    void clickOn(const Selection &selection) const {
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, at(selection));
    }
    void trigger(const char *action) const { child<QAction>(&page, action)->trigger(); }
    bool holds(const char *text) { return document().text().contains(QString::fromUtf8(text)); }

    void drag(const QPoint &from, const QPoint &to) {
        QTest::mousePress(view->viewport(), Qt::LeftButton, {}, from);
        for (const QPoint &point : {(from + to) / 2, to}) {
            QMouseEvent move(QEvent::MouseMove, point, view->viewport()->mapToGlobal(point), Qt::NoButton,
                             Qt::LeftButton, {});
            QApplication::sendEvent(view->viewport(), &move);
        }
        QTest::mouseRelease(view->viewport(), Qt::LeftButton, {}, to);
        settle();
    }

    /// Replaces what an input holds, and presses Enter.
    void enter(const char *name, const QString &text) {
        QWidget *input = shown(&page, name);
        input->window()->activateWindow();
        input->setFocus();
        if (!eventually([input] { return input->hasFocus(); }))
            throw Error(u"The input never got the focus."_s);
        pressKey(Qt::Key_A, Qt::ControlModifier);
        typeKeys(text + u'\n');
        settle();
    }

    void returnToCanvas() {
        page.activateWindow();
        view->setFocus();
        if (!eventually([this] { return view->hasFocus(); }))
            throw Error(u"The canvas never got the focus."_s);
    }

    std::optional<Session> session;
    ui::DiagramPage page;
    DiagramView *view;
};

} // namespace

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

void DiagramTest::addsRenamesAndRemoves() {
    ShownDiagram diagram;
    click(&diagram.page, "addTable");
    diagram.enter("newName", u"Payment"_s);
    QCOMPARE(diagram.view->selection(), part("payments"));
    click(&diagram.page, "addField");
    diagram.enter("newName", u"paidBy"_s);
    QVERIFY(diagram.holds("export interface Payment {\n  id: number\n  paidBy?: string\n}\n"));
    QCOMPARE(diagram.view->selection(), part("payments", "paid_by"));

    diagram.returnToCanvas();
    diagram.view->fitAll();
    diagram.clickOn(part("customers"));
    const QPointF corner = diagram.view->picture().corners.first();
    pressKey(Qt::Key_F2);
    typeKeys(u"Client\n"_s);
    diagram.settle();
    QVERIFY(diagram.holds("// @@was(Customer)") && diagram.holds("@references(Client)"));
    QCOMPARE(diagram.view->selection(), part("clients"));
    QCOMPARE(diagram.view->picture().corners.first(), corner);

    diagram.clickOn(part("payments", "paid_by"));
    pressKey(Qt::Key_Delete);
    QVERIFY(!diagram.holds("paidBy") && diagram.holds("Payment"));
    pressKey(Qt::Key_Delete);
    diagram.settle();
    QCOMPARE(diagram.view->picture().cards.size(), 3);
}

void DiagramTest::renamesWithAHintOnlyForTheDatabasesName() {
    ShownDiagram diagram;
    diagram.planTo(drawnSchema);
    diagram.clickOn(part("invoices", "total"));
    for (const QString &name : {u"amount"_s, u"grossAmount"_s}) {
        diagram.enter("fieldName", name);
        QVERIFY(child<QWidget>(&diagram.page, "fieldName")->hasFocus());
        diagram.planTo(diagram.document().text().toUtf8());
    }
    QVERIFY(diagram.holds("  grossAmount: number // in cents @was(total)\n  // @@check(gross_amount >= 0)\n"));
    const Plan plan = diagram.session->plan(*diagram.document().read()->schema);
    QCOMPARE(plan.diff.changes.size(), 1);
    QVERIFY(std::holds_alternative<RenameColumn>(plan.diff.changes.first()));

    diagram.enter("fieldName", u"total"_s);
    QCOMPARE(diagram.document().text().toUtf8(), drawnSchema);

    // Once saved, a name may have reached another database.
    diagram.enter("fieldName", u"amount"_s);
    diagram.document().save();
    diagram.planTo(diagram.onDisk());
    diagram.enter("fieldName", u"cents"_s);
    QVERIFY(diagram.holds("@was(total) @was(amount)"));
    QCOMPARE(diagram.session->plan(*diagram.document().read()->schema).diff.changes.size(), 1);
}

void DiagramTest::editsAFieldInTheInspector() {
    ShownDiagram diagram;
    diagram.clickOn(part("notes", "about"));
    click(&diagram.page, "fieldOptional");
    click(&diagram.page, "fieldIndexed");
    diagram.enter("fieldType", u"number"_s);
    diagram.enter("fieldDefault", u"7"_s);
    QVERIFY(diagram.holds("  about: number // @index @default(7)\n"));

    const auto chooseNext = [&](const char *name) {
        QTest::keyClick(child<QComboBox>(&diagram.page, name), Qt::Key_Down);
        diagram.settle();
    };
    chooseNext("fieldReferences");
    chooseNext("fieldOnDelete");
    QVERIFY(diagram.holds("@default(7) @references(Customer, onDelete: restrict)\n"));

    // Leaving an input commits it to the field that it was for.
    child<QWidget>(&diagram.page, "fieldBackfill")->setFocus();
    typeKeys(u"1 + 1"_s);
    diagram.settle();
    screenshot(&diagram.page, u"diagram-field"_s);
    diagram.clickOn(part("customers", "email"));
    QVERIFY(diagram.holds("restrict) @backfill(1 + 1)\n") && diagram.holds("email: string // @unique\n"));
    QVERIFY(child<QAbstractButton>(&diagram.page, "fieldUnique")->isChecked());
}

void DiagramTest::editsIndexesAndChecks() {
    ShownDiagram diagram;
    diagram.clickOn(part("invoices"));
    click(&diagram.page, "addIndex");
    click(&diagram.page, "ruleUnique");
    screenshot(shown(&diagram.page, "designDialog"), u"diagram-index"_s);
    diagram.enter("ruleBody", u"cus\n, total"_s);
    QVERIFY(diagram.holds("  // @@check(total >= 0)\n  // @@unique([customerId, total])\n}"));

    diagram.returnToCanvas();
    auto *rules = child<ui::EntryList>(&diagram.page, "ruleList");
    rules->setFocus();
    rules->setCurrentRow(0);
    pressKey(Qt::Key_Return);
    diagram.enter("ruleBody", u"total > 5"_s);
    QVERIFY(diagram.holds("@@check(total > 5)"));
    diagram.returnToCanvas();
    rules->setFocus();
    rules->setCurrentRow(1);
    pressKey(Qt::Key_Delete);
    QVERIFY(!diagram.holds("@@unique") && diagram.holds("interface Invoice"));
}

void DiagramTest::dragsAForeignKey() {
    ShownDiagram diagram;
    diagram.drag(diagram.at(part("notes", "about")), {3, 3});
    diagram.drag(diagram.at(part("invoices", "total")), diagram.at(part("invoices", "customer_id")));
    QVERIFY(!diagram.document().isModified());

    diagram.drag(diagram.at(part("notes", "about")), diagram.at(part("customers", "email")));
    QVERIFY(diagram.holds("  about?: string // @references(Customer.email)\n"));
    diagram.drag(diagram.at(part("notes", "about")), diagram.at(part("invoices", "total")));
    QVERIFY(diagram.holds("  about?: number // @references(Invoice)\n"));
    QCOMPARE(diagram.view->picture().relations.size(), 2);
}

void DiagramTest::refusesABadEdit() {
    ShownDiagram diagram;
    diagram.clickOn(part("invoices", "total"));
    diagram.enter("fieldName", u"customerId"_s);
    QVERIFY(child<ui::Banner>(&diagram.page, "diagramOutcome")->text().contains(u"already"));
    QCOMPARE(child<QLineEdit>(&diagram.page, "fieldName")->text(), u"total"_s);
    diagram.enter("fieldDefault", u"1 +"_s);

    click(&diagram.page, "addTable");
    diagram.enter("newName", u"Note"_s);
    QVERIFY(static_cast<ui::Banner *>(shown(&diagram.page, "designRefusal"))->text().contains(u"is taken"));
    QVERIFY(!diagram.document().isModified());
}

void DiagramTest::sharesTheEditorsUndoStack() {
    ShownDiagram diagram;
    ui::EditorPane editor(&diagram.document());
    diagram.page.addActions(editor.editActions()); // as the window's menu has them
    QTest::keyClicks(editor.textEdit(), u"/**/"_s);
    diagram.settle();
    diagram.clickOn(part("invoices", "total"));
    diagram.enter("fieldName", u"amount"_s);
    diagram.returnToCanvas();

    pressKey(Qt::Key_Z, Qt::ControlModifier);
    diagram.settle();
    QCOMPARE(diagram.document().text().toUtf8(), "/**/" + drawnSchema);
    QCOMPARE(diagram.view->selection(), part("invoices"));
    pressKey(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(!diagram.document().isModified());
    editor.textEdit()->redo();
    editor.textEdit()->redo();
    diagram.settle();
    QCOMPARE(diagram.card("invoices").rows.last().column, u"amount"_s);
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
