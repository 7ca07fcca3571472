#pragma once

#include "ui/diagram/tools/tool.h"

namespace luciole::ui {

/// A row of `toolList`. Only the first rows need a name.
enum class ToolKind : int { select, bus, line, transformer, tie };

struct ToolEntry {
    const char* icon = ""; ///< In resources/icons.
    QString name;
    QString key;
    int use =
        0; ///< As room runs short, the tools that are used least lose their names first. At 0 it is only in the menu.
    std::function<std::unique_ptr<Tool>(ToolHost&)> make;
};

/// The drawing tools, in the order of the toolbar and in the current language.
std::vector<ToolEntry> toolList();

std::unique_ptr<Tool> makeTool(ToolKind kind, ToolHost& host);

} // namespace luciole::ui
