#include "core/base/tr.h"
#include "tests/support/suite.h"
#include "tests/ui/harness.h"
#include "tests/ui/open_schema.h"
#include "ui/editor/editor_pane.h"
#include "ui/editor/recovery_file.h"

#include <QPlainTextEdit>
#include <QSignalSpy>
#include <QStringEncoder>
#include <QTest>

using namespace mortise;
using namespace mortise::test;
using ui::SchemaDocument;

class SchemaDocumentTest : public QObject {
    Q_OBJECT
private slots:
    void savesTheFileAsItWasSaved_data();
    void savesTheFileAsItWasSaved();
    void showingItIsNoEdit();
    void publishesOnlyTheReadOfThePresentText();
    void reloadsACleanFile();
    void asksOnAConflict();
    void keepsTheTextOfADeletedFile();
    void readsAgainWhenAnImportChanges();
    void recoversAfterACrash();
    void leavesNothingToRecoverAfterACleanEnd();
    void keepsTheOpenFileWhenAnotherFails();
};

namespace {

const QByteArray oneModel = "interface Note {\n  id: string\n}\n";
const QByteArray otherModel = "interface Memo {\n  id: string\n}\n";

void prependComment(SchemaDocument &document) {
    document.applyEdits({{0, 0, u"// mine\n"_s}});
}

} // namespace

void SchemaDocumentTest::savesTheFileAsItWasSaved_data() {
    QTest::addColumn<QByteArray>("before");
    QTest::addColumn<QByteArray>("after");
    const QString text = u"interface\u00a0Note { // a\u2028b 😀\n\tid: string\n}\nconst a = 'x\u2029y'"_s;
    const auto row = [&](const char *name, const std::function<QByteArray(QString)> &encode) {
        QTest::newRow(name) << encode(text) << encode(u"// mine\n"_s + text);
    };
    row("UTF-8", [](const QString &plain) { return plain.toUtf8(); });
    row("CRLF with a mark", [](QString plain) { return plain.replace(u'\n', u"\r\n"_s).prepend(u'\ufeff').toUtf8(); });
    row("UTF-16", [](const QString &plain) {
        return QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(plain));
    });
}

void SchemaDocumentTest::savesTheFileAsItWasSaved() {
    QFETCH(QByteArray, before);
    QFETCH(QByteArray, after);
    OpenSchema schema(before);
    prependComment(schema.document());
    QVERIFY(schema.document().isModified());
    schema.document().save();
    QCOMPARE(schema.onDisk(), after);
    QVERIFY(!schema.document().isModified());
}

void SchemaDocumentTest::showingItIsNoEdit() {
    OpenSchema schema(oneModel);
    const QSignalSpy changes(&schema.document(), &SchemaDocument::textChanged);
    ui::EditorPane pane(&schema.document());
    showForTest(&pane, 500, 300);
    pressKey(Qt::Key_Plus, Qt::ControlModifier);
    pane.grab();
    QCOMPARE(changes.size(), 0);
    QVERIFY(!schema.document().isModified() && !schema.document().textDocument()->isUndoAvailable());
}

void SchemaDocumentTest::publishesOnlyTheReadOfThePresentText() {
    OpenSchema schema(oneModel);
    SchemaDocument &document = schema.document();
    bool allCurrent = true;
    connect(&document, &SchemaDocument::readChanged, this, [&](const SchemaDocument::Read &read) {
        allCurrent &= read->schema->tables.size() == document.text().count(u"interface");
    });
    for (int i = 0; i < 12; ++i) {
        document.applyEdits({{0, 0, u"interface T%1 { id: string }\n"_s.arg(i)}});
        QTest::qWait(i * 2);
    }
    schema.waitForRead();
    QVERIFY(allCurrent);
    QCOMPARE(document.read()->schema->tables.size(), 13);
}

void SchemaDocumentTest::reloadsACleanFile() {
    OpenSchema schema(oneModel);
    for (const QByteArray &bytes : {otherModel, oneModel, otherModel}) { // each replaces the watched file
        schema.write(bytes);
        QVERIFY(eventually([&] { return schema.document().text().toUtf8() == bytes; }));
        QVERIFY(!schema.document().isModified());
    }
    schema.document().textDocument()->undo();
    QCOMPARE(schema.document().text().toUtf8(), oneModel);
}

