#pragma once

#include "core/dispatch/costs/curve.h"
#include "core/dispatch/opf/opf.h"
#include "core/flow/grid.h"
#include "core/model/sizing.h"
#include "core/numerics/range.h"

#include <numbers>

// An optimal power flow in per unit and dense indices: all that its methods see.

namespace luciole::dispatch {

inline constexpr double radians_per_degree = std::numbers::pi / 180;

/// A generator; an elastic load, whose output is negative; or a part to be sized, which has no element.
struct OpfUnit {
    Id element = Id::none;
    int node = -1;
    Range range;
    double present = 0;
    Complex direction = 1; ///< What it supplies at an output of 1. A load keeps its power factor.
    Curve curve;           ///< Its part of the objective.
    int level = -1;        ///< The variable that stands for the curve's piecewise-linear part, if it has one.
};

/// The generators of one node, and whatever else holds its voltage. Reactive power is free, so only their sum counts.
struct ReactiveGroup {
    int node = -1;
    Range range{0, 0};
    std::vector<std::pair<Id, Range>> members;
    bool has_set_point = false;
};

/// The variables for a branch's ratio and phase shift, or -1 where they are given.
struct BranchControls {
    int tap = -1;
    int shift = -1;
};

/// The P limits that hold. A generator that states no least output may stop but not draw; a source may export.
Range active_range_kw(const Generator& generator);

/// Q / P, if the generator stands for a dispatchable load as in MATPOWER: its least P is negative and its most is 0,
/// and one limit of Q is 0 while the other goes with the least P.
std::optional<double> dispatchable_load_ratio(const Generator& generator);

/// The variables are the nodes' angles, their magnitudes, the units' P, the groups' Q, and then taps, shifts and
/// levels.
struct OpfModel {
    /// Throws InputError where the options do not fit the network. Those two must outlive it.
    OpfModel(const Network& studied, const OpfOptions& chosen, const SizingProblem& sizing = {},
             double energy_price = 0);

    const Network& network;
    const OpfOptions& options;
    Grid grid;                  ///< Without what the units and groups supply. Each island has one source node.
    std::vector<OpfUnit> units; ///< The parts to be sized come last.
    std::vector<SizingProblem::Cap> caps; ///< On those parts, in kW.
    std::vector<ReactiveGroup> groups;
    std::vector<BranchControls> controls; ///< By branch of the grid.
    std::vector<int> island_of;           ///< By node.
    std::vector<int> slack_units;         ///< By island: the unit that balances a load flow.
    Vector demands;                       ///< By island: the net load at 1 pu, apart from the units.

    std::vector<Range> ranges; ///< By variable.
    Vector start;              ///< The network's own set-points, brought within their limits.
    double scale = 1;          ///< Of the objective, from $/h or MW, so that its slopes are near 1.

    int nodes() const { return static_cast<int>(grid.nodes.size()); }
    int variables() const { return static_cast<int>(ranges.size()); }
    int magnitude(int node) const { return nodes() + node; }
    int power(std::size_t unit) const { return 2 * nodes() + static_cast<int>(unit); }
    int reactive(std::size_t group) const { return power(units.size() + group); }
    double base_mva() const { return grid.base_kva / kw_per_mw; }
    bool minimises_loss() const { return options.objective == OpfObjective::loss; }
    bool is_slack(std::size_t unit) const { return slack_units[island_of[units[unit].node]] == static_cast<int>(unit); }

    /// The limits of the angle across a branch of the grid, in radians.
    Range angle_range(const GridBranch& branch) const;
    /// The unit's range, with each open end closed beyond anything its island can use.
    Range finite_range(std::size_t unit) const;
    /// Moves the other units just enough that, without losses, each slack unit would be within its limits.
    void share_demand(Vector& x) const;
    /// Puts each level on its curve.
    void set_levels(Vector& x) const;
    /// The scaled objective, as people read it: in $/h or kW.
    Quantity shown(double objective) const;
};

/// Throws InputError naming each generator that lacks data which the objective needs.
void require_curves(const Network& network, const Grid& grid, const OpfOptions& options);

/// Adds the variables to a model that has its grid, units and groups.
void add_variables(OpfModel& model);

} // namespace luciole::dispatch
