#pragma once

#include "core/dispatch/opf/methods/opf_methods.h"
#include "core/dispatch/opf/model/reduced_space.h"

namespace luciole::dispatch {

/// A solved load flow, and the Lagrangian there.
struct Iterate {
    Vector x;
    Vector g;
    Entries jacobian;
    double value = 0;
    Vector gradient;          ///< Reduced.
    Vector bound_multipliers; ///< By variable. Those that are not 0 mark the active limits.
    Vector multipliers;       ///< By constraint, the balances included.
};

/// The augmented Lagrangian as a function of the controls, which the two Newton methods descend in their own ways.
class Lagrangian {
public:
    /// Moves the iterate downhill. False if it cannot.
    using Descent = std::function<bool(Iterate&)>;

    explicit Lagrangian(const AcProgram& program);

    const std::vector<int>& controls() const { return controls_; }
    /// False for a variable that is fixed.
    bool moves(int variable) const;
    /// The change in the variable that counts as much as 1 pu of power.
    double variable_scale(int variable) const;
    double bound_penalty_weight(int variable) const {
        return penalty_weight_ / (variable_scale(variable) * variable_scale(variable));
    }
    double constraint_penalty_weight() const { return penalty_weight_; }

    /// Moves along the direction, given by variable, to a point that meets the Wolfe conditions or at least is
    /// lower. Returns the share of the direction that was taken: 0 if none.
    double line_search(Iterate& iterate, const Vector& direction);

    /// Descends, revises the multipliers, and starts again, until the limits hold.
    Solution minimise(const Vector& start, Monitor& monitor, int most_steps, const Descent& descend);

private:
    std::optional<Iterate> evaluate(Vector x);
    /// The largest component of the reduced gradient, with each control scaled by `variable_scale`.
    double gradient_norm(const Iterate& iterate) const;
    double revise_multipliers(const Iterate& iterate);

    const AcProgram& program_;
    ReducedSpace space_;
    std::vector<int> controls_;
    Vector bound_multipliers_;
    Vector multipliers_;
    double penalty_weight_ = 1;
};

} // namespace luciole::dispatch
