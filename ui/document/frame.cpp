#include "ui/document/frame.h"

#include "core/flow/equipment_results.h"

namespace luciole::ui {

std::shared_ptr<const Solution> Solution::of(NetworkPtr network, const FlowOptions& options) {
    FlowResult flow = solve_flow(*network, options);
    Topology topology = analyse_topology(*network);
    auto services = network->properties.three_phase ? service_phases(*network, topology) : std::vector<PhaseSet>();
    return std::make_shared<Solution>(
        Solution{std::move(network), std::move(flow), std::move(topology), std::move(services)});
}

PhaseSet Frame::phasesOf(const Branch& branch) const {
    const PhaseSet service = serviceAt(network->buses.row_of(branch.from));
    return service.empty() ? phases_at(branch, true) : service;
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
