#pragma once

#include "core/model/network.h"

// Fitting something new into a drawing that the user has arranged.

namespace luciole {

/// Routes afresh the wires at these buses that have no bends of their own or now run through a bar, and any other
/// wire that runs through one of these buses.
void tidy_wires(Network& network, const std::vector<Id>& buses);

/// Draws each bus that has been put between a branch of `before` and one of its buses, as a line regulator's is. What
/// lies beyond it moves along to make room.
void draw_inserted_buses(Network& network, const Network& before);

} // namespace luciole
