#include "tests/support/suite.h"
#include "tests/ui/studio_fixture.h"
#include "ui/theme/theme.h"
#include "ui/widgets/dialogs.h"
#include "ui/workspace/settings.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAccessible>
#include <QAction>
#include <QDirIterator>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QSemaphore>
#include <QSettings>
#include <QSplitter>
#include <QTest>

#include <cmath>

using namespace mortise;
using namespace mortise::test;

class WindowTest : public QObject {
    Q_OBJECT
private slots:
    void runsACommandFromThePalette();
    void remembersItsLayout();
    void leavesNewerSettingsAlone();
    void namesEveryControl();
    void tabsThroughTheConnectionFormInOrder();
    void givesEachShortcutOneMeaning();
    void givesEachMenuItemItsOwnLetter();
    void wrapsLongItemsOfAConfirmation();
    void keepsTextReadable();
    void drawsEveryIcon();
    void deliversOnlyTheNewestAnswer();
};

namespace {

double contrastOf(const QColor &first, const QColor &second) {
    const auto linear = [](double part) {
        return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
    };
    const auto luminance = [&](const QColor &color) {
        return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF()) + 0.05;
    };
    return std::max(luminance(first), luminance(second)) / std::min(luminance(first), luminance(second));
}

struct OpenStudio {
    ScratchDatabase database{Engine::Sqlite};
    ProjectFolder project{database, u"export interface Note {\n  id: number\n}\n"_s};
    Studio studio{project};
};

} // namespace

void WindowTest::runsACommandFromThePalette() {
    OpenStudio open;
    child<QAction>(open.studio.window(), "commandPaletteAction")->trigger();
    screenshot(open.studio.shown("commandPalette"), u"palette"_s);
    open.studio.type("commandSearch", u"theme dark"_s);
    QTest::keyClick(open.studio.shown("commandSearch"), Qt::Key_Return);
    QVERIFY(eventually([] { return ui::Theme::instance().isDark(); }));
    QCOMPARE(ui::settings::value(u"theme"_s).toString(), u"dark"_s);
    ui::Theme::instance().setMode(ui::Theme::Mode::Light);
}

void WindowTest::remembersItsLayout() {
    QList<int> sizes;
    {
        OpenStudio first;
        auto *splitter = child<QSplitter>(first.studio.window(), "planSplitter");
        splitter->setSizes({3000, 3500});
        sizes = splitter->sizes();
        QVERIFY(first.studio.window()->close());
    }
    OpenStudio second;
    QCOMPARE(child<QSplitter>(second.studio.window(), "planSplitter")->sizes(), sizes);
    QSettings().remove("layout");
}

void WindowTest::leavesNewerSettingsAlone() {
    QSettings stored;
    stored.setValue("format", 2);
    stored.setValue("theme", "sepia");
    QVERIFY(!ui::settings::value(u"theme"_s).isValid());
    ui::settings::setValue(u"theme"_s, u"dark"_s);
    QCOMPARE(stored.value("theme").toString(), u"sepia"_s);
    stored.clear();
}

