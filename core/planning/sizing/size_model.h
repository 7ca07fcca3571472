#pragma once

#include "core/planning/sizing/loss_model.h"

namespace luciole::planning {

/// Rounds of SizeModel::resize for a plan that goes on to be sized by load flows.
inline constexpr int sizing_rounds = 20;

/// Estimates the best sizes at any sites, and their cost, from a LossModel. It knows nothing of voltage limits and
/// ratings.
class SizeModel {
public:
    SizeModel(const PlanSpace& space, Evaluator& evaluator);

    /// Expands the model about this plan's load flow.
    void linearise(const Plan& plan);
    /// Improves the plan's sizes by so many rounds of coordinate descent, and returns their cost less a constant.
    double resize(Plan& plan, int rounds);
    /// The second derivatives of the cost by the variables at the plan's sites, row by row.
    const std::vector<double>& hessian(const Plan& plan);

private:
    void move_to(const std::vector<int>& sites);

    const PlanSpace& space_;
    Evaluator& evaluator_;
    std::unique_ptr<LossModel> loss_;
    std::optional<Plan> origin_;
    std::vector<int> sites_;       ///< Those that the two below are for.
    std::vector<double> gradient_; ///< With all sizes at zero.
    std::vector<double> hessian_;
};

} // namespace luciole::planning
