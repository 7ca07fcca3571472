#pragma once

#include "ui/import/import_dialog.h"

namespace luciole::ui {

class FileCommands;

/// Reads a file of any format in the background, has the user check its tables in a preview, and opens the network.
class ImportCommand : public QObject {
    Q_OBJECT

public:
    ImportCommand(FileCommands& files, QWidget& window) : files_(files), window_(window) {}

    void askAndImport();
    void importFile(const QString& file);
    void importClipboard();
    bool busy() const { return reader_.busy(); }

private:
    void import(const QString& name, ImportSource source, const QString& file);
    void askAboutUnits(const QString& name, const LoadedNetwork& asWritten, const LoadedNetwork& converted,
                       const TableFlags& flags, const QString& file);
    void openLoaded(const QString& name, LoadedNetwork loaded, const QString& file);

    FileCommands& files_;
    QWidget& window_;
    Background reader_;
};

} // namespace luciole::ui
