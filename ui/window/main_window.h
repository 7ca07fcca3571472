#pragma once

#include "ui/window/commands/file_commands.h"
#include "ui/window/commands/import_command.h"
#include "ui/window/commands/layout_command.h"
#include "ui/window/commands/report_command.h"

#include <QMainWindow>

class QLabel;
class QStackedWidget;

namespace luciole::ui {

class Banner;
class StartPage;
class Workbench;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// A window that deletes itself when closed.
    static MainWindow* openAnother();

    Workspace& workspace() { return workspace_; }
    FileCommands& files() { return files_; }
    ImportCommand& importCommand() { return importCommand_; }
    LayoutCommand& layoutCommand() { return layoutCommand_; }
    ReportCommand& reportCommand() { return reportCommand_; }
    Workbench& workbench() { return *workbench_; }

    /// A network, a table or a lesson, as the ending of its name says.
    void open(const QString& nameOrFile);
    void askAndOpen();
    void openLesson(const QString& file);
    void showStartPage();
    void showWorkbench();
    /// Offers the newest work that a killed program left unsaved, if there is any.
    void offerRecovery();

protected:
    void closeEvent(QCloseEvent* event) override;
    void changeEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Makes every widget, in the current language, replacing any there were.
    void build();
    void showTitle();
    void showStatus();

    Workspace workspace_;
    Autosave autosave_{workspace_.document};
    FileCommands files_{workspace_, *this};
    ImportCommand importCommand_{files_, *this};
    LayoutCommand layoutCommand_{workspace_};
    ReportCommand reportCommand_{workspace_, *this};
    Banner* banner_ = nullptr;
    QStackedWidget* pages_ = nullptr;
    StartPage* startPage_ = nullptr;
    Workbench* workbench_ = nullptr;
    QLabel* hint_;
    QLabel* status_;
    QTimer rebuild_;
};

} // namespace luciole::ui
