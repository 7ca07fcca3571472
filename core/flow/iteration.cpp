#include "core/flow/iteration.h"

#include "core/flow/feeder_tree.h"

#include <numbers>

namespace luciole {

Voltages flat_start(const Grid& grid) {
    constexpr double clock_hour = std::numbers::pi / 6;
    const Forest forest = span_grid(grid);
    Voltages voltages(grid.nodes.size());
    for (const int node : forest.order) {
        const int parent = forest.parent[node];
        if (parent < 0) {
            const Complex v_set = grid.nodes[node].v_set;
            voltages[node] = forest.chords.empty() ? v_set : v_set / magnitude(v_set);
            continue;
        }
        // In a mesh, carrying taps and small shifts along the tree would pile them up across its chords.
        const GridBranch& branch = grid.branches[forest.parent_edge[node]];
        const Complex ratio = forest.chords.empty()
                                  ? branch.ratio()
                                  : std::polar(1.0, std::round(branch.shift / clock_hour) * clock_hour);
        voltages[node] = branch.to == node ? voltages[parent] / ratio : voltages[parent] * ratio;
    }
    impose_set_points(grid, voltages);
    return voltages;
}

void impose_set_points(const Grid& grid, Voltages& voltages) {
    for (std::size_t i = 0; i < voltages.size(); ++i) {
        const Node& node = grid.nodes[i];
        if (node.is_source()) {
            voltages[i] = node.v_set;
        } else if (node.holds_voltage()) {
            voltages[i] *= node.v_set.real() / magnitude(voltages[i]);
        }
    }
}

void scheduled_injections(const Grid& grid, const Voltages& voltages, std::vector<Complex>& injections) {
    injections.resize(grid.nodes.size());
    std::ranges::transform(grid.nodes, injections.begin(), &Node::injection);
    for (const VaryingLoad& load : grid.varying_loads) {
        injections[load.node] -= load.at(magnitude(voltages[load.node]));
    }
}

} // namespace luciole
