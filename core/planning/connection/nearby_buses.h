#pragma once

#include "core/planning/reinforcement/measures.h"

namespace luciole::connection {

struct NearbyBus {
    Id bus = Id::none;
    reinforcement::LineLength distance;
};

/// The other buses of its voltage, the nearest first: in a straight line where both are on the map, and else along
/// the lines.
std::vector<NearbyBus> buses_near(const Network& network, Id bus);

} // namespace luciole::connection
