#pragma once

#include "core/dispatch/commitment/commitment.h"
#include "core/dispatch/costs/curve.h"

// A commitment problem in MW and dollars: all that its methods see. Profit is minimised as its negative.

namespace luciole::dispatch {

/// For each unit, whether it runs.
using Running = std::vector<bool>;
/// By hour.
using Schedule = std::vector<Running>;

/// A unit's move from one hour to the next.
struct Transition {
    int state = 0;
    double cost = 0;
};

/// Its state is all that the past means for its future. State 0 is the spell in which the day began; the others
/// count the hours on, and then the hours off, as far as they matter.
struct CommitUnit {
    int row = 0;
    double low = 0;
    double high = 0;
    Curve fuel;       ///< Convex.
    Commitment rules; ///< Its initial hours are never 0.
    double shutdown = 0;
    int on_states = 1;
    int off_states = 1;

    int states() const { return 1 + on_states + off_states; }
    bool is_on(int state) const { return state == 0 ? rules.initial_hours > 0 : state <= on_states; }
    /// Into that hour, from the state after the one before. Nothing if a minimum time forbids it.
    std::optional<Transition> move(int state, int hour, bool on) const;
};

struct CommitHour {
    MarketHour market;
    double demand = 0;
    double reserve = 0;
    double reserve_price = 0; ///< What a MW of reserve can be expected to earn.
};

/// What a unit does at given prices, and its cost less what it earns at them.
struct UnitOffer {
    double p = 0;
    double reserve = 0;
    double net_cost = 0;
};

/// The best use of the units that run in one hour.
struct HourDispatch {
    std::vector<double> p;
    std::vector<double> reserve; ///< Sold; all 0 for least cost.
    double shortfall = 0;        ///< The MW by which demand or reserve cannot be matched.
    double cost = 0;             ///< With a cost for the shortfall that outweighs all else.
    double energy_price = 0;     ///< The marginal values.
    double reserve_price = 0;
};

struct CommitModel {
    /// The options must outlive it.
    CommitModel(const Network& network, const CommitOptions& chosen);

    const CommitOptions& options;
    std::vector<CommitUnit> units;
    std::vector<CommitHour> hours;
    bool synthetic_day = false;
    double price_bound = 1;    ///< Above the size of every marginal cost and price.
    double cost_bound = 0;     ///< Above the size of the cost of every feasible schedule.
    double shortfall_cost = 0; ///< For each MW.

    bool for_profit() const { return options.objective == CommitObjective::profit; }
    int hour_count() const { return static_cast<int>(hours.size()); }

    /// The energy and the reserve that make a running unit the most profit at these prices.
    std::pair<double, double> sales(const CommitUnit& unit, double energy_price, double reserve_price) const;
    /// For least cost, a running unit's reserve is its whole capacity, which must cover demand and reserve together.
    UnitOffer offer(const CommitUnit& unit, double energy_price, double reserve_price) const;
    /// The fuel that is expected to be burnt.
    double expected_fuel(const Curve& fuel, double p, double reserve) const;
    /// The cost of an hour with these outputs, without transitions or shortfall.
    double running_cost(int hour, const Running& running, const std::vector<double>& p,
                        const std::vector<double>& reserve) const;
    /// The MW by which the units' least outputs exceed demand, and by which their capacity is short.
    std::pair<double, double> imbalance(int hour, const Running& running) const;
    HourDispatch dispatch(int hour, const Running& running) const;
    /// Infinite if a minimum time is broken.
    double transition_cost(const Schedule& schedule) const;
};

} // namespace luciole::dispatch
