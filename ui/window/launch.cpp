#include "ui/window/launch.h"

#include "core/io/tables/table_flags.h"
#include "ui/export/artwork.h"
#include "ui/report/pdf_report.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>

#include <iostream>

namespace luciole::ui {
namespace {

enum ExitStatus { done = 0, noSolution = 1, badInput = 2 };

struct Launch {
    Q_DECLARE_TR_FUNCTIONS(Launch)
};

int complain(const QString& message, ExitStatus status) {
    for (const QString& line : message.split('\n')) {
        std::cerr << "luciole: " << line.toStdString() << '\n';
    }
    return status;
}

bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

int writeFiles(const QString& name, const QCommandLineParser& parser) {
    try {
        TableFlags flags;
        for (const TableFlag& flag : table_flags()) {
            if (parser.isSet(flag.key)) {
                flags[flag.key] = parser.value(flag.key).toStdString();
            }
        }
        LoadedNetwork loaded = loadAndDraw(name, {}, flags);
        const auto network = std::make_shared<Network>(std::move(loaded.network));
        const Frame frame{network, Solution::of(network)};
        if (parser.isSet("map") && network->sites.empty()) {
            return complain(Launch::tr("--map needs a network that has coordinates."), badInput);
        }
        const Appearance appearance{.map = parser.isSet("map") ? std::optional(Projection()) : std::nullopt};
        for (const QString& file : parser.values("export")) {
            writeArtwork(diagramArtwork(frame, appearance), file);
        }
        for (const QString& file : parser.values("report")) {
            const QString title =
                network->properties.name.empty() ? QFileInfo(name).completeBaseName() : toQt(network->properties.name);
            PdfReport(title, name, frame, {}, appearance, {}, loaded.warnings).write(file);
        }
        const Wording wording(*network);
        for (const Problem& problem : loaded.warnings) {
            complain(wording.text(problem.message), done);
        }
        for (const Problem& problem : frame.solution->flow.problems) {
            if (problem.severity == Severity::error) {
                complain(wording.text(problem.message), done);
            }
        }
        return frame.flow() != nullptr ? done : noSolution;
    } catch (const std::exception& error) {
        return complain(explain(error), badInput);
    }
}

int showWindow(const QString& name) {
    MainWindow* window = MainWindow::openAnother();
    if (!name.isEmpty()) {
        window->open(name);
    }
    window->offerRecovery();
    const int status = QApplication::exec();
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (qobject_cast<MainWindow*>(widget) != nullptr) {
            widget->deleteLater(); // So that their threads are joined while the application still exists.
        }
    }
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return status;
}

} // namespace

int launch(int argc, char** argv) {
    QCommandLineParser parser;
    parser.setApplicationDescription("Draws, solves and improves power networks.");
    parser.addPositionalArgument("CASE", "A built-in case, such as feeder33, or a file.", "[CASE]");
    parser.addOptions({{"lang", "The language: en or fr.", "CODE"},
                       {"export", "Write the solved diagram as .png, .svg or .pdf, and exit.", "FILE"},
                       {"report", "Write the PDF report, and exit.", "FILE"},
                       {"map", "With --export or --report, draw the map in place of the schematic."},
                       {{"h", "help"}, "Show this help."},
                       {"version", "Show the version."}});
    for (const TableFlag& flag : table_flags()) {
        parser.addOption({flag.key, flag.help, flag.value_name});
    }
    // The platform must be chosen before the application exists, so the arguments are read twice.
    const bool understood = parser.parse({argv, argv + argc});
    const bool writes = parser.isSet("export") || parser.isSet("report");
    const bool opensWindow = understood && !writes && !parser.isSet("help") && !parser.isSet("version");
    if (opensWindow && !hasDisplay()) {
        return complain(
            "There is no display to open the window on. Without one, use --export, --report or luciole-cli.", badInput);
    }
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    if (!opensWindow) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
#endif
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("luciole");
    QApplication::setApplicationName("luciole");
    QApplication::setDesktopFileName("luciole");
    applyPreferences();
    if (!understood || !parser.parse(QApplication::arguments())) {
        return complain(parser.errorText(), badInput);
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        std::cout << (parser.isSet("help") ? parser.helpText().toStdString() : "luciole " LUCIOLE_VERSION "\n");
        return done;
    }
    if (parser.isSet("lang")) {
        if (parser.value("lang") != "en" && parser.value("lang") != "fr") {
            return complain(Launch::tr("--lang must be en or fr."), badInput);
        }
        useLanguage(parser.value("lang"));
    }
    for (const TableFlag& flag : table_flags()) {
        if (!writes && parser.isSet(flag.key)) {
            return complain(
                Launch::tr("--%1 goes with --export or --report. The window asks for it in the preview of the table.")
                    .arg(flag.key),
                badInput);
        }
    }
    const QStringList cases = parser.positionalArguments();
    if (cases.size() > 1 || (writes && cases.isEmpty())) {
        return complain(Launch::tr("Name one case, such as feeder33 or a file."), badInput);
    }
    return writes ? writeFiles(cases.front(), parser) : showWindow(cases.value(0));
}

} // namespace luciole::ui
