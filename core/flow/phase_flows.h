#pragma once

#include "core/model/id.h"

#include <optional>
#include <utility>
#include <vector>

// What the load flow of a three-phase network says of each phase.

namespace luciole {

/// What a load draws, or what any other equipment supplies.
struct Power {
    double p_kw = 0;
    double q_kvar = 0;
};

/// To earth.
struct NodeVoltage {
    int node = 0;
    bool is_live_phase = false; ///< It is no neutral, and a source feeds it.
    double volts = 0;
    double vm_pu = 0;
    double va_deg = 0;
};

struct BusPhases {
    std::vector<NodeVoltage> nodes; ///< By rising number.
    bool earthed = true;            ///< If not, its limits are those of the voltages between its phases.
    double lowest_pu = 0;           ///< Of the voltages that its limits are for.
    double highest_pu = 0;
    std::optional<double> unbalance_percent; ///< Negative over positive sequence, where it has three phases.
};

/// In one conductor of a branch, entering it, or in one of a piece of equipment, the way that its Power goes.
struct ConductorFlow {
    int node = 0;
    double amperes = 0;
    double angle_deg = 0;
    Power power;
};

struct BranchPhases {
    std::vector<ConductorFlow> from;
    std::vector<ConductorFlow> to;
};

struct PhaseFlows {
    std::vector<BusPhases> buses; ///< By row, as are the branches.
    std::vector<BranchPhases> branches;
    std::vector<std::pair<Id, std::vector<ConductorFlow>>> equipment; ///< In order of id.
    double most_unbalance_percent = 0;
    Id most_unbalanced_bus = Id::none;

    bool empty() const { return buses.empty(); }
};

} // namespace luciole
