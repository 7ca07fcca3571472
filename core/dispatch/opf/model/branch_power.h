#pragma once

#include "core/dispatch/opf/model/opf_model.h"

#include <array>

namespace luciole::dispatch {

/// The power entering each end of a branch, with its derivatives by the branch's own six quantities: the two angles,
/// the two magnitudes, the ratio and the shift.
class BranchPower {
public:
    static constexpr int size = 6;
    using Gradient = std::array<Complex, size>;
    using Hessian = std::array<std::array<double, size>, size>; ///< Only the lower triangle is filled.

    BranchPower(const OpfModel& model, std::size_t branch, const Vector& x);

    /// The variable for each of the six, or -1 where it is given.
    const std::array<int, size>& variables() const { return variables_; }

    /// End 0 is `from`. With `per_volt`, it is divided by that end's magnitude, and so is as large as the current.
    Complex value(int end, bool per_volt = false) const;
    Gradient gradient(int end, bool per_volt = false) const;
    /// Adds the second derivatives of Re(conj(weight) value).
    void add_hessian(int end, bool per_volt, Complex weight, Hessian& hessian) const;

private:
    struct Term {
        Complex value;
        Gradient log_gradient; ///< The derivatives of its logarithm.
    };
    std::array<Term, 2> terms(int end, bool per_volt) const;

    std::array<int, size> variables_;
    std::array<double, size> inverses_{}; ///< Of the magnitudes and the ratio; 0 for the angles.
    std::array<Complex, 2> own_;
    std::array<Complex, 2> mutual_;
};

} // namespace luciole::dispatch
