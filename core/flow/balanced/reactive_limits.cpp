#include "core/flow/balanced/reactive_limits.h"

#include "core/flow/grid_state.h"

namespace luciole {
namespace {

constexpr double switching_tolerance_pu = 1e-8;
/// A node that has gone back to holding voltage this often stays at its limit, so that switching ends.
constexpr int most_returns = 3;

bool is_limited(const Node& node) {
    return node.kind == NodeKind::voltage && (node.q_min > -unlimited || node.q_max < unlimited);
}

/// What the node's `held_q` should be, given the last solution.
std::optional<double> next_hold(const Node& node, double vm, double q) {
    if (!node.held_q) {
        const double allowed = std::clamp(q, node.q_min, node.q_max);
        return std::abs(allowed - q) > switching_tolerance_pu ? std::optional(allowed) : std::nullopt;
    }
    const double shortfall = node.v_set.real() - vm;
    const double limit = shortfall > 0 ? node.q_max : node.q_min;
    if (std::abs(shortfall) < switching_tolerance_pu || *node.held_q == limit) {
        return node.held_q;
    }
    const bool idle = *node.held_q != node.q_min && *node.held_q != node.q_max;
    return idle && std::isfinite(limit) ? std::optional(limit) : std::nullopt;
}

Convergence switch_until_settled(Grid& grid, Voltages& voltages, const AcSolver& solve) {
    std::vector<int> returns(grid.nodes.size());
    Convergence total;
    for (bool switched = true; switched;) {
        const Convergence round = solve(grid, voltages);
        total = {round.converged, total.iterations + round.iterations};
        if (!round.converged) {
            break;
        }
        switched = false;
        const std::vector<Complex> balance = balancing_powers(grid, voltages);
        for (std::size_t i = 0; i < voltages.size(); ++i) {
            Node& node = grid.nodes[i];
            if (!is_limited(node) || (node.held_q && returns[i] == most_returns)) {
                continue;
            }
            const std::optional<double> hold = next_hold(node, magnitude(voltages[i]), balance[i].imag());
            if (hold != node.held_q) {
                returns[i] += hold ? 0 : 1;
                node.held_q = hold;
                switched = true;
            }
        }
    }
    return total;
}

} // namespace

bool has_reactive_limits(const Grid& grid) {
    return std::ranges::any_of(grid.nodes, is_limited);
}

void release_reactive_limits(Grid& grid) {
    for (Node& node : grid.nodes) {
        node.held_q.reset();
    }
}

Convergence solve_within_limits(Grid& grid, Voltages& voltages, const AcSolver& solve) {
    if (!has_reactive_limits(grid)) {
        return solve(grid, voltages);
    }
    const Voltages start = voltages;
    const Convergence holding = switch_until_settled(grid, voltages, solve);
    if (holding.converged) {
        return holding;
    }
    // A set-point may be out of reach of any reactive power. Come at it from the other side, with the units idle.
    for (Node& node : grid.nodes) {
        if (is_limited(node)) {
            node.held_q = std::clamp(0.0, node.q_min, node.q_max);
        }
    }
    voltages = start;
    const Convergence idle = switch_until_settled(grid, voltages, solve);
    return {idle.converged, holding.iterations + idle.iterations};
}

} // namespace luciole
