#pragma once

#include "core/planning/sizing/size_model.h"
#include "core/planning/sizing/sizer.h"

namespace luciole::planning {

/// The tools of one line of search, for one thread at a time.
struct Workbench {
    Workbench(const PlanSpace& searched, Tracker& shared_tracker) : space(searched), tracker(shared_tracker) {}
    Workbench(const Workbench&) = delete;
    Workbench& operator=(const Workbench&) = delete;

    const PlanSpace& space;
    Tracker& tracker;
    Evaluator evaluator{space, tracker.control().stop};
    SizeModel model{space, evaluator};
    Sizer sizer{space, evaluator, tracker};

    /// Sizes the plan and puts it in `best` if it beats that. The model must have been linearised.
    bool challenge(ScoredPlan& best, const Plan& plan) { return sizer.challenge(best, plan, model.hessian(plan)); }
};

} // namespace luciole::planning
