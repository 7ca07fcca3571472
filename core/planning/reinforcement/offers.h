#pragma once

#include "core/planning/reinforcement/reinforcement.h"
#include "core/topology/topology.h"

// The measures that suit each place of a network.

namespace luciole::reinforcement {

/// Of a network that is fed as the topology has it. `output` is 1 or -1.
void offer_at_bus(const Network& network, const Topology& topology, int row, const Options& options, double output,
                  Measures& offers);

/// For the closed lines in these rows.
void offer_conductors(const Network& network, const std::vector<int>& rows, const Prices& prices, Measures& offers);

void offer_tap_settings(const Network& network, const Options& options, Measures& offers);

} // namespace luciole::reinforcement
