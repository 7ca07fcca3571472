#include "core/flow/diagnosis/flow_problems.h"

#include "core/flow/diagnosis/offenders.h"
#include "core/topology/connections.h"

namespace luciole {
namespace {

void report_voltages(const Network& network, FlowResult& result) {
    const std::vector<int> sources = live_source_rows(network);
    Offenders low;
    Offenders high;
    for (int row = 0; row < std::ssize(result.buses); ++row) {
        const Bus& bus = network.buses[row];
        const double vm = result.buses[row].vm_pu;
        if (!result.buses[row].energized || std::ranges::binary_search(sources, row)) {
            continue;
        }
        if (vm < bus.v_min_pu - limit_margin_pu) {
            low.add(bus.id, -vm, vm);
        } else if (vm > bus.v_max_pu + limit_margin_pu) {
            high.add(bus.id, vm, vm);
        }
    }
    const auto word = [&](const Text& pattern, const Offenders::Entry& worst) {
        return pattern.arg(network.buses.at(worst.element).number).arg(worst.value, Unit::pu);
    };
    low.report(result.problems, Severity::warning, "undervoltage",
               Text::tr("Bus %1 is below its voltage limit, at %2."),
               Text::tr("%3 buses are below their voltage limit; the lowest is bus %1 at %2."), word);
    high.report(result.problems, Severity::warning, "overvoltage",
                Text::tr("Bus %1 is above its voltage limit, at %2."),
                Text::tr("%3 buses are above their voltage limit; the highest is bus %1 at %2."), word);
}

void report_ratings(const Network& network, FlowResult& result) {
    Offenders overloaded;
    for (std::size_t row = 0; row < result.branches.size(); ++row) {
        if (const double percent = result.branches[row].loading_percent.value_or(0);
            percent > 100 * (1 + limit_margin_pu)) {
            overloaded.add(network.branches[row].id, percent, percent);
        }
    }
    overloaded.report(result.problems, Severity::warning, "branch_overloaded", Text::tr("%1 carries %2 of its rating."),
                      Text::tr("%3 branches are over their rating. %1 is the worst, at %2."),
                      naming(network, Unit::percent));
}

void report_reactive_limits(const Network& network, const Grid& grid, FlowResult& result) {
    Offenders beyond;
    Offenders at_limit;
    const auto check = [&](const auto& unit, const Power& power) {
        const int index = node_of(grid, network, unit);
        if (index < 0) {
            return;
        }
        const Node& node = grid.nodes[index];
        const double excess = std::max(unit.q_min_kvar - power.q_kvar, power.q_kvar - unit.q_max_kvar);
        if (node.held_q) {
            const double vm = result.buses[node.bus].vm_pu;
            at_limit.add(unit.id, std::abs(vm - unit.v_set_pu), vm);
        } else if (excess > limit_margin_pu * grid.base_kva) {
            beyond.add(unit.id, excess, excess);
        }
    };
    for (std::size_t row = 0; row < network.generators.size(); ++row) {
        if (network.generators[row].role == GeneratorRole::voltage) {
            check(network.generators[row], result.generators[row]);
        }
    }
    for (std::size_t row = 0; row < network.dgs.size(); ++row) {
        if (network.dgs[row].control == DgControl::voltage) {
            check(network.dgs[row], result.dgs[row]);
        }
    }
    for (std::size_t row = 0; row < network.regulators.size(); ++row) {
        check(network.regulators[row], result.regulators[row]);
    }
    beyond.report(result.problems, Severity::warning, "reactive_limit_exceeded",
                  Text::tr("%1 is %2 beyond its reactive limit, which is not being enforced."),
                  Text::tr("%3 generators are beyond their reactive limits, which are not being enforced. %1 is the "
                           "furthest, by %2."),
                  naming(network, Unit::kvar));
    at_limit.report(result.problems, Severity::note, "reactive_limit_reached",
                    Text::tr("%1 is at its reactive limit and cannot hold its voltage, which is %2."),
                    Text::tr("%3 units are at their reactive limits and cannot hold their voltage. %1 is the furthest "
                             "from it, at %2."),
                    naming(network, Unit::pu));
}

/// In a radial network, any branch that carries power towards its source. In a mesh flows have no usual direction,
/// so only the branches through which DGs push power into a source count.
void report_reverse_flow(const Network& network, const Grid& grid, FlowResult& result) {
    const double least_kw = limit_margin_pu * grid.base_kva;
    const auto exports = [](const Node& node) { return node.supply.real() > 0 || node.demand.real() < 0; };
    if (std::ranges::none_of(grid.nodes, exports)) {
        return;
    }
    const std::vector<Edge> edges = closed_edges(network);
    const Forest forest = span_forest(static_cast<int>(network.buses.size()), edges, live_source_rows(network));
    const bool radial = forest.chords.empty();
    if (!radial && (network.dgs.empty() || result.source_kw >= 0)) {
        return;
    }
    Offenders reversed;
    for (const int bus : forest.order) {
        const int parent = forest.parent[bus];
        if (parent < 0 || (!radial && forest.parent[parent] >= 0)) {
            continue;
        }
        const int row = forest.parent_edge[bus];
        const double kw = edges[row].from == parent ? -result.branches[row].p_from_kw : -result.branches[row].p_to_kw;
        if (kw > least_kw) {
            reversed.add(network.branches[row].id, kw, kw);
        }
    }
    reversed.report(result.problems, Severity::note, "reverse_flow", Text::tr("%1 carries %2 back towards the source."),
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
        return pattern.arg(network.buses.at(worst.element).number).arg(result.unserved_kw, Unit::kw);
    };
    if (grid.nodes.empty()) {
        const Text message = Text::tr("The network has no source in service, so nothing is supplied. Add a source, "
                                      "or make one of its generators the source.");
        dead.report(result.problems, Severity::warning, "no_source", message, message, word);
    } else if (result.unserved_kw == 0) {
        dead.report(result.problems, Severity::warning, "dead_island", Text::tr("Bus %1 is cut off from every source."),
                    Text::tr("%3 buses are cut off from every source, among them bus %1."), word);
    } else {
        dead.report(result.problems, Severity::warning, "dead_island",
                    Text::tr("Bus %1 is cut off from every source, so %2 of load is not supplied."),
                    Text::tr("%3 buses are cut off from every source, so %2 of load is not supplied."), word);
    }
}

void report_limits(const Network& network, const Grid& grid, FlowResult& result) {
    if (result.method != FlowMethod::dc) {
        report_voltages(network, result);
    }
    report_ratings(network, result);
    if (result.method != FlowMethod::dc) {
        report_reactive_limits(network, grid, result);
    }
    report_reverse_flow(network, grid, result);
}

} // namespace luciole
