#pragma once

#include "core/model/progress.h"
#include "core/planning/plan_options.h"
#include "core/planning/year/year_value.h"

namespace luciole::planning {

struct BatterySite {
    Id bus = Id::none;
    bool relieves_limits = false;
    double yearly_gain = 0; ///< In kWh of loss, or in money.
};

/// The bus at which one more such battery leaves the limits least broken, and then gains most. On a large network it
/// tries some tens of the candidates, evenly spread. `planned` follows the year's profiles. Nothing if it is stopped.
std::optional<BatterySite> best_battery_site(const Network& planned, const Battery& battery, const YearValue& value,
                                             const PlanOptions& options, const Control& control,
                                             const ProgressCallback& on_progress);

} // namespace luciole::planning
