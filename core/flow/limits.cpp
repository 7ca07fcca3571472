#include "core/flow/limits.h"

#include "core/model/names.h"
#include "core/topology/connections.h"

#include <numbers>

namespace luciole {
namespace {

double rating_excess(std::optional<double> loading_percent) {
    return loading_percent.value_or(0) / 100 - 1;
}

std::vector<Breach> breaches_beyond(const Network& network, const FlowResult& flow, const FlowResult* before) {
    std::vector<Breach> found;
    const auto judge = [&](BreachKind kind, Id element, double excess, double excused) {
        if (const double beyond = excess - std::max(excused, 0.0); is_broken(beyond)) {
            found.push_back({kind, element, beyond});
        }
    };
    const std::vector<int> sources = held_source_rows(network);
    for (int row = 0; flow.method != FlowMethod::dc && row < std::ssize(flow.buses); ++row) {
        if (flow.buses[row].energized && !std::ranges::binary_search(sources, row)) {
            const Bus& bus = network.buses[row];
            const auto [low, high] = voltage_range(flow, row);
            const bool was_live = before != nullptr && before->buses[row].energized;
            const auto [was_low, was_high] = was_live ? voltage_range(*before, row) : std::pair(bus.v_min_pu, 0.0);
            judge(BreachKind::undervoltage, bus.id, bus.v_min_pu - low, bus.v_min_pu - was_low);
            judge(BreachKind::overvoltage, bus.id, high - bus.v_max_pu, was_high - bus.v_max_pu);
        }
    }
    for (std::size_t row = 0; row < flow.branches.size(); ++row) {
        judge(BreachKind::overload, network.branches[row].id, rating_excess(flow.branches[row].loading_percent),
              before != nullptr ? rating_excess(before->branches[row].loading_percent) : 0);
    }
    for (std::size_t row = 0; row < flow.three_windings.size(); ++row) {
        judge(BreachKind::overload, network.three_windings[row].id,
              rating_excess(flow.three_windings[row].loading_percent),
              before != nullptr ? rating_excess(before->three_windings[row].loading_percent) : 0);
    }
    return found;
}

} // namespace

std::optional<double> judged_voltage(const BusPhases& bus, int node) {
    const auto own = std::ranges::find(bus.nodes, node, &NodeVoltage::node);
    if (own == bus.nodes.end() || !own->is_live_phase) {
        return std::nullopt;
    }
    if (bus.earthed) {
        return own->vm_pu;
    }
    const auto phasor = [](const NodeVoltage& each) {
        return std::polar(each.vm_pu, each.va_deg * std::numbers::pi / 180);
    };
    const auto next = std::ranges::find(bus.nodes, node % 3 + 1, &NodeVoltage::node);
    if (next == bus.nodes.end() || !next->is_live_phase) {
        return std::nullopt;
    }
    return std::abs(phasor(*own) - phasor(*next)) / std::numbers::sqrt3;
}

std::pair<double, double> voltage_range(const FlowResult& flow, std::size_t bus_row) {
    if (flow.phases.empty() || flow.phases.buses[bus_row].highest_pu == 0) {
        return {flow.buses[bus_row].vm_pu, flow.buses[bus_row].vm_pu};
    }
    return {flow.phases.buses[bus_row].lowest_pu, flow.phases.buses[bus_row].highest_pu};
}

std::vector<Breach> breaches(const Network& network, const FlowResult& flow) {
    return breaches_beyond(network, flow, nullptr);
}

std::vector<Breach> new_breaches(const Network& network, const FlowResult& flow, const FlowResult& before) {
    return breaches_beyond(network, flow, &before);
}

Text describe(const Network& network, const FlowResult& flow, const Breach& breach) {
    const Text name = mention(network, breach.element);
    if (breach.kind == BreachKind::overload) {
        return Text::tr("%1 carries %2 of its rating.")
            .arg(name)
            .arg(*loading_percent(network, flow, breach.element), Unit::percent);
    }
    const auto [low, high] = voltage_range(flow, network.buses.row_of(breach.element));
    return Text::tr("%1 is at %2.").arg(name).arg(breach.kind == BreachKind::undervoltage ? low : high, Unit::pu);
}

std::optional<double> loading_percent(const Network& network, const FlowResult& flow, Id element) {
    return network.branches.contains(element)
               ? flow.branches[network.branches.row_of(element)].loading_percent
               : flow.three_windings[network.three_windings.row_of(element)].loading_percent;
}

bool breaks_voltage_limit(const Network& network, const Bus& bus, double vm_pu) {
    return is_broken(std::max(bus.v_min_pu - vm_pu, vm_pu - bus.v_max_pu)) &&
           !std::ranges::binary_search(held_source_rows(network), static_cast<int>(network.buses.row_of(bus.id)));
}

bool breaks_voltage_limit(const Network& network, const FlowResult& flow, std::size_t bus_row) {
    const auto [low, high] = voltage_range(flow, bus_row);
    return breaks_voltage_limit(network, network.buses[bus_row], low) ||
           breaks_voltage_limit(network, network.buses[bus_row], high);
}

bool breaks_rating(std::optional<double> loading_percent) {
    return is_broken(rating_excess(loading_percent));
}

void excuse_breaches(Grid& grid, const Voltages& voltages) {
    for (std::size_t index = 0; index < grid.nodes.size(); ++index) {
        Node& node = grid.nodes[index];
        node.v_min = std::min(node.v_min, magnitude(voltages[index]));
        node.v_max = std::max(node.v_max, magnitude(voltages[index]));
    }
    for (GridBranch& branch : grid.branches) {
        branch.rating *= branch.rating > 0 ? std::max(1.0, loading(branch, voltages)) : 1;
    }
}

} // namespace luciole
