#include "core/whatif/isolation.h"

#include "core/topology/connections.h"
#include "core/topology/disjoint_sets.h"

namespace luciole {

Isolation isolate(const Network& network, Id faulted_branch) {
    const std::size_t faulted = network.branches.row_of(faulted_branch);
    const std::vector<Edge> edges = closed_edges(network);
    if (network.branches[faulted].has_switch || edges[faulted].from < 0) {
        return {.switches = {faulted_branch}};
    }
    DisjointSets sections(network.buses.size());
    for (std::size_t row = 0; row < edges.size(); ++row) {
        if (edges[row].from >= 0 && !network.branches[row].has_switch) {
            sections.join(edges[row].from, edges[row].to);
        }
    }
    const auto is_inside = [&](std::size_t bus) {
        return sections.leader(static_cast<int>(bus)) == sections.leader(edges[faulted].from);
    };
    Isolation isolation;
    for (std::size_t row = 0; row < edges.size(); ++row) {
        if (edges[row].from >= 0 && is_inside(edges[row].from) != is_inside(edges[row].to)) {
            isolation.switches.push_back(network.branches[row].id);
        }
    }
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        if (is_inside(row)) {
            isolation.buses.push_back(network.buses[row].id);
        }
    }
    for (const Generator& generator : network.generators) {
        if (generator.in_service && generator.role == GeneratorRole::source &&
            is_inside(network.buses.row_of(generator.bus))) {
            isolation.sources.push_back(generator.id);
        }
    }
    return isolation;
}

void carry_out(const Isolation& isolation, Network& network) {
    for (const Id id : isolation.switches) {
        network.branches.at(id).closed = false;
    }
    for (const Id id : isolation.sources) {
        network.generators.at(id).in_service = false;
    }
}

} // namespace luciole
