#include "core/whatif/bus_trials.h"

#include "core/base/input_error.h"
#include "core/flow/balanced/methods/methods.h"
#include "core/flow/balanced/reactive_limits.h"
#include "core/whatif/counted_work.h"

namespace luciole::whatif {

Baseline::Baseline(const Network& network, const std::stop_token& stop)
    : grid(make_grid(network, {.merge_couplers = false})) {
    for (int row = 0; row < std::ssize(network.buses); ++row) {
        if (const int node = grid.node_of_bus[row]; node >= 0 && !grid.nodes[node].is_source()) {
            buses.push_back(row);
        }
    }
    if (buses.empty()) {
        throw InputError(Text::tr("No source feeds another bus yet."));
    }
    AcSolution solution = solve_ac(network, grid, {.stop = stop});
    if (!solution.converged) {
        throw InputError(stop.stop_requested()
                             ? Text::tr("Stopped before the network was solved.")
                             : Text::tr("The network has no solution as it stands. A load flow will say why."));
    }
    voltages = std::move(solution.voltages);
    summary = summarise(grid, voltages);
    load_pu = std::abs(total_load(network)) / grid.base_kva;
    load_pu = load_pu > 0 ? load_pu : 0.1;
}

Trials::Trials(const Baseline& baseline) : baseline_(baseline), sweeps_(sweep_.set_grid(baseline.grid)) {}

void Trials::solve(const std::vector<BatchCases::Addition>& additions) {
    const std::size_t nodes = baseline_.grid.nodes.size();
    cases_.clear();
    for (const BatchCases::Addition& addition : additions) {
        cases_.add_case();
        cases_.add(addition);
    }
    summaries_.assign(additions.size(), {});
    all_voltages_.resize(additions.size() * nodes);
    if (sweeps_) {
        sweep_.solve(cases_, summaries_, all_voltages_);
    }
    for (std::size_t index = 0; index < additions.size(); ++index) {
        if (summaries_[index].converged) {
            continue;
        }
        if (!newton_) {
            newton_.emplace(baseline_.grid);
        }
        Grid grid = baseline_.grid;
        cases_.apply(index, grid);
        one_ = baseline_.voltages;
        const AcSolver newton = [this](const Grid& now, Voltages& voltages) {
            return newton_->solve(now, voltages, {.iterations = 12});
        };
        if (solve_within_limits(grid, one_, newton).converged) {
            summaries_[index] = summarise(grid, one_);
            std::ranges::copy(one_, all_voltages_.begin() + static_cast<std::ptrdiff_t>(index * nodes));
        }
    }
}

const Voltages& Trials::voltages(std::size_t index) {
    const auto nodes = std::ssize(baseline_.grid.nodes);
    const auto first = all_voltages_.begin() + static_cast<std::ptrdiff_t>(index) * nodes;
    one_.assign(first, first + nodes);
    return one_;
}

bool for_each_run_of_buses(const Baseline& baseline, const Control& control, const ProgressCallback& on_progress,
                           const std::function<void(Trials&, std::size_t, std::size_t)>& work) {
    constexpr std::size_t run = 8;
    const std::size_t buses = baseline.buses.size();
    Workers workers(control.threads);
    std::vector<std::optional<Trials>> trials(workers.size());
    return run_counted(workers, (buses + run - 1) / run, control.stop, on_progress, Text::tr("Trying each bus"),
                       [&](std::size_t index, unsigned worker) {
                           if (!trials[worker]) {
                               trials[worker].emplace(baseline);
                           }
                           work(*trials[worker], index * run, std::min(run, buses - index * run));
                       });
}

} // namespace luciole::whatif
