#include "core/whatif/bus_trials.h"

#include "core/base/input_error.h"
#include "core/flow/balanced/methods/methods.h"
#include "core/flow/controls/controls.h"
#include "core/model/progress_throttle.h"

namespace luciole::whatif {

Baseline::Baseline(const Network& studied, const std::stop_token& stop)
    : network(studied), grid(make_grid(network, {.merge_couplers = false, .by_phase = true})) {
    for (int row = 0; row < std::ssize(network.buses); ++row) {
        if (const int node = grid.node_of_bus[row]; node >= 0 && !grid.nodes[node].is_source()) {
            buses.push_back(row);
        }
    }
    if (buses.empty()) {
        throw InputError(Text::tr("No source feeds another bus yet."));
    }
    if (!(grid.phases ? solve_by_phase(stop) : solve_balanced(stop))) {
        throw InputError(stop.stop_requested()
                             ? Text::tr("Stopped before the network was solved.")
                             : Text::tr("The network has no solution as it stands. A load flow will say why."));
    }
    load_pu = std::abs(total_load(network)) / grid.base_kva;
    constexpr double stand_in_load_pu = 0.1;
    load_pu = load_pu > 0 ? load_pu : stand_in_load_pu;
}

bool Baseline::solve_balanced(const std::stop_token& stop) {
    Grid settled = grid;
    const ControlOrder order(grid);
    Settling settling(grid, order, grid.controls.state.moves);
    AcSolution solution;
    if (!settle(settled, settling, [&](Grid& now) {
            solution = solve_ac(network, now, {.stop = stop});
            return solution.converged ? &solution.voltages : nullptr;
        })) {
        return false;
    }
    voltages = std::move(solution.voltages);
    moves = settling.state().moves;
    summary = summarise(settled, voltages);
    for (std::size_t node = 0; node < grid.nodes.size(); ++node) {
        grid.nodes[node].held_q = settled.nodes[node].held_q;
    }
    return true;
}

bool Baseline::solve_by_phase(const std::stop_token& stop) {
    CaseSolver solver(network, grid, Persistence::thorough);
    GridCases cases;
    cases.add_case();
    solver.solve(cases, true, stop);
    summary = solver.summary(0);
    if (summary.converged) {
        moves = solver.controls(0).moves;
        std::vector<bool> has_a_phase(grid.nodes.size());
        solver.for_each_excess(0, [&](BreachKind kind, int index, double /*excess*/) {
            if (kind == BreachKind::undervoltage) {
                has_a_phase[index] = true;
            }
        });
        std::erase_if(buses, [&](int row) { return !has_a_phase[grid.node_of_bus[row]]; });
    }
    return summary.converged;
}

void Baseline::excuse_breaches() {
    if (!grid.phases) {
        set_moves(grid, moves);
        luciole::excuse_breaches(grid, voltages);
        set_moves(grid, std::vector<int>(moves.size()));
        return;
    }
    constexpr double rounding = 1e-8; // Two solutions of one case differ by less.
    Trials trials(*this);
    trials.solve({{.node = 0}}).for_each_excess(0, [&](BreachKind kind, int index, double excess) {
        const double excused = excess > 0 ? excess + rounding : 0;
        if (kind == BreachKind::overload) {
            grid.branches[index].rating *= 1 + excused;
        } else {
            (kind == BreachKind::undervoltage ? grid.nodes[index].v_min : grid.nodes[index].v_max) +=
                kind == BreachKind::undervoltage ? -excused : excused;
        }
    });
}

const CaseSolver& Trials::solve(const std::vector<GridCases::Addition>& additions) {
    cases_.clear();
    for (const GridCases::Addition& addition : additions) {
        cases_.add_case();
        cases_.add(addition);
    }
    solver_.solve(cases_, true);
    return solver_;
}

bool for_each_run_of_buses(const Baseline& baseline, const Control& control, const ProgressCallback& on_progress,
                           const std::function<void(Trials&, std::size_t, std::size_t)>& work, std::size_t run,
                           Persistence persistence) {
    const std::size_t buses = baseline.buses.size();
    Workers workers(control.threads);
    std::vector<std::optional<Trials>> trials(workers.size());
    return run_with_progress(workers, (buses + run - 1) / run, control.stop, on_progress, Text::tr("Trying each bus"),
                             [&](std::size_t index, unsigned worker) {
                                 if (!trials[worker]) {
                                     trials[worker].emplace(baseline, persistence);
                                 }
                                 work(*trials[worker], index * run, std::min(run, buses - index * run));
                             });
}

} // namespace luciole::whatif
