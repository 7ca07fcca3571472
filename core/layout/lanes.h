#pragma once

#include "core/layout/skeleton.h"

namespace luciole {

/// Where a bus stands in a feeder drawn as rows of lines. Lanes count downwards.
struct Slot {
    int column = 0; ///< Its distance from its root: negative in a left wing.
    int lane = 0;
};

/// Gives each bus a slot so that the longest line from every bus runs straight, the others take parallel lanes,
/// and no two branches of the trees cross. It favours short ties and a drawing that is wider than it is tall.
std::vector<Slot> assign_lanes(const Skeleton& skeleton);

} // namespace luciole
