#pragma once

#include "core/flow/flow.h"
#include "core/topology/laterals.h"

#include <memory>

namespace luciole::ui {

using NetworkPtr = std::shared_ptr<const Network>;

struct Solution {
    NetworkPtr network;
    FlowResult flow;
    Topology topology;
    std::vector<PhaseSet> services; ///< As `service_phases` gives them. Empty for a balanced network.

    static std::shared_ptr<const Solution> of(NetworkPtr network, const FlowOptions& options = {});
};

/// What the views show at one moment: a network, and only results that belong to it.
struct Frame {
    NetworkPtr network = std::make_shared<Network>();
    std::shared_ptr<const Solution> solution; ///< Null while it is being solved.
    std::shared_ptr<const Solution> baseline; ///< What it is compared with, if that is another, solved network.
    std::vector<Id> proposed;                 ///< Sorted: what a preview adds or alters.

    /// Null unless it is solved and converged.
    const FlowResult* flow() const { return solution && solution->flow.converged ? &solution->flow : nullptr; }
    /// Likewise, and null for a balanced network.
    const PhaseFlows* phases() const {
        return flow() != nullptr && !flow()->phases.empty() ? &flow()->phases : nullptr;
    }
    /// The phases that feed a bus of a single-phase service. None for any other, or while it is being solved.
    PhaseSet serviceAt(std::size_t busRow) const {
        return solution && !solution->services.empty() ? solution->services[busRow] : PhaseSet();
    }
    /// Those that a branch is on or, in a service, those that feed it.
    PhaseSet phasesOf(const Branch& branch) const;
    bool isProposed(Id id) const { return std::ranges::binary_search(proposed, id); }
    /// What a load draws or other equipment gives, where that is known.
    std::optional<Power> powerOf(Id equipment) const;
    /// Where a tap changer or a bank in steps has come to rest, likewise.
    std::optional<double> positionOf(Id element) const;
};

} // namespace luciole::ui
