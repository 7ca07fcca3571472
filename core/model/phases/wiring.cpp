#include "core/model/phases/wiring.h"

#include <numeric>

namespace luciole {

Nodes PhaseSet::nodes() const {
    Nodes all{1, 2, 3};
    std::erase_if(all, [this](int node) { return !has(node); });
    return all;
}

std::string PhaseSet::letters() const {
    std::string text;
    for (const int node : nodes()) {
        text += node_name(node);
    }
    return text;
}

std::string node_name(int node) {
    return is_phase(node) ? std::string(1, "ABC"[node - 1]) : node == usual_neutral_node ? "N" : std::to_string(node);
}

int conductor_count(const Wiring& wiring) {
    return static_cast<int>(conductor_nodes(wiring, true).size());
}

int order_of(const LineMatrices& matrices) {
    int order = 0;
    while (triangle_index(order, 0) < matrices.r_ohm.size()) {
        ++order;
    }
    return order;
}

std::span<const int> conductor_nodes(const Wiring& wiring, bool at_from_end) {
    static constexpr std::array three_phases{1, 2, 3};
    const Nodes& nodes = at_from_end ? wiring.from_nodes : wiring.to_nodes;
    return nodes.empty() ? std::span<const int>(three_phases) : nodes;
}

PhaseSet phases_at(const Coils& coils, int terminal) {
    PhaseSet phases;
    for (const Coil& coil : coils.windings) {
        phases.add(coil.terminal == terminal ? PhaseSet(coil.nodes) : PhaseSet());
    }
    return phases;
}

PhaseSet phases_at(const Branch& branch, bool at_from_end) {
    return branch.coils ? phases_at(*branch.coils, at_from_end ? 0 : 1)
                        : PhaseSet(conductor_nodes(branch.wiring, at_from_end));
}

std::vector<PhaseSet> phases_of_buses(const Network& network) {
    std::vector<PhaseSet> phases(network.buses.size());
    const auto add = [&](Id bus, PhaseSet more) { phases[network.buses.row_of(bus)].add(more); };
    for (const Branch& branch : network.branches) {
        add(branch.from, phases_at(branch, true));
        add(branch.to, phases_at(branch, false));
    }
    for (const ThreeWinding& transformer : network.three_windings) {
        for (int terminal = 0; const Id bus : transformer.buses()) {
            add(bus, transformer.coils ? phases_at(*transformer.coils, terminal++) : PhaseSet::all());
        }
    }
    for (const Generator& generator : network.generators) {
        if (generator.role == GeneratorRole::source) {
            add(generator.bus, phases_of(generator.phasing, PhaseSet::all()));
        }
    }
    std::ranges::replace(phases, PhaseSet(), PhaseSet::all());
    return phases;
}

std::vector<int> bank_leaders(const Network& network) {
    std::vector<int> leaders(network.branches.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    std::vector<std::pair<std::pair<Id, Id>, int>> by_ends;
    for (int row = 0; network.properties.three_phase && row < std::ssize(leaders); ++row) {
        by_ends.emplace_back(std::minmax(network.branches[row].from, network.branches[row].to), row);
    }
    std::ranges::sort(by_ends);
    const auto phases_at_first_bus = [&](const Branch& branch) {
        PhaseSet phases;
        for_each_phase_path(branch, [&](int from, int to) { phases.add(branch.from < branch.to ? from : to); });
        return phases;
    };
    PhaseSet taken;
    for (std::size_t place = 1; place < by_ends.size(); ++place) {
        const int row = by_ends[place].second;
        const int before = by_ends[place - 1].second;
        if (by_ends[place].first == by_ends[place - 1].first) {
            taken = leaders[before] == before ? phases_at_first_bus(network.branches[before]) : taken;
            const PhaseSet own = phases_at_first_bus(network.branches[row]);
            leaders[row] = own.meets(taken) ? row : leaders[before];
            taken.add(own);
        }
    }
    return leaders;
}

PhaseSet phases_of(const Phasing& phasing, PhaseSet of_bus) {
    return phasing.nodes.empty() ? of_bus : PhaseSet(phasing.nodes);
}

} // namespace luciole
