#include "tests/support/suite.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QTemporaryDir>
#include <QThreadPool>

int main(int argc, char **argv) {
    // The tests must not see or touch the user's settings, keychain, desktop or database.
    const QTemporaryDir home;
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + home.filePath(QStringLiteral("no-bus")).toLocal8Bit());
    qunsetenv("DATABASE_URL");
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("MORTISE_TEST_PLATFORM", QStringLiteral("offscreen")).toUtf8());
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);

    const QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("mortise"));
    QApplication::setApplicationName(QStringLiteral("studio"));
    QApplication::setQuitOnLastWindowClosed(false);
    mortise::ui::Theme::instance().setMode(mortise::ui::Theme::Mode::Light);
    const int status = mortise::test::runSuites(QApplication::arguments());
    QThreadPool::globalInstance()->waitForDone();
    return status;
}
