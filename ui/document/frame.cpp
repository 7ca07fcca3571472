#include "ui/document/frame.h"

namespace luciole::ui {

std::shared_ptr<const Solution> Solution::of(NetworkPtr network, const FlowOptions& options) {
    FlowResult flow = solve_flow(*network, options);
    Topology topology = analyse_topology(*network);
    return std::make_shared<Solution>(Solution{std::move(network), std::move(flow), std::move(topology)});
}

std::optional<Power> Frame::powerOf(Id equipment) const {
    std::optional<Power> power;
    const auto look = [&](const auto& table, const std::vector<Power>& results) {
        if (table.contains(equipment)) {
            power = results[table.row_of(equipment)];
        }
    };
    if (const FlowResult* solved = flow()) {
        look(network->loads, solved->loads);
        look(network->generators, solved->generators);
        look(network->dgs, solved->dgs);
        look(network->shunts, solved->shunts);
        look(network->regulators, solved->regulators);
    }
    return power;
}

} // namespace luciole::ui
