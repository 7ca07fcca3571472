#pragma once

#include "core/flow/grid.h"

#include <array>
#include <span>

namespace luciole {

/// Powers enter the branch at each end.
struct EndPowers {
    Complex from;
    Complex to;
    Complex series_loss;
    double shunt_loss = 0;
};

/// All that follows from a solution, in per unit.
struct GridState {
    bool has_reactive_power = true;
    std::vector<double> vm;
    std::vector<double> va; ///< Radians.
    std::vector<EndPowers> branches;
    std::vector<Complex> balance; ///< See `balancing_powers`.
};

EndPowers end_powers(const GridBranch& branch, std::span<const Complex> voltages);

/// Of one of Grid::cut_branches, given the size of the voltage at its live end.
EndPowers stub_powers(const GridBranch& branch, double vm);

/// The power at each node beyond its `supply`: that of its sources, and the Q of the units that hold its voltage.
std::vector<Complex> balancing_powers(const Grid& grid, const Voltages& voltages);

/// The worse end's share of the rating, which the branch must have.
double loading(const GridBranch& branch, const EndPowers& powers, double vm_from, double vm_to);

/// Likewise, from the voltages of the nodes.
double loading(const GridBranch& branch, std::span<const Complex> voltages);

GridState ac_state(const Grid& grid, const Voltages& voltages);

/// What a search or a time series needs to know of one load flow, in per unit.
struct FlowSummary {
    bool converged = false; ///< If not, the rest means nothing.
    Complex loss;           ///< All the active loss, and the reactive loss in the series impedances.
    double vmin = 0;
    double vmax = 0;
    double undervoltage = 0; ///< How far the nodes are below their limits, summed.
    double overvoltage = 0;
    double overload = 0; ///< How far the branches are over their ratings, as shares of those, summed.
    /// How far the limit that is nearest, or passed furthest, is passed; negative while all are kept. For the lower
    /// limits of voltage, the upper ones, and the ratings.
    std::array<double, 3> excess{-unlimited, -unlimited, -unlimited};
    double unbalance = 0; ///< The greatest of a three-phase network, where the cases ask for it.

    double violation() const { return undervoltage + overvoltage + overload; }
    bool operator==(const FlowSummary&) const = default;
};

/// Of a converged solution. The ratings of couplers do not count.
FlowSummary summarise(const Grid& grid, const Voltages& voltages);

} // namespace luciole
