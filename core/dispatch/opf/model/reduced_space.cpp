#include "core/dispatch/opf/model/reduced_space.h"

#include "core/flow/balanced/reactive_limits.h"
#include "core/flow/grid_state.h"

// With the balances g(y, u) = 0 fixing the dependent variables y, a function F has the reduced gradient
// ∂F/∂u + (∂g/∂u)ᵀ λ, where (∂g/∂y)ᵀ λ = -∂F/∂y.

namespace luciole::dispatch {

ReducedSpace::ReducedSpace(const AcProgram& program, bool within_limits)
    : model_(program.model()), within_limits_(within_limits), grid_(model_.grid), newton_(grid_) {
    set_controls(model_.start);
    place_dependents();
}

std::vector<int> ReducedSpace::controls() const {
    std::vector<int> controls;
    for (int variable = 0; variable < model_.variables(); ++variable) {
        if (!is_dependent(variable) && !model_.ranges[variable].is_fixed()) {
            controls.push_back(variable);
        }
    }
    return controls;
}

void ReducedSpace::set_controls(const Vector& x) {
    grid_.nodes = model_.grid.nodes;
    for (std::size_t u = 0; u < model_.units.size(); ++u) {
        if (const OpfUnit& unit = model_.units[u]; !model_.is_slack(u)) {
            grid_.nodes[unit.node].supply += x[model_.power(u)] * unit.direction;
        }
    }
    for (const ReactiveGroup& group : model_.groups) {
        Node& node = grid_.nodes[group.node];
        // A set-point that is given outlasts a load flow in which the node had to let it go.
        const Range& allowed = model_.ranges[model_.magnitude(group.node)];
        const double vm = allowed.is_fixed() ? allowed.low : x[model_.magnitude(group.node)];
        if (node.is_source()) {
            node.v_set *= vm / std::abs(node.v_set);
        } else if (group.range.is_fixed()) {
            node.kind = NodeKind::load;
            node.supply += Complex(0, group.range.low);
        } else {
            node.kind = NodeKind::voltage;
            node.v_set = vm;
            node.q_min = group.range.low;
            node.q_max = group.range.high;
        }
    }
    bool branches_changed = false;
    const auto set = [&](double& setting, int variable) {
        if (variable >= 0 && setting != x[variable]) {
            setting = x[variable];
            branches_changed = true;
        }
    };
    for (std::size_t k = 0; k < grid_.branches.size(); ++k) {
        set(grid_.branches[k].tap, model_.controls[k].tap);
        set(grid_.branches[k].shift, model_.controls[k].shift);
    }
    if (branches_changed) {
        newton_ = NewtonSolver(grid_);
    }
}

void ReducedSpace::place_dependents() {
    places_.assign(model_.variables(), -1);
    for (int i = 0; i < model_.nodes(); ++i) {
        const Node& node = grid_.nodes[i];
        places_[node.is_source() ? model_.power(model_.slack_units[model_.island_of[i]]) : i] = i;
        places_[model_.magnitude(i)] = node.holds_voltage() ? -1 : model_.nodes() + i;
    }
    for (std::size_t group = 0; group < model_.groups.size(); ++group) {
        if (const int node = model_.groups[group].node; grid_.nodes[node].holds_voltage()) {
            places_[model_.reactive(group)] = model_.nodes() + node;
        }
    }
}

bool ReducedSpace::complete(Vector& x) {
    Voltages voltages;
    for (int i = 0; i < model_.nodes(); ++i) {
        if (!(x[model_.magnitude(i)] > 0)) {
            return false;
        }
        voltages.push_back(std::polar(x[model_.magnitude(i)], x[i]));
    }
    set_controls(x);
    // Line searches compare nearby points, so they need a tighter tolerance than a load flow usually has.
    constexpr double usual_tolerance = 1e-9;
    constexpr double line_search_tolerance = 1e-11;
    const IterationLimits limits{.tolerance = within_limits_ ? usual_tolerance : line_search_tolerance};
    const AcSolver solve = [&](const Grid& grid, Voltages& guess) { return newton_.solve(grid, guess, limits); };
    if (!(within_limits_ ? solve_within_limits(grid_, voltages, solve) : solve(grid_, voltages)).converged) {
        return false;
    }
    place_dependents();
    for (int i = 0; i < model_.nodes(); ++i) {
        if (is_dependent(i)) {
            x[i] += std::remainder(std::arg(voltages[i]) - x[i], 2 * std::numbers::pi);
        }
        const bool found = is_dependent(model_.magnitude(i));
        x[model_.magnitude(i)] = magnitude(found ? voltages[i] : grid_.nodes[i].v_set);
    }
    const std::vector<Complex> balance = balancing_powers(grid_, voltages);
    for (const int unit : model_.slack_units) {
        x[model_.power(unit)] = balance[model_.units[unit].node].real();
    }
    for (std::size_t g = 0; g < model_.groups.size(); ++g) {
        const ReactiveGroup& group = model_.groups[g];
        const bool pinned = grid_.nodes[group.node].kind == NodeKind::load;
        x[model_.reactive(g)] = pinned ? group.range.low : balance[group.node].imag();
    }
    return true;
}

Vector ReducedSpace::reduce(const Entries& jacobian, Vector& gradient) const {
    const int balances = 2 * model_.nodes();
    Entries transposed;
    for (const SparseEntry<double>& entry : jacobian) {
        if (entry.row < balances && is_dependent(entry.column)) {
            transposed.push_back({places_[entry.column], entry.row, entry.value});
        }
    }
    const SparseRows<double> matrix = assemble(balances, transposed);
    SparseLu factors(matrix);
    if (!factors.factor(matrix)) {
        return {};
    }
    Vector multipliers(balances);
    for (int variable = 0; variable < model_.variables(); ++variable) {
        if (is_dependent(variable)) {
            multipliers[places_[variable]] = -std::exchange(gradient[variable], 0);
        }
    }
    factors.solve(multipliers);
    for (const SparseEntry<double>& entry : jacobian) {
        if (entry.row < balances && !is_dependent(entry.column)) {
            gradient[entry.column] += entry.value * multipliers[entry.row];
        }
    }
    return multipliers;
}

} // namespace luciole::dispatch
