#include "core/base/tr.h"
#include "tests/support/suite.h"
#include "tests/ui/harness.h"
#include "tests/ui/open_schema.h"
#include "ui/editor/editor_pane.h"
#include "ui/editor/lazy_highlighting.h"
#include "ui/editor/schema_index.h"
#include "ui/editor/sql_view.h"
#include "ui/widgets/entry_list.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTest>
#include <QToolTip>

using namespace mortise;
using namespace mortise::test;

class EditorTest : public QObject {
    Q_OBJECT
private slots:
    void highlightsOnlyWhatIsOnScreen();
    void showsProblemsAsYouTypeAndFixesThem();
    void completesAnnotationsModelsFieldsAndTypes();
    void explainsAColumnAsPlainText();
    void goesToWhatTheOutlineLists();
    void findsAndReplaces();
    void matchesBrackets();
    void indents();
    void indentsByTheSameStepEachTime();
    void togglesComments();
    void revealsARange();
    void sqlInputCompletesAndAccepts();
};

namespace {

const QByteArray editedSchema = "export interface Customer {\n"
                                "  id: number\n"
                                "  email: string // @unique\n"
                                "}\n\n"
                                "export interface Invoice {\n"
                                "  id: number\n"
                                "  netTotal: number // @default(0) @index\n"
                                "  memo?: string // @default('<b>{</b>')\n"
                                "  // @@check(net_total >= 0)\n"
                                "}\n";

struct ShownEditor : OpenSchema {
    explicit ShownEditor(const QByteArray &bytes = editedSchema) : OpenSchema(bytes), pane(&document()) {
        showForTest(&pane, 640, 420);
        if (!eventually([this] { return !pane.findChild<ui::SchemaIndex *>()->outline().items.isEmpty(); }))
            throw Error(u"The outline never came."_s);
    }

    QTextCursor cursor() const { return pane.textEdit()->textCursor(); }
    QString line() const { return cursor().block().text(); }
    QString label(const char *name) const { return child<QLabel>(&pane, name)->text(); }

    void moveBehind(const QString &text) {
        QTextCursor moved = cursor();
        moved.setPosition(int(document().text().indexOf(text) + text.size()));
        pane.textEdit()->setTextCursor(moved);
    }

    ui::EditorPane pane;
};

QColor colorAt(const QTextBlock &block, int column) {
    for (const QTextLayout::FormatRange &range : block.layout()->formats()) {
        if (range.start <= column && column < range.start + range.length)
            return range.format.foreground().color();
    }
    return {};
}

} // namespace

void EditorTest::highlightsOnlyWhatIsOnScreen() {
    ShownEditor editor(editedSchema + "/*\n" + QByteArray("export words\n").repeated(5000) + "*/\n");
    const QTextDocument *text = editor.document().textDocument();
    editor.pane.grab();
    QCOMPARE(colorAt(text->findBlockByNumber(2), 20), ui::themeColor(ui::Color::SyntaxAnnotation));
    QCOMPARE(colorAt(text->findBlockByNumber(0), 0), ui::themeColor(ui::Color::SyntaxKeyword));

    pressKey(Qt::Key_End, Qt::ControlModifier); // still within the comment that opened thousands of lines above
    QVERIFY(eventually(
        [&] { return colorAt(text->findBlockByNumber(5005), 0) == ui::themeColor(ui::Color::SyntaxComment); }));
    QVERIFY(text->findBlockByNumber(2500).layout()->formats().isEmpty());
}

void EditorTest::showsProblemsAsYouTypeAndFixesThem() {
    ShownEditor editor;
    const auto *count = child<QAbstractButton>(&editor.pane, "problemCount");
    QCOMPARE(count->accessibleName(), u"No problems"_s);
    editor.moveBehind(u"id: number"_s);
    typeKeys(u" // @indx "_s);
    editor.waitForRead();
    QCOMPARE(count->accessibleName(), u"1 error"_s);
    QCOMPARE(editor.pane.textEdit()->extraSelections().constLast().cursor.selectedText(), u"@indx"_s);

    pressKey(Qt::Key_End, Qt::ControlModifier);
    pressKey(Qt::Key_M, Qt::ControlModifier | Qt::ShiftModifier);
    QVERIFY(child<ui::EntryList>(&editor.pane, "problems")->currentIndex().data().toString().contains(u"@indx"));
    pressKey(Qt::Key_Return);
    QCOMPARE(editor.label("cursorPosition"), u"Ln 2, Col 17"_s);
    screenshot(&editor.pane, u"editor-problem"_s);

    pressKey(Qt::Key_Return, Qt::AltModifier);
    QTest::keyClick(shown(&editor.pane, "quickFixes"), Qt::Key_Return);
    QCOMPARE(editor.line(), u"  id: number // @index "_s);
    editor.waitForRead();
    QCOMPARE(count->accessibleName(), u"No problems"_s);
}

