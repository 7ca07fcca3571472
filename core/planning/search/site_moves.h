#pragma once

#include "core/planning/sizing/workbench.h"
#include "core/search/random.h"

namespace luciole::planning {

/// Moves `count` units to sites drawn at random, and gives all the sizes that the model expects there.
void scatter_units(Workbench& bench, Plan& plan, std::size_t count, Random& random);

/// Moves one unit at a time to a better site, resizing them all, until none can move or `work_limit` is reached.
/// True if the plan improved.
bool descend_sites(Workbench& bench, ScoredPlan& current, std::size_t first_unit, double work_limit);

} // namespace luciole::planning
