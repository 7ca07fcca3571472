#include "core/flow/phase/circuit/draft.h"

#include <utility>

namespace luciole::phase {
namespace {

/// Ties down a part that has no admittance to earth at all.
constexpr Complex stray_siemens(0, -1e-9);

/// Calls `visit(index)` on every index that the grid holds, but for those of its buses' nodes.
void for_each_index(PhaseGrid& grid, auto visit) {
    const auto both = [&](auto& pair) {
        visit(pair.one);
        visit(pair.other);
    };
    std::ranges::for_each(grid.pins, visit, &Pin::index);
    std::ranges::for_each(grid.legs, both);
    std::ranges::for_each(grid.feeds, both);
    for (SteppedControl& control : grid.controls) {
        std::ranges::for_each(control.probes, both);
        std::ranges::for_each(control.remote_probes, both);
    }
}

/// The nodes that some admittance couples to a source.
std::vector<char> reached_nodes(const Draft& draft) {
    const PhaseGrid& grid = draft.grid;
    DisjointSets parts(draft.nodes.size());
    for (const Block& block : grid.blocks) {
        const std::span<const Pin> pins = grid.pins_of(block);
        // The legs of a shunt are not coupled to each other.
        const std::size_t group = block.kind == BlockKind::shunt ? 2 : pins.size();
        int first = Draft::earth;
        for (std::size_t k = 0; k < pins.size(); ++k) {
            first = k % group == 0 || first == Draft::earth ? pins[k].index : first;
            if (pins[k].index != Draft::earth) {
                parts.join(first, pins[k].index);
            }
        }
    }
    for (const Leg& leg : grid.legs) {
        if (leg.one != Draft::earth && leg.other != Draft::earth) {
            parts.join(leg.one, leg.other);
        }
    }
    for (int index = 0; index < std::ssize(draft.nodes); ++index) {
        parts.join(draft.nodes[index].is_supplied ? Draft::earth : index, index);
    }
    std::vector<char> reached(draft.nodes.size());
    for (int index = 1; index < std::ssize(reached); ++index) {
        reached[index] = parts.leader(index) == Draft::earth ? 1 : 0;
    }
    return reached;
}

// Loads left out of the matrix converge faster. One stays in where it is all that fixes a node's voltage. All do where
// a law jumps: of two solutions, the iteration then comes to the one that OpenDSS finds.
void embed_legs(Draft& draft) {
    for (Leg& leg : draft.grid.legs) {
        const auto is_firm = [&](int index) { return draft.nodes[index].is_earthed; };
        if (draft.grid.may_jump || !is_firm(leg.one) || !is_firm(leg.other)) {
            leg.embedded = std::conj(leg.drawn);
        }
    }
}

/// By node of the draft.
std::vector<char> floating_nodes(const Draft& draft) {
    DisjointSets parts(draft.nodes.size());
    for (const auto& [one, other] : draft.metal) {
        parts.join(one, other);
    }
    for (const int index : draft.leaking) {
        parts.join(Draft::earth, index);
    }
    std::vector<char> floating(draft.nodes.size());
    for (int index = 0; index < std::ssize(floating); ++index) {
        floating[index] = parts.leader(index) != Draft::earth ? 1 : 0;
    }
    return floating;
}

/// Calls `visit(one, other)` for each pair of nodes that the matrix couples. `earth` is none of them.
void for_each_coupling(const PhaseGrid& grid, int earth, auto visit) {
    for (const Block& block : grid.blocks) {
        const std::span<const Pin> pins = grid.pins_of(block);
        for (std::size_t k = 0; k < pins.size(); ++k) {
            for (std::size_t before = 0; before < k && pins[k].index != earth; ++before) {
                if (pins[before].index != earth) {
                    visit(pins[k].index, pins[before].index);
                }
            }
        }
    }
    for (const Leg& leg : grid.legs) {
        if (leg.one != earth && leg.other != earth) {
            visit(leg.one, leg.other);
        }
    }
}

std::vector<BusUse> bus_uses(const Draft& draft) {
    const PhaseGrid& grid = draft.grid;
    std::vector<BusUse> uses(draft.network.buses.size(), BusUse::passive);
    const auto use = [&](int index, BusUse how) {
        if (index != Draft::earth) {
            uses[draft.nodes[index].bus] = std::max(uses[draft.nodes[index].bus], how);
        }
    };
    const auto use_block = [&](int block, BusUse how) {
        for (const Pin& pin : block >= 0 ? grid.pins_of(grid.blocks[block]) : std::span<const Pin>()) {
            use(pin.index, how);
        }
    };
    for (const Leg& leg : grid.legs) {
        use(leg.one, BusUse::loaded);
        use(leg.other, BusUse::loaded);
    }
    for (const Source& source : grid.sources) {
        use_block(source.block, BusUse::loaded);
    }
    for (const SteppedControl& control : grid.controls) {
        use_block(control.block, BusUse::controlled);
        for (const std::vector<Probe>* probes : {&control.probes, &control.remote_probes}) {
            for (const Probe& probe : *probes) {
                use(probe.one, BusUse::loaded);
                use_block(probe.block, BusUse::loaded);
            }
        }
    }
    return uses;
}

void number_nodes(Draft& draft) {
    PhaseGrid& grid = draft.grid;
    const std::vector<char> reached = reached_nodes(draft);
    const std::vector<char> floating = floating_nodes(draft);
    for_each_index(grid, [&](int& index) { index = reached[index] != 0 ? index : Draft::earth; });
    std::vector<std::pair<int, int>> pairs;
    for_each_coupling(grid, Draft::earth, [&](int one, int other) {
        const std::pair buses(draft.nodes[one].bus, draft.nodes[other].bus);
        if (buses.first != buses.second && (pairs.empty() || pairs.back() != buses)) {
            pairs.push_back(buses);
        }
    });
    const std::vector<BusUse> uses = bus_uses(draft);
    std::vector<int> next_index(uses.size()); // First, how many nodes each bus has.
    for (std::size_t node = 1; node < reached.size(); ++node) {
        next_index[draft.nodes[node].bus] += reached[node];
    }
    const auto size = static_cast<int>(std::ranges::count(reached, 1));
    grid.first_loaded = grid.first_controlled = size;
    for (int numbered = 0; const int bus : elimination_order(uses, pairs)) {
        grid.first_loaded = std::min(grid.first_loaded, uses[bus] >= BusUse::loaded ? numbered : size);
        grid.first_controlled = std::min(grid.first_controlled, uses[bus] == BusUse::controlled ? numbered : size);
        numbered += std::exchange(next_index[bus], numbered);
    }
    std::vector<int> indices(reached.size(), size);
    grid.per_base_volt.resize(size);
    grid.strays.resize(size);
    for (std::size_t node = 1; node < reached.size(); ++node) {
        if (const int bus = draft.nodes[node].bus; reached[node] != 0) {
            indices[node] = next_index[bus]++;
            grid.per_base_volt[indices[node]] = 1 / phase_volts(draft.network.buses[bus]);
            grid.strays[indices[node]] = floating[node] != 0 ? stray_siemens : 0;
        }
    }
    for_each_index(grid, [&](int& index) { index = indices[index]; });
    grid.bus_nodes.reserve(draft.nodes.size());
    for (int bus = 0; bus < std::ssize(uses); ++bus) {
        grid.first_bus_node.push_back(static_cast<int>(grid.bus_nodes.size()));
        for (const BusNode& node : draft.nodes_at(bus)) {
            grid.bus_nodes.emplace_back(node).index = indices[node.index];
        }
    }
    grid.first_bus_node.push_back(static_cast<int>(grid.bus_nodes.size()));
    pairs.clear();
    for_each_coupling(grid, size, [&](int one, int other) { pairs.emplace_back(one, other); });
    grid.pattern = Pattern(size, pairs);
}

Voltages solve_unloaded(const PhaseGrid& grid, std::vector<Complex> factors) {
    stamp_controls(grid, {}, std::vector<int>(grid.controls.size()), factors);
    eliminate(grid.pattern, grid.first_controlled, grid.size(), factors);
    Voltages voltages(grid.size() + 1);
    for (const Source& source : grid.sources) {
        for (std::size_t k = 0; const Pin& pin : grid.pins_of(grid.blocks[source.block])) {
            voltages[pin.index] += source.currents[k++];
        }
    }
    substitute(grid.pattern, factors, voltages);
    voltages.back() = 0;
    return voltages;
}

std::vector<Complex> fixed_factors(const PhaseGrid& grid) {
    std::vector<Complex> factors = fixed_matrix(grid);
    eliminate(grid.pattern, 0, grid.first_controlled, factors);
    return factors;
}

/// Where generators hold the voltage, the charging of the lines would carry it far off without them.
Voltages solve_without_charging(PhaseGrid grid) {
    for (Block& block : grid.blocks) {
        block.has_end_shunt = false;
        if (block.kind == BlockKind::shunt) {
            std::fill_n(grid.values.begin() + (grid.values_of(block) - grid.values.data()), block.pins * block.pins, 0);
        }
    }
    std::ranges::fill(grid.strays, stray_siemens);
    return solve_unloaded(grid, fixed_factors(grid));
}

} // namespace

PhaseGrid make_phase_grid(const Network& network, const Grid& outline, bool q_limits) {
    Draft draft(network, outline);
    add_branches_and_sources(draft);
    add_equipment(draft, q_limits);
    add_probes(draft);
    embed_legs(draft);
    number_nodes(draft);
    PhaseGrid& grid = draft.grid;
    std::ranges::sort(grid.units, {}, &LegRange::element);
    for (int index = 0; const Block& block : grid.blocks) {
        grid.blocks_by_element.emplace_back(block.element, index++);
    }
    std::ranges::sort(grid.blocks_by_element);
    grid.factors = fixed_factors(grid);
    grid.unloaded = grid.holders.empty() ? solve_unloaded(grid, grid.factors) : solve_without_charging(grid);
    return std::move(grid);
}

} // namespace luciole::phase
