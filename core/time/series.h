#pragma once

#include "core/base/control.h"
#include "core/model/network.h"
#include "core/model/progress.h"

#include <array>

namespace luciole {

struct SeriesOptions {
    std::vector<double> times; ///< The hours at which the steps start, as from `step_times`.
    double end = 0;            ///< When the last ends.
    std::vector<Id> watched;   ///< The buses whose voltages are kept.
    bool q_limits = false;
};

struct SeriesStep {
    double hour = 0;
    double duration_hours = 0;
    double load_kw = 0; ///< Of the energized loads, at nominal voltage.
    double dg_kw = 0;
    bool converged = false; ///< If not, what follows means nothing.
    bool outside_voltage_limits = false;
    bool overloaded = false;
    double loss_kw = 0;
    double vmin_pu = 0;
    double vmax_pu = 0;
    double regulator_kvar = 0;
    double curtailed_kw = 0; ///< By volt-watt curves, and of what is curtailable. It is in neither of the first two.
    bool hunting = false;
    double violation = 0; ///< As in FlowSummary.
    double dg_cut = 0;    ///< The share of their power that curtailable DGs gave up.
    double load_cut = 0;
    std::array<double, 3> excess{}; ///< As in FlowSummary.

    bool operator==(const SeriesStep&) const = default;
};

/// What one tap changer or bank did through the series.
struct ControlHistory {
    Id element = Id::none;
    std::vector<double> positions; ///< By step. One without a solution leaves it where it was.
    int operations = 0;            ///< The steps that it took after the first load flow.
    int hunting_steps = 0;
};

/// What one battery did through the series, by step.
struct BatteryHistory {
    Id element = Id::none;
    std::vector<double> output_kw;
    std::vector<double> charge_kwh; ///< At the end of the step.
};

/// Totals and extremes are over the steps that converged.
struct SeriesResult {
    std::vector<SeriesStep> steps;               ///< After a stop, those up to the first that was not reached.
    std::vector<std::vector<double>> watched_pu; ///< By watched bus, then by step; NaN where it is dead or unsolved.
    int failed_steps = 0;
    double energy_loss_kwh = 0;
    double hours_outside_limits = 0;
    std::optional<std::size_t> lowest_step; ///< None if no step converged.
    std::optional<std::size_t> highest_step;
    double solve_seconds = 0;
    std::vector<ControlHistory> controls; ///< Of those that act.
    double curtailed_kwh = 0;
    std::vector<BatteryHistory> batteries; ///< Of those that are energized.

    /// The first without a solution, else the one that breaks the limits most, else the one with most loss.
    std::optional<std::size_t> worst_step() const;
};

/// One load flow for each step. Taps and banks start each where the one before left them. Batteries and
/// curtailment are scheduled first.
SeriesResult solve_series(const Network& network, const SeriesOptions& options, const Control& control = {},
                          const ProgressCallback& progress = {});

/// Whether its state at a step depends on the other steps, so that only a series can tell it.
bool has_memory(const Network& network);

/// The network as that step of its series began: its load flow is that of the step.
Network network_at_step(const Network& network, const SeriesResult& result, std::size_t step);

} // namespace luciole
