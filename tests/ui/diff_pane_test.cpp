#include "tests/support/suite.h"
#include "tests/ui/studio_fixture.h"
#include "ui/diff/diff_view.h"
#include "ui/preview/step_list.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/rows_grid.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QFocusEvent>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

class DiffPaneTest : public QObject {
    Q_OBJECT
private slots:
    void marksChangedWords_data();
    void marksChangedWords();
    void alignsLines_data();
    void alignsLines();
    void foldsSearchesAndFilters();
    void alignsEveryKindOfObject();
    void previewsAHugePlanInParts();
    void selectsNothingWhenTheFocusReturns();
    void capitalisesBlockersButNoNames();
};

namespace {

QString bracketed(QString text, const QList<TextSpan> &spans) {
    for (auto span = spans.rbegin(); span != spans.rend(); ++span)
        text.insert(span->end, u']').insert(span->begin, u'[');
    return text;
}

QString shelves(const QString &lastMembers) {
    QString text;
    for (int number = 1; number <= 10; ++number)
        text += u"interface Shelf%1 {\n  id: number\n  label%1: string\n}\n"_s.arg(number);
    return text + u"interface Book {\n  id: number\n%1}\n"_s.arg(lastMembers);
}

} // namespace

void DiffPaneTest::marksChangedWords_data() {
    QTest::addColumn<QString>("before");
    QTest::addColumn<QString>("after");
    QTest::newRow("same") << "text not null" << "text not null";
    QTest::newRow("added words join") << "text" << "text [not null]";
    QTest::newRow("a number") << "varchar([20]) not null" << "varchar([200]) not null";
    QTest::newRow("two places") << "[integer] = [0]" << "[bigint] = [1]";
    QTest::newRow("nothing before") << "" << "[a b]";
    QTest::newRow("beyond the basic plane") << "'[😀]'" << "'[😁]'";
}

void DiffPaneTest::marksChangedWords() {
    QFETCH(QString, before);
    QFETCH(QString, after);
    const auto plain = [](QString text) { return text.remove(u'[').remove(u']'); };
    const auto [removed, added] = ui::changedWords(plain(before), plain(after));
    QCOMPARE(bracketed(plain(before), removed), before);
    QCOMPARE(bracketed(plain(after), added), after);
}

void DiffPaneTest::alignsLines_data() {
    QTest::addColumn<QString>("before");
    QTest::addColumn<QString>("after");
    QTest::addColumn<QString>("expected");
    QTest::newRow("inserted") << "a,c" << "a,b,c" << "a=a,|b,c=c";
    QTest::newRow("two become one") << "a,b,c,d" << "a,x,d" << "a=a,b|x,c|,d=d";
    QTest::newRow("one becomes two") << "b,d" << "x,y,d" << "b|x,|y,d=d";
    QTest::newRow("moved") << "a,b,c" << "b,c,a" << "a|,b=b,c=c,|a";
    QTest::newRow("repeated") << "a,a" << "a,a,a" << "a=a,a=a,|a";
    QTest::newRow("indented under a new line") << "a" << "if, a" << "|if,a= a";
    QTest::newRow("only indented") << "a,b" << "a, b" << "a=a,b| b";
    QTest::newRow("nothing before") << "" << "a" << "|a";
}

void DiffPaneTest::alignsLines() {
    QFETCH(QString, before);
    QFETCH(QString, after);
    const QStringList left = before.split(u',', Qt::SkipEmptyParts);
    const QStringList right = after.split(u',');
    QStringList rows;
    for (const ui::AlignedLine &line : ui::alignedLines(left, right))
        rows << left.value(line.before) + (line.differs ? u'|' : u'=') + right.value(line.after);
    QTEST(rows.join(u','), "expected");
}

void DiffPaneTest::foldsSearchesAndFilters() {
    ScratchDatabase database(Engine::Sqlite);
    createTables(database, shelves(u"  title: string\n  pages?: number\n"_s));
    database.execute(u"INSERT INTO books (id, title) VALUES (7, 'Emma')"_s);
    const ProjectFolder project(database, shelves(u"  title?: string\n  lent?: boolean\n"_s));
    Studio studio(project);
    const auto waitForLines = [&](const QStringList &lines) {
        return eventually([&] { return studio.diffLines() == lines; });
    };
    QCOMPARE(studio.diffLines().first(), u"10 unchanged, from shelf1s to shelf10s"_s);
    const ui::DiffRow title = studio.diffRow(u"Changed title"_s);
    QCOMPARE(bracketed(title.live.definition, title.live.changedWords), u"text [not null]"_s);

    auto *view = child<ui::DiffView>(studio.window(), "diffView");
    QStringList visited;
    for (const char *button : {"nextChange", "nextChange", "nextChange", "nextChange", "previousChange"}) {
        studio.click(button);
        visited << view->currentIndex().data().toString();
    }
    QCOMPARE(visited.join(u' '), u"title lent pages title pages"_s);

    child<QAction>(studio.window(), "showFirstRows")->trigger();
    QCOMPARE(static_cast<ui::RowsGrid *>(studio.shown("tableRows"))->rows().rows.value(0),
             (Row{u"7"_s, u"Emma"_s, std::nullopt}));
    studio.screenshots(u"first-rows"_s);

    studio.pressDiffRow(u"10 unchanged"_s);
    QVERIFY(eventually([&] { return studio.diffLines().contains(u"Unchanged shelf3s"_s); }));
    QVERIFY(!studio.diffLines().contains(u"Unchanged label3"_s));
    studio.selectDiffRow(u"shelf3s"_s);
    QTest::keyClick(view, Qt::Key_Right);
    QVERIFY(eventually([&] { return studio.diffLines().contains(u"Unchanged label3"_s); }));

    studio.type("diffSearch", u"LABEL7"_s);
    QVERIFY(waitForLines({u"Unchanged shelf7s"_s, u"Unchanged label7"_s}));
    studio.type("diffSearch", u"no such thing"_s);
    studio.shown("diffPlaceholder");
    studio.type("diffSearch", {});
    child<QComboBox>(studio.window(), "diffFilter")->setCurrentText(u"Changes only"_s);
    QVERIFY(waitForLines({u"Unchanged books"_s, u"Changed title"_s, u"Added lent"_s}));
    child<QComboBox>(studio.window(), "diffFilter")->setCurrentText(u"Undeclared only"_s);
    QVERIFY(waitForLines({u"Unchanged books"_s, u"Undeclared pages"_s}));
}

