#include "ui/window/commands/import_command.h"

#include "core/layout/layout.h"
#include "ui/common/widgets.h"
#include "ui/window/commands/file_commands.h"

#include <QFileInfo>

namespace luciole::ui {

void ImportCommand::askAndImport() {
    if (const QString file = askTableToOpen(&window_, tr("Import a table")); !file.isEmpty()) {
        importFile(file);
    }
}

void ImportCommand::importFile(const QString& file) {
    import(QFileInfo(file).completeBaseName(), fileSheets(file), QFileInfo(file).absoluteFilePath());
}

void ImportCommand::importClipboard() {
    import(tr("Pasted table"), clipboardSheets(), {});
}

void ImportCommand::import(const QString& name, SheetReader read, const QString& file) {
    reader_.abandon();
    reader_.run([name, read = std::move(read)](
                    const std::stop_token& /*stop*/) { return read_table_sheets(read(), name.toStdString()); },
                [this, name, file](Outcome<TableReading>& outcome) {
                    try {
                        TableReading reading = outcome.take();
                        if (auto* loaded = std::get_if<LoadedNetwork>(&reading)) {
                            openLoaded(name, std::move(*loaded), file);
                            return;
                        }
                        if (std::get<TableImport>(reading).tables.empty()) {
                            throw InputError(Text::tr("There is no table in it."));
                        }
                        auto* dialog = new ImportDialog(std::get<TableImport>(std::move(reading)), &window_);
                        dialog->setAttribute(Qt::WA_DeleteOnClose);
                        connect(dialog, &QDialog::accepted, this,
                                [=, this] { openLoaded(name, dialog->loaded(), file); });
                        dialog->open();
                    } catch (const std::exception& error) {
                        showError(&window_, tr("“%1” could not be opened.").arg(name), explain(error));
                    }
                });
}

void ImportCommand::openLoaded(const QString& name, LoadedNetwork loaded, const QString& file) {
    files_.load(
        name,
        [loaded = std::move(loaded)](const std::stop_token& stop) mutable {
            complete_drawing(loaded.network, stop);
            return std::move(loaded);
        },
        [file] { noteRecent(file); });
}

} // namespace luciole::ui
