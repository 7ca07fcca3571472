#include "core/study/flow/flow_charts.h"

#include "core/model/source_buses.h"

#include <numeric>

namespace luciole {
namespace {

constexpr double gap = std::numeric_limits<double>::quiet_NaN();

void append(Series& series, double x, double y, Id element) {
    series.x.push_back(x);
    series.y.push_back(y);
    series.elements.push_back(element);
}

/// The line breaks between buses that are not neighbours on a feeder, so that each lateral reads by itself.
Series voltages(const std::vector<Id>& buses, const ChartedFlow& solution) {
    const Table<Bus>& table = solution.network.buses;
    const std::vector<TreeBus>& tree = solution.topology.buses;
    const bool feeder = solution.topology.loops.size() * 5 <= table.size();
    std::vector<std::pair<int, int>> ties;
    for (const Loop& loop : solution.topology.loops) {
        const Branch& branch = solution.network.branches[loop.closing_branch];
        ties.emplace_back(
            std::minmax({static_cast<int>(table.row_of(branch.from)), static_cast<int>(table.row_of(branch.to))}));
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
        append(series, static_cast<double>(x), live ? solution.flow.buses[row].vm_pu : gap, buses[x]);
        previous = row;
    }
    return series;
}

/// Buses may each have their own limits: the line shows the loosest, which no bus may pass.
void add_limit(Chart& chart, double limit, bool reached) {
    if (reached && limit > 0.5 && limit < 1.5) {
        const double last = static_cast<double>(chart.categories.size()) - 0.5;
        chart.series.push_back({.role = SeriesRole::limit, .x = {-0.5, last}, .y = {limit, limit}});
    }
}

} // namespace

std::pair<double, double> loosest_voltage_limits(const Network& network) {
    const std::unordered_set<Id> sources = source_buses(network);
    std::pair limits{unlimited, 0.0};
    for (const Bus& bus : network.buses) {
        if (!sources.contains(bus.id)) {
            limits = {std::min(limits.first, bus.v_min_pu), std::max(limits.second, bus.v_max_pu)};
        }
    }
    return limits;
}

Chart voltage_profile(const Network& network, const std::vector<ChartedFlow>& flows) {
    Chart chart{.title = Text::tr("Voltage profile"), .unit = Unit::pu, .x_label = Text::tr("Bus")};
    const Table<Bus>& table = network.buses;
    if (flows.empty() || table.empty()) {
        return chart;
    }
    std::vector<std::size_t> rows(table.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::sort(rows, {}, [&](std::size_t row) { return table[row].number; });
    std::vector<Id> buses;
    for (const std::size_t row : rows) {
        buses.push_back(table[row].id);
        chart.categories.push_back(Text::verbatim(std::to_string(table[row].number)));
    }
    const bool raised = std::ranges::any_of(flows, [](const ChartedFlow& each) { return each.flow.vmax_pu > 1.02; });
    const auto [lower, upper] = loosest_voltage_limits(network);
    add_limit(chart, lower, true);
    add_limit(chart, upper, raised);
    for (const ChartedFlow& each : flows) {
        Series& series = chart.series.emplace_back(voltages(buses, each));
        series.role = each.role;
        series.label = each.label;
    }
    return chart;
}

Chart loss_by_branch(const Network& network, const std::vector<ChartedFlow>& flows) {
    Chart chart{.title = Text::tr("Loss by branch"), .unit = Unit::kw, .x_label = Text::tr("Branch")};
    if (flows.empty() || network.branches.empty()) {
        return chart;
    }
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        chart.categories.push_back(Text::verbatim(std::to_string(row + 1)));
    }
    for (const ChartedFlow& each : flows) {
        Series& series = chart.series.emplace_back(Series{each.label, SeriesStyle::bars, each.role});
        const Table<Branch>& solved = each.network.branches;
        for (std::size_t row = 0; row < network.branches.size(); ++row) {
            const Id id = network.branches[row].id;
            append(series, static_cast<double>(row),
                   solved.contains(id) ? each.flow.branches[solved.row_of(id)].loss_kw : 0, id);
        }
    }
    return chart;
}

} // namespace luciole
