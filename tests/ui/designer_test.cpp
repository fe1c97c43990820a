#include "core/base/tr.h"
#include "tests/support/suite.h"
#include "tests/ui/harness.h"
#include "tests/ui/shown_diagram.h"
#include "ui/diagram/inspector/background_edit.h"
#include "ui/editor/editor_pane.h"
#include "ui/widgets/entry_list.h"
#include "ui/widgets/notices.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTest>

namespace mortise::ui::diagram {

using namespace test;

class DesignerTest : public QObject {
    Q_OBJECT
private slots:
    void addsRenamesAndRemoves();
    void renamesWithAHintOnlyForTheDatabasesName();
    void editsAFieldInTheInspector();
    void editsIndexesAndChecks();
    void dragsAForeignKey();
    void refusesABadEdit();
    void sharesTheEditorsUndoStack();
    void editsALargeFileInTheBackground();
};

void DesignerTest::addsRenamesAndRemoves() {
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

void DesignerTest::renamesWithAHintOnlyForTheDatabasesName() {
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

void DesignerTest::editsAFieldInTheInspector() {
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

void DesignerTest::editsIndexesAndChecks() {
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

void DesignerTest::dragsAForeignKey() {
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

void DesignerTest::refusesABadEdit() {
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

void DesignerTest::sharesTheEditorsUndoStack() {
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

void DesignerTest::editsALargeFileInTheBackground() {
    ShownDiagram diagram(drawnSchema + QByteArray("// " + QByteArray(100, '-') + '\n').repeated(400));
    const auto *running = diagram.page.findChild<BackgroundEdit *>();
    // With no keys, so that no event loop runs before the test goes on.
    const auto beginRename = [&](const QString &name) {
        auto *input = child<QLineEdit>(&diagram.page, "fieldName");
        input->setText(name);
        input->setModified(true);
        emit input->editingFinished();
    };
    diagram.clickOn(part("invoices", "total"));
    beginRename(u"amount"_s);
    QVERIFY(running->isRunning() && !diagram.holds("amount"));
    diagram.settle();
    QVERIFY(diagram.holds("amount: number // in cents @was(total)\n  // @@check(amount >= 0)"));
    QCOMPARE(diagram.view->selection(), part("invoices", "amount"));

    beginRename(u"customerId"_s);
    diagram.settle();
    QVERIFY(child<ui::Banner>(&diagram.page, "diagramOutcome")->text().contains(u"already"));
    QCOMPARE(child<QLineEdit>(&diagram.page, "fieldName")->text(), u"amount"_s);

    // An edit that the text has overtaken is made anew, and takes no later selection away.
    beginRename(u"cents"_s);
    diagram.document().applyEdits({{0, 0, u"// moved\n"_s}});
    diagram.page.select(part("notes").table);
    diagram.settle();
    QVERIFY(diagram.holds("// moved\n") && diagram.holds("\n  cents: number // in cents"));
    QCOMPARE(diagram.view->selection(), part("notes"));

    // A key acts on the result.
    diagram.clickOn(part("notes", "about"));
    beginRename(u"topic"_s);
    diagram.view->setFocus();
    QTest::keyClick(diagram.page.windowHandle(), Qt::Key_Delete);
    diagram.settle();
    QVERIFY(diagram.holds("interface Note {\n  id: number\n}"));

    diagram.clickOn(part("customers", "email"));
    beginRename(u"address"_s);
    diagram.document().open(diagram.path());
    diagram.settle();
    QVERIFY(!diagram.document().isModified());
}

MORTISE_TEST_SUITE(DesignerTest)

} // namespace mortise::ui::diagram

#include "designer_test.moc"
