#pragma once

#include "core/planning/reinforcement/reinforcement.h"
#include "core/topology/topology.h"

namespace luciole::reinforcement {

/// Places in Catalogue::measures, in rising order.
using Plan = std::vector<int>;

/// Every measure that a search may take. On a large network, only those around the limits that are broken.
class Catalogue {
public:
    /// `broken` is empty if it is not known which limits are. `battery_output` is 1 or -1. The network must outlive it.
    Catalogue(const Network& network, const Options& options, const std::vector<Breach>& broken, double battery_output);

    const Measure& operator[](int index) const { return measures_[index]; }
    /// False once it leaves out any measure that the options allow.
    bool is_whole() const { return is_whole_; }
    double least_cost() const { return least_cost_; }

    double cost(const Plan& plan) const;
    Measures measures(const Plan& plan) const;

    /// What may be added to the plan for less than that: one measure, or the two operations that move an open point.
    std::vector<Plan> additions(const Plan& plan, double below, std::optional<Kind> only = {}) const;
    /// Likewise, what may be taken from it.
    std::vector<Plan> removals(const Plan& plan) const;
    /// Nothing if two of the measures are for one place.
    std::optional<Plan> joined(const Plan& plan, const Plan& addition) const;

    void withdraw_batteries_up_to(double kwh);
    void offer_every_battery() { least_battery_kwh_ = 0; }
    bool is_on_offer(const Plan& plan) const;

private:
    void add_exchanges(const Plan& plan, std::vector<Plan>& additions) const;
    /// How many of the plan's regulators feed that one, or are fed through it.
    std::ptrdiff_t regulators_in_series(const Plan& plan, const Measure& regulator) const;

    const Network& network_;
    Topology topology_;
    Measures measures_;
    std::vector<int> switch_of_row_; ///< The measure that operates each branch, or -1.
    std::vector<char> concerned_;    ///< By bus row.
    double least_cost_ = unlimited;
    double least_battery_kwh_ = 0;
    bool is_whole_ = true;
};

} // namespace luciole::reinforcement
