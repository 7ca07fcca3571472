#pragma once

#include "core/model/problem.h"
#include "core/topology/topology.h"

namespace luciole::matpower {

/// What a MATPOWER case cannot hold of the network: warnings where a result may change, notes elsewhere.
Problems what_is_lost(const Network& network, const Topology& topology);

} // namespace luciole::matpower
