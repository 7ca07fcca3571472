#include "core/flow/diagnosis/flow_problems.h"

#include "core/flow/diagnosis/offenders.h"
#include "core/flow/diagnosis/problem_codes.h"
#include "core/flow/equipment_results.h"
#include "core/flow/limits.h"
#include "core/model/kinds.h"
#include "core/topology/topology.h"

namespace luciole {
namespace {

void report_breaches(const Network& network, FlowResult& result) {
    Offenders low;
    Offenders high;
    Offenders overloaded;
    for (const auto& [kind, element, excess] : breaches(network, result)) {
        if (kind == BreachKind::overload) {
            const double percent = *loading_percent(network, result, element);
            overloaded.add(element, percent, percent);
        } else {
            const auto [least, most] = voltage_range(result, network.buses.row_of(element));
            kind == BreachKind::undervoltage ? low.add(element, -least, least) : high.add(element, most, most);
        }
    }
    const auto word = [&](const Text& pattern, const Offenders::Entry& worst) {
        return pattern.arg(bus_label(network.buses.at(worst.element))).arg(worst.value, Unit::pu);
    };
    low.report(result.problems, Severity::warning, flow_code::undervoltage,
               Text::tr("Bus %1 is below its voltage limit, at %2."),
               Text::tr("%3 buses are below their voltage limit; the lowest is bus %1 at %2."), word);
    high.report(result.problems, Severity::warning, flow_code::overvoltage,
                Text::tr("Bus %1 is above its voltage limit, at %2."),
                Text::tr("%3 buses are above their voltage limit; the highest is bus %1 at %2."), word);
    overloaded.report(
        result.problems, Severity::warning, flow_code::branch_overloaded, Text::tr("%1 carries %2 of its rating."),
        Text::tr("%3 branches are over their rating. %1 is the worst, at %2."), naming(network, Unit::percent));
}

void report_reactive_limits(const Network& network, const Grid& grid, FlowResult& result) {
    Offenders beyond;
    Offenders at_limit;
    for_each_voltage_control(network, result, [&](const auto& unit, const VoltageControl& control, const Power& power) {
        const int index = node_of(grid, network, unit);
        if (index < 0 || control.is_source) {
            return;
        }
        const Node& node = grid.nodes[index];
        const double excess = std::max(control.q_min_kvar - power.q_kvar, power.q_kvar - control.q_max_kvar);
        if (node.held_q) {
            const double vm = result.buses[node.bus].vm_pu;
            at_limit.add(unit.id, std::abs(vm - control.v_set_pu), vm);
        } else if (is_broken(excess / grid.base_kva)) {
            beyond.add(unit.id, excess, excess);
        }
    });
    beyond.report(result.problems, Severity::warning, flow_code::reactive_limit_exceeded,
                  Text::tr("%1 is %2 beyond its reactive limit, which is not being enforced."),
                  Text::tr("%3 generators are beyond their reactive limits, which are not being enforced. %1 is the "
                           "furthest, by %2."),
                  naming(network, Unit::kvar));
    at_limit.report(result.problems, Severity::note, flow_code::reactive_limit_reached,
                    Text::tr("%1 is at its reactive limit and cannot hold its voltage, which is %2."),
                    Text::tr("%3 units are at their reactive limits and cannot hold their voltage. %1 is the furthest "
                             "from it, at %2."),
                    naming(network, Unit::pu));
}

/// In a radial network, any branch that carries power towards its source. In a mesh flows have no usual direction,
/// so only the branches through which DGs push power into a source count.
void report_reverse_flow(const Network& network, const Grid& grid, FlowResult& result) {
    const double least_kw = limit_tolerance * grid.base_kva;
    const auto exports = [](const Node& node) { return node.supply.real() > 0 || node.demand.real() < 0; };
    if (std::ranges::none_of(grid.nodes, exports)) {
        return;
    }
    const Topology topology = analyse_topology(network);
    const bool radial = topology.radial();
    bool has_embedded_supply = false;
    for_each_behaviour(network, [&]<class Element>(const Element& /*unit*/, const Behaviour& /*behaviour*/) {
        has_embedded_supply |= ElementTraits<Element>::gives_active_power && !std::same_as<Element, Generator>;
    });
    if (!radial && (!has_embedded_supply || result.source_kw >= 0)) {
        return;
    }
    Offenders reversed;
    for (const int bus : topology.order) {
        const int parent = topology.buses[bus].parent;
        const int row = topology.buses[bus].parent_branch;
        if (row < 0 || (!radial && topology.buses[parent].parent >= 0)) {
            continue;
        }
        const double kw = network.branches[row].from == network.buses[parent].id ? -result.branches[row].p_from_kw
                                                                                 : -result.branches[row].p_to_kw;
        if (kw > least_kw) {
            reversed.add(network.branches[row].id, kw, kw);
        }
    }
    reversed.report(result.problems, Severity::note, flow_code::reverse_flow,
                    Text::tr("%1 carries %2 back towards the source."),
                    Text::tr("Power flows back towards the source in %3 branches. %1 carries the most, %2."),
                    naming(network, Unit::kw));
}

} // namespace

void report_dead_parts(const Network& network, const Grid& grid, FlowResult& result) {
    if (std::ranges::all_of(result.buses, &BusFlow::energized)) {
        return;
    }
    std::vector<double> lost_kw(network.buses.size());
    for (const Load& load : network.loads) {
        lost_kw[network.buses.row_of(load.bus)] += load.in_service ? load.p_kw : 0;
    }
    Offenders dead;
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        if (!result.buses[row].energized && (network.buses[row].in_service || lost_kw[row] != 0)) {
            dead.add(network.buses[row].id, lost_kw[row], 0);
        }
    }
    const auto word = [&](const Text& pattern, const Offenders::Entry& worst) {
        return pattern.arg(bus_label(network.buses.at(worst.element))).arg(result.unserved_kw, Unit::kw);
    };
    if (grid.nodes.empty()) {
        const Text message = Text::tr("The network has no source in service, so nothing is supplied. Add a source, "
                                      "or make one of its generators the source.");
        dead.report(result.problems, Severity::warning, flow_code::no_source, message, message, word);
    } else if (result.unserved_kw == 0) {
        dead.report(result.problems, Severity::warning, flow_code::dead_island,
                    Text::tr("Bus %1 is cut off from every source."),
                    Text::tr("%3 buses are cut off from every source, among them bus %1."), word);
    } else {
        dead.report(result.problems, Severity::warning, flow_code::dead_island,
                    Text::tr("Bus %1 is cut off from every source, so %2 of load is not supplied."),
                    Text::tr("%3 buses are cut off from every source, so %2 of load is not supplied."), word);
    }
}

void report_limits(const Network& network, const Grid& grid, FlowResult& result) {
    report_breaches(network, result);
    if (result.method != FlowMethod::dc) {
        report_reactive_limits(network, grid, result);
    }
    report_reverse_flow(network, grid, result);
}

} // namespace luciole
