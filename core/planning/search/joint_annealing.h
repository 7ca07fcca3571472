#pragma once

#include "core/planning/sizing/search_context.h"
#include "core/search/random.h"

namespace luciole::planning {

/// Simulated annealing of the switches and the sites together, on a model of the loss that knows nothing of limits. The
/// grid must have no fixed loop. It starts from the plan, spends about `work`, and leaves in the plan the best that it
/// met.
void anneal_jointly(SearchContext& context, Plan& plan, double work, Random& random);

/// The work in which it can cool properly.
double joint_annealing_work(const PlanSpace& space);

} // namespace luciole::planning
