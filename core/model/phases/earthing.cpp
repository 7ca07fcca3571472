#include "core/model/phases/earthing.h"

#include "core/model/phases/windings.h"
#include "core/model/phases/wiring.h"

#include <unordered_map>
#include <unordered_set>

namespace luciole {
namespace {

bool is_earthed(const Coil& coil) {
    const bool is_single = coil.nodes.size() == 2;
    return (is_single || coil.connection == Connection::wye) &&
           (coil.neutral_r_ohm >= 0 ||
            std::ranges::any_of(coil.nodes, [](int node) { return node == earth_node || node == usual_neutral_node; }));
}

void add_earthed_buses(const std::optional<Coils>& coils, const std::vector<Earthing>& earthings,
                       std::span<const Id> buses, std::vector<Id>& earthed) {
    for (const Coil& coil : coils ? std::span(coils->windings) : std::span<const Coil>()) {
        if (is_earthed(coil)) {
            earthed.push_back(buses[coil.terminal]);
        }
    }
    for (std::size_t winding = 0; !coils && winding < buses.size(); ++winding) {
        if (earthings[winding] == Earthing::earthed_wye || earthings[winding] == Earthing::zigzag) {
            earthed.push_back(buses[winding]);
        }
    }
}

} // namespace

bool is_earthed_at(const Network& network, Id bus) {
    std::vector<Id> pending;
    std::unordered_multimap<Id, Id> neighbours;
    for (const Generator& generator : network.generators) {
        if (generator.role == GeneratorRole::source) {
            pending.push_back(generator.bus);
        }
    }
    for (const Branch& branch : network.branches) {
        if (transforms(network, branch)) {
            add_earthed_buses(branch.coils, earthings_of(network, branch), std::array{branch.from, branch.to}, pending);
        } else {
            neighbours.insert({{branch.from, branch.to}, {branch.to, branch.from}});
        }
    }
    for (const ThreeWinding& transformer : network.three_windings) {
        add_earthed_buses(transformer.coils, earthings_of(transformer), transformer.buses(), pending);
    }
    std::unordered_set<Id> reached;
    while (!pending.empty() && !reached.contains(bus)) {
        const Id next = pending.back();
        pending.pop_back();
        if (reached.insert(next).second) {
            const auto [first, last] = neighbours.equal_range(next);
            std::for_each(first, last, [&](const auto& link) { pending.push_back(link.second); });
        }
    }
    return reached.contains(bus);
}

} // namespace luciole
