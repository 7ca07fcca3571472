#pragma once

#include "core/model/phases/wiring.h"
#include "core/topology/topology.h"

// What hangs on fewer than three phases, and moving it to others.

namespace luciole {

/// By bus row: for the low-voltage side of a single-phase transformer, the phases that feed that. The nodes of such a
/// service are its legs, whatever their numbers. Empty for any other bus.
std::vector<PhaseSet> service_phases(const Network& network, const Topology& topology);

/// A piece of equipment on one or two phases of its bus, or a branch that takes a single one to all that lies beyond.
struct Tapping {
    Id element = Id::none;
    Id bus = Id::none; ///< Where it takes them.
    Nodes nodes;
    std::vector<Nodes> others; ///< Where else it could, at that bus.
};

/// Those that have somewhere else to go. A lateral that a tie or a loop joins to the rest has not.
std::vector<Tapping> find_tappings(const Network& network, const Topology& topology);

/// Puts it on those nodes, with all that lies beyond it at its voltage. The topology is the network's.
void retap(Network& network, const Topology& topology, const Tapping& tapping, const Nodes& nodes);

/// Gives a line those phases at both ends, and its conductors to match. If a single phase changes for another, all that
/// lies beyond goes with it.
void set_phases(Network& network, Id line, PhaseSet phases);

} // namespace luciole
