#include "core/topology/laterals.h"

#include "core/model/catalogue/voltage_levels.h"
#include "core/model/phases/equivalents.h"

namespace luciole {
namespace {

/// By bus row: whether a branch other than those of the tree leaves what that bus feeds.
std::vector<bool> tied_subtrees(const Network& network, const Topology& topology) {
    std::vector<int> depth(topology.buses.size());
    for (const int row : topology.order) {
        depth[row] = topology.buses[row].parent < 0 ? 0 : depth[topology.buses[row].parent] + 1;
    }
    std::vector<bool> tied(depth.size());
    for (int row = 0; const Branch& branch : network.branches) {
        auto one = static_cast<int>(network.buses.row_of(branch.from));
        auto other = static_cast<int>(network.buses.row_of(branch.to));
        const bool is_in_tree = topology.buses[one].parent_branch == row || topology.buses[other].parent_branch == row;
        while (!is_in_tree && one != other && one >= 0 && other >= 0) {
            int& deeper = depth[one] >= depth[other] ? one : other;
            tied[deeper] = true;
            deeper = topology.buses[deeper].parent;
        }
        ++row;
    }
    return tied;
}

std::vector<Nodes> other_places(const Nodes& nodes, PhaseSet of_bus) {
    std::vector<Nodes> others;
    for (const int turns : {1, 2}) {
        Nodes turned = nodes;
        std::ranges::for_each(turned, [turns](int& node) { node = (node - 1 + turns) % 3 + 1; });
        if (of_bus.has(PhaseSet(turned))) {
            others.push_back(std::move(turned));
        }
    }
    return others;
}

void swap_nodes(Nodes& nodes, int one, int other) {
    std::ranges::for_each(nodes, [&](int& node) { node = node == one ? other : node == other ? one : node; });
}

/// By bus row: those beyond the branch that are at its voltage.
std::vector<bool> lateral_buses(const Network& network, const Topology& topology, Id head) {
    const auto head_row = static_cast<int>(network.branches.row_of(head));
    std::vector<bool> inside(topology.buses.size());
    for (const int row : topology.order) {
        const TreeBus& bus = topology.buses[row];
        inside[row] =
            bus.parent_branch >= 0 && (bus.parent_branch == head_row || inside[bus.parent]) &&
            (!network.branches[bus.parent_branch].coils || network.buses[row].kv == network.buses[bus.parent].kv);
    }
    return inside;
}

void move_lateral(Network& network, const Topology& topology, Id head, int from, int to) {
    const std::vector<bool> inside = lateral_buses(network, topology, head);
    for (Branch& branch : network.branches) {
        for (const int terminal : {0, 1}) {
            const std::size_t bus = network.buses.row_of(terminal == 0 ? branch.from : branch.to);
            const bool is_tapping = branch.id == head && std::cmp_not_equal(topology.buses[bus].parent_branch,
                                                                            network.branches.row_of(head));
            if (!inside[bus] && !is_tapping) {
                continue;
            }
            swap_nodes(terminal == 0 ? branch.wiring.from_nodes : branch.wiring.to_nodes, from, to);
            for (Coil& coil : branch.coils ? std::span(branch.coils->windings) : std::span<Coil>()) {
                if (coil.terminal == terminal) {
                    swap_nodes(coil.nodes, from, to);
                }
            }
        }
    }
    for_each_equipment(network, [&](auto& element) {
        if (inside[network.buses.row_of(element.bus)]) {
            swap_nodes(element.phasing.nodes, from, to);
        }
    });
}

} // namespace

std::vector<PhaseSet> service_phases(const Network& network, const Topology& topology) {
    std::vector<PhaseSet> services(topology.buses.size());
    std::vector<bool> is_bank(network.branches.size());
    for (int row = 0; const int leader : bank_leaders(network)) {
        if (leader != row) {
            is_bank[row] = is_bank[leader] = true;
        }
        ++row;
    }
    for (const int row : topology.order) {
        const TreeBus& bus = topology.buses[row];
        if (bus.parent_branch < 0) {
            continue;
        }
        const Branch& feed = network.branches[bus.parent_branch];
        const bool serves = feed.coils && feed.coils->phases == 1 && !is_bank[bus.parent_branch] &&
                            is_low_voltage(network.buses[row].kv) &&
                            network.buses[row].kv < network.buses[bus.parent].kv;
        services[row] = serves && services[bus.parent].empty() ? phases_at(feed, feed.to == network.buses[row].id)
                                                               : services[bus.parent];
    }
    return services;
}

std::vector<Tapping> find_tappings(const Network& network, const Topology& topology) {
    const std::vector<PhaseSet> of_buses = phases_of_buses(network);
    const std::vector<PhaseSet> services = service_phases(network, topology);
    std::vector<Tapping> tappings;
    const auto offer = [&](Id element, std::size_t bus, const Nodes& nodes) {
        if (!nodes.empty() && nodes.size() < 3 && std::ranges::all_of(nodes, is_phase) && services[bus].empty() &&
            topology.buses[bus].energized()) {
            if (std::vector<Nodes> others = other_places(nodes, of_buses[bus]); !others.empty()) {
                tappings.push_back({element, network.buses[bus].id, nodes, std::move(others)});
            }
        }
    };
    const std::vector<bool> tied = tied_subtrees(network, topology);
    for (const int row : topology.order) {
        if (const TreeBus& bus = topology.buses[row]; bus.parent_branch >= 0 && !tied[row]) {
            const Branch& head = network.branches[bus.parent_branch];
            if (const PhaseSet taken = phases_at(head, head.to == network.buses[row].id); taken.size() == 1) {
                offer(head.id, bus.parent, taken.nodes());
            }
        }
    }
    for_each_equipment(network, [&](const auto& element) {
        if (element.in_service) {
            offer(element.id, network.buses.row_of(element.bus), element.phasing.nodes);
        }
    });
    return tappings;
}

void retap(Network& network, const Topology& topology, const Tapping& tapping, const Nodes& nodes) {
    if (network.branches.contains(tapping.element)) {
        move_lateral(network, topology, tapping.element, tapping.nodes.front(), nodes.front());
        return;
    }
    for_each_equipment(network, [&](auto& element) {
        if (element.id == tapping.element) {
            element.phasing.nodes = nodes;
        }
    });
}

void set_phases(Network& network, Id line, PhaseSet phases) {
    Branch& branch = network.branches.at(line);
    const PhaseSet before = phases_at(branch, true);
    const Topology topology = analyse_topology(network);
    const bool feeds = std::ranges::count(topology.buses, static_cast<int>(network.branches.row_of(line)),
                                          &TreeBus::parent_branch) > 0;
    if (before == phases && phases_at(branch, false) == phases) {
        return;
    }
    if (before.size() == 1 && phases.size() == 1 && feeds && before == phases_at(branch, false)) {
        move_lateral(network, topology, line, before.nodes().front(), phases.nodes().front());
        return;
    }
    Wiring wiring{phases.nodes(), phases.nodes()};
    const Wiring old = branch.wiring;
    // Its conductors on the phases that remain, or else its first ones; and then its neutrals.
    std::vector<int> kept;
    const std::span<const int> nodes = conductor_nodes(old, true);
    for (const int node : before.has(phases) ? phases.nodes() : before.nodes()) {
        kept.push_back(static_cast<int>(std::ranges::find(nodes, node) - nodes.begin()));
    }
    if (std::ssize(kept) < phases.size() && !old.matrices.empty()) {
        ZeroSequence positive = ohms_of(network, branch);
        if (before.size() == 1) { // Its own impedance, (2 Z1 + Z0) / 3, included the return through the earth.
            const double share = 3 / (2 + usual_zero_sequence({.r_ohm = 1}).r_ohm);
            positive = {share * positive.r_ohm, share * positive.x_ohm, positive.b_us};
        }
        branch.unit = ImpedanceUnit::ohm;
        std::tie(branch.r, branch.x, branch.b) = std::tie(positive.r_ohm, positive.x_ohm, positive.b_us);
        branch.zero_sequence = usual_zero_sequence(positive);
    }
    const bool keeps_matrices = std::ssize(kept) >= phases.size() && !old.matrices.empty();
    kept.resize(phases.size());
    for (int conductor = 0; conductor < std::ssize(nodes); ++conductor) {
        if (!is_phase(nodes[conductor])) {
            kept.push_back(conductor);
            wiring.from_nodes.push_back(nodes[conductor]);
            wiring.to_nodes.push_back(old.to_nodes[conductor]);
        }
    }
    for (std::size_t row = 0; row < kept.size() && keeps_matrices; ++row) {
        for (std::size_t column = 0; column <= row; ++column) {
            const std::size_t at = triangle_index(kept[row], kept[column]);
            wiring.matrices.r_ohm.push_back(old.matrices.r_ohm[at]);
            wiring.matrices.x_ohm.push_back(old.matrices.x_ohm[at]);
            wiring.matrices.b_us.push_back(old.matrices.b_us.empty() ? 0 : old.matrices.b_us[at]);
        }
    }
    branch.conductor = !old.matrices.empty() && kept.size() != nodes.size() ? "" : branch.conductor;
    branch.wiring = std::move(wiring);
    branch.open_conductors.clear();
}

} // namespace luciole
