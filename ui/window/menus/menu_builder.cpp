#include "ui/window/menus/menu_builder.h"

#include "ui/window/menus/menus.h"

#include <QActionGroup>
#include <QMenuBar>

namespace luciole::ui {

void addMenus(MainWindow& window) {
    MenuBuilder builder(window);
    builder.addFileMenu();
    builder.addEditMenu();
    builder.addDrawMenu();
    builder.addViewMenu();
    builder.addStudyMenu();
    builder.addLearnMenu();
    builder.addHelpMenu();
    builder.addContextMenu();
}

MenuBuilder::MenuBuilder(MainWindow& window)
    : window_(&window), workspace_(&window.workspace()), diagram_(&window.workbench().diagram()) {}

QAction* MenuBuilder::add(QMenu* menu, const char* name, const QString& text, const QKeySequence& key,
                          const Command& command) {
    QAction* action = menu->addAction(text);
    action->setObjectName(name);
    action->setShortcut(key);
    QObject::connect(action, &QAction::triggered, action, command);
    return action;
}

QAction* MenuBuilder::addForDiagram(QMenu* menu, const char* name, const QString& text, const QKeySequence& key,
                                    const Command& command, std::function<bool()> possible) {
    QAction* action = add(menu, name, text, key, command);
    action->setShortcutContext(Qt::WidgetShortcut);
    diagram_->addAction(action);
    const auto check = [action, possible = std::move(possible)] { action->setEnabled(possible()); };
    QObject::connect(&workspace_->selection, &Selection::changed, action, check);
    QObject::connect(diagram_, &DiagramView::surfaceChanged, action, check);
    check();
    return action;
}

QAction* MenuBuilder::addToggle(QMenu* menu, const char* name, const QString& text, std::function<bool()> get,
                                const std::function<void(bool)>& set) {
    QAction* action = add(menu, name, text, {}, [get, set] { set(!get()); });
    action->setCheckable(true);
    QObject::connect(menu, &QMenu::aboutToShow, action, [action, get = std::move(get)] { action->setChecked(get()); });
    return action;
}

void MenuBuilder::addChoices(QMenu* menu, const char* name, const QString& title, const QStringList& entries,
                             std::function<int()> get, const std::function<void(int)>& set) {
    QMenu* submenu = menu->addMenu(title);
    auto* group = new QActionGroup(submenu);
    for (int index = 0; index < entries.size(); ++index) {
        QAction* action = add(submenu, qPrintable(QString("%1-%2").arg(name).arg(index)), entries[index], {},
                              [set, index] { set(index); });
        action->setCheckable(true);
        group->addAction(action);
    }
    QObject::connect(submenu, &QMenu::aboutToShow, group, [group, get = std::move(get)] {
        for (int index = 0; index < group->actions().size(); ++index) {
            group->actions()[index]->setChecked(index == get());
        }
    });
}

} // namespace luciole::ui
