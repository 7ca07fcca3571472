#pragma once

namespace luciole::ui {

class MainWindow;

/// Fills the window's menu bar, and gives its diagram a context menu.
void addMenus(MainWindow& window);

} // namespace luciole::ui
