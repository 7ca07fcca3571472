#pragma once

#include "core/numerics/range.h"
#include "core/numerics/sparse.h"

namespace luciole {

/// Minimise f(x), with x and the constraints g(x) each within a range. Matrices list the same places in the same
/// order whatever their arguments.
class NonlinearProgram {
public:
    NonlinearProgram() = default;
    NonlinearProgram(const NonlinearProgram&) = delete;
    NonlinearProgram& operator=(const NonlinearProgram&) = delete;
    virtual ~NonlinearProgram() = default;

    virtual double objective(const Vector& x) const = 0;
    virtual Vector gradient(const Vector& x) const = 0;
    virtual Vector constraints(const Vector& x) const = 0;
    virtual Entries jacobian(const Vector& x) const = 0;
    /// The lower triangle of the second derivatives of weight f + multipliers · g.
    virtual Entries hessian(const Vector& x, double weight, const Vector& multipliers) const = 0;

    const std::vector<Range>& variable_ranges() const { return variable_ranges_; }
    const std::vector<Range>& constraint_ranges() const { return constraint_ranges_; }
    /// How far from 0 rounding alone may keep the conditions for an optimum.
    double rounding() const { return rounding_; }

protected:
    std::vector<Range> variable_ranges_;
    std::vector<Range> constraint_ranges_;
    double rounding_ = 0;
};

} // namespace luciole
