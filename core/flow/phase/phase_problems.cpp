#include "core/flow/controls/control_problems.h"
#include "core/flow/diagnosis/offenders.h"
#include "core/flow/diagnosis/problem_codes.h"
#include "core/flow/phase/phase_flow.h"
#include "core/model/kinds.h"

namespace luciole::phase {
namespace {

void report_controls(const Network& network, const PhaseGrid& grid, const Stepping& stepping, Problems& problems) {
    std::vector<RestingControl> resting;
    for (std::size_t index = 0; const SteppedControl& control : grid.controls) {
        const int move = stepping.moves()[index];
        const bool is_at_an_end = control.taps && (move == control.least_move || move == control.most_move);
        resting.push_back(
            {control.element, control.probes.empty(), is_at_an_end ? std::abs(stepping.deviations()[index]) : 0});
        ++index;
    }
    std::ranges::move(control_problems(network, resting, stepping.hunting), std::back_inserter(problems));
}

/// Line to line given for line to neutral, or the reverse, is the commonest slip in a script.
void report_odd_ratings(const Network& network, const PhaseGrid& grid, Problems& problems) {
    constexpr double furthest_ratio = 1.35;
    Offenders odd;
    for (const LegRange& unit : grid.units) {
        const Leg& leg = grid.legs[unit.first_leg];
        const double u = magnitude(grid.unloaded[leg.one] - grid.unloaded[leg.other]) * leg.per_volt;
        const bool is_stranded = std::ranges::count(grid.stranded, unit.element, &std::pair<Id, double>::first) > 0;
        if (u > 0 && std::max(u, 1 / u) > furthest_ratio && grid.laws[leg.law] != LoadLaw() && !is_stranded) {
            odd.add(unit.element, std::max(u, 1 / u), 100 * u);
        }
    }
    odd.report(problems, Severity::warning, flow_code::implausible_value,
               Text::tr("%1 has %2 of its rated voltage even without load, so it does not take its rated power. Check "
                        "its rated voltage and its connection."),
               Text::tr("%3 loads or units are far from their rated voltage even without load, so they do not take "
                        "their rated power. %1 has %2 of it. Check their rated voltages and connections."),
               naming(network, Unit::percent));
}

} // namespace

void report_wiring(const Network& network, const Grid& outline, FlowResult& result) {
    Offenders stranded;
    for (const auto& [element, share] : outline.phases->stranded) {
        if (result.buses[network.buses.row_of(bus_of(network, element))].energized) {
            stranded.add(element, share, 0);
        }
    }
    stranded.report(result.problems, Severity::warning, flow_code::dead_phase,
                    Text::tr("%1 is on a phase that has no supply at its bus."),
                    Text::tr("%3 loads or units are on a phase that has no supply at their bus. One is %1."),
                    naming(network, Unit::none));
}

void report_phases(const Network& network, const LaneGroup& solved, FlowResult& result) {
    constexpr double most_unbalance_percent = 2; // As EN 50160 has it.
    const PhaseGrid& grid = *solved.lanes().circuit->grid;
    report_controls(network, grid, solved.lane(0).stepping, result.problems);
    report_odd_ratings(network, grid, result.problems);
    Offenders unbalanced;
    Offenders unearthed;
    for (std::size_t row = 0; const BusPhases& bus : result.phases.buses) {
        if (bus.unbalance_percent > most_unbalance_percent) {
            unbalanced.add(network.buses[row].id, *bus.unbalance_percent, *bus.unbalance_percent);
        }
        if (!bus.earthed) {
            unearthed.add(network.buses[row].id, 0, 0);
        }
        ++row;
    }
    unbalanced.report(result.problems, Severity::warning, flow_code::voltage_unbalance,
                      Text::tr("%1 has a voltage unbalance of %2, where 2 % is the usual limit."),
                      Text::tr("%3 buses have a voltage unbalance above the usual limit of 2 %. %1 has the most, %2."),
                      naming(network, Unit::percent));
    unearthed.report(result.problems, Severity::note, flow_code::not_earthed,
                     Text::tr("%1 is not earthed, so its limits apply to the voltages between its phases. Those to "
                              "earth may lie far outside them."),
                     Text::tr("%3 buses are not earthed, so their limits apply to the voltages between their phases. "
                              "Those to earth may lie far outside them. One is %1."),
                     naming(network, Unit::none));
}

} // namespace luciole::phase
