#include "core/flow/balanced/methods/gauss_seidel.h"
#include "core/flow/balanced/methods/newton.h"
#include "core/flow/balanced/methods/sweep.h"
#include "core/teaching/walkthrough_parts.h"

// The matrices in their textbook form. The iterations are those of the solvers themselves, stopped after each.

namespace luciole::teaching {
namespace {

MatrixView::Heading bus_heading(const Network& network, const Node& node, const Text& pattern = Text::tr("%1")) {
    return {pattern.arg(network.buses[node.bus].number), network.buses[node.bus].id};
}

MatrixView admittance_view(const Network& network, const Grid& grid) {
    const AdmittanceMatrix y = admittance_matrix(grid);
    MatrixView view{.complex = true, .cells = std::vector<Complex>(grid.nodes.size() * grid.nodes.size())};
    for (int row = 0; row < y.size(); ++row) {
        view.rows.push_back(bus_heading(network, grid.nodes[row]));
        for (int entry = y.starts[row]; entry < y.starts[row + 1]; ++entry) {
            view.cells[row * y.size() + y.columns[entry]] = y.values[entry];
        }
    }
    view.columns = view.rows;
    return view;
}

/// BIBC has a 1 where the branch lies between the source and the bus. BCBV is its transpose, with the impedance.
MatrixView path_view(const Network& network, const Grid& grid, const FeederTree& tree, bool bcbv) {
    std::vector<int> by_bus;
    for (const int place : tree.place_of_node) {
        if (tree.parent[place] >= 0) {
            by_bus.push_back(place);
        }
    }
    std::vector<int> by_branch = by_bus;
    const auto row_of = [&](int place) { return grid.branches[tree.branch[place]].row; };
    std::ranges::sort(by_branch, {}, row_of);

    const std::size_t size = by_bus.size();
    MatrixView view{.complex = bcbv, .cells = std::vector<Complex>(size * size)};
    for (std::size_t i = 0; i < size; ++i) {
        (bcbv ? view.rows : view.columns)
            .push_back(bus_heading(network, grid.nodes[tree.node[by_bus[i]]], Text::tr("Bus %1")));
        (bcbv ? view.columns : view.rows)
            .push_back(
                {Text::tr("Branch %1").arg(row_of(by_branch[i]) + 1), network.branches[row_of(by_branch[i])].id});
        for (int place = by_bus[i]; tree.parent[place] >= 0; place = tree.parent[place]) {
            const std::size_t k = std::ranges::find(by_branch, place) - by_branch.begin();
            view.cells[bcbv ? i * size + k : k * size + i] = bcbv ? tree.z[place] : 1;
        }
    }
    return view;
}

// With S_i = V_i conj(I_i) and I = Y V, and d_ij 1 on the diagonal:
//   dS_i/dθ_j   = j V_i (d_ij conj(I_i) - conj(Y_ij V_j))
//   dS_i/d|V_j| = (V_i conj(Y_ij V_j) + d_ij V_i conj(I_i)) / |V_j|
MatrixView jacobian_view(const Network& network, const Grid& grid, const MatrixView& y, const Voltages& v) {
    MatrixView view;
    std::vector<std::pair<std::size_t, bool>> unknowns; // The node, and whether it is its magnitude.
    for (const bool reactive : {false, true}) {
        for (std::size_t i = 0; i < grid.nodes.size(); ++i) {
            if (reactive ? !grid.nodes[i].holds_voltage() : !grid.nodes[i].is_source()) {
                unknowns.emplace_back(i, reactive);
                view.rows.push_back(
                    bus_heading(network, grid.nodes[i], reactive ? Text::tr("Q %1") : Text::tr("P %1")));
                view.columns.push_back(
                    bus_heading(network, grid.nodes[i], reactive ? Text::tr("|V| %1") : Text::tr("θ %1")));
            }
        }
    }
    for (const auto& [i, reactive] : unknowns) {
        Complex power;
        for (std::size_t j = 0; j < v.size(); ++j) {
            power += v[i] * std::conj(y.at(i, j) * v[j]);
        }
        for (const auto& [j, by_magnitude] : unknowns) {
            const Complex term = v[i] * std::conj(y.at(i, j) * v[j]);
            const Complex own = i == j ? power : 0;
            const Complex slope = by_magnitude ? (term + own) / magnitude(v[j]) : Complex(0, 1) * (own - term);
            view.cells.emplace_back(reactive ? slope.imag() : slope.real());
        }
    }
    return view;
}

WalkthroughStep explanation_of(WalkthroughKind kind) {
    switch (kind) {
    case WalkthroughKind::admittance:
        return {.explanation = Text::tr(
                    "Off the diagonal, Y holds minus the admittance between two buses; on it, the sum of all that meet "
                    "at the bus. Gauss-Seidel corrects one bus at a time from its row."),
                .formula = Text::tr("V_{i} ← ((S_{i} / V_{i})* − Σ_{j≠i} Y_{ij} V_{j}) / Y_{ii}")};
    case WalkthroughKind::bibc:
        return {.explanation = Text::tr(
                    "BIBC has a 1 where the branch lies between the source and the bus. It turns the currents that "
                    "buses draw into the currents of the branches."),
                .formula = Text::tr("I_{branch} = BIBC · (S / V)*")};
    case WalkthroughKind::bcbv:
        return {.explanation = Text::tr(
                    "BCBV holds the impedance of each branch between the source and the bus. It turns the currents "
                    "of the branches into voltage drops."),
                .formula = Text::tr("V = V_{source} − BCBV · BIBC · (S / V)*")};
    default:
        return {.explanation = Text::tr(
                    "The Jacobian says how the power at each bus changes with each angle and voltage. Near the "
                    "solution, every iteration doubles the number of right digits."),
                .formula = Text::tr("J · [Δθ; Δ|V|] = [ΔP; ΔQ]")};
    }
}

} // namespace

Walkthrough walk_through_matrix(const Network& network, const Grid& grid, WalkthroughKind kind) {
    constexpr int most_gauss_seidel_iterations = 60;
    constexpr int most_other_iterations = 15;
    const bool radial = kind == WalkthroughKind::bibc || kind == WalkthroughKind::bcbv;
    const FeederTree tree = radial ? require_plain_feeder(grid) : FeederTree();
    const MatrixView y = admittance_view(network, grid);
    const int most_iterations =
        kind == WalkthroughKind::admittance ? most_gauss_seidel_iterations : most_other_iterations;

    Walkthrough walk;
    if (kind != WalkthroughKind::jacobian) {
        walk.matrices = {radial ? path_view(network, grid, tree, kind == WalkthroughKind::bcbv) : y};
    }
    for (int iterations = 0; iterations <= most_iterations && !walk.converged; ++iterations) {
        Voltages voltages = flat_start(grid);
        std::vector<double> history;
        const IterationLimits limits{tolerance_pu, iterations, {}, &history};
        if (iterations > 0) {
            const Convergence ending = radial ? solve_sweep(SweepKind::bibc, grid, tree, voltages, limits)
                                       : kind == WalkthroughKind::jacobian
                                           ? NewtonSolver(grid).solve(grid, voltages, limits)
                                           : solve_gauss_seidel(grid, voltages, limits);
            walk.converged = ending.converged;
            if (std::ssize(history) < iterations || !std::isfinite(history.back())) {
                break;
            }
            walk.mismatch_pu = history;
        }
        if (kind == WalkthroughKind::jacobian) {
            walk.matrices.push_back(jacobian_view(network, grid, y, voltages));
        }
        WalkthroughStep& step = walk.steps.emplace_back(explanation_of(kind));
        step.title = iterations == 0 ? Text::tr("Flat start") : Text::tr("Iteration %1").arg(iterations);
        if (iterations > 0) {
            step.numbers =
                (walk.converged                  ? Text::tr("The mismatch is %1: it has converged.")
                 : iterations == most_iterations ? Text::tr("The mismatch is still %1. The walk-through stops here.")
                                                 : Text::tr("The mismatch is now %1."))
                    .arg(history.back(), Unit::pu);
        }
        step.iterations_done = iterations;
        step.voltages = bus_voltages(network, grid, voltages);
        step.matrix = walk.matrices.size() - 1;
    }
    return walk;
}

} // namespace luciole::teaching
