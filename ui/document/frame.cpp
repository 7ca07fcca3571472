#include "ui/document/frame.h"

#include "core/flow/equipment_results.h"

namespace luciole::ui {

std::shared_ptr<const Solution> Solution::of(NetworkPtr network, const FlowOptions& options) {
    FlowResult flow = solve_flow(*network, options);
    Topology topology = analyse_topology(*network);
    return std::make_shared<Solution>(Solution{std::move(network), std::move(flow), std::move(topology)});
}

std::optional<Power> Frame::powerOf(Id equipment) const {
    return flow() != nullptr ? power_of(*network, *flow(), equipment) : std::nullopt;
}

std::optional<double> Frame::positionOf(Id element) const {
    if (flow() == nullptr) {
        return std::nullopt;
    }
    const auto found = std::ranges::find(flow()->positions, element, &StepPosition::element);
    return found == flow()->positions.end() ? std::nullopt : std::optional(found->position);
}

} // namespace luciole::ui
