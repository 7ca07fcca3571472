#include "core/flow/phase/circuit/supply.h"
#include "core/flow/phase/solver/lanes.h"
#include "core/model/per_unit.h"
#include "core/model/phases/wiring.h"

namespace luciole::phase {
namespace {

/// Below this without load, a node that is numbered as a phase serves as a neutral.
constexpr double least_phase_pu = 0.1;

void cut_off_unsupplied(Circuit& circuit) {
    constexpr Complex stray_siemens(0, -1e-6);
    const PhaseGrid& grid = *circuit.grid;
    DisjointSets fed = fed_nodes(grid, grid.size() + 1, grid.earth(), circuit.open);
    circuit.strays.resize(grid.size() + 1);
    for (BusNode& node : circuit.bus_nodes) {
        if (node.is_supplied && fed.leader(node.index) != fed.leader(grid.earth())) {
            node.is_supplied = false;
            circuit.strays[node.index] = stray_siemens;
        }
    }
    circuit.supplies_every_leg = std::ranges::all_of(
        grid.legs, [&](const Leg& leg) { return circuit.strays[leg.one] == 0.0 && circuit.strays[leg.other] == 0.0; });
    circuit.factors = fixed_matrix(grid, circuit.open);
    for (int node = 0; node < grid.size(); ++node) {
        circuit.factors[grid.pattern.starts[node]] += circuit.strays[node];
    }
    eliminate(grid.pattern, 0, grid.first_controlled, circuit.factors);
}

void add_gauges(const Grid& outline, Circuit& circuit) {
    const PhaseGrid& grid = *circuit.grid;
    circuit.gauge_of_node.assign(outline.nodes.size(), -1);
    circuit.gauges.reserve(outline.nodes.size());
    // What is connected to earth meets that voltage, whether or not the network is earthed.
    std::vector<bool> serves_to_earth(grid.size() + 1);
    for (const Leg& leg : grid.legs) {
        serves_to_earth[leg.one] = serves_to_earth[leg.one] || leg.other == grid.earth();
    }
    for (int index = 0; index < std::ssize(outline.nodes); ++index) {
        const Node& node = outline.nodes[index];
        Gauge gauge{.node = index, .between_phases = true, .v_min = node.v_min, .v_max = node.v_max};
        for (int at = grid.first_bus_node[node.bus]; at < grid.first_bus_node[node.bus + 1] && !node.is_internal;
             ++at) {
            const BusNode& each = circuit.bus_nodes[at];
            if (is_phase(each.number) && each.is_supplied &&
                !(magnitude(grid.unloaded[each.index]) * grid.per_base_volt[each.index] < least_phase_pu)) {
                gauge.indices[gauge.count++] = each.index;
                gauge.per_volt = grid.per_base_volt[each.index];
                gauge.between_phases = gauge.between_phases && !each.is_earthed && !serves_to_earth[each.index];
            }
        }
        gauge.between_phases = gauge.between_phases && gauge.count > 1;
        if (gauge.count > 0) {
            circuit.gauge_of_node[index] = static_cast<int>(circuit.gauges.size());
            circuit.gauges.push_back(gauge);
        }
    }
}

void add_meters(const Network& network, const Grid& outline, Circuit& circuit) {
    const PhaseGrid& grid = *circuit.grid;
    std::vector<Meter>& meters = circuit.meters;
    meters.reserve(grid.blocks.size());
    for (int block = 0; block < std::ssize(grid.blocks); ++block) {
        meters.push_back({block});
    }
    for (int place = 0; const GridBranch& branch : outline.branches) {
        if (Meter& meter = meters[std::max(grid.block_of(branch.element), 0)]; branch.rating > 0 && meter.place < 0) {
            const double stated_kva =
                branch.row >= 0 ? rating_kva(network, network.branches[branch.row])
                                : winding_ratings_kva(network.three_windings.at(branch.element))[branch.winding];
            meter.place = place;
            meter.per_rating = stated_kva / outline.base_kva / branch.rating;
        }
        ++place;
    }
    std::erase_if(meters, [&](const Meter& meter) {
        return grid.blocks[meter.block].kind != BlockKind::branch ||
               std::ranges::binary_search(circuit.open, meter.block);
    });
}

} // namespace

Circuit make_circuit(const Network& network, const Grid& outline, std::span<const int> open) {
    const PhaseGrid& grid = *outline.phases;
    Circuit circuit{.grid = &grid, .bus_nodes = grid.bus_nodes};
    for (const int place : open) {
        circuit.open.push_back(grid.block_of(outline.branches[place].element));
    }
    std::ranges::sort(circuit.open);
    if (open.empty()) {
        circuit.factors = grid.factors;
    } else {
        cut_off_unsupplied(circuit);
    }
    add_gauges(outline, circuit);
    add_meters(network, outline, circuit);
    return circuit;
}

} // namespace luciole::phase
