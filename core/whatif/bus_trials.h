#pragma once

#include "core/base/control.h"
#include "core/flow/case_solver.h"
#include "core/model/progress.h"

// Trying one new unit at each bus in turn: what hosting capacity and the help map share.

namespace luciole::whatif {

/// The solved grid of a network, and the buses where a unit could go.
struct Baseline {
    /// Throws InputError if the network has no solution, or nowhere to try.
    Baseline(const Network& studied, const std::stop_token& stop);

    const Network& network;
    Grid grid;              ///< With its controls where the network has them.
    std::vector<int> moves; ///< Those that they settle at.
    Voltages voltages;
    FlowSummary summary;
    std::vector<int> buses; ///< Rows: those that are supplied, and are not a source's.
    double load_pu = 0;     ///< Apparent, and never 0.
};

/// Solves the baseline with one addition after another.
class Trials {
public:
    explicit Trials(const Baseline& baseline)
        : solver_(baseline.network, baseline.grid, Persistence::bracketing, baseline.voltages) {}

    /// The results are by addition, and valid until the next call.
    const CaseSolver& solve(const std::vector<GridCases::Addition>& additions);

private:
    CaseSolver solver_;
    GridCases cases_;
};

/// Calls `work(trials, first, count)` on runs of `baseline.buses`, on all threads. Returns false if it was stopped.
bool for_each_run_of_buses(const Baseline& baseline, const Control& control, const ProgressCallback& on_progress,
                           const std::function<void(Trials&, std::size_t first, std::size_t count)>& work);

} // namespace luciole::whatif
