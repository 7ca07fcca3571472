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
    bool moves(int variable) const;
    /// How large a change of the variable is like 1 pu of power.
    double size(int variable) const;
    double bound_stiffness(int variable) const { return stiffness_ / (size(variable) * size(variable)); }
    double constraint_stiffness() const { return stiffness_; }

    /// Moves along the direction, given by variable, to a point that meets the Wolfe conditions or at least is
    /// lower. Returns the share of the direction that was taken: 0 if none.
    double line_search(Iterate& iterate, const Vector& direction);

    /// Descends, revises the multipliers, and starts again, until the limits hold.
    Solution minimise(const Vector& start, Monitor& monitor, int most_steps, const Descent& descend);

private:
    std::optional<Iterate> evaluate(Vector x);
    double steepness(const Iterate& iterate) const;
    double revise_multipliers(const Iterate& iterate);

    const AcProgram& program_;
    ReducedSpace space_;
    std::vector<int> controls_;
    Vector bound_multipliers_;
    Vector multipliers_;
    double stiffness_ = 1;
};

} // namespace luciole::dispatch
