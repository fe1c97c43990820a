#include "core/base/tr.h"
#include "tests/support/suite.h"
#include "tests/ui/harness.h"
#include "ui/theme/system_appearance.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusServer>
#include <QDBusVariant>
#include <QPalette>
#include <QPointer>
#include <QTemporaryDir>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// The desktop's settings portal, at the other end of a private D-Bus connection.
class SettingsPortal : public QObject {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.portal.Settings")
public:
    enum Scheme : quint8 { NoPreference, Dark, Light };

    explicit SettingsPortal(Scheme scheme) : m_scheme(scheme), m_server(u"unix:dir="_s + m_folder.path()) {
        connect(&m_server, &QDBusServer::newConnection, this, [this](const QDBusConnection &connection) {
            m_peer = connection;
            m_peer.registerObject(path, this, QDBusConnection::ExportAllSlots);
        });
    }
    ~SettingsPortal() override { QDBusConnection::disconnectFromPeer(m_folder.path()); }

    /// Returns when `appearance` has had its answer.
    void serve(ui::SystemAppearance *appearance) {
        QDBusConnection bus = QDBusConnection::connectToPeer(m_server.address(), m_folder.path());
        if (!eventually([this] { return m_peer.isConnected(); }))
            throw Error(u"The portal never got its connection."_s);
        appearance->followPortal(bus, {});
        const QPointer<QObject> call = appearance->children().last();
        if (!eventually([&call] { return call.isNull(); }))
            throw Error(u"The portal never answered."_s);
    }

    void announce(Scheme scheme, const QString &key = u"color-scheme"_s) const {
        m_peer.send(QDBusMessage::createSignal(path, u"org.freedesktop.portal.Settings"_s, u"SettingChanged"_s)
                    << u"org.freedesktop.appearance"_s << key << QVariant::fromValue(QDBusVariant(uint(scheme))));
    }

public slots:
    // NOLINTNEXTLINE(readability-identifier-naming): the portal's own name for it
    QDBusVariant Read(const QString & /*group*/, const QString & /*key*/) const {
        return QDBusVariant(QVariant::fromValue(QDBusVariant(uint(m_scheme))));
    }

private:
    static constexpr auto path = "/org/freedesktop/portal/desktop"_L1;

    Scheme m_scheme;
    QTemporaryDir m_folder;
    QDBusServer m_server;
    QDBusConnection m_peer{QString()};
};

class SystemThemeTest : public QObject {
    Q_OBJECT
private slots:
    void cleanup() { ui::Theme::instance().setMode(ui::Theme::Mode::Light); }
    void followsThePortalUntilTheUserChooses();
    void goesByThePaletteWhenThePortalHasNoPreference();
};

void SystemThemeTest::followsThePortalUntilTheUserChooses() {
    ui::Theme &theme = ui::Theme::instance();
    auto *system = theme.findChild<ui::SystemAppearance *>();
    theme.setMode(ui::Theme::Mode::System);
    SettingsPortal portal(SettingsPortal::Dark);
    portal.serve(system);
    QVERIFY(theme.isDark());
    QVERIFY(QApplication::palette().color(QPalette::Window).lightness() < 128);

    portal.announce(SettingsPortal::NoPreference); // which is how GNOME leaves its dark style
    QVERIFY(eventually([&] { return !theme.isDark(); }));

    theme.setMode(ui::Theme::Mode::Light);
    portal.announce(SettingsPortal::Dark);
    portal.announce(SettingsPortal::Light, u"contrast"_s);
    QVERIFY(eventually([&] { return system->isDark(); }));
    QVERIFY(!theme.isDark());
    theme.setMode(ui::Theme::Mode::System);
    QVERIFY(theme.isDark());
}

void SystemThemeTest::goesByThePaletteWhenThePortalHasNoPreference() {
    ui::Theme::instance().setMode(ui::Theme::Mode::Dark); // for a dark palette
    for (const auto scheme : {SettingsPortal::NoPreference, SettingsPortal::Light}) {
        ui::SystemAppearance system(nullptr);
        QVERIFY(system.isDark());
        SettingsPortal portal(scheme);
        portal.serve(&system);
        QCOMPARE(system.isDark(), scheme == SettingsPortal::NoPreference);
    }
}

MORTISE_TEST_SUITE(SystemThemeTest)
#include "system_theme_test.moc"
