#pragma once

#include "ui/window/main_window.h"
#include "ui/window/workbench.h"

#include <QMenu>

namespace luciole::ui {

/// What the files that fill the menus share. Actions are named, for tests and for the context menu.
class MenuBuilder {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    explicit MenuBuilder(MainWindow& window);

    void addFileMenu();
    void addEditMenu();
    void addDrawMenu();
    void addViewMenu();
    void addStudyMenu();
    void addLearnMenu();
    void addHelpMenu();
    void addContextMenu();

private:
    using Command = std::function<void()>;

    void addMapEntries(QMenu* menu);

    QAction* add(QMenu* menu, const char* name, const QString& text, const QKeySequence& key, const Command& command);
    /// Its key works only in the diagram, leaving it to fields and tables elsewhere. It is enabled while `possible`.
    QAction* addForDiagram(QMenu* menu, const char* name, const QString& text, const QKeySequence& key,
                           const Command& command, std::function<bool()> possible);
    QAction* addToggle(QMenu* menu, const char* name, const QString& text, std::function<bool()> get,
                       const std::function<void(bool)>& set);
    /// A submenu of which exactly one entry, given by its index, is ticked.
    void addChoices(QMenu* menu, const char* name, const QString& title, const QStringList& entries,
                    std::function<int()> get, const std::function<void(int)>& set);

    MainWindow* window_;
    Workspace* workspace_;
    DiagramEditor* diagram_;
};

} // namespace luciole::ui
