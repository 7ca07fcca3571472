#pragma once

#include "core/planning/sizing/size_model.h"
#include "core/planning/sizing/sizer.h"

namespace luciole::planning {

/// What a search needs to score and size plans. Each thread needs its own.
struct SearchContext {
    SearchContext(const PlanSpace& searched, Tracker& shared_tracker) : space(searched), tracker(shared_tracker) {}
    SearchContext(const SearchContext&) = delete;
    SearchContext& operator=(const SearchContext&) = delete;

    const PlanSpace& space;
    Tracker& tracker;
    Evaluator evaluator{space, tracker.control().stop};
    SizeModel model{space, evaluator};
    Sizer sizer{space, evaluator, tracker};

    /// Sizes the plan and puts it in `best` if it beats that. The model must have been linearised.
    bool size_and_keep_if_better(ScoredPlan& best, const Plan& plan) {
        return sizer.size_and_keep_if_better(best, plan, model.hessian(plan));
    }
};

} // namespace luciole::planning
