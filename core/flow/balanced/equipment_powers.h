#pragma once

#include "core/flow/flow.h"
#include "core/flow/grid_state.h"

namespace luciole {

/// Fills in the power of each piece of equipment, with `served_kw` and what the sources give.
///
/// Sources at one node each give their scheduled power and an equal share of the rest. Units that hold one node's
/// voltage stand at the same point of their reactive ranges; where a range is endless or used up, they give equal
/// amounts as far as the limits that apply to them allow.
void write_equipment_powers(const Network& network, const Grid& grid, const GridState& state, bool q_limits,
                            FlowResult& result);

} // namespace luciole
