#include "tests/support/suite.h"
#include "tests/ui/studio_fixture.h"

#include <QAbstractButton>
#include <QAction>
#include <QRegularExpression>
#include <QTest>
#include <QTranslator>
#include <QTreeWidget>

using namespace mortise;
using namespace mortise::test;

class LanguagesTest : public QObject {
    Q_OBJECT
private slots:
    void showsWholeAndPlainLabels_data();
    void showsWholeAndPlainLabels();
};

void LanguagesTest::showsWholeAndPlainLabels_data() {
    QTest::addColumn<QString>("name");
    for (const char *language : {"de", "zh_CN"})
        QTest::newRow(language) << u":/translations/mortise_%1.qm"_s.arg(QLatin1StringView(language));
}

void LanguagesTest::showsWholeAndPlainLabels() {
    QFETCH(QString, name);
    QTranslator translator;
    QVERIFY(translator.load(name) && QCoreApplication::installTranslator(&translator));
    ScratchDatabase database(Engine::Sqlite);
    const ProjectFolder project(database, u"export interface Note {\n  id: number\n}\n"_s);
    Studio studio(project);

    const QRegularExpression accessKey(u"\\([A-Z]\\)"_s);
    QStringList faults;
    for (const char *action : {"showChanges", "showDiagram", "showHistory", "connections"}) {
        child<QAction>(studio.window(), action)->trigger();
        QCoreApplication::processEvents();
        for (const QAbstractButton *button : studio.window()->findChildren<QAbstractButton *>()) {
            const bool isCut = button->inherits("QPushButton") && button->width() < button->sizeHint().width();
            if (button->isVisible() && (isCut || (button->text() + button->toolTip()).contains(accessKey)))
                faults << button->text();
        }
    }
    child<QAction>(studio.window(), "commandPaletteAction")->trigger();
    const auto *commands = child<QTreeWidget>(studio.window(), "commands");
    for (int row = 0; row < commands->topLevelItemCount(); ++row) {
        if (const QString title = commands->topLevelItem(row)->text(0); title.contains(accessKey))
            faults << title;
    }
    // A screen of 1280×720 must have room for a title bar and two banners as well.
    if (const QSize least = studio.window()->minimumSizeHint(); least.width() > 1280 || least.height() > 600)
        faults << u"The window needs %1×%2."_s.arg(least.width()).arg(least.height());
    QCOMPARE(faults.join(u'\n'), QString());
}

MORTISE_TEST_SUITE(LanguagesTest)
#include "languages_test.moc"
