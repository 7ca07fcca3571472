#include "ui/diagram/tools/tool.h"

#include "ui/diagram/tools/branch_tool.h"
#include "ui/diagram/tools/placing_tools.h"
#include "ui/diagram/tools/select_tool.h"

namespace luciole::ui {

std::unique_ptr<Tool> makeTool(ToolKind kind, ToolHost& host) {
    switch (kind) {
    case ToolKind::bus: return std::make_unique<BusTool>(host);
    case ToolKind::line: return std::make_unique<BranchTool>(host, BranchStyle::line);
    case ToolKind::transformer: return std::make_unique<BranchTool>(host, BranchStyle::transformer);
    case ToolKind::tie: return std::make_unique<BranchTool>(host, BranchStyle::tie);
    case ToolKind::load: return std::make_unique<EquipmentTool>(host, SymbolKind::load);
    case ToolKind::dg: return std::make_unique<EquipmentTool>(host, SymbolKind::dg);
    case ToolKind::capacitor: return std::make_unique<EquipmentTool>(host, SymbolKind::shunt);
    case ToolKind::source: return std::make_unique<EquipmentTool>(host, SymbolKind::source);
    case ToolKind::generator: return std::make_unique<EquipmentTool>(host, SymbolKind::generator);
    case ToolKind::regulator: return std::make_unique<EquipmentTool>(host, SymbolKind::regulator);
    case ToolKind::note: return std::make_unique<NoteTool>(host);
    case ToolKind::select: break;
    }
    return std::make_unique<SelectTool>(host);
}

} // namespace luciole::ui
