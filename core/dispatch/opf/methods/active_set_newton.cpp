#include "core/dispatch/opf/methods/lagrangian.h"

// Newton's method on L = F + λᵀg + μᵀh, where g holds the balances and h the active limits alone. Each step solves
//
//     | ∇²L + δ   ∇gᵀ   ∇hᵀ  | | Δx |     | ∇L |
//     | ∇g        0     0    | | Δλ | = - | 0  |
//     | ∇h        0    -1/ρ  | | Δμ |     | 0  |
//
// at a solved load flow. The term 1/ρ keeps the matrix regular when more limits are active than can hold at once; an
// active bound on a variable is folded into its diagonal. The damping δ grows where L is not convex and dies away
// near the optimum. After each step, broken limits join the active set and those with a wrong-signed μ leave it.

namespace luciole::dispatch {
namespace {

std::optional<Vector> newton_step(const AcProgram& program, const Lagrangian& lagrangian, const Iterate& at,
                                  double damping) {
    int size = static_cast<int>(at.x.size());
    Entries entries;
    const auto add_pair = [&](int row, int column, double value) {
        entries.push_back({row, column, value});
        if (row != column) {
            entries.push_back({column, row, value});
        }
    };
    for (int k = 0; k < size; ++k) {
        const double held = at.bound_multipliers[k] != 0 ? lagrangian.bound_penalty_weight(k) : 0;
        add_pair(k, k, lagrangian.moves(k) ? held : 1);
    }
    for (const int k : lagrangian.controls()) {
        add_pair(k, k, damping / std::pow(lagrangian.variable_scale(k), 2));
    }
    for (const auto& [row, column, value] : program.hessian(at.x, 1, at.multipliers)) {
        if (lagrangian.moves(row) && lagrangian.moves(column)) {
            add_pair(row, column, value);
        }
    }
    std::vector<int> places(at.g.size(), -1);
    for (int row = 0; row < std::ssize(places); ++row) {
        if (row < program.balances()) {
            places[row] = size++;
        } else if (at.multipliers[row] != 0) {
            places[row] = size++;
            add_pair(places[row], places[row], -1 / lagrangian.constraint_penalty_weight());
        }
    }
    for (const auto& [row, column, value] : at.jacobian) {
        if (places[row] >= 0 && lagrangian.moves(column)) {
            add_pair(places[row], column, value);
        }
    }
    const SparseRows<double> matrix = assemble(size, entries);
    SparseLu factors(matrix);
    if (!factors.factor(matrix)) {
        return std::nullopt;
    }
    Vector step(size);
    for (const int k : lagrangian.controls()) {
        step[k] = -at.gradient[k];
    }
    factors.solve(step);
    return step;
}

} // namespace

Solution active_set_newton(const AcProgram& program, const Vector& start, Monitor& monitor) {
    constexpr double first_damping = 0.1;
    constexpr double most_starting_damping = 100.0;
    constexpr double most_damping = 1e4;
    constexpr int damping_cut_after_full_step = 5;
    constexpr int damping_growth_after_short_step = 2;
    constexpr int damping_growth_after_failure = 30;
    constexpr int most_steps = 2000;
    constexpr double least_damping = 1e-8;
    Lagrangian lagrangian(program);
    double damping = first_damping;
    return lagrangian.minimise(start, monitor, most_steps, [&](Iterate& iterate) {
        double tried = damping;
        while (tried < most_damping && !monitor.stopped()) {
            const std::optional<Vector> step = newton_step(program, lagrangian, iterate, tried);
            if (const double share = step ? lagrangian.line_search(iterate, *step) : 0; share > 0) {
                damping = std::clamp(share >= 1 ? tried / damping_cut_after_full_step
                                                : tried * damping_growth_after_short_step,
                                     least_damping, most_starting_damping);
                return true;
            }
            tried *= damping_growth_after_failure;
        }
        return false;
    });
}

} // namespace luciole::dispatch
