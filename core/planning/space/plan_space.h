#pragma once

#include "core/planning/plan.h"
#include "core/time/steps/step_cases.h"

// A planning problem in per unit and dense indices: all that the searches see.

namespace luciole::planning {

using Sizes = std::vector<double>;

struct Plan {
    std::vector<int> open;  ///< Places in Grid::branches, in rising order.
    std::vector<int> sites; ///< The node of each unit.
    Sizes sizes;            ///< The value of each variable.

    bool operator==(const Plan&) const = default;
};

struct Score {
    static constexpr double unsolved = 1e6; ///< The violation of a plan whose load flow has no solution.

    double violation = unlimited;
    double cost = unlimited; ///< The loss in kW, or minus the net present value.
    int operations = 0;

    bool solved() const { return violation < unsolved; }
    bool feasible() const { return violation == 0; }
    /// By violation, then by cost, then by switch operations. Costs within `tolerance` of each other are equal.
    bool beats(const Score& other, double tolerance = 1e-9) const;
};

struct ScoredPlan {
    Plan plan;
    Score score;
};

/// Units of one kind stand at different nodes. Those of one group are interchangeable.
struct PlanUnit {
    UnitKind kind = UnitKind::dg;
    int group = 0;
    int node = -1; ///< Of an existing DG.
    Dg existing;
    int inverter = -1; ///< Its place among the controls, if it has curves.
};

/// The P or the Q of a unit.
struct Variable {
    int unit = 0;
    Complex direction; ///< What it supplies at a value of 1, and at nominal voltage.
    double low = 0;
    double high = 0;
    double step = 0;       ///< 0 for any value.
    double investment = 0; ///< $ at a value of 1.
    double cost = 0;       ///< Its own part of Score::cost at a value of 1.
};

/// The sum of coefficient times variable may not exceed the bound.
struct SizeLimit {
    std::vector<double> coefficients;
    double bound = 0;
};

/// One of the load flows that score a plan.
struct Loading {
    double scale = 1;
    Complex loss_cost; ///< Of one per unit of active loss (real part) and of reactive loss (imaginary part).
    bool limits_hold = true;
    double hour = 0;   ///< Over a year, the time of the network's profiles. `scale` is then the growth of the loads.
    double output = 1; ///< Of the new DGs, as a share of their sizes.
};

/// The hours that stand for a year. Costs of loss are for each kW and kvar.
struct PlanHours {
    std::vector<Loading> loadings;
    Loading typical;
    double fixed_cost = 0;
    double generation_value = 0; ///< Of each kW of a new DG's size.
    DgKind dg_kind = DgKind::generic;
};

struct PlanSpace {
    /// Throws InputError for options that do not fit the network. All must outlive it.
    PlanSpace(const Network& planned, const PlanOptions& chosen, const PlanHours* of_a_year = nullptr);

    const Network& network;
    const PlanOptions& options;
    const PlanHours* hours;         ///< Null unless it plans over a year.
    std::optional<StepCases> steps; ///< Likewise.
    Grid grid;                      ///< With every movable switch closed, and the DGs to be adjusted at no output.
    std::vector<char> movable;      ///< By branch of the grid.
    std::vector<char> closed_now;   ///< Likewise.
    std::vector<int> nearest_tree;  ///< The branches to open for the radial network nearest the present one.
    bool has_fixed_loops = false;   ///< Rings or source-to-source paths that the plan cannot open.

    std::vector<int> candidates;  ///< Nodes, depth first, so that neighbours in the list are mostly neighbours.
    std::vector<int> bus_of_node; ///< The row at which a unit is put.
    std::vector<PlanUnit> units;  ///< The new ones first.
    std::size_t new_units = 0;
    std::vector<Variable> variables;
    std::vector<SizeLimit> size_limits;

    std::vector<Loading> loadings;
    double fixed_cost = 0;
    bool has_baseline =
        true;        ///< False if the present network has no solution at a loading that a value is measured from.
    Loading typical; ///< One loading that stands for all, in the models that guide a search.

    bool moves_switches() const { return !nearest_tree.empty(); }
    /// Whether trying every combination of sites and switches proves a plan the best. Sizes are found by a local
    /// search, and an OPF and the sum over the years are not exact either.
    bool has_only_discrete_choices() const {
        return !options.operation && hours == nullptr && options.aim == PlanAim::least_loss &&
               std::ranges::all_of(variables, [](const Variable& variable) { return variable.low >= variable.high; });
    }
    /// The nearest tree, and the least units at the first candidates.
    Plan first_plan() const;
    int operations(const std::vector<int>& open) const;
    int most_operations() const { return options.max_operations.value_or(std::numeric_limits<int>::max()); }
    /// Whether another unit of the same kind stands at the node.
    bool taken(const Plan& plan, std::size_t unit, int node) const;
    /// Brings sizes within their bounds and limits by reducing them.
    void fit(Sizes& sizes) const;
    /// Rounds them down to their steps.
    void round_down(Sizes& sizes) const;
    /// What a variable supplies at nominal voltage.
    Complex supply(const Variable& variable, double value) const;
};

struct GrowthPoint {
    double growth = 1;
    double weight = 0;
};

/// Two years, at most, whose weighted losses add up to the discounted losses of all.
std::vector<GrowthPoint> growth_points(const Economics& economics);

// The steps that build a space, in order.
void add_switches(PlanSpace& space);
void add_units(PlanSpace& space);
void add_loadings(PlanSpace& space);

} // namespace luciole::planning
