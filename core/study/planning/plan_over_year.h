#pragma once

#include "core/planning/plan_options.h"
#include "core/study/study.h"

namespace luciole {

/// Adds those of a plan over the year, and hides with them the ones that make no sense there.
void add_year_options(std::vector<Option>& options);

Report plan_report_over_year(const Network& network, PlanOptions options, const Settings& settings,
                             const Control& control, const ProgressCallback& on_progress);

} // namespace luciole