void EditorTest::completesAnnotationsModelsFieldsAndTypes() {
    ShownEditor editor;
    editor.moveBehind(u"@index"_s);
    typeKeys(u"\nbuyer: str\n // @ref"_s);
    new QAbstractItemModelTester(child<ui::EntryList>(&editor.pane, "completions")->model(), &editor.pane);
    typeKeys(u"\ncu\n.e\n"_s);
    QCOMPARE(editor.line(), u"  buyer: string // @references(Customer.email)"_s);

    pressKey(Qt::Key_End);
    typeKeys(u"\n// @@uni\n"_s);
    pressKey(Qt::Key_Down);
    pressKey(Qt::Key_Tab);
    QCOMPARE(editor.line(), u"  // @@unique([netTotal])"_s);

    // A word that is complete, or a list that was dismissed, leaves Enter to start a line.
    pressKey(Qt::Key_End);
    typeKeys(u"\npaid: boolean\nnote: s"_s);
    pressKey(Qt::Key_Escape);
    typeKeys(u"\n"_s);
    QVERIFY(editor.document().text().contains(u"  paid: boolean\n  note: s\n"));
}

void EditorTest::explainsAColumnAsPlainText() {
    ShownEditor editor;
    editor.moveBehind(u"  me"_s);
    QWidget *viewport = editor.pane.textEdit()->viewport();
    const QPoint at = editor.pane.textEdit()->cursorRect().center();
    QHelpEvent hover(QEvent::ToolTip, at, viewport->mapToGlobal(at));
    QApplication::sendEvent(viewport, &hover);
    QTextDocument tip;
    tip.setHtml(QToolTip::text());
    QVERIFY2(tip.toPlainText().contains(u"Column invoices.memo"), qPrintable(tip.toPlainText()));
    QVERIFY2(tip.toPlainText().contains(u"'<b>{</b>'"), qPrintable(tip.toPlainText()));
    QToolTip::hideText();
}

void EditorTest::goesToWhatTheOutlineLists() {
    ShownEditor editor;
    pressKey(Qt::Key_O, Qt::ControlModifier | Qt::ShiftModifier);
    const auto *list = child<ui::EntryList>(shown(&editor.pane, "locator"), "locatorList");
    new QAbstractItemModelTester(list->model(), &editor.pane);
    QCOMPARE(list->count(), 7);
    typeKeys(u"inv.tot\n"_s);
    QVERIFY(editor.line().startsWith(u"  netTotal"));
    QCOMPARE(child<QAbstractButton>(&editor.pane, "outline")->text().trimmed(), u"Invoice › netTotal"_s);

    QVERIFY(eventually([&] { return editor.pane.textEdit()->hasFocus(); }));
    pressKey(Qt::Key_L, Qt::ControlModifier);
    typeKeys(u"3\n"_s);
    QCOMPARE(editor.cursor().blockNumber(), 2);
}

