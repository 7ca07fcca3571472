#pragma once

#include "core/planning/plan.h"
#include "core/study/report.h"

namespace luciole {

enum class PlanSpan { load_levels, year };

/// The verdict, the figures and the plan itself.
Report plan_report(const Network& network, const PlanOptions& options, const PlanResult& plan,
                   PlanSpan span = PlanSpan::load_levels);

/// The number, or a blank.
Value value_or_blank(std::optional<double> number);

/// "DG at bus 14".
Text unit_name(const Network& network, const PlannedUnit& unit);

} // namespace luciole
