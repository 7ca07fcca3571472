#include "core/flow/balanced/iteration.h"

#include "core/flow/balanced/feeder_tree.h"
#include "core/numerics/sparse.h"

#include <numbers>

namespace luciole {
namespace {

/// Whether these voltages drive more current through one branch than the whole grid's equipment would.
bool strains_a_branch(const Grid& grid, const Voltages& voltages) {
    constexpr double rounding_pu = 1e-12;
    double carried = 0;
    for (const Node& node : grid.nodes) {
        carried += magnitude(node.demand) + magnitude(node.supply);
    }
    for (const VaryingLoad& load : grid.varying_loads) {
        carried += magnitude(load.nominal);
    }
    return std::ranges::any_of(grid.branches, [&](const GridBranch& branch) {
        const double across = magnitude(voltages[branch.from] / branch.ratio() - voltages[branch.to]);
        return across > rounding_pu + carried * magnitude(branch.z);
    });
}

/// Moves the angles, or the logarithms of the magnitudes, to make least the sum over the branches of the square of
/// what stands across each, divided by its impedance.
void even_out(const Grid& grid, bool angles, Voltages& voltages) {
    const int size = static_cast<int>(grid.nodes.size());
    const auto is_fixed = [&](int i) { return angles ? grid.nodes[i].is_source() : grid.nodes[i].holds_voltage(); };
    std::vector<SparseEntry<double>> entries;
    entries.reserve(grid.nodes.size() + 4 * grid.branches.size());
    for (int i = 0; i < size; ++i) {
        entries.push_back({i, i, is_fixed(i) ? 1.0 : 0.0});
    }
    std::vector<double> moves(size);
    for (const GridBranch& branch : grid.branches) {
        const double weight = 1 / magnitude(branch.z);
        const Complex quotient = voltages[branch.from] / (branch.ratio() * voltages[branch.to]);
        const double across = angles ? std::arg(quotient) : std::log(magnitude(quotient));
        for (const auto& [here, there] : {std::pair(branch.from, branch.to), std::pair(branch.to, branch.from)}) {
            if (!is_fixed(here) && here != there) {
                entries[here].value += weight;
                entries.push_back({here, there, -weight});
                moves[here] += weight * (here == branch.to ? across : -across);
            }
        }
    }
    const SparseRows<double> matrix = assemble(size, entries);
    if (SparseLu factors(matrix); factors.factor(matrix)) {
        factors.solve(moves);
        for (int i = 0; i < size; ++i) {
            voltages[i] *= angles ? std::polar(1.0, moves[i]) : std::exp(moves[i]);
        }
    }
}

} // namespace

Voltages evened_out(const Grid& grid, Voltages voltages) {
    even_out(grid, true, voltages);
    even_out(grid, false, voltages);
    return voltages;
}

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
    return strains_a_branch(grid, voltages) ? evened_out(grid, std::move(voltages)) : voltages;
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
