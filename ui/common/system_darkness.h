#pragma once

#include <QObject>

#ifdef QT_DBUS_LIB
#include <QDBusVariant>
#endif

namespace luciole::ui {

/// Whether the desktop is set to dark. Make it before the application's palette is replaced.
class SystemDarkness : public QObject {
    Q_OBJECT

public:
    explicit SystemDarkness(QObject* parent);

    bool isDark() const { return dark_; }

signals:
    void changed(bool dark);

#ifdef QT_DBUS_LIB
private slots:
    void takePortalSetting(const QString& group, const QString& key, const QDBusVariant& value);
#endif

private:
    void set(bool dark);

    bool dark_ = false;
};

} // namespace luciole::ui
