#include "core/flow/diagnosis/diagnosis.h"

#include "core/flow/balanced/methods/newton.h"
#include "core/flow/balanced/reactive_limits.h"
#include "core/flow/diagnosis/problem_codes.h"
#include "core/model/kinds.h"
#include "core/model/validation.h"

#include <numeric>

// A share of the load is found that solves, and is then raised, each solution starting the next, until the steps
// that still converge are too small to matter. That is the nose of the P-V curve.

namespace luciole {
namespace {

constexpr std::size_t most_marked = 5;
constexpr int iterations_per_load_step = 15;

/// Continuation in the load and, if `with_supply`, in the scheduled generation with it.
class Continuation {
public:
    Continuation(const Grid& full, const FlowOptions& options, bool with_supply)
        : full_(full), with_supply_(with_supply), newton_(full),
          limits_{.tolerance = options.tolerance_pu, .iterations = iterations_per_load_step, .stop = options.stop} {}

    /// Moves to that share, if it solves.
    bool solve_at(double share) {
        Grid grid = full_;
        scale_demand(grid, share);
        for (std::size_t i = 0; i < grid.nodes.size(); ++i) {
            grid.nodes[i].supply *= with_supply_ ? share : 1;
            // Near collapse there is no solution but with the units at the limits that they have reached.
            grid.nodes[i].held_q = solution_.converged ? grid_.nodes[i].held_q : std::nullopt;
        }
        AcSolution trial{.method = FlowMethod::newton,
                         .voltages = solution_.converged ? solution_.voltages : flat_start(grid)};
        limits_.history = &trial.mismatches;
        trial.converged = solve_within_limits(grid, trial.voltages, [&](const Grid& now, Voltages& voltages) {
                              return newton_.solve(now, voltages, limits_);
                          }).converged;
        if (!trial.converged || !newton_.is_operable(grid, trial.voltages)) {
            return false;
        }
        share_ = share;
        grid_ = std::move(grid);
        solution_ = std::move(trial);
        return true;
    }

    /// Raises the share towards 1, halving the step at each failure.
    void raise_to_nose() {
        constexpr double least_relative_step = 5e-4;
        constexpr double least_step = 1e-7;
        // A step that failed from afar is tried once more from nearby.
        double step = 1 - share_;
        while (share_ < 1 && step > std::max(least_relative_step * share_, least_step) &&
               !limits_.stop.stop_requested()) {
            if (!solve_at(std::min(share_ + step, 1.0))) {
                step /= 2;
            }
        }
    }

    double share() const { return share_; }
    const Grid& grid() const { return grid_; }
    const AcSolution& solution() const { return solution_; }

private:
    const Grid& full_;
    bool with_supply_;
    NewtonSolver newton_;
    IterationLimits limits_;
    double share_ = 0;
    Grid grid_;
    AcSolution solution_;
};

struct Totals {
    double demand = 0;
    double supply = 0;
    double apparent_demand = 0;
    double apparent_supply = 0;
};

Totals add_up(const Grid& grid) {
    Totals totals;
    for (const Node& node : grid.nodes) {
        totals.demand += node.demand.real();
        totals.supply += node.supply.real();
        totals.apparent_demand += magnitude(node.demand);
        totals.apparent_supply += magnitude(node.supply);
    }
    for (const VaryingLoad& load : grid.varying_loads) {
        totals.demand += load.nominal.real();
        totals.apparent_demand += magnitude(load.nominal);
    }
    return totals;
}

/// Finds a share of the load that solves, and raises it as far as it will go.
class Ascent {
public:
    Ascent(const Grid& grid, const FlowOptions& options) : loads_(grid, options, false) {
        const Totals totals = add_up(grid);
        const double self_supplied = totals.demand > 0 ? std::clamp(totals.supply / totals.demand, 0.0, 1.0) : 0;
        // Load alone is lowered if that is enough, since it is what the user would try.
        if (loads_.solve_at(self_supplied) || loads_.solve_at(0.5) || loads_.solve_at(0)) {
            loads_.raise_to_nose();
        } else if (everything_.emplace(grid, options, true).solve_at(0)) {
            everything_->raise_to_nose();
        }
    }

