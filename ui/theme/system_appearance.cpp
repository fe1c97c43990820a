#include "ui/theme/system_appearance.h"

#include "core/base/tr.h"

#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>
#include <QDBusVariant>
#include <QGuiApplication>
#include <QPalette>
#include <QStyleHints>

namespace mortise::ui {
namespace {

constexpr auto appearanceGroup = "org.freedesktop.appearance"_L1;
constexpr auto colorSchemeKey = "color-scheme"_L1;
constexpr uint noPreference = 0;
constexpr uint prefersDark = 1;

} // namespace

SystemAppearance::SystemAppearance(QObject *parent)
    : QObject(parent), m_dark(QGuiApplication::palette().color(QPalette::Window).lightness() < 128) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    const auto follow = [this](Qt::ColorScheme scheme) {
        if (scheme != Qt::ColorScheme::Unknown)
            setDark(scheme == Qt::ColorScheme::Dark);
    };
    follow(QGuiApplication::styleHints()->colorScheme());
    connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this, follow);
#endif
    // Qt 6.4 does not report the desktop's choice, but the settings portal does.
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS"))
        return;
    QDBusConnection bus = QDBusConnection::sessionBus();
    followPortal(bus, u"org.freedesktop.portal.Desktop"_s);
}

void SystemAppearance::followPortal(QDBusConnection &bus, const QString &service) {
    const QString path = u"/org/freedesktop/portal/desktop"_s;
    const QString settings = u"org.freedesktop.portal.Settings"_s;
    qRegisterMetaType<QDBusVariant>(); // the slot is found by the names of its types, and Qt 6.4 lacks this one
    bus.connect(service, path, settings, u"SettingChanged"_s, this,
                SLOT(readPortalSetting(QString, QString, QDBusVariant)));
    QDBusMessage read = QDBusMessage::createMethodCall(service, path, settings, u"Read"_s);
    read << QString(appearanceGroup) << QString(colorSchemeKey);
    connect(new QDBusPendingCallWatcher(bus.asyncCall(read), this), &QDBusPendingCallWatcher::finished, this,
            [this](QDBusPendingCallWatcher *call) {
                const QDBusPendingReply<QDBusVariant> reply = *call;
                // Read wraps its answer in two variants.
                const auto scheme = reply.isValid() ? reply.value().variant().value<QDBusVariant>() : QDBusVariant();
                if (scheme.variant().toUInt() != noPreference) // or a dark palette, the desktop's only word, stands
                    readPortalSetting(appearanceGroup, colorSchemeKey, scheme);
                call->deleteLater();
            });
}

void SystemAppearance::readPortalSetting(const QString &group, const QString &key, const QDBusVariant &value) {
    if (group == appearanceGroup && key == colorSchemeKey)
        setDark(value.variant().toUInt() == prefersDark);
}

void SystemAppearance::setDark(bool dark) {
    if (std::exchange(m_dark, dark) != dark)
        emit changed();
}

} // namespace mortise::ui
