#pragma once

#include <QObject>

class QDBusConnection;
class QDBusVariant;

namespace mortise::ui {

/// Whether the desktop asks for dark windows. Make it before the application's palette is replaced.
class SystemAppearance : public QObject {
    Q_OBJECT
public:
    explicit SystemAppearance(QObject *parent);
    bool isDark() const { return m_dark; }
    /// Asks the settings portal, and listens to it from then on. On a direct connection it has no `service`.
    void followPortal(QDBusConnection &bus, const QString &service);

signals:
    void changed();

private slots:
    void readPortalSetting(const QString &group, const QString &key, const QDBusVariant &value);

private:
    void setDark(bool dark);

    bool m_dark;
};

} // namespace mortise::ui
