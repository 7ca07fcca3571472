#pragma once

#include "core/planning/space/plan_space.h"

#include <span>

namespace luciole::planning {

/// Builds trees from the grid's branches in rising order of rank, and returns those left over, in rising order.
std::vector<int> branches_beyond_tree(const Grid& grid, const std::vector<int>& ranks);

/// The operations that lead from the present switch positions to those with just `open` open. Present loops are
/// opened and dead parts supplied first. Then each closing is followed by the opening that breaks its loop, taking
/// first the pair that lowers the loss most for these node currents.
std::vector<SwitchOperation> switching_sequence(const PlanSpace& space, const std::vector<int>& open,
                                                std::span<const Complex> currents);

} // namespace luciole::planning
