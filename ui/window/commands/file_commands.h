#pragma once

#include "core/io/files.h"
#include "ui/document/autosave.h"
#include "ui/document/workspace.h"

namespace luciole::ui {

/// Reads a built-in case or a file, and draws whatever has no drawing. Throws InputError.
LoadedNetwork loadAndDraw(const QString& nameOrFile, const std::stop_token& stop = {}, const TableFlags& flags = {});

bool isBuiltIn(const QString& name);
QStringList recentFiles();
void noteRecent(const QString& file);

/// New, open, save and restore, with the questions that keep work from being lost.
class FileCommands : public QObject {
    Q_OBJECT

public:
    using Loader = std::function<LoadedNetwork(const std::stop_token&)>;

    FileCommands(Workspace& workspace, QWidget& window);

    void startNew();

    /// In the background. The open network is left alone unless the other one is read and the user agrees.
    void open(const QString& nameOrFile);
    /// Likewise, for a network that comes from elsewhere. `then` runs once it is the document.
    void load(const QString& name, Loader loader, std::function<void()> then = {});
    void restore(const Orphan& orphan, Autosave& autosave);

    /// These return whether the work is now saved.
    bool save();
    bool saveAs();
    void exportNetwork();
    /// Asks about unsaved work. Returns false if the user wants to keep editing it.
    bool mayLeave();

    /// What is being opened, or an empty string.
    const QString& opening() const { return opening_; }
    /// Gives up any other opening, for one that is under way elsewhere.
    void startOpening(const QString& name);

signals:
    void openingChanged();
    void opened();
    void warned(const QString& message);

private:
    void loadFile(const QString& name, const QString& nativeFile, Loader loader, std::function<void()> then);

    Workspace& workspace_;
    QWidget& window_;
    QString opening_;
    Background reader_;
};

} // namespace luciole::ui
