#include "core/flow/balanced/feeder_tree.h"

namespace luciole {

Forest span_grid(const Grid& grid, std::span<const int> open) {
    std::vector<Edge> edges;
    edges.reserve(grid.branches.size());
    for (const GridBranch& branch : grid.branches) {
        edges.push_back({branch.from, branch.to});
    }
    for (const int branch : open) {
        edges[branch] = {};
    }
    std::vector<int> sources;
    for (int i = 0; i < std::ssize(grid.nodes); ++i) {
        if (grid.nodes[i].is_source()) {
            sources.push_back(i);
        }
    }
    return span_forest(static_cast<int>(grid.nodes.size()), edges, sources);
}

FeederTree make_feeder_tree(const Grid& grid, std::span<const int> open) {
    Forest forest = span_grid(grid, open);
    FeederTree tree{.node = std::move(forest.order)};
    const int size = tree.size();
    tree.parent.assign(size, -1);
    tree.branch.assign(size, -1);
    tree.z.resize(size);
    tree.ratio.assign(size, 1);
    tree.shunt.resize(size);
    tree.lossy.resize(size);
    tree.place_of_node.assign(grid.nodes.size(), -1);

    const auto add_to_earth = [&](int node, Complex admittance) {
        if (const int place = tree.place_of_node[node]; place >= 0) {
            tree.shunt[place] += admittance * std::norm(tree.ratio[place]);
            tree.lossy[place] += admittance.real() * std::norm(tree.ratio[place]);
        }
    };
    const auto add_charging = [&](const GridBranch& branch) {
        add_to_earth(branch.from, branch.end_shunt() / (branch.tap * branch.tap));
        add_to_earth(branch.to, branch.end_shunt());
    };

    for (int place = 0; place < size; ++place) {
        const int node = tree.node[place];
        tree.place_of_node[node] = place;
        if (forest.parent[node] >= 0) {
            const int parent = tree.parent[place] = tree.place_of_node[forest.parent[node]];
            const GridBranch& branch = grid.branches[tree.branch[place] = forest.parent_edge[node]];
            tree.ratio[place] = tree.ratio[parent] * (branch.to == node ? 1.0 / branch.ratio() : branch.ratio());
            tree.z[place] = branch.z / std::norm(tree.ratio[branch.to == node ? place : parent]);
            if (branch.end_shunt() != 0.0) {
                add_charging(branch);
            }
        }
        tree.shunt[place] += grid.nodes[node].shunt * std::norm(tree.ratio[place]);
        tree.lossy[place] += grid.nodes[node].stub_conductance * std::norm(tree.ratio[place]);
    }
    for (const int branch : open) {
        if (const std::optional<Stub> stub = grid.branches[branch].stub()) {
            add_to_earth(stub->node, stub->admittance);
        }
    }
    for (const int chord : forest.chords) {
        const GridBranch& branch = grid.branches[chord];
        const int from = tree.place_of_node[branch.from];
        const int to = tree.place_of_node[branch.to];
        tree.ties.push_back({from, to, tree.ratio[from] / branch.ratio(), tree.ratio[to], branch.z});
        add_charging(branch);
    }
    return tree;
}

} // namespace luciole
