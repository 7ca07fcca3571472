#pragma once

#include "core/planning/sizing/search_context.h"
#include "core/search/random.h"

namespace luciole::planning {

/// Moves `count` units to sites drawn at random, and resizes all the units by the loss model.
void move_units_at_random(SearchContext& context, Plan& plan, std::size_t count, Random& random);

/// Moves one unit at a time to a better site, resizing them all, until none can move or `work_limit` is reached.
/// True if the plan improved.
bool descend_sites(SearchContext& context, ScoredPlan& current, std::size_t first_unit, double work_limit);

} // namespace luciole::planning
