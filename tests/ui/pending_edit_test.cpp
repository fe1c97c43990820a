#include "tests/support/suite.h"
#include "tests/ui/open_schema.h"
#include "tests/ui/studio_fixture.h"
#include "ui/diagram/diagram_page.h"
#include "ui/editor/schema_document.h"
#include "ui/welcome/project_opener.h"

#include <QAction>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// What is typed in the inspector counts, although neither Enter nor a move of the focus has ended the typing.
class PendingEditTest : public QObject {
    Q_OBJECT
private slots:
    void isSaved_data();
    void isSaved();
    void isApplied();
    void isExported();
    void survivesAChangeOfPage();
    void isAskedAboutBeforeLeaving();
    void staysWithItsField();
    void stopsTheCommandWhenRefused();
};

namespace {

const QString noteSchema = u"export interface Note {\n  id: number\n  about?: string\n  words?: number\n}\n"_s;

/// A project that is in sync, with the field `about` in the inspector.
struct InspectedNote {
    explicit InspectedNote(const QString &padding = {})
        : database(Engine::Sqlite), project(withTables(), noteSchema + padding), studio(project) {
        studio.window()->activateWindow();
        if (!QTest::qWaitForWindowActive(studio.window()))
            throw Error(u"The window never became active."_s);
        studio.click("showDiagram");
        studio.waitForText("diagramSummary", u"1 table"_s);
        studio.window()->findChild<ui::DiagramPage *>()->select({{}, u"notes"_s}, u"about"_s);
    }
    const ScratchDatabase &withTables() const {
        createTables(database, noteSchema);
        return database;
    }
    void type(const char *input, const QString &text) {
        studio.shown(input)->setFocus();
        pressKey(Qt::Key_A, Qt::ControlModifier);
        typeKeys(text);
    }
    QString text() { return studio.workspace().document().text(); }

    ScratchDatabase database;
    ProjectFolder project;
    Studio studio;
};

} // namespace

void PendingEditTest::isSaved_data() {
    QTest::addColumn<QString>("padding");
    QTest::newRow("small") << QString();
    QTest::newRow("edited in the background") << u"// A remark.\n"_s.repeated(3000);
}

void PendingEditTest::isSaved() {
    QFETCH(QString, padding);
    InspectedNote note(padding);
    for (const auto &[input, typed, saved] : {std::tuple("fieldName", u"topic"_s, u"topic?: string"_s),
                                              std::tuple("fieldDefault", u"'none'"_s, u"@default('none')"_s),
                                              std::tuple("fieldType", u"Date"_s, u"topic?: Date"_s)}) {
        note.type(input, typed);
        QVERIFY(note.studio.window()->isWindowModified());
        pressKey(Qt::Key_S, Qt::ControlModifier);
        MORTISE_VERIFY_HOLDS(note.project.read(u"schema.ts"_s), saved);
        QVERIFY(!note.studio.window()->isWindowModified());
        note.studio.waitForPlan();
    }
}

void PendingEditTest::isApplied() {
    InspectedNote note;
    note.type("fieldName", u"topic"_s);
    MORTISE_VERIFY_HOLDS(note.studio.apply(), u"in sync"_s);
    QCOMPARE(note.database.value(u"SELECT count(topic) FROM notes"_s), u"0"_s);
    MORTISE_VERIFY_HOLDS(note.project.read(u"schema.ts"_s), u"topic?"_s);
}

void PendingEditTest::isExported() {
    InspectedNote note;
    note.type("fieldName", u"topic"_s);
    pressKey(Qt::Key_E, Qt::ControlModifier);
    answerFileDialog(note.studio.window(), note.project.path(u"out.sql"_s));
    note.studio.waitForText("statusMessage", u"out.sql"_s);
    MORTISE_VERIFY_STATUS(note.database.runScript(note.project.read(u"out.sql"_s)), 0);
    QCOMPARE(note.database.value(u"SELECT count(topic) FROM notes"_s), u"0"_s);
}

void PendingEditTest::survivesAChangeOfPage() {
    InspectedNote note(u"// A remark.\n"_s.repeated(3000));
    note.type("fieldName", u"topic"_s);
    pressKey(Qt::Key_1, Qt::ControlModifier);
    QVERIFY(note.studio.isShown("changesPage"));
    MORTISE_VERIFY_HOLDS(note.text(), u"topic?"_s);
}

void PendingEditTest::isAskedAboutBeforeLeaving() {
    for (const bool closes : {true, false}) {
        InspectedNote note;
        note.type("fieldName", u"topic"_s);
        if (closes)
            QVERIFY(!note.studio.window()->close());
        else
            note.studio.window()->opener().open(note.project.path());
        note.studio.confirm();
        MORTISE_VERIFY_HOLDS(note.project.read(u"schema.ts"_s), u"topic?"_s);
    }
}

void PendingEditTest::staysWithItsField() {
    InspectedNote note;
    note.type("fieldDefault", u"'none'"_s);
    child<QAction>(note.studio.window(), "findTable")->trigger();
    typeKeys(u"words\n"_s);
    note.studio.waitForText("inspectorTitle", u"notes.words"_s);
    child<QAction>(note.studio.window(), "save")->trigger();
    MORTISE_VERIFY_HOLDS(note.project.read(u"schema.ts"_s),
                         u"about?: string // @default('none')\n  words?: number\n"_s);
}

void PendingEditTest::stopsTheCommandWhenRefused() {
    InspectedNote note;
    note.type("fieldName", u"words"_s);
    pressKey(Qt::Key_1, Qt::ControlModifier);
    QVERIFY(note.studio.isShown("diagramOutcome"));
    QVERIFY(child<QAction>(note.studio.window(), "showDiagram")->isChecked());
    note.type("fieldName", u"words"_s);
    QVERIFY(!note.studio.window()->close());
    QCOMPARE(note.text(), noteSchema);
    QCOMPARE(note.studio.text("fieldName"), u"about"_s);
}

MORTISE_TEST_SUITE(PendingEditTest)
#include "pending_edit_test.moc"
