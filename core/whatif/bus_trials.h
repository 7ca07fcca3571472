#pragma once

#include "core/base/control.h"
#include "core/flow/balanced/batch/batch_sweep.h"
#include "core/flow/balanced/methods/newton.h"
#include "core/model/progress.h"

// Trying one new unit at each bus in turn: what hosting capacity and the help map share.

namespace luciole::whatif {

/// The solved grid of a network, and the buses where a unit could go.
struct Baseline {
    /// Throws InputError if the network has no solution, or nowhere to try.
    Baseline(const Network& network, const std::stop_token& stop);

    Grid grid;
    Voltages voltages;
    FlowSummary summary;
    std::vector<int> buses; ///< Rows: those that are supplied, and are not a source's.
    double load_pu = 0;     ///< Apparent, and never 0.
};

/// Solves the baseline with one addition after another: by the batch sweep where it applies, else by Newton.
class Trials {
public:
    explicit Trials(const Baseline& baseline);

    void solve(const std::vector<BatchCases::Addition>& additions);
    const FlowSummary& summary(std::size_t index) const { return summaries_[index]; }
    /// Valid until the next call.
    const Voltages& voltages(std::size_t index);

private:
    const Baseline& baseline_;
    BatchSweep sweep_;
    bool sweeps_;
    std::optional<NewtonSolver> newton_;
    BatchCases cases_;
    std::vector<FlowSummary> summaries_;
    Voltages all_voltages_;
    Voltages one_;
};

/// Calls `work(trials, first, count)` on runs of `baseline.buses`, on all threads. Returns false if it was stopped.
bool for_each_run_of_buses(const Baseline& baseline, const Control& control, const ProgressCallback& on_progress,
                           const std::function<void(Trials&, std::size_t first, std::size_t count)>& work);

} // namespace luciole::whatif