void SchemaDocumentTest::asksOnAConflict() {
    OpenSchema schema(oneModel);
    SchemaDocument &document = schema.document();
    ui::EditorPane pane(&document);
    showForTest(&pane, 470, 300);
    prependComment(document);
    schema.write(otherModel);
    QVERIFY_THROWS_EXCEPTION(Error, document.save()); // even before the watcher has told
    QCOMPARE(schema.onDisk(), otherModel);
    screenshot(&pane, u"editor-conflict"_s);

    click(shown(&pane, "fileConflict"), "keepText");
    document.save();
    QCOMPARE(schema.onDisk(), "// mine\n" + oneModel);

    prependComment(document);
    schema.write(otherModel);
    click(shown(&pane, "fileConflict"), "reloadFile");
    QCOMPARE(document.text().toUtf8(), otherModel);
    QVERIFY(!document.isModified() && child<QWidget>(&pane, "fileConflict")->isHidden());
}

void SchemaDocumentTest::keepsTheTextOfADeletedFile() {
    OpenSchema schema(oneModel);
    ui::EditorPane pane(&schema.document());
    showForTest(&pane, 500, 300);
    QVERIFY(QFile::remove(schema.path()));
    shown(&pane, "fileMissing");
    QVERIFY(schema.document().isModified());
    click(&pane, "saveAgain");
    QCOMPARE(schema.onDisk(), oneModel);

    // As when git changes branch: gone for a moment, then back with other text.
    QVERIFY(QFile::remove(schema.path()));
    shown(&pane, "fileMissing");
    schema.write(otherModel);
    QVERIFY(eventually([&] { return schema.document().text().toUtf8() == otherModel; }));
    QVERIFY(!schema.document().isModified());
}

void SchemaDocumentTest::readsAgainWhenAnImportChanges() {
    OpenSchema schema(oneModel);
    schema.write("export interface Base { a: string }\n", "base.ts");
    schema.write("import { Base } from './base'\ninterface Note extends Base { id: string }\n");
    const auto hasColumn = [&](const QString &name) {
        return eventually([&] {
            const SchemaDocument::Read read = schema.document().read();
            return read->schema && read->schema->tables.first().column(name);
        });
    };
    QVERIFY(hasColumn(u"a"_s));
    schema.write("export interface Base { b: string }\n", "base.ts");
    QVERIFY(hasColumn(u"b"_s));
}

void SchemaDocumentTest::recoversAfterACrash() {
    OpenSchema schema(oneModel);
    SchemaDocument &document = schema.document();
    const QString recovery = ui::RecoveryFile::pathFor(schema.path());
    prependComment(document);
    QVERIFY(eventually([&] { return QFile::exists(recovery); }));
    QVERIFY(!QFile::permissions(recovery).testFlag(QFile::ReadOther));
    {
        SchemaDocument second; // while the first window runs, its copy is not a crash's
        second.open(schema.path());
        QVERIFY(!second.canRecover());
    }

    // A crash is an end that leaves the copy behind.
    QVERIFY(QFile::copy(recovery, schema.path("left")));
    document.close();
    QVERIFY(QFile::copy(schema.path("left"), recovery));
    document.open(schema.path());
    document.open(schema.path()); // unanswered, so it is offered again
    ui::EditorPane pane(&document);
    showForTest(&pane, 500, 300);
    QCOMPARE(document.text().toUtf8(), oneModel);
    click(shown(&pane, "fileRecovery"), "restoreText");
    QCOMPARE(document.text().toUtf8(), "// mine\n" + oneModel);
    QVERIFY(document.isModified());
    document.save();
    QVERIFY(!QFile::exists(recovery));
}

void SchemaDocumentTest::leavesNothingToRecoverAfterACleanEnd() {
    OpenSchema schema(oneModel);
    prependComment(schema.document());
    QVERIFY(eventually([&] { return QFile::exists(ui::RecoveryFile::pathFor(schema.path())); }));
    schema.document().open(schema.path());
    QVERIFY(!schema.document().canRecover());
}

void SchemaDocumentTest::keepsTheOpenFileWhenAnotherFails() {
    OpenSchema schema(oneModel);
    QVERIFY_THROWS_EXCEPTION(Error, schema.document().open(schema.path("absent.ts")));
    QCOMPARE(schema.document().path(), schema.path());
    QCOMPARE(schema.document().text().toUtf8(), oneModel);
}

MORTISE_TEST_SUITE(SchemaDocumentTest)
#include "schema_document_test.moc"
