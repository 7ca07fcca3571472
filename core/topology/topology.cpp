#include "core/topology/topology.h"

#include "core/model/phases/wiring.h"
#include "core/topology/connections.h"
#include "core/topology/disjoint_sets.h"

namespace luciole {
namespace {

/// Relies on the depth-first order, in which a bus's first child comes straight after it.
void trace_lines(Topology& topology) {
    int previous = -1;
    for (const int row : topology.order) {
        TreeBus& bus = topology.buses[row];
        if (bus.parent >= 0 && bus.parent == previous) {
            bus.line = topology.buses[previous].line;
        } else {
            FeederLine line;
            if (bus.parent >= 0) {
                line = {topology.lines[topology.buses[bus.parent].line].depth + 1, {bus.parent}};
            }
            bus.line = static_cast<int>(topology.lines.size());
            topology.lines.push_back(std::move(line));
        }
        topology.lines[bus.line].buses.push_back(row);
        previous = row;
    }
}

/// The edges of the three-winding transformers come first, so that a loop is closed by a branch if it has one.
struct EdgeOwners {
    int winding_edges = 0;

    int branch(int edge) const { return std::max(edge - winding_edges, -1); }
    int transformer(int edge) const { return edge >= 0 && edge < winding_edges ? edge / 2 : -1; }
};

void classify_buses(const Network& network, Topology& topology, const Forest& forest, EdgeOwners owners) {
    std::vector<int> children(topology.buses.size());
    for (const int row : forest.order) {
        if (forest.parent[row] >= 0) {
            ++children[forest.parent[row]];
        }
    }
    int feeders = 0;
    std::vector<bool> forked(children.size()); // At the bus or above it.
    for (const int row : forest.order) {
        TreeBus& bus = topology.buses[row];
        bus.parent = forest.parent[row];
        bus.parent_branch = owners.branch(forest.parent_edge[row]);
        bus.parent_transformer = owners.transformer(forest.parent_edge[row]);
        forked[row] = children[row] > 1 || (bus.parent >= 0 && forked[bus.parent]);
        if (bus.parent < 0) {
            bus.kind = BusKind::source;
            bus.root = row;
            continue;
        }
        const TreeBus& parent = topology.buses[bus.parent];
        bus.kind = children[row] == 0   ? BusKind::terminal
                   : children[row] == 1 ? BusKind::intermediate
                                        : BusKind::junction;
        bus.root = parent.root;
        const bool by_line = bus.parent_branch >= 0 && network.branches[bus.parent_branch].kind == BranchKind::line;
        bus.feeder = parent.feeder < 0 && forked[bus.parent] && by_line ? feeders++ : parent.feeder;
    }
}

std::vector<std::vector<int>> find_dead_islands(const Topology& topology, const std::vector<Edge>& edges) {
    std::vector<std::vector<int>> islands;
    if (topology.order.size() == topology.buses.size()) {
        return islands;
    }
    DisjointSets parts(topology.buses.size());
    for (const Edge& edge : edges) {
        if (edge.from >= 0) {
            parts.join(edge.from, edge.to);
        }
    }
    std::vector<std::size_t> island_led_by(topology.buses.size());
    for (int row = 0; row < std::ssize(topology.buses); ++row) {
        if (topology.buses[row].energized()) {
            continue;
        }
        if (parts.leader(row) == row) {
            island_led_by[row] = islands.size();
            islands.emplace_back();
        }
        islands[island_led_by[parts.leader(row)]].push_back(row);
    }
    return islands;
}

/// Takes out of the forest's chords those that close a loop on no phase, and returns their rows.
std::vector<int> take_companions(const Network& network, const std::vector<Edge>& edges, EdgeOwners owners,
                                 Forest& forest) {
    const auto sources = static_cast<int>(network.buses.size());
    DisjointSets phases(3 * (network.buses.size() + 1));
    const auto join = [&](int from, int from_node, int to, int to_node) {
        return phases.join(3 * from + from_node - 1, 3 * to + to_node - 1);
    };
    const auto closes_a_loop = [&](int edge) {
        bool closes = false;
        const auto add_path = [&](int from, int to) {
            closes = !join(edges[edge].from, from, edges[edge].to, to) || closes;
        };
        static const Branch on_every_phase;
        for_each_phase_path(owners.branch(edge) >= 0 ? network.branches[owners.branch(edge)] : on_every_phase,
                            add_path);
        return closes;
    };
    for (const int row : forest.order) {
        if (forest.parent_edge[row] >= 0) {
            closes_a_loop(forest.parent_edge[row]);
        }
        for (int node = 1; node <= 3 && forest.parent_edge[row] < 0; ++node) {
            join(row, node, sources, node);
        }
    }
    std::vector<int> companions;
    std::erase_if(forest.chords, [&](int chord) {
        const bool is_companion = !closes_a_loop(chord) && owners.branch(chord) >= 0;
        if (is_companion) {
            companions.push_back(owners.branch(chord));
        }
        return is_companion;
    });
    return companions;
}

std::vector<int> branches_to_source(const Topology& topology, int bus) {
    std::vector<int> branches;
    for (; topology.buses[bus].parent >= 0; bus = topology.buses[bus].parent) {
        if (topology.buses[bus].parent_branch >= 0) {
            branches.push_back(topology.buses[bus].parent_branch);
        }
    }
    return branches;
}

} // namespace

Topology analyse_topology(const Network& network) {
    std::vector<Edge> edges = closed_edges(network);
    const std::vector<Edge> windings = winding_edges(network);
    edges.insert(edges.begin(), windings.begin(), windings.end());
    const EdgeOwners owners{static_cast<int>(windings.size())};
    Forest forest = span_forest(static_cast<int>(network.buses.size()), edges, live_source_rows(network));

    Topology topology;
    topology.buses.resize(network.buses.size());
    classify_buses(network, topology, forest, owners);
    if (network.properties.three_phase && !forest.chords.empty()) {
        topology.companions = take_companions(network, edges, owners, forest);
    }
    topology.order = std::move(forest.order);
    trace_lines(topology);
    for (const int chord : forest.chords) {
        topology.loops.push_back({owners.branch(chord), owners.transformer(chord), edges[chord].from, edges[chord].to});
    }
    topology.dead_islands = find_dead_islands(topology, edges);
    return topology;
}

std::vector<int> tree_path(const Topology& topology, int from_bus, int to_bus) {
    std::vector<int> path = branches_to_source(topology, from_bus);
    std::vector<int> back = branches_to_source(topology, to_bus);
    while (!path.empty() && !back.empty() && path.back() == back.back()) {
        path.pop_back();
        back.pop_back();
    }
    path.insert(path.end(), back.rbegin(), back.rend());
    return path;
}

} // namespace luciole
