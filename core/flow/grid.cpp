#include "core/flow/grid.h"

#include "core/model/kinds.h"
#include "core/model/per_unit.h"
#include "core/topology/connections.h"
#include "core/topology/disjoint_sets.h"

#include <numbers>

namespace luciole {
namespace {

constexpr double radians_per_degree = std::numbers::pi / 180;

double raised(double base, double exponent) {
    if (exponent == 1) {
        return base;
    }
    return exponent == 2 ? base * base : std::pow(base, exponent);
}

bool is_coupler(const GridBranch& branch) {
    return magnitude(branch.z) < least_impedance_pu && branch.tap == 1 && branch.shift == 0 &&
           branch.end_shunt() == 0.0;
}

/// Its ends are still bus rows.
GridBranch per_unit_branch(const Network& network, int row, Edge ends) {
    const Branch& branch = network.branches[row];
    const BranchImpedance impedance = impedance_in(ImpedanceUnit::per_unit, network, branch);
    return {.row = row,
            .from = ends.from,
            .to = ends.to,
            .z = {impedance.r, impedance.x},
            .b = impedance.b,
            .tap = branch.tap,
            .shift = branch.shift_deg * radians_per_degree,
            .rating = rating_kva(network, branch) / base_kva(network),
            .rating_is_current = branch.rating_unit == RatingUnit::ampere};
}

std::vector<bool> energized_buses(std::size_t count, const std::vector<Edge>& edges, const std::vector<int>& sources) {
    std::vector<bool> energized(count);
    if (sources.empty()) {
        return energized;
    }
    DisjointSets islands(count);
    for (const int source : sources) {
        islands.join(sources.front(), source);
    }
    for (const Edge& edge : edges) {
        if (edge.from >= 0) {
            islands.join(edge.from, edge.to);
        }
    }
    const int supplied = islands.leader(sources.front());
    for (int row = 0; row < std::ssize(energized); ++row) {
        energized[row] = islands.leader(row) == supplied;
    }
    return energized;
}

/// The first unit to claim a node sets its voltage.
void hold_voltage(Node& node, double v_set, double q_min, double q_max) {
    if (node.kind == NodeKind::load) {
        node.kind = NodeKind::voltage;
        node.v_set = v_set;
        node.q_min = node.q_max = 0;
    }
    node.q_min += q_min;
    node.q_max += q_max;
}

void read_loads(Grid& grid, const Network& network) {
    for (const Load& load : network.loads) {
        if (const int node = node_of(grid, network, load); node >= 0) {
            const Complex power = Complex(load.p_kw, load.q_kvar) / grid.base_kva;
            if (load.p_exponent == 0 && load.q_exponent == 0) {
                grid.nodes[node].demand += power;
            } else {
                grid.varying_loads.push_back({node, power, load.p_exponent, load.q_exponent});
            }
        }
    }
}

void add_behaviour(Node& node, const Behaviour& behaviour, double base_kva, bool q_limits) {
    const std::optional<VoltageControl>& control = behaviour.control;
    if (control && control->is_source) {
        if (!node.is_source()) {
            node.kind = NodeKind::source;
            node.v_set = std::polar(control->v_set_pu, control->angle_deg * radians_per_degree);
        }
        return;
    }
    node.supply += behaviour.supply_kva / base_kva;
    node.shunt += behaviour.shunt_kva / base_kva;
    if (control) {
        const bool limited = q_limits || control->always_limited;
        hold_voltage(node, control->v_set_pu, limited ? control->q_min_kvar / base_kva : -unlimited,
                     limited ? control->q_max_kvar / base_kva : unlimited);
    }
}

} // namespace

Complex VaryingLoad::at(double vm) const {
    return {nominal.real() * raised(vm, p_exponent), nominal.imag() * raised(vm, q_exponent)};
}

BranchAdmittance GridBranch::admittance() const {
    const Complex series = series_admittance();
    const Complex own = series + end_shunt();
    const Complex a = ratio();
    return {own / (tap * tap), -series / std::conj(a), -series / a, own};
}

void read_equipment(Grid& grid, const Network& network, bool q_limits) {
    ElectricalKinds::for_each([]<class Element>() {
        static_assert(
            Equipment<Element> || KindList<Bus, Branch>::contains<Element>,
            "closed_edges, make_grid, make_schematic and the MATPOWER writer know only buses, branches and equipment");
    });
    for (Node& node : grid.nodes) {
        node = {.bus = node.bus, .v_min = node.v_min, .v_max = node.v_max};
    }
    grid.varying_loads.clear();
    read_loads(grid, network);
    for_each_behaviour(network, [&](const auto& unit, const Behaviour& behaviour) {
        if (const int node = node_of(grid, network, unit); node >= 0) {
            add_behaviour(grid.nodes[node], behaviour, grid.base_kva, q_limits);
        }
    });
}

Grid make_grid(const Network& network, const GridOptions& options) {
    const std::vector<Edge> edges = closed_edges(network);
    const std::vector<int> sources = live_source_rows(network);
    const std::vector<bool> energized = energized_buses(network.buses.size(), edges, sources);

    Grid grid;
    grid.base_kva = base_kva(network);
    grid.branches.reserve(edges.size());
    DisjointSets merged(network.buses.size());
    for (int row = 0; row < std::ssize(edges); ++row) {
        if (edges[row].from < 0 || !energized[edges[row].from]) {
            continue;
        }
        GridBranch branch = per_unit_branch(network, row, edges[row]);
        if (options.merge_couplers && is_coupler(branch)) {
            merged.join(branch.from, branch.to);
            grid.couplers.push_back(branch);
        } else {
            branch.z = magnitude(branch.z) < least_impedance_pu ? Complex(0, least_impedance_pu) : branch.z;
            grid.branches.push_back(branch);
        }
    }

    grid.nodes.reserve(network.buses.size());
    grid.node_of_bus.assign(network.buses.size(), -1);
    for (int row = 0; row < std::ssize(energized); ++row) {
        if (!energized[row]) {
            continue;
        }
        if (merged.leader(row) == row) {
            grid.node_of_bus[row] = static_cast<int>(grid.nodes.size());
            grid.nodes.push_back({.bus = row});
        }
        Node& node = grid.nodes[grid.node_of_bus[row] = grid.node_of_bus[merged.leader(row)]];
        if (!std::ranges::binary_search(sources, row)) {
            node.v_min = std::max(node.v_min, network.buses[row].v_min_pu);
            node.v_max = std::min(node.v_max, network.buses[row].v_max_pu);
        }
    }
    for (auto* branches : {&grid.branches, &grid.couplers}) {
        for (GridBranch& branch : *branches) {
            branch.from = grid.node_of_bus[branch.from];
            branch.to = grid.node_of_bus[branch.to];
        }
    }
    read_equipment(grid, network, options.q_limits);
    return grid;
}

void scale_demand(Grid& grid, double factor) {
    for (Node& node : grid.nodes) {
        node.demand *= factor;
    }
    for (VaryingLoad& load : grid.varying_loads) {
        load.nominal *= factor;
    }
}

} // namespace luciole
