#include "ui/common/system_darkness.h"

#include <QGuiApplication>
#include <QPalette>
#include <QStyleHints>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>
#endif

namespace luciole::ui {

#ifdef QT_DBUS_LIB
namespace {

constexpr const char* portal = "org.freedesktop.portal.Desktop";
constexpr const char* portalPath = "/org/freedesktop/portal/desktop";
constexpr const char* portalSettings = "org.freedesktop.portal.Settings";
constexpr const char* appearance = "org.freedesktop.appearance";
constexpr const char* colourScheme = "color-scheme";

} // namespace

void SystemDarkness::takePortalSetting(const QString& group, const QString& key, const QDBusVariant& value) {
    if (group == appearance && key == colourScheme) {
        QVariant scheme = value.variant();
        if (scheme.canConvert<QDBusVariant>()) { // The portal's Read wraps its answer twice.
            scheme = scheme.value<QDBusVariant>().variant();
        }
        constexpr unsigned prefersDark = 1;
        set(scheme.toUInt() == prefersDark);
    }
}
#endif

SystemDarkness::SystemDarkness(QObject* parent)
    : QObject(parent), dark_(QGuiApplication::palette().window().color().lightness() < 128) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this,
            [this](Qt::ColorScheme scheme) { set(scheme == Qt::ColorScheme::Dark); });
#endif
#ifdef QT_DBUS_LIB
    // Qt 6.4 does not ask the desktop's portal, which is where GNOME and KDE publish the choice.
    if (qEnvironmentVariableIsSet("DBUS_SESSION_BUS_ADDRESS") && QGuiApplication::platformName() != "offscreen") {
        QDBusConnection bus = QDBusConnection::sessionBus();
        bus.connect(portal, portalPath, portalSettings, "SettingChanged", this,
                    SLOT(takePortalSetting(QString, QString, QDBusVariant)));
        QDBusMessage read = QDBusMessage::createMethodCall(portal, portalPath, portalSettings, "Read");
        auto* call = new QDBusPendingCallWatcher(bus.asyncCall(read << appearance << colourScheme), this);
        connect(call, &QDBusPendingCallWatcher::finished, this, [this, call] {
            if (const QDBusPendingReply<QDBusVariant> reply = *call; reply.isValid()) {
                takePortalSetting(appearance, colourScheme, reply.value());
            }
        });
    }
#endif
}

void SystemDarkness::set(bool dark) {
    if (std::exchange(dark_, dark) != dark) {
        emit changed(dark);
    }
}

} // namespace luciole::ui
