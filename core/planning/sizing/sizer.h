#pragma once

#include "core/numerics/quadratic_program.h"
#include "core/planning/search/tracker.h"
#include "core/planning/space/evaluator.h"

namespace luciole::planning {

/// Finds the best sizes for given sites and switches, by sequential quadratic programming on full load flows.
class Sizer {
public:
    Sizer(const PlanSpace& space, Evaluator& evaluator, Tracker& tracker);

    /// Sizes the plan, starting from its own sizes and an estimate of the cost's second derivatives, and puts it in
    /// `best` if it beats that. It gives up early on a plan that plainly will not.
    bool size_and_keep_if_better(ScoredPlan& best, Plan plan, const std::vector<double>& hessian);

    /// Whether any plan has broken a voltage limit or a rating since this was last asked.
    bool met_limits() { return std::exchange(met_limits_, false); }
    /// Whether the search over catalogue steps was ever cut short.
    bool cut_short() const { return cut_short_; }

private:
    struct Bounds {
        Sizes low;
        Sizes high;
    };
    /// A set of sizes with its score and its quadratic model, in the free variables scaled to their ranges.
    struct Probe {
        Sizes sizes;
        Score score;
        QuadraticProgram program;
    };

    /// Branch and bound over the catalogue steps. True if it improved `best`.
    bool size_from(ScoredPlan& best, const Plan& plan, const Bounds& bounds);
    Score bisect_towards(Plan& plan, Score score, Sizes beyond);
    bool branch_on_steps(ScoredPlan& best, Plan plan, Bounds bounds, int& nodes_left);
    /// The continuous relaxation: the best sizes within the bounds, whatever the catalogue steps.
    Score size_continuously(Plan& plan, const Bounds& bounds, const Score& incumbent);
    bool start(const Plan& plan, const Bounds& bounds, Probe& here);
    void probe(const Plan& plan, Probe& at);
    void bound_step(Probe& at, const Bounds& bounds, double radius) const;
    double range(std::size_t free) const;

    const PlanSpace& space_;
    Evaluator& evaluator_;
    Tracker& tracker_;
    bool has_plateaus_; ///< Whether the cost may not be convex, so that several starts are needed.
    double load_pu_;
    double widest_range_ = 0; ///< So that a bound far beyond the load does not make every step enormous.
    const std::vector<double>* hessian_ = nullptr;
    std::vector<std::size_t> free_; ///< The variables whose bounds differ.
    bool constrained_ = false;      ///< Whether the plan in hand has broken a limit, so that probes must model them.
    bool met_limits_ = false;
    bool cut_short_ = false;
    std::vector<Sizes> variants_;
    std::vector<Score> scores_;
    std::vector<std::vector<double>> excesses_;
};

} // namespace luciole::planning