void DiffPaneTest::alignsEveryKindOfObject() {
    const ScratchDatabase database(Engine::Postgres);
    const QString text = u"enum Mood { Calm = 'calm', %1 }\n"
                         "interface %2 {\n  id: number\n  mood: Mood\n  code: string // @type(varchar(%3))\n"
                         "  // @@check(length(code) > %3)\n  %4\n}\n"_s;
    createTables(database, text.arg(u"Sad = 'sad'"_s, u"Day"_s, u"10"_s, QString()));
    const ProjectFolder project(database, text.arg(u"Glad = 'glad'"_s, u"Entry"_s, u"20"_s, u"// @@was(Day)"_s));
    Studio studio(project);
    const QStringList lines = studio.diffLines();
    QCOMPARE(lines.mid(0, 4), (QStringList{u"Changed mood"_s, u"Unchanged calm"_s, u"Added glad"_s, u"Dropped sad"_s}));
    QCOMPARE(studio.diffRow(u"Changed entrys"_s).live.name, u"days"_s);
    const ui::DiffRow code = studio.diffRow(u"Changed code"_s);
    QCOMPARE(bracketed(code.live.definition, code.live.changedWords), u"character varying([10]) not null"_s);
    QCOMPARE(bracketed(code.declared.definition, code.declared.changedWords), u"character varying([20]) not null"_s);
    // No change is missing from the diff.
    for (const Change &change : studio.workspace().plan()->diff.changes)
        QVERIFY2(std::ranges::any_of(
                     lines,
                     [&](const QString &line) { return studio.diffRow(line).changes.contains(infoOf(change).key()); }),
                 qPrintable(describe(change)));
    studio.screenshots(u"diff-kinds"_s);
}

void DiffPaneTest::previewsAHugePlanInParts() {
    QList<Step> steps;
    for (int number = 0; number < 5000; ++number)
        steps << Step{.sql = u"SELECT %1"_s.arg(number), .summary = u"line\nDROP TABLE t"_s};
    const ui::StepList list(steps);
    for (const qsizetype step : {0, 2500, 4999}) {
        const ui::SqlExcerpt excerpt = ui::excerptAround(list, step);
        QVERIFY(excerpt.holds(step));
        QVERIFY(excerpt.text.size() < 60'000);
        QVERIFY(excerpt.text.first(excerpt.spans[step - excerpt.first].end).endsWith(u"\nSELECT %1;"_s.arg(step)));
        QVERIFY(excerpt.text.contains(u"more steps are here"_s));
        QVERIFY(!excerpt.text.contains(u"\nDROP"_s));
    }
}

void DiffPaneTest::selectsNothingWhenTheFocusReturns() {
    ScratchDatabase database(Engine::Sqlite);
    const ProjectFolder project(database, shelves({}));
    Studio studio(project);
    auto *view = studio.window()->findChild<ui::DiffView *>();
    QVERIFY(QTest::qWaitForWindowActive(studio.window()));
    view->setFocus(Qt::MouseFocusReason);
    for (const char *page : {"showHistory", "showChanges"})
        child<QAction>(studio.window(), page)->trigger();
    QVERIFY(view->hasFocus() && !view->currentIndex().isValid());
    QApplication::processEvents();

    for (const Qt::FocusReason reason : {Qt::ActiveWindowFocusReason, Qt::PopupFocusReason, Qt::TabFocusReason}) {
        QFocusEvent focus(QEvent::FocusIn, reason);
        QApplication::sendEvent(view, &focus);
        QCOMPARE(view->currentIndex().isValid(), reason == Qt::TabFocusReason);
    }
}

void DiffPaneTest::capitalisesBlockersButNoNames() {
    QCOMPARE(ui::asSentence(u"some rows of notes break it"_s, u"notes.body"_s), u"Some rows of notes break it"_s);
    for (const QString &message : {u"notes is in use"_s, u"tags.name is in use"_s, QString()})
        QCOMPARE(ui::asSentence(message, u"notes.body"_s), message);
}

MORTISE_TEST_SUITE(DiffPaneTest)
#include "diff_pane_test.moc"
