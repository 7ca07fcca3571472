#pragma once

#include "core/planning/space/plan_space.h"
#include "core/planning/year/representative_steps.h"
#include "core/planning/year/year_value.h"

namespace luciole::planning {

/// A year as a search sees it.
struct BriefYear {
    Network network; ///< Its profiles run through the hours of the loadings.
    PlanHours hours;
};

/// Makes the few hours on which a year's plans are scored: those that add up its losses, and those at which its limits
/// must hold.
class HourPicker {
public:
    HourPicker(const YearBase& base, const YearValue& value, const PlanOptions& options, const std::stop_token& stop);

    BriefYear brief_year(const std::vector<std::size_t>& critical_steps) const;

private:
    void make_typical(BriefYear& brief) const;
    double present_cost(const BriefYear& brief) const;

    const Year& year_;
    const YearValue& value_;
    const PlanOptions& options_;
    std::vector<WeightedStep> steps_;
};

} // namespace luciole::planning
