#include "core/flow/balanced/methods/newton.h"

// The power leaving node i is S_i = Σ_j t_ij, with t_ij = V_i conj(Y_ij V_j). In polar form,
//
//     ∂S_i/∂θ_j = -j t_ij + j S_i [i = j]          |V_j| ∂S_i/∂|V_j| = t_ij + S_i [i = j]
//
// and a load P |V|^a + j Q |V|^b adds a P + j b Q to the second. Each iteration solves J [Δθ; Δ|V|/|V|] = [ΔP; ΔQ].
// A node that holds voltage keeps both its unknowns, with Δ|V| = 0 in place of its Q equation. The pattern of J, and
// so its analysis, then outlasts any switching at reactive limits.

namespace luciole {
namespace {

constexpr int newton_iterations = 30;
/// Iterations without a new least mismatch, after which it is taken to have diverged.
constexpr int newton_patience = 5;

std::vector<int> number_unknowns(const Grid& grid) {
    std::vector<int> places;
    places.reserve(grid.nodes.size());
    int next = 0;
    for (const Node& node : grid.nodes) {
        places.push_back(node.is_source() ? -1 : 2 * next++);
    }
    return places;
}

SparseRows<double> jacobian_pattern(const AdmittanceMatrix& y, const std::vector<int>& unknown) {
    SparseRows<double> pattern;
    pattern.columns.reserve(4 * y.columns.size());
    for (int i = 0; i < y.size(); ++i) {
        for (int equation = 0; equation < 2 && unknown[i] >= 0; ++equation) {
            for (int k = y.starts[i]; k < y.starts[i + 1]; ++k) {
                if (const int column = unknown[y.columns[k]]; column >= 0) {
                    pattern.columns.push_back(column);
                    pattern.columns.push_back(column + 1);
                }
            }
            pattern.starts.push_back(static_cast<int>(pattern.columns.size()));
        }
    }
    pattern.values.resize(pattern.columns.size());
    return pattern;
}

} // namespace

std::optional<int> suspiciously_low_node(const Voltages& voltages) {
    // The nose of a heavily compensated line can be this high. That of an ordinary one is at 0.5 to 0.7 pu.
    constexpr double highest_nose_pu = 0.85;
    const auto lowest = std::ranges::min_element(voltages, {}, [](Complex voltage) { return std::norm(voltage); });
    return lowest != voltages.end() && magnitude(*lowest) < highest_nose_pu
               ? std::optional<int>(lowest - voltages.begin())
               : std::nullopt;
}

NewtonSolver::NewtonSolver(const Grid& grid)
    : mismatch_(grid), unknown_(number_unknowns(grid)), jacobian_(jacobian_pattern(mismatch_.admittance(), unknown_)),
      factors_(jacobian_), step_(jacobian_.size()) {}

void NewtonSolver::fill_jacobian(const Grid& grid, const Voltages& voltages) {
    load_slopes_.assign(voltages.size(), 0);
    for (const VaryingLoad& load : grid.varying_loads) {
        const Complex drawn = load.at(magnitude(voltages[load.node]));
        load_slopes_[load.node] += Complex(load.p_exponent * drawn.real(), load.q_exponent * drawn.imag());
    }
    const AdmittanceMatrix& y = mismatch_.admittance();
    for (int i = 0; i < y.size(); ++i) {
        if (unknown_[i] < 0) {
            continue;
        }
        const bool held = grid.nodes[i].holds_voltage();
        double* active = &jacobian_.values[jacobian_.starts[unknown_[i]]];
        double* reactive = &jacobian_.values[jacobian_.starts[unknown_[i] + 1]];
        for (int k = y.starts[i]; k < y.starts[i + 1]; ++k) {
            const int j = y.columns[k];
            if (unknown_[j] < 0) {
                continue;
            }
            const Complex admittance = i == j ? y.values[k] + grid.nodes[i].shunt : y.values[k];
            const Complex term = voltages[i] * std::conj(admittance * voltages[j]);
            const Complex own = i == j ? mismatch_.outflows()[i] : 0;
            const Complex by_angle(term.imag() - own.imag(), own.real() - term.real());
            const Complex by_magnitude = i == j ? term + own + load_slopes_[i] : term;
            *active++ = by_angle.real();
            *active++ = by_magnitude.real();
            *reactive++ = held ? 0 : by_angle.imag();
            *reactive++ = held ? static_cast<double>(i == j) : by_magnitude.imag();
        }
    }
}

/// False if a magnitude would pass through zero.
bool NewtonSolver::take_step(Voltages& voltages) {
    for (std::size_t i = 0; i < voltages.size(); ++i) {
        if (unknown_[i] >= 0) {
            step_[unknown_[i]] = mismatch_.values()[i].real();
            step_[unknown_[i] + 1] = mismatch_.values()[i].imag();
        }
    }
    factors_.solve(step_);
    for (std::size_t i = 0; i < voltages.size(); ++i) {
        if (unknown_[i] >= 0) {
            const double growth = 1 + step_[unknown_[i] + 1];
            if (!(growth > 0)) {
                return false;
            }
            voltages[i] *= std::polar(growth, step_[unknown_[i]]);
        }
    }
    return true;
}

// On the upper branch of the nose curve a network answers a small push in the direction of the push, and on the lower
// one against it. Each push takes one solve with J.
bool NewtonSolver::is_operable(const Grid& grid, const Voltages& voltages) {
    constexpr double short_circuit_pu = 1e-3; // A bus without load balances at no voltage at all.
    constexpr int most_holders_tested = 16;
    const std::optional<int> lowest = suspiciously_low_node(voltages);
    if (!lowest) {
        return true;
    }
    mismatch_.evaluate(grid, voltages);
    fill_jacobian(grid, voltages);
    if (magnitude(voltages[*lowest]) < short_circuit_pu || !factors_.factor(jacobian_)) {
        return false;
    }
    if (!grid.nodes[*lowest].holds_voltage() && !power_raises_voltage(grid, *lowest)) {
        return false;
    }
    std::vector<int> holders;
    for (int node = 0; node < std::ssize(grid.nodes); ++node) {
        if (grid.nodes[node].holds_voltage() && !grid.nodes[node].is_source()) {
            holders.push_back(node);
        }
    }
    return std::ssize(holders) > most_holders_tested ||
           std::ranges::all_of(holders, [&](int node) { return holds_on_upper_branch(grid, voltages, node); });
}

/// Leaves in `step_` what follows from a change in the node's two equations.
void NewtonSolver::respond_to(int node, Complex push) {
    std::ranges::fill(step_, 0);
    step_[unknown_[node]] = push.real();
    step_[unknown_[node] + 1] = push.imag();
    factors_.solve(step_);
}

/// The power is fed in at the angle of the node's own impedance.
bool NewtonSolver::power_raises_voltage(const Grid& grid, int node) {
    Complex direction;
    for (const GridBranch& branch : grid.branches) {
        if (branch.from == node || branch.to == node) {
            const Complex y = branch.series_admittance();
            direction += Complex(std::abs(y.real()), std::abs(y.imag()));
        }
    }
    respond_to(node, direction);
    return step_[unknown_[node] + 1] > 0;
}

/// Active power must advance its angle. If its reactive power has limits, a higher set-point must also need more of it:
/// otherwise the least disturbance would send the unit to a limit, where there is another solution.
bool NewtonSolver::holds_on_upper_branch(const Grid& grid, const Voltages& voltages, int node) {
    respond_to(node, 1);
    if (!(step_[unknown_[node]] > 0)) {
        return false;
    }
    if (grid.nodes[node].q_min == -unlimited && grid.nodes[node].q_max == unlimited) {
        return true;
    }
    respond_to(node, {0, 1});
    // ΔS_i = Σ_j t_ij (Δ|V_i|/|V_i| + Δ|V_j|/|V_j| + j Δθ_i - j Δθ_j), and a load adds its slope.
    const auto change = [&](int at) {
        return unknown_[at] < 0 ? 0 : Complex(step_[unknown_[at] + 1], step_[unknown_[at]]);
    };
    const AdmittanceMatrix& y = mismatch_.admittance();
    Complex needed = load_slopes_[node];
    for (int k = y.starts[node]; k < y.starts[node + 1]; ++k) {
        const int j = y.columns[k];
        const Complex admittance = j == node ? y.values[k] + grid.nodes[node].shunt : y.values[k];
        needed += voltages[node] * std::conj(admittance * voltages[j]) * (change(node) + std::conj(change(j)));
    }
    return needed.imag() > 0;
}

Convergence NewtonSolver::solve(const Grid& grid, Voltages& voltages, const IterationLimits& limits) {
    impose_set_points(grid, voltages);
    double least = mismatch_.evaluate(grid, voltages);
    int done = 0;
    for (int stalled = 0; !mismatch_.within(limits.tolerance);) {
        if (!limits.allow(done, newton_iterations) || stalled == newton_patience) {
            return {false, done};
        }
        fill_jacobian(grid, voltages);
        if (!(done == 0 ? factors_.factor(jacobian_) : factors_.refactor(jacobian_)) || !take_step(voltages)) {
            return {false, done};
        }
        ++done;
        const double largest = mismatch_.evaluate(grid, voltages);
        limits.record(largest);
        stalled = largest < least || done == 1 ? 0 : stalled + 1;
        least = done == 1 ? largest : std::min(least, largest);
    }
    return {true, done};
}

} // namespace luciole
