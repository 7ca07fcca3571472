#pragma once

#include "core/flow/grid.h"

#include <stop_token>

// What the iterative solvers share.

namespace luciole {

struct IterationLimits {
    double tolerance = 1e-9;
    int iterations = 0; ///< 0 for a limit that suits the method.
    std::stop_token stop;
    std::vector<double>* history = nullptr; ///< If given, gains the mismatch after each iteration.

    /// Whether another iteration may follow `done` of them.
    bool allow(int done, int usual_limit) const {
        return done < (iterations > 0 ? iterations : usual_limit) && !stop.stop_requested();
    }
    void record(double mismatch) const {
        if (history != nullptr) {
            history->push_back(mismatch);
        }
    }
};

struct Convergence {
    bool converged = false;
    int iterations = 0;
};

/// The larger of the two, or NaN if either is, so that a diverged value cannot pass for a small one.
inline double worse(double a, double b) {
    return a >= b || std::isnan(a) ? a : b;
}

/// 1 pu or the set-point, at the source's angle, turned by the vector groups of the transformers on the way. A
/// radial grid starts from its voltages at no load instead. Where a tap or a set-point would leave a large voltage
/// across a small impedance, which can lead Newton to a collapsed solution, it is `evened_out`.
Voltages flat_start(const Grid& grid);

/// Spreads the differences between set-points, taps and shifts over the branches, in proportion to their impedance.
Voltages evened_out(const Grid& grid, Voltages voltages);

/// Puts sources at their set-points, and gives the nodes that hold voltage their magnitude.
void impose_set_points(const Grid& grid, Voltages& voltages);

/// What the equipment of each node injects at these voltages, apart from shunts and the units that balance it.
void scheduled_injections(const Grid& grid, const Voltages& voltages, std::vector<Complex>& injections);

} // namespace luciole