    bool load_is_at_fault() const { return !everything_; }
    const Continuation& last() const { return everything_ ? *everything_ : loads_; }

private:
    Continuation loads_;
    std::optional<Continuation> everything_;
};

/// The buses of the few nodes that score highest, above zero.
template <class Score>
std::vector<Id> highest_scoring_buses(const Network& network, const Grid& grid, Score score) {
    std::vector<int> nodes(grid.nodes.size());
    std::iota(nodes.begin(), nodes.end(), 0);
    std::erase_if(nodes, [&](int node) {
        return grid.nodes[node].is_source() || grid.nodes[node].is_internal || !(score(node) > 0);
    });
    std::ranges::stable_sort(nodes, std::greater{}, score);
    nodes.resize(std::min(nodes.size(), most_marked));
    std::vector<Id> buses;
    buses.reserve(nodes.size());
    for (const int node : nodes) {
        buses.push_back(network.buses[grid.nodes[node].bus].id);
    }
    return buses;
}

std::string numbers_of(const Network& network, const std::vector<Id>& buses) {
    std::vector<int> numbers;
    numbers.reserve(buses.size());
    for (const Id bus : buses) {
        numbers.push_back(network.buses.at(bus).number);
    }
    return number_list(numbers);
}

/// Rounded down, so that the share quoted does solve and is never 100 %.
Text with_share(const Text& pattern, double share) {
    const int decimals = share >= 0.1 ? 0 : share >= 0.01 ? 1 : share >= 0.001 ? 2 : 4;
    const double places = std::pow(10.0, decimals);
    return pattern.arg(std::floor(100 * share * places) / places, Unit::percent, decimals);
}

Problem overload(const Network& network, const Grid& grid, const Continuation& continuation) {
    const auto weakness = [&](int node) { return 1 / magnitude(continuation.solution().voltages[node]); };
    return overload_problem(network, continuation.share(), add_up(grid).demand * grid.base_kva,
                            highest_scoring_buses(network, grid, weakness));
}

Problem excess_generation(const Network& network, const Grid& grid, const Continuation& continuation) {
    const auto supply = [&](int node) { return magnitude(grid.nodes[node].supply); };
    return excess_generation_problem(network, continuation.share(), add_up(grid).apparent_supply * grid.base_kva,
                                     highest_scoring_buses(network, grid, supply));
}

/// Whether the network solves once its equipment, other than generators, stops holding voltage.
std::optional<Problem> unreachable_set_point(const Network& network, const Grid& grid, const FlowOptions& options) {
    Network idle = network;
    std::vector<Id> units;
    for_each_behaviour(network, [&]<class Element>(const Element& unit, const Behaviour& behaviour) {
        if (behaviour.control && behaviour.control->always_limited && node_of(grid, network, unit) >= 0) {
            idle.table<Element>().at(unit.id).in_service = false;
            idle.add(Dg{.bus = unit.bus, .p_kw = behaviour.supply_kva.real(), .q_kvar = behaviour.supply_kva.imag()});
            units.push_back(unit.id);
        }
    });
    // Those that are there only to hold voltage are the likelier cause.
    std::ranges::stable_partition(units, [&](Id unit) { return !network.dgs.contains(unit); });
    Grid idle_grid = make_grid(idle, {.q_limits = options.q_limits});
    if (units.empty() || !solve_ac(idle, idle_grid, options).converged) {
        return std::nullopt;
    }
    const Text message =
        units.size() == 1 ? Text::tr("%1 cannot reach its voltage set-point with any reactive power. Change the "
                                     "set-point, or give it reactive limits.")
                                .arg(describe(network, units.front()))
                          : Text::tr("The STATCOMs and DGs that hold voltage cannot all reach their set-points "
                                     "with any reactive power. Change the set-points, or give them reactive limits.");
    return Problem{Severity::error, "unreachable_set_point", message, std::move(units)};
}

Problem unsolvable_unloaded(const Network& network, const Grid& grid) {
    PowerMismatch mismatch(grid);
    mismatch.evaluate(grid, flat_start(grid));
    std::vector<Id> suspects =
        highest_scoring_buses(network, grid, [&](int node) { return magnitude(mismatch.values()[node]); });
    return {Severity::error, "not_converged",
            Text::tr("The load flow does not converge even without load, so the fault is in the impedances, taps, "
                     "shunts or voltage set-points. Look first around these buses: %1.")
                .arg(numbers_of(network, suspects)),
            std::move(suspects)};
}

} // namespace

Problem overload_problem(const Network& network, double share, double load_kw, const std::vector<Id>& weakest) {
    const Text message = Text::tr("The network is overloaded: only about %1 of its load of %2 can be supplied before "
                                  "the voltage collapses. The weakest buses are %3. Reduce the load, or add "
                                  "generation or capacitors there.");
    return {Severity::error, flow_code::overload,
            with_share(message, share).arg(load_kw, Unit::kw).arg(numbers_of(network, weakest)), weakest};
}

Problem excess_generation_problem(const Network& network, double share, double supply_kva,
                                  const std::vector<Id>& largest) {
    const Text message = Text::tr("The network cannot carry this much generation: it solves with only about %1 of the "
                                  "%2 scheduled. Reduce the output at these buses: %3.");
    return {Severity::error, flow_code::excess_generation,
            with_share(message, share).arg(supply_kva, Unit::kva).arg(numbers_of(network, largest)), largest};
}

AcSolution solve_by_continuation(Grid& grid, const FlowOptions& options) {
    const Ascent ascent(grid, options);
    if (ascent.last().share() < 1) {
        return {};
    }
    grid = ascent.last().grid();
    return ascent.last().solution();
}

Diagnosis diagnose(const Network& network, Grid& grid, const FlowOptions& options) {
    const Totals totals = add_up(grid);
    const Ascent ascent(grid, options);
    const Continuation& continuation = ascent.last();
    if (continuation.share() == 1) {
        grid = continuation.grid();
        return {.solution = continuation.solution()};
    }
    std::optional<Problem> cause = unreachable_set_point(network, grid, options);
    if (options.stop.stop_requested()) {
        return {};
    }
    if (cause) {
        return {std::move(cause)};
    }
    if (!continuation.solution().converged) {
        return {unsolvable_unloaded(network, grid)};
    }
    if (!ascent.load_is_at_fault() && totals.apparent_supply > totals.apparent_demand) {
        return {excess_generation(network, grid, continuation)};
    }
    return {overload(network, grid, continuation)};
}

} // namespace luciole
