#pragma once

#include "core/planning/plan.h"
#include "core/study/study.h"

// DG placement with an optimal power flow as its evaluator.

namespace luciole {

/// "evaluator" and what goes with it.
std::vector<Option> plan_evaluator_options();
bool plans_by_opf(const Settings& settings);

Report plan_by_opf(const Network& network, PlanOptions options, const Settings& settings, const Control& control,
                   const ProgressCallback& on_progress);

} // namespace luciole
