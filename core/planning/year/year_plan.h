#pragma once

#include "core/planning/plan.h"
#include "core/planning/reinforcement/measures.h"
#include "core/time/series.h"
#include "core/time/year/year.h"

namespace luciole {

struct BatteryPlan {
    int count = 0;
    std::optional<double> p_kw; ///< Of each. If not given, about a tenth of the load.
    double hours = 4;
    reinforcement::Prices prices;
};

struct YearPlan {
    PlanResult plan; ///< Without its two load flows.
    std::vector<Battery> batteries;
    Network network; ///< The year's, with the plan.
    SeriesResult after;
    double base_energy_loss_kwh = 0;
    double base_hours_outside_limits = 0;
    bool breaks_no_other_hour = false; ///< It leaves hours outside the limits, but only of those that were already.
};

/// As `plan_network`, with new DGs of the year's technology. It searches on a few hours, and solves the answer at every
/// one. Batteries are sited last, one after the other. The changes are for `network`, which the year was made from.
YearPlan plan_over_year(const Network& network, const Year& year, const PlanOptions& options,
                        const BatteryPlan& batteries, const Control& control = {},
                        const ProgressCallback& on_progress = {});

} // namespace luciole
