#pragma once

#include "core/planning/plan_options.h"
#include "core/study/option.h"

// The options that state a planning problem, shared by the studies that solve one.

namespace luciole {

/// What to add or move, and the aim.
std::vector<Option> plan_goal_options();
/// The limits, candidate buses, prices and load levels.
std::vector<Option> plan_detail_options();
Option time_limit_option();

/// Reads all three, and the settings of the metaheuristics. Throws InputError.
PlanOptions read_plan_problem(const Settings& settings);

} // namespace luciole
