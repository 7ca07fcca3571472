#include "ui/common/widgets.h"
#include "ui/export/artwork.h"
#include "ui/export/table_export.h"
#include "ui/window/menus/menu_builder.h"

#include <QApplication>
#include <QDir>
#include <QMenuBar>

namespace luciole::ui {

void MenuBuilder::addFileMenu() {
    MainWindow* window = window_;
    FileCommands* files = &window->files();
    QMenu* menu = window->menuBar()->addMenu(tr("&File"));
    add(menu, "new", tr("&New"), QKeySequence::New, [files] { files->startNew(); });
    add(menu, "new-window", tr("New &window"), {"Ctrl+Shift+N"}, [] { MainWindow::openAnother(); });
    add(menu, "open", tr("&Open…"), QKeySequence::Open, [window] { window->askAndOpen(); });

    QMenu* recent = menu->addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    QObject::connect(menu, &QMenu::aboutToShow, recent, [recent, window] {
        recent->clear();
        for (const QString& file : recentFiles()) {
            recent->addAction(QDir::toNativeSeparators(file).replace('&', "&&"), window,
                              [window, file] { window->open(file); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* examples = menu->addMenu(tr("&Examples"));
    examples->setToolTipsVisible(true);
    for (const BuiltInCase& example : built_in_cases()) {
        add(examples, ("example-" + example.name).c_str(), Wording().text(example.title), {}, [files, &example] {
            files->open(toQt(example.name));
        })->setToolTip(plainTip(Wording().text(example.description)));
    }

    add(menu, "import", tr("&Import a table…"), {"Ctrl+I"}, [window] { window->importCommand().askAndImport(); });
    add(menu, "import-clipboard", tr("Import from the clip&board"), {"Ctrl+Shift+V"},
        [window] { window->importCommand().importClipboard(); });

    menu->addSeparator();
    add(menu, "save", tr("&Save"), QKeySequence::Save, [files] { files->save(); });
    add(menu, "save-as", tr("Save &as…"), {"Ctrl+Shift+S"}, [files] { files->saveAs(); });

    menu->addSeparator();
    const auto diagram = [window] {
        return diagramArtwork(window->workspace().frame(), window->workbench().diagram().appearance());
    };
    add(menu, "report", tr("PDF repor&t…"), {"Ctrl+R"},
        [window] { window->reportCommand().run(window->workbench().diagram().appearance()); });
    add(menu, "export-diagram", tr("Export &diagram…"), {}, [=] { exportArtwork(window, diagram()); });
    add(menu, "export-network", tr("E&xport network…"), {}, [files] { files->exportNetwork(); });
    add(menu, "export-results", tr("Export resu&lts…"), {}, [window] { exportResults(window, window->workspace()); });
    add(menu, "copy-diagram", tr("Cop&y diagram as a picture"), {"Ctrl+Shift+C"}, [=] { copyArtwork(diagram()); });
    add(menu, "print", tr("&Print diagram…"), QKeySequence::Print, [=] { printArtwork(window, diagram()); });

    menu->addSeparator();
    add(menu, "close", tr("&Close window"), {"Ctrl+W"}, [window] { window->close(); });
    add(menu, "quit", tr("&Quit"), {"Ctrl+Q"}, [] { QApplication::closeAllWindows(); });
}

} // namespace luciole::ui
