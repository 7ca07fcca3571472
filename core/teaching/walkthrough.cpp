#include "core/teaching/walkthrough.h"

#include "core/base/input_error.h"
#include "core/flow/controls/controls.h"
#include "core/teaching/walkthrough_parts.h"

namespace luciole {

namespace {

bool is_behind_an_impedance(const Generator& unit) {
    return unit.role == GeneratorRole::source && unit.has_impedance();
}

/// Each holds its bus where the load flow has it, so the solution stays the same.
Network with_stiff_sources(Network network, const FlowResult& flow) {
    for (Generator& source : network.generators) {
        if (const BusFlow& bus = flow.buses[network.buses.row_of(source.bus)]; is_behind_an_impedance(source)) {
            source.r_ohm = source.x_ohm = 0;
            source.v_set_pu = bus.energized ? bus.vm_pu : source.v_set_pu;
            source.angle_deg = bus.va_deg;
        }
    }
    return network;
}

} // namespace

Walkthrough walk_through(const Network& network, WalkthroughKind kind) {
    constexpr std::size_t most_buses = 200;
    if (network.buses.size() > most_buses) {
        throw InputError(Text::tr("A walk-through takes networks of up to %1 buses.").arg(most_buses));
    }
    // It follows the last load flow, with the controls at rest.
    if (const FlowResult flow = has_controls(network) ? solve_flow(network, {.diagnose = false}) : FlowResult();
        flow.converged) {
        return walk_through(with_controls_held(network, flow), kind);
    }
    if (std::ranges::any_of(network.generators, is_behind_an_impedance)) {
        if (const FlowResult flow = solve_flow(network, {.diagnose = false}); flow.converged) {
            return walk_through(with_stiff_sources(network, flow), kind);
        }
    }
    const Grid grid = make_grid(network);
    if (std::ranges::any_of(grid.nodes, &Node::is_internal)) {
        throw InputError(Text::tr("A walk-through names a bus at each step, so it takes no three-winding transformer "
                                  "and no source with an impedance."));
    }
    if (grid.branches.empty()) {
        throw InputError(Text::tr("There is nothing to walk through until a source feeds another bus."));
    }
    return kind == WalkthroughKind::sweep ? teaching::walk_through_sweep(network, grid)
                                          : teaching::walk_through_matrix(network, grid, kind);
}

namespace teaching {

Text complex_text(Complex value, int decimals) {
    return (value.imag() < 0 ? Text::tr("%1 − j%2") : Text::tr("%1 + j%2"))
        .arg(value.real(), Unit::none, decimals)
        .arg(std::abs(value.imag()), Unit::none, decimals);
}

std::vector<std::pair<Id, double>> bus_voltages(const Network& network, const Grid& grid, const Voltages& voltages) {
    std::vector<std::pair<Id, double>> magnitudes;
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        if (grid.node_of_bus[row] >= 0) {
            magnitudes.emplace_back(network.buses[row].id, magnitude(voltages[grid.node_of_bus[row]]));
        }
    }
    return magnitudes;
}

FeederTree require_plain_feeder(const Grid& grid) {
    FeederTree tree = make_feeder_tree(grid);
    if (!tree.ties.empty() || std::ranges::count(grid.nodes, NodeKind::voltage, &Node::kind) > 0) {
        throw InputError(Text::tr("This walk-through is for radial feeders in which only the source holds a voltage. "
                                  "Open the loops, or follow Newton-Raphson instead."));
    }
    return tree;
}

} // namespace teaching
} // namespace luciole
