#include "core/flow/grid.h"

#include "core/model/kinds.h"

#include <numbers>
#include <ranges>

namespace luciole {
namespace {

constexpr double radians_per_degree = std::numbers::pi / 180;

double raised(double base, double exponent) {
    if (exponent == 1) {
        return base;
    }
    return exponent == 2 ? base * base : std::pow(base, exponent);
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
            for_each_part(load, [&](Complex kva, double p_exponent, double q_exponent) {
                if (p_exponent == 0 && q_exponent == 0) {
                    grid.nodes[node].demand += kva / grid.base_kva;
                } else {
                    grid.varying_loads.push_back({node, kva / grid.base_kva, p_exponent, q_exponent});
                }
            });
        }
    }
}

void add_stub(Grid& grid, const GridBranch& branch) {
    if (const std::optional<Stub> stub = branch.stub()) {
        grid.nodes[stub->node].shunt += stub->admittance;
        grid.nodes[stub->node].stub_conductance += stub->admittance.real();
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

Complex drawn_by(const Load& load, double vm) {
    Complex drawn;
    for_each_part(load, [&](Complex kva, double p_exponent, double q_exponent) {
        drawn += p_exponent == 0 && q_exponent == 0 ? kva : VaryingLoad{-1, kva, p_exponent, q_exponent}.at(vm);
    });
    return drawn;
}

void GridBranch::set_section(const PiSection& section) {
    z = section.z;
    g = section.y.real();
    b = section.y.imag();
    tap = section.tap;
    shift = section.shift_deg * radians_per_degree;
}

std::optional<Stub> GridBranch::stub() const {
    if (opens_at == BranchEnds::both) {
        return std::nullopt;
    }
    const Complex admittance = stub_admittance(z, end_shunt());
    return opens_at == BranchEnds::to ? Stub{from, admittance / (tap * tap)} : Stub{to, admittance};
}

BranchAdmittance GridBranch::admittance() const {
    const Complex series = series_admittance();
    const Complex own = series + end_shunt();
    const Complex a = ratio();
    return {own / (tap * tap), -series / std::conj(a), -series / a, own};
}

void read_equipment(Grid& grid, const Network& network, bool q_limits) {
    for (Node& node : grid.nodes) {
        node = {.bus = node.bus, .is_internal = node.is_internal, .v_min = node.v_min, .v_max = node.v_max};
    }
    for (const GridBranch& branch : grid.cut_branches) {
        add_stub(grid, branch);
    }
    grid.varying_loads.clear();
    read_loads(grid, network);
    for_each_behaviour(network, [&](const auto& unit, const Behaviour& behaviour) {
        if (const int node = node_of(grid, network, unit); node >= 0) {
            add_behaviour(grid.nodes[node], behaviour, grid.base_kva, q_limits);
        }
    });
}

void open_branches(Grid& grid, std::span<const int> open) {
    for (const int place : std::views::reverse(open)) {
        add_stub(grid, grid.branches[place]);
        grid.branches.erase(grid.branches.begin() + place);
    }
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
