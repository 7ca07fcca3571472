#pragma once

#include "core/flow/flow.h"
#include "core/flow/grid_state.h"

// From per unit back to the network's elements and units.

namespace luciole {

/// Lists of the right sizes, with the `energized` flags and the unserved load.
FlowResult unsolved_result(const Network& network, const Grid& grid);

/// Fills in voltages, flows, the power of each piece of equipment, and the totals.
void write_solution(const Network& network, const Grid& grid, const GridState& state, bool q_limits,
                    FlowResult& result);

} // namespace luciole
