#pragma once

#include "core/planning/plan.h"

// What plans cost, and what that buys.

namespace luciole {

/// The network with some of a plan's new units.
struct PlanCase {
    bool dgs = false;
    bool capacitors = false;
    std::vector<std::optional<double>> loss_kw; ///< At each level, in the first year.
    std::optional<Appraisal> appraisal;
    Changes changes;
};

/// Nothing, the capacitors alone, the DGs alone, and both, as far as the plan has them. All but the first have its
/// switch positions. A stop leaves out the cases not yet done.
std::vector<PlanCase> plan_cases(const Network& network, const PlanOptions& options, const PlanResult& plan,
                                 const Control& control = {});

/// The new DGs run for the least loss at each level, within their ratings.
struct DgSchedule {
    std::vector<PlannedUnit> dgs;
    std::vector<std::vector<double>> output_kw; ///< By level, then by DG.
    std::vector<double> loss_kw;                ///< At each level, in the first year.
    std::optional<Appraisal> appraisal;
};

/// Nothing if the plan has no DG that gives active power, a level has no solution, or it is stopped.
std::optional<DgSchedule> schedule_dgs(const Network& network, const PlanOptions& options, const PlanResult& plan,
                                       const Control& control = {});

struct FrontPoint {
    double investment = 0;
    double loss_kw = 0;
    Changes changes;
};

/// The least loss that each of a range of budgets buys, by rising investment and falling loss. Only plans that keep
/// the limits are listed. Units may be smaller than the options ask, so given sizes count as the largest.
std::vector<FrontPoint> investment_front(const Network& network, const PlanOptions& options,
                                         const Control& control = {}, const ProgressCallback& on_progress = {});

/// The options with every size free down to zero, and the least loss as the aim.
PlanOptions with_free_sizes(PlanOptions options);

} // namespace luciole
