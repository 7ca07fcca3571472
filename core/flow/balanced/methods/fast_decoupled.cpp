#include "core/flow/balanced/methods/fast_decoupled.h"

#include "core/flow/balanced/admittance.h"

#include <array>

// Angles and magnitudes are corrected in turn, by two constant matrices:
//
//     B′ Δθ = ΔP / |V|          B″ Δ|V| = ΔQ / |V|
//
// This is the BX scheme, which copes best with the high R/X of feeders: B′ is -Im Y without shunts, charging and
// taps, and B″ is -Im Y without resistances. On a resistive line, the jump from a flat start to a set-point can
// throw the angles far off. So if it diverges, it starts again from voltages evened out, and then with shorter steps.

namespace luciole {
namespace {

constexpr int decoupled_iterations = 1000;
/// Iterations without a new least mismatch, after which it is taken to have diverged.
constexpr int decoupled_patience = 10;

/// -Im Y, with the equation x = 0 for each node that is `fixed`.
SparseRows<double> susceptance_matrix(const Grid& grid, bool (Node::*fixed)() const) {
    const AdmittanceMatrix y = admittance_matrix(grid);
    SparseRows<double> matrix{y.starts, y.columns, std::vector<double>(y.values.size())};
    for (int i = 0; i < y.size(); ++i) {
        for (int k = y.starts[i]; k < y.starts[i + 1]; ++k) {
            matrix.values[k] = (grid.nodes[i].*fixed)() ? static_cast<double>(y.columns[k] == i) : -y.values[k].imag();
        }
    }
    return matrix;
}

SparseRows<double> angle_matrix(Grid grid) {
    for (Node& node : grid.nodes) {
        node.shunt = 0;
    }
    for (GridBranch& branch : grid.branches) {
        branch.b = branch.g = branch.shift = 0;
        branch.tap = 1;
    }
    return susceptance_matrix(grid, &Node::is_source);
}

SparseRows<double> magnitude_matrix(Grid grid) {
    for (GridBranch& branch : grid.branches) {
        branch.z.real(0);
        branch.shift = 0;
    }
    return susceptance_matrix(grid, &Node::holds_voltage);
}

} // namespace

Convergence solve_fast_decoupled(const Grid& grid, Voltages& voltages, const IterationLimits& limits) {
    const SparseRows<double> by_angle = angle_matrix(grid);
    const SparseRows<double> by_magnitude = magnitude_matrix(grid);
    SparseLu angles(by_angle);
    SparseLu magnitudes(by_magnitude);
    if (!angles.factor(by_angle) || !magnitudes.factor(by_magnitude)) {
        return {};
    }

    impose_set_points(grid, voltages);
    const Voltages start = voltages;
    PowerMismatch mismatch(grid);
    std::vector<double> step(voltages.size());
    const auto half_iteration = [&](bool of_angles, double damping) {
        for (std::size_t i = 0; i < step.size(); ++i) {
            const Complex excess = mismatch.values()[i];
            step[i] = damping * (of_angles ? excess.real() : excess.imag()) / magnitude(voltages[i]);
        }
        (of_angles ? angles : magnitudes).solve(step);
        for (std::size_t i = 0; i < step.size(); ++i) {
            voltages[i] *= of_angles ? std::polar(1.0, step[i]) : 1 + step[i] / magnitude(voltages[i]);
        }
        return mismatch.evaluate(grid, voltages);
    };

    constexpr std::array damping_by_attempt{1.0, 1.0, 0.5};
    int done = 0;
    for (const double damping : damping_by_attempt) {
        voltages = done == 0 ? start : evened_out(grid, start);
        mismatch.evaluate(grid, voltages);
        double least = unlimited;
        for (int stalled = 0; stalled < decoupled_patience; ++done) {
            if (mismatch.within(limits.tolerance)) {
                return {true, done};
            }
            if (!limits.allow(done, decoupled_iterations)) {
                return {false, done};
            }
            half_iteration(true, damping);
            const double largest = half_iteration(false, damping);
            stalled = largest < least ? 0 : stalled + 1;
            least = std::min(least, largest);
            limits.record(largest);
        }
    }
    return {false, done};
}

} // namespace luciole
