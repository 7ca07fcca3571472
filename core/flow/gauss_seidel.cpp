#include "core/flow/gauss_seidel.h"

#include "core/flow/admittance.h"

// Each node in turn is moved to the voltage that balances it, given its neighbours' latest:
//
//     V_i ← V_i + α (conj(S_i / V_i) - Σ_j Y_ij V_j) / Y_ii
//
// A node that holds voltage takes the Q it has now, and returns to its magnitude afterwards. The textbook
// acceleration α = 1.6 saves three iterations in four; where it diverges, the method starts again with α = 1.

namespace luciole {
namespace {

/// Feeders need tens of thousands of iterations. This allows about a second.
int usual_iterations(const Grid& grid) {
    return static_cast<int>(std::clamp(4e7 / static_cast<double>(grid.nodes.size() + 1), 1e3, 3e5));
}

void relax(const Grid& grid, const AdmittanceMatrix& y, const std::vector<Complex>& injections, double acceleration,
           Voltages& voltages) {
    for (int i = 0; i < y.size(); ++i) {
        const Node& node = grid.nodes[i];
        if (node.is_source()) {
            continue;
        }
        Complex& voltage = voltages[i];
        Complex own = node.shunt;
        Complex current = node.shunt * voltage;
        for (int k = y.starts[i]; k < y.starts[i + 1]; ++k) {
            current += y.values[k] * voltages[y.columns[k]];
            own += y.columns[k] == i ? y.values[k] : 0;
        }
        Complex power = injections[i];
        if (node.holds_voltage()) {
            power.imag((voltage * std::conj(current)).imag());
        }
        voltage += (std::conj(power / voltage) - current) * (acceleration / own);
        if (node.holds_voltage()) {
            voltage *= node.v_set.real() / magnitude(voltage);
        }
    }
}

} // namespace

Convergence solve_gauss_seidel(const Grid& grid, Voltages& voltages, const IterationLimits& limits) {
    impose_set_points(grid, voltages);
    const Voltages start = voltages;
    PowerMismatch mismatch(grid);
    std::vector<Complex> injections;
    int done = 0;
    for (const double acceleration : {1.6, 1.0}) {
        voltages = start;
        const double diverged = 100 * (mismatch.evaluate(grid, voltages) + 1);
        for (double largest = 0; largest < diverged; ++done) {
            if (mismatch.within(limits.tolerance)) {
                return {true, done};
            }
            if (!limits.allow(done, usual_iterations(grid))) {
                return {false, done};
            }
            scheduled_injections(grid, voltages, injections);
            relax(grid, mismatch.admittance(), injections, acceleration, voltages);
            largest = mismatch.evaluate(grid, voltages);
            limits.record(largest);
        }
    }
    return {false, done};
}

} // namespace luciole
