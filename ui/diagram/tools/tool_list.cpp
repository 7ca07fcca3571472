#include "ui/diagram/tools/tool_list.h"

#include "ui/diagram/tools/branch_tool.h"
#include "ui/diagram/tools/placing_tools.h"
#include "ui/diagram/tools/select_tool.h"
#include "ui/editing/drawing_edits.h"

namespace luciole::ui {
namespace {

template <class ConcreteTool>
auto maker(const auto&... arguments) {
    return [=](ToolHost& host) -> std::unique_ptr<Tool> { return std::make_unique<ConcreteTool>(host, arguments...); };
}

} // namespace

std::vector<ToolEntry> toolList() {
    return {
        //: The key of a drawing tool. Each must differ from the others, and from R and F.
        {"select", Tool::tr("Select"), Tool::tr("V", "key"), 4, maker<SelectTool>()},
        {"bus", Tool::tr("Bus"), Tool::tr("B", "key"), 9, maker<BusTool>()},
        {"line", Tool::tr("Line"), Tool::tr("L", "key"), 11, maker<BranchTool>(BranchStyle::line)},
        {"transformer", Tool::tr("Transformer"), Tool::tr("T", "key"), 6, maker<BranchTool>(BranchStyle::transformer)},
        {"tie", Tool::tr("Tie switch"), Tool::tr("W", "key"), 8, maker<BranchTool>(BranchStyle::tie)},
        {"load", Tool::tr("Load"), Tool::tr("P", "key"), 10,
         maker<EquipmentTool>(
             Placing{add_typical<Load>, Tool::tr("Add load"), Tool::tr("Click a bus to give it a load.")})},
        {"dg", Tool::tr("DG"), Tool::tr("G", "key"), 12,
         maker<EquipmentTool>(Placing{add_typical<Dg>, Tool::tr("Add DG"), Tool::tr("Click a bus to give it a DG.")})},
        {"capacitor", Tool::tr("Capacitor"), Tool::tr("C", "key"), 7,
         maker<EquipmentTool>(
             Placing{add_typical<Shunt>, Tool::tr("Add capacitor"), Tool::tr("Click a bus to give it a capacitor.")})},
        {"source", Tool::tr("Source"), Tool::tr("S", "key"), 5,
         maker<EquipmentTool>(Placing{add_source, Tool::tr("Add source"),
                                      Tool::tr("Click a bus to feed it, or empty space for a source with its own bus."),
                                      Placing::mayBringItsBus})},
        {"generator", Tool::tr("Generator"), Tool::tr("M", "key"), 3,
         maker<EquipmentTool>(Placing{add_typical<Generator>, Tool::tr("Add generator"),
                                      Tool::tr("Click a bus to give it a generator that holds its voltage.")})},
        {"regulator", Tool::tr("STATCOM"), Tool::tr("U", "key"), 2,
         maker<EquipmentTool>(
             Placing{add_typical<Regulator>, Tool::tr("Add STATCOM"),
                     Tool::tr("Click a bus to give it a STATCOM, which holds its voltage with reactive power.")})},
        {"note", Tool::tr("Note"), Tool::tr("N", "key"), 1, maker<NoteTool>()},
        {"line-regulator", Tool::tr("Line regulator"), Tool::tr("K", "key"), 0, maker<RegulatorTool>()},
        {"three-winding", Tool::tr("Three-winding transformer"), Tool::tr("H", "key"), 0,
         maker<EquipmentTool>(Placing{addThreeWinding, Tool::tr("Add three-winding transformer"),
                                      Tool::tr("Click the bus that feeds it. It brings its other two.")})},
        {"battery", Tool::tr("Battery"), Tool::tr("Y", "key"), 0,
         maker<EquipmentTool>(
             Placing{add_typical<Battery>, Tool::tr("Add battery"), Tool::tr("Click a bus to give it a battery.")})},
        {"bus-switch", Tool::tr("Bus switch"), Tool::tr("J", "key"), 0, maker<BranchTool>(BranchStyle::bus_switch)},
    };
}

std::unique_ptr<Tool> makeTool(ToolKind kind, ToolHost& host) {
    return toolList().at(static_cast<std::size_t>(kind)).make(host);
}

} // namespace luciole::ui
