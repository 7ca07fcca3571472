#include "core/study/flow/flow_charts.h"

#include "core/flow/breakdown.h"
#include "core/flow/limits.h"
#include "core/model/levels.h"
#include "core/model/names.h"
#include "core/topology/laterals.h"

#include <map>
#include <numeric>

namespace luciole {
namespace {

constexpr double gap = std::numeric_limits<double>::quiet_NaN();

void append(Series& series, double x, double y, Id element) {
    series.x.push_back(x);
    series.y.push_back(y);
    series.elements.push_back(element);
}

bool is_feeder(const Topology& topology) {
    return topology.loops.size() * 5 <= topology.buses.size();
}

/// The line breaks between buses that are not neighbours on a feeder, so that each lateral reads by itself.
Series voltages(const std::vector<Id>& buses, const ChartedFlow& solution, const std::vector<double>& vm_pu) {
    const Table<Bus>& table = solution.network.buses;
    const std::vector<TreeBus>& tree = solution.topology.buses;
    const bool feeder = is_feeder(solution.topology);
    std::vector<std::pair<int, int>> ties;
    ties.reserve(solution.topology.loops.size());
    for (const Loop& loop : solution.topology.loops) {
        ties.emplace_back(std::minmax(loop.from, loop.to));
    }
    std::ranges::sort(ties);

    Series series;
    int previous = -1;
    for (std::size_t x = 0; x < buses.size(); ++x) {
        const int row = table.contains(buses[x]) ? static_cast<int>(table.row_of(buses[x])) : -1;
        const bool live = row >= 0 && tree[row].energized();
        if (live && previous >= 0 && feeder && tree[row].parent != previous && tree[previous].parent != row &&
            !std::ranges::binary_search(ties, std::minmax({row, previous}))) {
            append(series, static_cast<double>(x) - 0.5, gap, Id::none);
        }
        append(series, static_cast<double>(x), live ? vm_pu[row] : gap, buses[x]);
        previous = row;
    }
    return series;
}

/// Buses may each have their own limits. For each level a line shows the loosest, which none of its buses may pass.
void add_limits(Chart& chart, const Network& network, const std::vector<ChartedFlow>& flows, double left,
                double right) {
    const auto by_level = loosest_limits_by_level(network);
    const bool raised = std::ranges::any_of(flows, [](const ChartedFlow& each) { return each.flow.vmax_pu > 1.02; });
    std::map<double, std::vector<double>> levels_at;
    for (const auto& [kv, limits] : by_level) {
        levels_at[limits.first].push_back(kv);
        levels_at[raised ? limits.second : unlimited].push_back(kv);
    }
    for (const auto& [limit, levels] : levels_at) {
        if (limit > 0.5 && limit < 1.5) {
            Text label;
            for (const double kv : levels.size() < by_level.size() ? levels : std::vector<double>()) {
                label = label.empty() ? level_name(kv) : Text::tr("%1, %2").arg(label).arg(level_name(kv));
            }
            chart.series.push_back(
                {.label = label, .role = SeriesRole::limit, .x = {left, right}, .y = {limit, limit}});
        }
    }
}

/// The voltage of each bus on one phase, or a gap. A service counts for the phase that feeds it.
std::vector<double> phase_voltages(const ChartedFlow& solution, int phase, const std::vector<PhaseSet>& services) {
    std::vector<double> voltages(solution.flow.phases.buses.size(), gap);
    for (std::size_t row = 0; const BusPhases& bus : solution.flow.phases.buses) {
        if (services[row].empty()) {
            voltages[row] = judged_voltage(bus, phase).value_or(gap);
        } else if (services[row].nodes().front() == phase && solution.flow.buses[row].energized) {
            voltages[row] = solution.flow.buses[row].vm_pu;
        }
        ++row;
    }
    return voltages;
}

std::vector<double> bus_voltages(const FlowResult& flow) {
    std::vector<double> voltages;
    std::ranges::transform(flow.buses, std::back_inserter(voltages), &BusFlow::vm_pu);
    return voltages;
}

/// Calls `visit(label, voltages)` for each line that shows the flow: one for each phase of a three-phase network. A
/// baseline has them all under one label.
void for_each_trace(const ChartedFlow& solution, auto visit) {
    if (solution.flow.phases.empty()) {
        visit(solution.label, bus_voltages(solution.flow));
        return;
    }
    const std::vector<PhaseSet> services = service_phases(solution.network, solution.topology);
    for (const int phase : PhaseSet::all().nodes()) {
        const Text name = Text::tr("Phase %1").arg(node_name(phase));
        visit(solution.role == SeriesRole::baseline ? (phase == 1 ? solution.label : Text())
              : solution.label.empty()              ? name
                                                    : Text::tr("%1, %2").arg(solution.label).arg(name),
              phase_voltages(solution, phase, services));
    }
}

void plot_by_bus(Chart& chart, const Network& network, const std::vector<ChartedFlow>& flows) {
    const Table<Bus>& table = network.buses;
    std::vector<std::size_t> rows(table.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::sort(rows, {}, [&](std::size_t row) { return table[row].number; });
    std::vector<Id> buses;
    for (const std::size_t row : rows) {
        buses.push_back(table[row].id);
        chart.categories.push_back(Text::verbatim(bus_label(table[row])));
    }
    add_limits(chart, network, flows, -0.5, static_cast<double>(buses.size()) - 0.5);
    for (const ChartedFlow& each : flows) {
        for_each_trace(each, [&](const Text& label, const std::vector<double>& vm_pu) {
            Series& series = chart.series.emplace_back(voltages(buses, each, vm_pu));
            series.role = each.role;
            series.label = label;
        });
    }
}

bool has_lengths(const Network& network) {
    const auto is_line = [](const Branch& branch) { return branch.kind == BranchKind::line; };
    const auto measured = std::ranges::count_if(
        network.branches, [&](const Branch& branch) { return is_line(branch) && branch.length_km > 0; });
    return measured > 0 && 4 * measured >= 3 * std::ranges::count_if(network.branches, is_line);
}

std::vector<double> distances(const ChartedFlow& solution, bool in_km) {
    std::vector<double> distance(solution.network.buses.size());
    for (const int row : solution.topology.order) {
        if (const TreeBus& bus = solution.topology.buses[row]; bus.parent >= 0) {
            const Branch* branch = bus.parent_branch >= 0 ? &solution.network.branches[bus.parent_branch] : nullptr;
            const bool is_line = branch != nullptr && branch->kind == BranchKind::line;
            const bool is_switch = branch != nullptr && branch->kind == BranchKind::bus_switch;
            distance[row] = distance[bus.parent] + (in_km ? (is_line ? branch->length_km : 0) : (is_switch ? 0 : 1));
        }
    }
    return distance;
}

/// Each bus that is `drawn`, joined to the one that feeds it.
Series voltage_tree(const ChartedFlow& solution, const std::vector<double>& distance, const std::vector<double>& vm_pu,
                    auto drawn) {
    Series series{solution.label, SeriesStyle::tree, solution.role};
    const auto visit = [&](int row) { append(series, distance[row], vm_pu[row], solution.network.buses[row].id); };
    int previous = -1;
    for (const int row : solution.topology.order) {
        if (!drawn(solution.network.buses[row]) || std::isnan(vm_pu[row])) {
            continue;
        }
        if (const int parent = solution.topology.buses[row].parent; parent != previous || parent < 0) {
            if (previous >= 0) {
                append(series, series.x.back(), gap, Id::none);
            }
            if (parent >= 0) {
                visit(parent);
            }
        }
        visit(previous = row);
    }
    return series;
}

void plot_by_distance(Chart& chart, const Network& network, const std::vector<ChartedFlow>& flows) {
    constexpr std::size_t most_levels = 6;
    const bool in_km = has_lengths(network);
    chart.x_label = in_km ? Text::tr("Distance from the source") : Text::tr("Branches from the source");
    chart.x_unit = in_km ? Unit::km : Unit::none;
    const std::vector<double> levels = voltage_levels(network);
    const bool by_level = levels.size() > 1 && levels.size() <= most_levels && !network.properties.three_phase &&
                          std::ranges::count(flows, SeriesRole::result, &ChartedFlow::role) == 1 &&
                          std::ranges::all_of(network.buses, [](const Bus& bus) { return bus.kv > 0; });
    std::vector<Series> trees;
    double furthest = 0;
    for (const ChartedFlow& each : flows) {
        const std::vector<double> distance = distances(each, in_km);
        furthest = std::max(furthest, distance.empty() ? 0 : std::ranges::max(distance));
        if (by_level && each.role == SeriesRole::result && voltage_levels(each.network) == levels) {
            for (const double kv : levels) {
                trees.push_back(voltage_tree(each, distance, bus_voltages(each.flow),
                                             [kv](const Bus& bus) { return bus.kv == kv; }));
                trees.back().label =
                    each.label.empty() ? level_name(kv) : Text::tr("%1, %2").arg(each.label).arg(level_name(kv));
            }
        } else {
            for_each_trace(each, [&](const Text& label, const std::vector<double>& vm_pu) {
                trees.push_back(voltage_tree(each, distance, vm_pu, [](const Bus&) { return true; }));
                trees.back().label = label;
            });
        }
    }
    add_limits(chart, network, flows, 0, furthest > 0 ? furthest : 1);
    std::ranges::move(trees, std::back_inserter(chart.series));
}

} // namespace

Chart voltage_profile(const Network& network, const std::vector<ChartedFlow>& flows, ProfileAxis axis) {
    Chart chart{.title = Text::tr("Voltage profile"), .unit = Unit::pu, .x_label = Text::tr("Bus")};
    if (flows.empty() || network.buses.empty()) {
        return chart;
    }
    if (axis == ProfileAxis::distance || (axis == ProfileAxis::automatic && is_feeder(flows.back().topology))) {
        plot_by_distance(chart, network, flows);
    } else {
        plot_by_bus(chart, network, flows);
    }
    return chart;
}

Chart loss_by_branch(const Network& network, const std::vector<ChartedFlow>& flows) {
    Chart chart{.title = Text::tr("Loss by branch"), .unit = Unit::kw, .x_label = Text::tr("Branch")};
    if (flows.empty() || (network.branches.empty() && network.three_windings.empty())) {
        return chart;
    }
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        chart.categories.push_back(Text::verbatim(std::to_string(row + 1)));
    }
    for (std::size_t row = 0; row < network.three_windings.size(); ++row) {
        chart.categories.push_back(Text::tr("T%1").arg(row + 1));
    }
    for (const ChartedFlow& each : flows) {
        Series& series = chart.series.emplace_back(Series{each.label, SeriesStyle::bars, each.role});
        const Table<Branch>& solved = each.network.branches;
        for (std::size_t row = 0; row < network.branches.size(); ++row) {
            const Id id = network.branches[row].id;
            append(series, static_cast<double>(row),
                   solved.contains(id) ? each.flow.branches[solved.row_of(id)].loss_kw : 0, id);
        }
        for (const Table<ThreeWinding>& stars = each.network.three_windings;
             const ThreeWinding& transformer : network.three_windings) {
            append(series, static_cast<double>(series.x.size()),
                   stars.contains(transformer.id) ? each.flow.three_windings[stars.row_of(transformer.id)].loss_kw : 0,
                   transformer.id);
        }
    }
    return chart;
}

bool has_several_feeders(const Network& network, const Topology& topology) {
    int feeders = 0;
    for (const int row : topology.order) {
        if (const TreeBus& bus = topology.buses[row];
            bus.parent >= 0 && bus.feeder != topology.buses[bus.parent].feeder) {
            const int supply = topology.buses[bus.parent].parent_branch;
            feeders += supply < 0 || network.branches[supply].kind != BranchKind::line ? 1 : 0;
        }
    }
    return feeders > 1 && is_feeder(topology);
}

Text feeder_name(const Network& network, Id head) {
    return head == Id::none ? Text::tr("Upstream") : name_or_number(network, head);
}

Chart loss_by_feeder(const ChartedFlow& solution) {
    Chart chart{.title = Text::tr("Loss by feeder"), .unit = Unit::kw, .x_label = Text::tr("Feeder")};
    const std::array parts{std::pair(Text::tr("In lines"), &PartTotals::line_loss_kw),
                           std::pair(Text::tr("In windings"), &PartTotals::winding_loss_kw),
                           std::pair(Text::tr("In iron"), &PartTotals::iron_loss_kw)};
    std::vector<FeederTotals> feeders = totals_by_feeder(solution.network, solution.flow, solution.topology);
    std::ranges::rotate(feeders, feeders.end() - 1);
    for (const FeederTotals& feeder : feeders) {
        chart.categories.push_back(feeder_name(solution.network, feeder.head));
    }
    for (const auto& [label, loss] : parts) {
        Series series{label, SeriesStyle::stacked};
        for (const FeederTotals& feeder : feeders) {
            append(series, static_cast<double>(series.x.size()), feeder.totals.*loss, feeder.head);
        }
        if (std::ranges::max(series.y) > 0) {
            chart.series.push_back(std::move(series));
        }
    }
    return chart;
}

} // namespace luciole
