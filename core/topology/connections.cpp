#include "core/topology/connections.h"

namespace luciole {
namespace {

std::vector<int> source_rows(const Network& network, bool with_impedance_too) {
    std::vector<int> rows;
    for (const Generator& generator : network.generators) {
        if (generator.in_service && generator.role == GeneratorRole::source &&
            network.buses.at(generator.bus).in_service && (with_impedance_too || !generator.has_impedance())) {
            rows.push_back(static_cast<int>(network.buses.row_of(generator.bus)));
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

} // namespace

std::vector<Edge> closed_edges(const Network& network) {
    std::vector<Edge> edges;
    edges.reserve(network.branches.size());
    for (const Branch& branch : network.branches) {
        const auto from = static_cast<int>(network.buses.row_of(branch.from));
        const auto to = static_cast<int>(network.buses.row_of(branch.to));
        const bool conducts =
            branch.closed && from != to && network.buses[from].in_service && network.buses[to].in_service;
        edges.push_back(conducts ? Edge{from, to} : Edge{});
    }
    return edges;
}

std::array<bool, 3> connected_windings(const Network& network, const ThreeWinding& transformer) {
    std::array<bool, 3> connected = transformer.closed();
    for (std::size_t winding = 0; winding < connected.size(); ++winding) {
        connected[winding] &= transformer.in_service && network.buses.at(transformer.buses()[winding]).in_service;
    }
    return connected;
}

std::vector<Edge> winding_edges(const Network& network) {
    std::vector<Edge> edges;
    for (const ThreeWinding& transformer : network.three_windings) {
        const std::array<bool, 3> connected = connected_windings(network, transformer);
        const auto join = [&](std::size_t one, std::size_t other) {
            const auto row = [&](std::size_t winding) {
                return static_cast<int>(network.buses.row_of(transformer.buses()[winding]));
            };
            edges.push_back(connected[one] && connected[other] ? Edge{row(one), row(other)} : Edge{});
        };
        join(0, 1);
        join(connected[0] ? 0 : 1, 2);
    }
    return edges;
}

std::vector<int> live_source_rows(const Network& network) {
    return source_rows(network, true);
}

std::vector<int> held_source_rows(const Network& network) {
    return source_rows(network, false);
}

} // namespace luciole
