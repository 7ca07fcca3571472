#include "core/flow/phase/solver/lane_group.h"

#include "core/model/phases/wiring.h"

#include <numbers>

namespace luciole::phase {
namespace {

constexpr int usual_most_passes = 100;
constexpr double diverged_pu = 10;
/// Most moves of the controls are plain long before the voltages are exact.
constexpr double first_look_pu = 2e-4;
constexpr double look_ratio = 0.1;
/// How far the voltages may be from their solution, for each per unit of the last change.
constexpr double doubt_per_change = 4;

} // namespace

LaneGroup::LaneGroup(const Grid& outline, const Circuit& circuit, std::size_t width, Accuracy accuracy)
    : outline_(outline), grid_(*circuit.grid), accuracy_(accuracy), lanes_{&circuit, width} {
    lanes_.voltages.reset(grid_.size() + 1, width);
    lanes_.currents.reset(grid_.size() + 1, width);
    lanes_.drawn.reset(grid_.legs.size(), width);
    lanes_.tail.reset(grid_.pattern.rows.size() - grid_.pattern.starts[grid_.first_controlled], width);
    int stepped_values = 0;
    for (const SteppedControl& control : grid_.controls) {
        lanes_.first_stepped.push_back(stepped_values);
        const int pins = control.block < 0 ? 0 : grid_.blocks[control.block].pins;
        stepped_values += pins * pins;
    }
    lanes_.stepped.reset(stepped_values, width);
}

void LaneGroup::add_to_unit(Id element, std::size_t lane, Complex supply) {
    const LegRange* unit = grid_.unit_of(element);
    for (int k = 0; unit != nullptr && k < unit->legs; ++k) {
        const int leg = unit->first_leg + k;
        lanes_.drawn.add(leg, lane, -supply * (outline_.base_kva * grid_.legs[leg].per_kva));
    }
}

void LaneGroup::add_at_bus(const GridCases::Addition& addition, std::size_t lane) {
    const int bus = outline_.nodes[addition.node].bus;
    const std::span<const BusNode> nodes =
        std::span(lanes_.circuit->bus_nodes).subspan(grid_.first_bus_node[bus], grid_.nodes_of(bus).size());
    std::vector<std::pair<int, int>> legs = usual_legs(nodes);
    if (addition.phase != 0) {
        const auto place_of = [&](int number) {
            const auto found = std::ranges::find(nodes, number, &BusNode::number);
            return found != nodes.end() && found->index != grid_.earth() ? static_cast<int>(found - nodes.begin()) : -1;
        };
        legs.assign(place_of(addition.phase) >= 0 ? 1 : 0, {place_of(addition.phase), place_of(addition.back_to)});
    }
    for (const auto& [one, other] : legs) {
        const bool between_phases = other >= 0 && is_phase(nodes[other].number);
        Leg leg{nodes[one].index, other < 0 ? grid_.earth() : nodes[other].index};
        leg.per_volt = grid_.per_base_volt[leg.one] / (between_phases ? std::numbers::sqrt3 : 1);
        const double per_unit =
            1000 * outline_.base_kva * leg.per_volt * leg.per_volt / static_cast<double>(legs.size());
        for (const auto& [law, supply] : {std::pair(constant_power_law, addition.supply),
                                          {constant_impedance_law, Complex(0, addition.susceptance)}}) {
            if (supply == 0.0) {
                continue;
            }
            leg.law = law;
            const auto is_alike = [&](const Leg& each) {
                return each.one == leg.one && each.other == leg.other && each.law == leg.law;
            };
            const std::size_t place = std::ranges::find_if(lanes_.added_legs, is_alike) - lanes_.added_legs.begin();
            if (place == added_.size()) {
                lanes_.added_legs.push_back(leg);
                added_.emplace_back();
            }
            added_[place][lane] -= supply * per_unit;
        }
    }
}

void LaneGroup::wake_columns() {
    std::vector<int>& woken = lanes_.woken;
    woken.clear();
    const Pattern& pattern = grid_.pattern;
    for (const Leg& leg : lanes_.added_legs) {
        for (int column : {leg.one, leg.other}) {
            while (column < grid_.first_loaded && !std::ranges::binary_search(woken, column)) {
                woken.insert(std::ranges::upper_bound(woken, column), column);
                const int below = pattern.starts[column] + 1;
                column = below < pattern.starts[column + 1] ? pattern.rows[below] : grid_.size();
            }
        }
    }
}

void LaneGroup::load(const GridCases& cases, std::span<const Job> jobs) {
    PerLane scales{};
    std::ranges::transform(jobs, scales.begin(), [&](const Job& job) { return cases.load_scale(job.index); });
    set_loads(lanes_, scales);
    lanes_.measures_unbalance = cases.measures_unbalance;
    lanes_.added_legs.clear();
    added_.clear();
    const std::vector<InverterCurves>& inverters = outline_.controls.inverters;
    for (std::size_t lane = 0; lane < jobs.size(); ++lane) {
        State& state = states_[lane];
        state.stepping.start(*jobs[lane].moves);
        state.inverters = InverterRelaxation(inverters);
        state.corrections.assign(inverters.size(), 0);
        state.changes.clear();
        state.converged = state.by_newton = false;
        state.is_running = lanes_.circuit->supplies_every_leg;
        for (const GridCases::Addition& addition : cases.additions(jobs[lane].index)) {
            addition.element != Id::none ? add_to_unit(addition.element, lane, addition.supply)
                                         : add_at_bus(addition, lane);
            if (addition.inverter >= 0) {
                state.inverters.add_available(addition.inverter, addition.supply.real());
            }
        }
        resume(lane);
        if (accuracy_.by_newton || !grid_.holders.empty()) {
            start_newton(lane);
        }
    }
    lanes_.added_drawn.reset(added_.size(), lanes_.width);
    for (std::size_t leg = 0; leg < added_.size(); ++leg) {
        for (std::size_t lane = 0; lane < jobs.size(); ++lane) {
            lanes_.added_drawn.set(leg, lane, added_[leg][lane]);
        }
    }
    wake_columns();
}

void LaneGroup::factor(std::size_t lane) {
    const std::vector<int>& moves = states_[lane].stepping.moves();
    std::vector<int>& factored = states_[lane].factored;
    const Circuit& circuit = *lanes_.circuit;
    const int offset = grid_.pattern.starts[grid_.first_controlled];
    tail_.assign(circuit.factors.begin() + offset, circuit.factors.end());
    stamp_controls(grid_, circuit.open, moves, tail_, offset);
    eliminate(grid_.pattern, grid_.first_controlled, grid_.size(), tail_, offset);
    for (std::size_t place = 0; place < tail_.size(); ++place) {
        lanes_.tail.set(place, lane, tail_[place]);
    }
    for (std::size_t index = 0; index < moves.size(); ++index) {
        if (grid_.controls[index].block >= 0 && (factored.empty() || factored[index] != moves[index])) {
            const Block& block = grid_.blocks[grid_.controls[index].block];
            for (int k = 0; k < block.pins * block.pins; ++k) {
                lanes_.stepped.set(lanes_.first_stepped[index] + k, lane, grid_.values_of(block, moves[index])[k]);
            }
        }
    }
    factored = moves;
}

/// After the controls have changed something.
void LaneGroup::resume(std::size_t lane) {
    State& state = states_[lane];
    state.passes = 0;
    const bool can_look_early = !grid_.controls.empty() && !grid_.may_jump && state.corrections.empty();
    state.next_look = can_look_early ? first_look_pu : 0;
    if (state.factored != state.stepping.moves()) {
        factor(lane);
    }
}

void LaneGroup::start_newton(std::size_t lane) {
    states_[lane].by_newton = true;
    states_[lane].holdings.assign(grid_.holders.size(), {});
    for (int node = 0; node < grid_.size(); ++node) {
        lanes_.voltages.set(node, lane, grid_.unloaded[node]);
    }
}

bool LaneGroup::relax_inverters(std::size_t lane) {
    State& state = states_[lane];
    const std::vector<InverterCurves>& inverters = outline_.controls.inverters;
    const auto mean_voltage = [&](std::size_t index) {
        const LegRange* unit = grid_.unit_of(inverters[index].element);
        double mean = unit != nullptr ? 0 : 1;
        for (int k = 0; unit != nullptr && k < unit->legs; ++k) {
            const Leg& leg = grid_.legs[unit->first_leg + k];
            mean += magnitude(lanes_.voltages.get(leg.one, lane) - lanes_.voltages.get(leg.other, lane)) *
                    leg.per_volt / unit->legs;
        }
        return mean;
    };
    const std::vector<Complex> before = state.corrections;
    if (inverters.empty() ||
        !state.inverters.relax(inverters, mean_voltage, state.corrections, state.stepping.hunting)) {
        return false;
    }
    for (std::size_t index = 0; index < inverters.size(); ++index) {
        add_to_unit(inverters[index].element, lane, state.corrections[index] - before[index]);
    }
    return true;
}

void LaneGroup::after_solution(std::size_t lane) {
    State& state = states_[lane];
    if (relax_inverters(lane) || state.stepping.advance(lanes_, lane, 0) == Stepping::Step::moved) {
        resume(lane);
    } else {
        state.converged = true;
        state.is_running = false;
    }
}

void LaneGroup::after_pass(std::size_t lane, double change) {
    State& state = states_[lane];
    state.changes.push_back(change);
    // A single pass that changes little may be chance.
    if (++state.passes > 1 && change < accuracy_.tolerance_pu) {
        after_solution(lane);
    } else if (!(change < diverged_pu) ||
               state.passes >= (accuracy_.most_passes > 0 ? accuracy_.most_passes : usual_most_passes)) {
        state.is_running = accuracy_.most_passes == 0;
        if (state.is_running) {
            start_newton(lane);
        }
    } else if (change < state.next_look) {
        const Stepping::Step step = state.stepping.advance(lanes_, lane, doubt_per_change * change);
        state.next_look = step == Stepping::Step::unsure ? look_ratio * change : 0;
        if (step == Stepping::Step::moved) {
            resume(lane);
        }
    }
}

void LaneGroup::solve(const GridCases& cases, std::span<const Job> jobs, const std::stop_token& stop) {
    load(cases, jobs);
    const auto lanes_where = [&](auto holds) {
        PerLane flags{};
        std::transform(states_.begin(), states_.begin() + std::ssize(jobs), flags.begin(), holds);
        return flags;
    };
    const auto injects = [](const State& state) { return state.is_running && !state.by_newton; };
    pass(lanes_, lanes_where(injects), false);
    for (PerLane running = lanes_where(injects); running != PerLane() && !stop.stop_requested();
         running = lanes_where(injects)) {
        const PerLane changes = pass(lanes_, running, true);
        for (std::size_t lane = 0; lane < jobs.size(); ++lane) {
            if (running[lane] > 0) {
                after_pass(lane, changes[lane]);
            }
        }
    }
    fill_in(lanes_, lanes_where([](const State& state) { return state.converged; }));
    for (std::size_t lane = 0; lane < jobs.size(); ++lane) {
        for (State& state = states_[lane]; state.is_running && state.by_newton && !stop.stop_requested();) {
            if (const auto steps = solve_by_newton(lanes_, lane, state.stepping.moves(), state.holdings, stop)) {
                state.changes.insert(state.changes.end(), steps->begin(), steps->end());
                after_solution(lane);
            } else if (state.is_running = state.stepping.recover(grid_); state.is_running) {
                state.inverters.restart();
                resume(lane);
                start_newton(lane);
            }
        }
    }
}

} // namespace luciole::phase
