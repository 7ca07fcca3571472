#include "ui/window/preferences.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace luciole::ui {
namespace {

QString systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        if (name.startsWith("fr") || name.startsWith("en")) {
            return name.left(2);
        }
    }
    return "en";
}

/// The system's way of writing numbers, unless the user chose a language that is not the system's.
QLocale localeFor(const QString& code) {
    const QLocale system = QLocale::system();
    const bool fits = system.language() != QLocale::C && system.zeroDigit() == "0" &&
                      (code.isEmpty() || system.name().startsWith(code));
    if (fits) {
        return system;
    }
    return {(code.isEmpty() ? systemLanguage() : code) == "fr" ? QLocale::French : QLocale::English};
}

} // namespace

QString chosenLanguage() {
    return QSettings().value("language").toString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue("language", code);
    useLanguage(code);
}

void useLanguage(const QString& code) {
    QLocale::setDefault(localeFor(code));
    qDeleteAll(qApp->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    const QString language = code.isEmpty() ? systemLanguage() : code;
    const std::initializer_list<std::pair<QString, QString>> catalogues{
        {"qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath)},
        {"luciole_" + language, ":/translations"}};
    for (const auto& [name, folder] : catalogues) {
        if (auto* translator = new QTranslator(qApp); translator->load(name, folder)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

void chooseTheme(Theme::Choice choice) {
    QSettings().setValue("theme", static_cast<int>(choice));
    Theme::instance().choose(choice);
}

void applyPreferences() {
    useLanguage(chosenLanguage());
    Theme::instance().choose(static_cast<Theme::Choice>(std::clamp(QSettings().value("theme").toInt(), 0, 2)));
}

} // namespace luciole::ui
