#include "core/topology/connections.h"

namespace luciole {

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

std::vector<int> live_source_rows(const Network& network) {
    std::vector<int> rows;
    for (const Generator& generator : network.generators) {
        if (generator.in_service && generator.role == GeneratorRole::source &&
            network.buses.at(generator.bus).in_service) {
            rows.push_back(static_cast<int>(network.buses.row_of(generator.bus)));
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

} // namespace luciole
