#pragma once

#include "core/flow/grid_state.h"

#include <optional>
#include <stop_token>
#include <vector>

// What a plan is worth. In year t = 1..T loads are multiplied by (1 + growth)^(t - 1). With d the reduction against
// the network as it stands, and P the new DGs' output:
//
//     year_t = sum over levels of hours [price (P + dP_loss) - (operation + maintenance) P]
//              + peak_value dP_loss(peak) + reactive_value dQ_loss(peak)
//     NPV    = sum of year_t ((1 + inflation) / (1 + interest))^t - investment

namespace luciole {

struct LoadLevel {
    double load = 1;  ///< Multiplies every load.
    double hours = 0; ///< In a year.
    double price = 0; ///< $/MWh
};

struct Economics {
    std::vector<LoadLevel> levels{{0.9, 2190, 35}, {1.0, 4745, 49}, {1.3, 1825, 70}};
    int years = 20;
    double growth_percent = 1;
    double inflation_percent = 3;
    double interest_percent = 8;
    double dg_cost = 1000;      ///< $/kW, or $/kvar for a unit that gives no active power.
    double capacitor_cost = 16; ///< $/kvar
    double operation = 29;      ///< $/MWh
    double maintenance = 7;     ///< $/MWh
    double peak_value = 120;    ///< $ a year for each kW of loss saved at the peak.
    double reactive_value = 5;  ///< Likewise for each kvar.

    /// Years count from 1.
    double growth(int year) const;
    double discount(int year) const;
    std::size_t peak_level() const;
    /// $ a year for each kW (real part) and kvar (imaginary part) of loss saved at a level.
    Complex loss_value(std::size_t level) const;
    /// The present value of one kW generated all the time, less its running costs.
    double generation_value() const;
};

/// Sums of money are present values in $.
struct Appraisal {
    double investment = 0;
    double energy_sold = 0;
    double running_costs = 0;
    double energy_loss_saved = 0;
    double peak_loss_saved = 0;
    double reactive_loss_saved = 0;
    std::vector<double> cash_flow; ///< Of each year, from year 0, which holds the investment.

    double npv() const;
    /// When the discounted cash flows have repaid the investment for good, if they ever do.
    std::optional<double> payback_years() const;
};

/// The load flows of a network, by level and then by year, with losses in kW and kvar.
using LevelFlows = std::vector<std::vector<FlowSummary>>;

/// The network's load flow with its loads multiplied by each factor, with losses in kW and kvar. A stop leaves unsolved
/// those that would take long.
std::vector<FlowSummary> flows_at(const Network& network, const std::vector<double>& load_scales,
                                  std::stop_token stop = {});
std::vector<FlowSummary> flows_over_years(const Network& network, const Economics& economics, std::size_t level,
                                          std::stop_token stop = {});
LevelFlows level_flows(const Network& network, const Economics& economics, std::stop_token stop = {});

/// `generation_kw` is the new DGs' output at each level. Nothing if any of the load flows has no solution.
std::optional<Appraisal> appraise(const Economics& economics, const LevelFlows& before, const LevelFlows& after,
                                  const std::vector<double>& generation_kw, double investment);

} // namespace luciole
