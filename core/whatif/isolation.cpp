#include "core/whatif/isolation.h"

#include "core/model/phases/wiring.h"
#include "core/topology/connections.h"
#include "core/topology/disjoint_sets.h"

namespace luciole {

Isolation isolate(const Network& network, Id faulted_branch) {
    const std::size_t faulted = network.branches.row_of(faulted_branch);
    const std::vector<Edge> edges = closed_edges(network);
    const Branch& own = network.branches[faulted];
    if ((own.has_switch && own.switches_at == BranchEnds::both) || edges[faulted].from < 0) {
        Isolation own_switches{.faulted = faulted_branch};
        const std::vector<int> leaders = bank_leaders(network);
        for (std::size_t row = 0; row < leaders.size(); ++row) {
            if (leaders[row] == leaders[faulted]) {
                own_switches.switches.push_back(network.branches[row].id);
            }
        }
        return own_switches;
    }

    // The vertices are the buses, and after them the branches, each joined to a bus where no switch parts them.
    const auto body = [&](std::size_t row) { return network.buses.size() + row; };
    DisjointSets sections(body(edges.size()));
    for (std::size_t row = 0; row < edges.size(); ++row) {
        for (const auto& [end, bus] : {std::pair(BranchEnds::from, edges[row].from), {BranchEnds::to, edges[row].to}}) {
            if (bus >= 0 && !network.branches[row].has_switch_at(end)) {
                sections.join(static_cast<int>(body(row)), bus);
            }
        }
    }
    for (const Edge& edge : winding_edges(network)) {
        if (edge.from >= 0) {
            sections.join(edge.from, edge.to);
        }
    }
    const auto is_inside = [&](std::size_t vertex) {
        return sections.leader(static_cast<int>(vertex)) == sections.leader(static_cast<int>(body(faulted)));
    };

    Isolation isolation{.faulted = faulted_branch};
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
        Branch& branch = network.branches.at(id);
        branch.closed = false;
        branch.opens_at = id == isolation.faulted ? BranchEnds::both : branch.opens_at;
    }
    for (const Id id : isolation.sources) {
        network.generators.at(id).in_service = false;
    }
}

} // namespace luciole
