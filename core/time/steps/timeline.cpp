#include "core/time/steps/timeline.h"

#include "core/flow/balanced/methods/methods.h"

namespace luciole {
namespace {

Grid grid_for_steps(const Network& network, bool q_limits) {
    const Network at_rest = idle(network);
    // The batch sweep sees a coupler's rating only if it is left as a branch. Other methods do better without it.
    Grid grid = make_grid(at_rest, {.q_limits = q_limits, .merge_couplers = false, .by_phase = true});
    return grid.phases || is_plain_feeder(grid) ? grid : make_grid(at_rest, {.q_limits = q_limits});
}

} // namespace

Timeline::Timeline(const Network& followed, const StepTimes& steps, bool q_limits)
    : network(followed), times(steps), grid(grid_for_steps(network, q_limits)), cases(network, grid),
      schedule{.battery_kw = std::vector<std::vector<double>>(network.batteries.size())} {}

StepCases::Cuts Timeline::cuts_at(std::size_t step) const {
    return {schedule.dg_cuts.empty() ? 0 : schedule.dg_cuts[step],
            schedule.load_cuts.empty() ? 0 : schedule.load_cuts[step]};
}

StepCases::Totals Timeline::add_case(GridCases& list, std::size_t step) const {
    return add_case(list, step, cuts_at(step));
}

StepCases::Totals Timeline::add_case(GridCases& list, std::size_t step, StepCases::Cuts cuts,
                                     double load_factor) const {
    const StepCases::Totals totals =
        cases.add_case(list, times.starts[step], cuts, load_factor * (growth.empty() ? 1 : growth[step]));
    for (std::size_t row = 0; row < schedule.battery_kw.size(); ++row) {
        if (const std::vector<double>& kw = schedule.battery_kw[row]; !kw.empty() && kw[step] != 0) {
            const Battery& battery = network.batteries[row];
            list.add(
                {.node = node_of(grid, network, battery), .supply = kw[step] / grid.base_kva, .element = battery.id});
        }
    }
    return totals;
}

std::vector<StepCases::Totals> Timeline::totals() const {
    std::vector<StepCases::Totals> all;
    all.reserve(times.size());
    GridCases unused;
    for (std::size_t step = 0; step < times.size(); ++step) {
        unused.clear();
        all.push_back(add_case(unused, step));
    }
    return all;
}

void StepSolver::list_cases(std::size_t first, std::size_t count, const List& list) {
    cases_.clear();
    for (std::size_t index = first; index < first + count; ++index) {
        list(cases_, index);
    }
}

// A vector of steps is solved at the present positions, and the next starts after the first in which one moves.
bool StepSolver::solve_in_turn(std::size_t first, std::size_t count, bool keep_voltages, const List& list,
                               const Read& read) {
    const bool carries_on = timeline_.has_stepped_controls();
    for (const std::size_t end = first + count; first < end && !stop_.stop_requested();) {
        const std::size_t most = !carries_on || timeline_.grid.phases ? steps_in_a_run(timeline_.grid)
                                 : solver_.batched()                  ? BatchSweep::lanes()
                                                                      : 1;
        std::size_t solved = std::min(most, end - first);
        list_cases(first, solved, list);
        if (carries_on) {
            solved = solver_.solve_in_turn(cases_, moves_, keep_voltages, stop_);
        } else {
            solver_.solve(cases_, keep_voltages, stop_);
        }
        for (std::size_t k = 0; k < solved; ++k) {
            read(k, first++);
            if (carries_on && solver_.summary(k).converged) {
                moves_ = solver_.controls(k).moves;
            }
        }
    }
    return !stop_.stop_requested();
}

bool StepSolver::solve_apart(std::size_t count, const std::function<const std::vector<int>&(std::size_t)>& moves_of,
                             bool keep_voltages, const List& list, const Read& read) {
    if (!timeline_.has_stepped_controls()) {
        return solve_in_turn(0, count, keep_voltages, list, read);
    }
    std::vector<const std::vector<int>*> starts;
    for (std::size_t first = 0; first < count && !stop_.stop_requested(); first += starts.size()) {
        starts.resize(std::min(steps_in_a_run(timeline_.grid), count - first));
        for (std::size_t k = 0; k < starts.size(); ++k) {
            starts[k] = &moves_of(first + k);
        }
        list_cases(first, starts.size(), list);
        solver_.solve_from(cases_, starts, keep_voltages, stop_);
        for (std::size_t k = 0; k < starts.size(); ++k) {
            read(k, first + k);
        }
    }
    return !stop_.stop_requested();
}

std::size_t steps_in_a_run(const Grid& grid) {
    constexpr std::size_t most_lanes = 8;
    constexpr std::size_t nodes_in_a_lane = 2000;
    constexpr std::size_t most_steps_in_a_lane = 32;
    if (grid.phases && grid.controls.stepped() > 0) {
        // Each lane takes a stretch of its own, whose start may have to be solved twice.
        constexpr std::size_t nodes_in_a_stretch = 100'000;
        return most_lanes * std::clamp<std::size_t>(nodes_in_a_stretch / (grid.nodes.size() + 1), most_steps_in_a_lane,
                                                    8 * most_steps_in_a_lane);
    }
    return most_lanes * std::clamp<std::size_t>(nodes_in_a_lane / (grid.nodes.size() + 1), 1, most_steps_in_a_lane);
}

} // namespace luciole
