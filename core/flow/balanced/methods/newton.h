#pragma once

#include "core/flow/balanced/admittance.h"
#include "core/flow/balanced/iteration.h"

namespace luciole {

/// The lowest node, if it is low enough for the solution to be suspected of lying on the lower branch of the nose
/// curve.
std::optional<int> suspiciously_low_node(const Voltages& voltages);

/// Newton-Raphson for one set of branches. Build it once and solve many times: between solves, anything may
/// change but the branches and which nodes are sources. Each thread needs its own.
class NewtonSolver {
public:
    explicit NewtonSolver(const Grid& grid);

    /// Starts from `voltages`, which may be `flat_start` or an earlier solution, and leaves the last iterate there.
    /// The result depends on the arguments alone. Reactive limits are left to `solve_within_limits`.
    Convergence solve(const Grid& grid, Voltages& voltages, const IterationLimits& limits = {});

    /// Whether a solution lies on the upper branch of the nose curve, where a network can be run.
    bool is_operable(const Grid& grid, const Voltages& voltages);

private:
    void fill_jacobian(const Grid& grid, const Voltages& voltages);
    bool take_step(Voltages& voltages);
    void respond_to(int node, Complex push);
    bool power_raises_voltage(const Grid& grid, int node);
    bool holds_on_upper_branch(const Grid& grid, const Voltages& voltages, int node);

    PowerMismatch mismatch_;
    std::vector<int> unknown_; ///< The place of each node's angle, before that of its magnitude; -1 for a source.
    SparseRows<double> jacobian_;
    SparseLu factors_;
    std::vector<Complex> load_slopes_;
    std::vector<double> step_;
};

} // namespace luciole
