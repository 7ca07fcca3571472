#include "core/flow/breakdown.h"

#include "core/model/levels.h"

namespace luciole {
namespace {

void count_loading(PartTotals& part, std::optional<double> loading_percent) {
    part.highest_loading_percent = std::max(part.highest_loading_percent, loading_percent);
}

/// `part_of(row)` gives a bus's totals. `owner(rows)` picks the bus with which an element between those counts.
void sum_parts(const Network& network, const FlowResult& flow, auto part_of, auto owner) {
    const auto row_of = [&](Id bus) { return network.buses.row_of(bus); };
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        if (const BusFlow& bus = flow.buses[row]; bus.energized) {
            PartTotals& part = part_of(row);
            ++part.buses;
            part.vmin_pu = std::min(part.vmin_pu, bus.vm_pu);
            part.vmax_pu = std::max(part.vmax_pu, bus.vm_pu);
        }
    }
    for (std::size_t row = 0; row < network.loads.size(); ++row) {
        part_of(row_of(network.loads[row].bus)).load_kw += flow.loads[row].p_kw;
    }
    for (std::size_t row = 0; row < network.branches.size(); ++row) {
        const Branch& branch = network.branches[row];
        const BranchFlow& solved = flow.branches[row];
        PartTotals& part = part_of(owner(branch, {row_of(branch.from), row_of(branch.to)}));
        if (branch.kind == BranchKind::transformer) {
            part.iron_loss_kw += solved.shunt_loss_kw;
            part.winding_loss_kw += solved.loss_kw - solved.shunt_loss_kw;
        } else {
            part.line_loss_kw += solved.loss_kw;
        }
        count_loading(part, solved.energized ? solved.loading_percent : std::nullopt);
    }
    for (std::size_t row = 0; row < network.three_windings.size(); ++row) {
        const ThreeWinding& transformer = network.three_windings[row];
        const ThreeWindingFlow& solved = flow.three_windings[row];
        PartTotals& part = part_of(
            owner(transformer, {row_of(transformer.first), row_of(transformer.second), row_of(transformer.third)}));
        part.iron_loss_kw += solved.iron_loss_kw;
        part.winding_loss_kw += solved.loss_kw - solved.iron_loss_kw;
        count_loading(part, solved.loading_percent);
    }
}

} // namespace

std::vector<FeederTotals> totals_by_feeder(const Network& network, const FlowResult& flow, const Topology& topology) {
    std::vector<FeederTotals> feeders;
    for (const int row : topology.order) {
        if (const TreeBus& bus = topology.buses[row]; bus.feeder == std::ssize(feeders)) {
            feeders.push_back({network.branches[bus.parent_branch].id});
        }
    }
    feeders.emplace_back();
    const auto part_of = [&](std::size_t row) -> PartTotals& {
        const int feeder = topology.buses[row].feeder;
        return (feeder < 0 ? feeders.back() : feeders[feeder]).totals;
    };
    const auto owner = [&]<class Element>(const Element& element, std::initializer_list<std::size_t> rows) {
        if constexpr (std::same_as<Element, Branch>) {
            // One that is cut at an end draws on the other.
            if (!element.closed && element.opens_at != BranchEnds::both) {
                return element.opens_at == BranchEnds::to ? *rows.begin() : *std::rbegin(rows);
            }
        }
        return std::ranges::max(rows, {}, [&](std::size_t row) { return topology.buses[row].feeder >= 0; });
    };
    sum_parts(network, flow, part_of, owner);
    return feeders;
}

std::vector<LevelTotals> totals_by_level(const Network& network, const FlowResult& flow) {
    std::vector<LevelTotals> levels;
    for (const double kv : voltage_levels(network)) {
        levels.push_back({kv});
    }
    levels.emplace_back();
    const auto kv_of = [&](std::size_t row) { return network.buses[row].kv; };
    const auto part_of = [&](std::size_t row) -> PartTotals& {
        return std::ranges::lower_bound(levels, kv_of(row), std::greater(), &LevelTotals::kv)->totals;
    };
    sum_parts(network, flow, part_of, [&](const auto& /*element*/, std::initializer_list<std::size_t> rows) {
        return std::ranges::max(rows, {}, kv_of);
    });
    std::erase_if(levels, [](const LevelTotals& level) { return level.totals.buses == 0; });
    return levels;
}

} // namespace luciole