void WindowTest::namesEveryControl() {
    OpenStudio open;
    child<QAction>(open.studio.window(), "connections")->trigger();
    open.studio.shown("connectionDialog");
    QStringList faults;
    for (QWidget *widget : open.studio.window()->findChildren<QWidget *>()) {
        const QString name = u"%1 %2"_s.arg(QLatin1StringView(widget->metaObject()->className()), widget->objectName());
        if (const auto *label = qobject_cast<QLabel *>(widget);
            label && label->textFormat() == Qt::AutoText && !label->buddy())
            faults << name + u" may show markup"_s;
        const bool isPart = widget->inherits("QHeaderView") || widget->parent()->inherits("QComboBox") ||
                            widget->parent()->inherits("QComboBoxPrivateContainer");
        const bool isControl = widget->inherits("QAbstractButton") || widget->inherits("QAbstractItemView") ||
                               widget->inherits("QLineEdit") || widget->inherits("QComboBox") ||
                               widget->inherits("QPlainTextEdit");
        if (isControl && !isPart && widget->focusPolicy() != Qt::NoFocus && !widget->isHidden() &&
            QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
            faults << name + u" has no name"_s;
    }
    QCOMPARE(faults.join(u'\n'), QString());
}

void WindowTest::tabsThroughTheConnectionFormInOrder() {
    OpenStudio open;
    child<QAction>(open.studio.window(), "connections")->trigger();
    const QWidget *dialog = open.studio.shown("connectionDialog");
    open.studio.shown("environmentName")->setFocus();
    QStringList visited;
    for (int press = 0; press < 8; ++press) {
        QTest::keyClick(dialog->focusWidget(), Qt::Key_Tab);
        visited << dialog->focusWidget()->objectName();
    }
    QCOMPARE(visited.join(u' '),
             u"readOnly production defaultEnvironment address engine field_path testConnection reject"_s);
}

void WindowTest::givesEachShortcutOneMeaning() {
    Studio studio;
    QHash<QKeySequence, QString> meanings;
    for (const QAction *action : studio.window()->findChildren<QAction *>()) {
        for (const QKeySequence &keys :
             action->shortcutContext() == Qt::WindowShortcut ? action->shortcuts() : QList<QKeySequence>()) {
            QVERIFY2(!meanings.contains(keys), qPrintable(action->text() + u" and "_s + meanings.value(keys)));
            meanings.insert(keys, action->text());
        }
    }
    QVERIFY(meanings.contains(QKeySequence::Save));
}

void WindowTest::givesEachMenuItemItsOwnLetter() {
    Studio studio;
    for (const QMenu *menu : studio.window()->findChildren<QMenu *>()) {
        QSet<QKeySequence> taken;
        for (const QAction *action : menu->actions()) {
            const QKeySequence letter = QKeySequence::mnemonic(action->text());
            QVERIFY2(letter.isEmpty() || !taken.contains(letter), qPrintable(action->text()));
            taken << letter;
        }
    }
}

void WindowTest::wrapsLongItemsOfAConfirmation() {
    Studio studio;
    const QStringList items{u"Add a table"_s, u"Many short words. "_s.repeated(9), u"one_long_name_"_s.repeated(9)};
    const QDialog *dialog =
        ui::confirm(studio.window(), {.title = u"Apply?"_s, .items = items, .acceptText = u"Apply"_s}, [] {});
    const auto *list = dialog->findChild<QListWidget *>();
    screenshot(studio.shown("confirmDialog"), u"confirm-long"_s);
    const auto rowOf = [&](int row) { return list->visualItemRect(list->item(row)); };
    QVERIFY(rowOf(1).height() > rowOf(0).height());
    QVERIFY(rowOf(2).height() > rowOf(0).height());
    QVERIFY(list->viewport()->rect().contains(rowOf(2)));
}

void WindowTest::keepsTextReadable() {
    using enum ui::Color;
    QList<std::pair<ui::Color, ui::Color>> pairs{
        {OnAccent, Accent},     {OnAccent, Danger},           {Text, Selection},
        {Text, Match},          {MutedText, Window},          {MutedText, Hover},
        {RailText, Rail},       {Accent, AccentSoft},         {Added, AddedSoft},
        {Changed, ChangedSoft}, {Undeclared, UndeclaredSoft}, {Danger, DangerSoft}};
    for (int syntax = int(SyntaxKeyword); syntax <= int(SyntaxOperator); ++syntax)
        pairs.append({ui::Color(syntax), Surface});
    for (const bool dark : {false, true}) {
        for (const auto &[text, background] : std::as_const(pairs)) {
            const QColor color = ui::Theme::color(text, dark);
            QVERIFY2(contrastOf(color, ui::Theme::color(background, dark)) >= 4.5, qPrintable(color.name()));
        }
    }
}

void WindowTest::drawsEveryIcon() {
    int count = 0;
    for (QDirIterator files(u":/icons"_s); files.hasNext(); ++count) {
        const QString name = files.nextFileInfo().baseName();
        const QImage image = ui::themeIcon(name).pixmap(QSize(24, 24), 2).toImage();
        QCOMPARE(image.size(), QSize(48, 48));
        QImage blank = image;
        blank.fill(Qt::transparent);
        QVERIFY2(image != blank, qPrintable(name));
    }
    QVERIFY(count > 0);
}

void WindowTest::deliversOnlyTheNewestAnswer() {
    QStringList answers;
    const auto begun = std::make_shared<QSemaphore>();
    const auto slow = [begun](const CancelToken &token) {
        begun->release();
        token.sleep(std::chrono::minutes(1));
        return u"slow"_s;
    };
    const auto done = [&](const QString &answer) { answers << answer; };
    const auto failed = [&](const Error &error) {
        answers << (error.kind == Error::Kind::Cancelled ? u"cancelled"_s : error.message);
    };
    ui::Job job;
    {
        ui::Job destroyed;
        destroyed.start(slow, done, failed);
        begun->acquire();
    }
    job.start(slow, done, failed);
    begun->acquire();
    job.start([](const CancelToken &) { return u"newest"_s; }, done, failed);
    QVERIFY(eventually([&] { return !job.isRunning(); }));
    job.start(slow, done, failed);
    job.cancel();
    QVERIFY(eventually([&] { return !job.isRunning(); }));
    QCOMPARE(answers, (QStringList{u"newest"_s, u"cancelled"_s}));
}

MORTISE_TEST_SUITE(WindowTest)
#include "window_test.moc"