void EditorTest::findsAndReplaces() {
    ShownEditor editor;
    pressKey(Qt::Key_F, Qt::ControlModifier);
    typeKeys(u"total"_s);
    QCOMPARE(editor.label("findCount"), u"1 of 2"_s);
    typeKeys(u"\n\n"_s);
    QCOMPARE(editor.label("findCount"), u"1 of 2"_s);
    click(&editor.pane, "findMatchCase");
    QCOMPARE(editor.label("findCount"), u"1 of 1"_s);
    click(&editor.pane, "findWholeWords");
    QCOMPARE(editor.label("findCount"), u"No match"_s);
    click(&editor.pane, "findWholeWords");

    click(&editor.pane, "findRegex");
    pressKey(Qt::Key_H, Qt::ControlModifier);
    typeKeys(u"(\\w+"_s);
    QCOMPARE(editor.label("findCount"), u"Invalid"_s);
    typeKeys(u"): number"_s);
    pressKey(Qt::Key_Tab);
    typeKeys(u"$1?: bigint"_s);
    screenshot(&editor.pane, u"editor-find"_s);
    click(&editor.pane, "replaceOne");
    QCOMPARE(editor.document().text().count(u"?: bigint"), 1);
    click(&editor.pane, "replaceAll");
    QVERIFY(editor.document().text().contains(u"  id?: bigint\n  netTotal?: bigint //"));

    pressKey(Qt::Key_Escape);
    QVERIFY(editor.pane.textEdit()->hasFocus() && child<QWidget>(&editor.pane, "findBar")->isHidden());
    pressKey(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(editor.document().text().count(u"?: bigint"), 1);
}

void EditorTest::matchesBrackets() {
    ShownEditor editor;
    const auto marked = [&] {
        QList<int> positions;
        for (const QTextEdit::ExtraSelection &mark : editor.pane.textEdit()->extraSelections())
            positions << mark.cursor.selectionStart();
        return positions;
    };
    editor.moveBehind(u"Invoice {"_s); // the brace in the comment below does not count
    QCOMPARE(marked(), (QList{editor.cursor().position() - 1, int(editedSchema.lastIndexOf('}'))}));
    editor.moveBehind(u">= 0)"_s);
    QCOMPARE(marked(), (QList{editor.cursor().position() - 1, int(editedSchema.lastIndexOf('('))}));
    editor.moveBehind(u"ema"_s);
    QCOMPARE(marked(), QList<int>());
}

void EditorTest::indents() {
    ShownEditor editor("interface A {\n\tid: number\n}\n");
    pressKey(Qt::Key_End, Qt::ControlModifier);
    typeKeys(u"interface B { // new\nid: number\n\n}\ninterface C {}"_s);
    pressKey(Qt::Key_Left);
    pressKey(Qt::Key_Return, Qt::ShiftModifier);
    QCOMPARE(editor.document().text().section(u'\n', 3),
             u"interface B { // new\n\tid: number\n\n}\ninterface C {\n\t\n}"_s);

    pressKey(Qt::Key_Home, Qt::ControlModifier);
    pressKey(Qt::Key_Down, Qt::ShiftModifier);
    pressKey(Qt::Key_Down, Qt::ShiftModifier);
    pressKey(Qt::Key_Tab);
    QVERIFY(editor.document().text().startsWith(u"\tinterface A {\n\t\tid: number\n}\n"));
    pressKey(Qt::Key_Backtab, Qt::ShiftModifier);
    QVERIFY(editor.document().text().startsWith(u"interface A {\n\tid: number\n}\n"));
}

void EditorTest::indentsByTheSameStepEachTime() {
    ShownEditor editor("/**\n * A remark.\n */\ninterface A {\n    id: number\n}\n");
    editor.moveBehind(u"{\n"_s);
    const auto pressTimes = [](int times, int key) {
        for (int press = 0; press < times; ++press)
            pressKey(key);
    };
    pressTimes(5, Qt::Key_Tab);
    QCOMPARE(editor.line(), QString(24, u' ') + u"id: number"_s);
    pressKey(Qt::Key_End, Qt::ShiftModifier);
    pressTimes(3, Qt::Key_Tab);
    QCOMPARE(editor.line(), QString(36, u' ') + u"id: number"_s);
    pressTimes(7, Qt::Key_Backtab);
    QCOMPARE(editor.line(), QString(8, u' ') + u"id: number"_s);

    editor.write("interface B {\n\tid: number\n}\n", "other.ts");
    editor.document().open(editor.path("other.ts"));
    pressKey(Qt::Key_Tab);
    QCOMPARE(editor.line(), u"\tinterface B {"_s);
}

void EditorTest::togglesComments() {
    ShownEditor editor;
    const auto checks = [&] { return editor.document().currentRead()->schema->tables.last().constraints.size(); };
    const qsizetype before = checks();
    editor.moveBehind(u"@@check"_s);
    pressKey(Qt::Key_Slash, Qt::ControlModifier);
    QCOMPARE(checks(), before - 1);
    pressKey(Qt::Key_Slash, Qt::ControlModifier);
    QCOMPARE(editor.document().text().toUtf8(), editedSchema);

    pressKey(Qt::Key_A, Qt::ControlModifier);
    pressKey(Qt::Key_Slash, Qt::ControlModifier);
    QVERIFY(editor.document().text().startsWith(u"// export interface Customer {\n//   id: number\n"));
    pressKey(Qt::Key_Slash, Qt::ControlModifier);
    QCOMPARE(editor.document().text().toUtf8(), editedSchema);
}

void EditorTest::revealsARange() {
    ShownEditor editor(QByteArray("\n").repeated(300) + editedSchema);
    editor.pane.reveal(editor.document().read()->schema->tables.last().columns.last().origin.range);
    QVERIFY(editor.line().startsWith(u"  memo"));
    QVERIFY(editor.pane.textEdit()->viewport()->rect().contains(editor.pane.textEdit()->cursorRect()));
}

void EditorTest::sqlInputCompletesAndAccepts() {
    ui::SqlInput input;
    input.setWords({u"net_total"_s, u"\"Net Weight\""_s});
    const QSignalSpy accepted(&input, &ui::SqlInput::accepted);
    showForTest(&input, 300, 30);
    typeKeys(u"net\n * weig\n || 'net\n"_s);
    QCOMPARE(input.sql(), u"net_total * \"Net Weight\" || 'net"_s);
    QCOMPARE(accepted.size(), 1);
}

MORTISE_TEST_SUITE(EditorTest)
#include "editor_test.moc"
