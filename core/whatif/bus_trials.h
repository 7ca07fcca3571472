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

    /// Moves each limit that the network breaks out to where it stands, so that only breaking it further counts.
    void excuse_breaches();

    const Network& network;
    Grid grid;              ///< With its controls where the network has them.
    std::vector<int> moves; ///< Those that they settle at.
    Voltages voltages;      ///< Of a balanced one.
    FlowSummary summary;
    std::vector<int> buses; ///< Rows: those that are supplied, and are not a source's.
    double load_pu = 0;     ///< Apparent, and never 0.

private:
    bool solve_balanced(const std::stop_token& stop);
    bool solve_by_phase(const std::stop_token& stop);
};

/// Solves the baseline with one addition after another.
class Trials {
public:
    explicit Trials(const Baseline& baseline, Persistence persistence = Persistence::bracketing)
        : solver_(baseline.network, baseline.grid, persistence, baseline.voltages) {}

    /// The results are by addition, and valid until the next call.
    const CaseSolver& solve(const std::vector<GridCases::Addition>& additions);

private:
    CaseSolver solver_;
    GridCases cases_;
};

/// Calls `work(trials, first, count)` on runs of `baseline.buses`, on all threads. Returns false if it was stopped.
bool for_each_run_of_buses(const Baseline& baseline, const Control& control, const ProgressCallback& on_progress,
                           const std::function<void(Trials&, std::size_t first, std::size_t count)>& work,
                           std::size_t run = 8, Persistence persistence = Persistence::bracketing);

} // namespace luciole::whatif
