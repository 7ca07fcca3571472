#pragma once

#include <vector>

namespace luciole {

/// Minimise gradient·d + d·hessian·d / 2 + penalty (sum over the soft rows of max(0, row·d + offset))
/// with low <= d <= high and row·d + offset <= 0 for the hard rows, all of which d = 0 must satisfy.
/// It is meant for a few variables of about unit size, and any number of soft rows.
struct QuadraticProgram {
    /// Coefficients row by row, and an offset for each row.
    struct Rows {
        std::vector<double> coefficients;
        std::vector<double> offsets;

        double value(std::size_t row, const std::vector<double>& d) const;
        /// The sum of the rows' values where they are positive.
        double excess(const std::vector<double>& d) const;
    };

    std::vector<double> gradient;
    std::vector<double> hessian; ///< Row by row. Symmetric and positive semidefinite.
    std::vector<double> low;
    std::vector<double> high;
    Rows hard;
    Rows soft; ///< The penalty is so high that they hold if they can.

    std::vector<double> solve() const;
    /// Without the penalty.
    double objective(const std::vector<double>& d) const;
};

} // namespace luciole
