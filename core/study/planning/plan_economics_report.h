#pragma once

#include "core/planning/economics/valuation.h"
#include "core/study/report.h"

// The tables and charts of a plan's economics.

namespace luciole {

/// The breakdown of costs and benefits, and the cash flow.
void add_appraisal(Report& report, const Appraisal& appraisal);
void add_cases(Report& report, const Economics& economics, const std::vector<PlanCase>& cases);
void add_schedule(Report& report, const Network& network, const Economics& economics, const DgSchedule& schedule);
void add_front(Report& report, const std::vector<FrontPoint>& front);

} // namespace luciole
