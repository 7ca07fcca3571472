#pragma once

#include "core/planning/space/plan_space.h"

// Judging the plan that a search returns by ordinary load flows, whatever the search made of it. Each adds to its
// problems.

namespace luciole::planning {

/// Sets `before`, `after` and `feasible`.
void verify(const PlanSpace& space, const Network& baseline, const Network& planned, PlanResult& result);
/// Values the plan, and checks it at each load level in each year.
void add_appraisal(const PlanSpace& space, const Network& planned, const std::stop_token& stop, PlanResult& result);
/// Only the check, for a plan of another aim whose limits must hold at every level.
void check_at_all_levels(const PlanSpace& space, const Network& planned, const std::stop_token& stop,
                         PlanResult& result);
/// Warns of the limits that the plan breaks at light load further than the network does without it.
void check_at_light_load(const Network& baseline, const Network& planned, const std::stop_token& stop,
                         PlanResult& result);
/// Solves each step of its switching, once its units are built, and opens first wherever closing first would not do.
void check_its_switching(const Network& planned, const std::stop_token& stop, PlanResult& result);

/// Notes what of the options came to nothing.
void remark_on_space(const PlanSpace& space, PlanResult& result);

} // namespace luciole::planning
