#include "core/flow/balanced/batch/batch_sweep.h"

#include "core/flow/balanced/batch/batch_feeder.h"

#include <stdexcept>

namespace luciole {
namespace {

BatchFeeder::Rating rating_of(const FeederTree& tree, int place, const GridBranch& branch) {
    const int parent = tree.parent[place];
    const auto limit_at = [&](int end) {
        return branch.rating * (branch.rating_is_current ? magnitude(tree.ratio[end]) : 1);
    };
    return {place, branch.end_shunt() * std::norm(tree.ratio[tree.place_of_node[branch.to]]), branch.rating_is_current,
            limit_at(parent), limit_at(place)};
}

/// Every voltage of a feeder that fits a cache is kept, and watched for convergence. Of a larger one, only those at
/// junctions, at the ends of lines and of rated branches, and at intervals along each line are.
void link_steps(BatchFeeder& feeder) {
    constexpr int fits_cache = 4096;
    constexpr int interval = 16;
    const FeederTree& tree = feeder.tree;
    std::vector<BatchFeeder::Step>& steps = feeder.steps;
    for (int place = tree.size() - 1; place >= 0; --place) {
        BatchFeeder::Step& step = steps[place];
        const int parent = tree.parent[place];
        if (tree.size() <= fits_cache || parent < 0 || step.end == place + 1 || place % interval == 0) {
            step.watched = 1;
        }
        if (parent >= 0) {
            step.follows = parent == place - 1 ? 1 : 0;
            steps[parent].end = std::max(steps[parent].end, step.end);
            steps[parent].watched = std::max(steps[parent].watched, 1 - step.follows);
        }
    }
    for (const BatchFeeder::Rating& rating : feeder.ratings) {
        steps[rating.place].watched = steps[tree.parent[rating.place]].watched = 1;
    }
    feeder.slots = BatchFeeder::spare_slot + 1;
    for (int place = 0; place < tree.size(); ++place) {
        BatchFeeder::Step& step = steps[place];
        step.slot = step.watched != 0 ? feeder.slots++ : BatchFeeder::spare_slot;
        if (step.follows == 0) {
            step.from = tree.parent[place] < 0 ? step.slot : steps[tree.parent[place]].slot;
        }
    }
}

void place_varying_loads(BatchFeeder& feeder, const Grid& grid) {
    feeder.varying_loads = grid.varying_loads;
    for (VaryingLoad& load : feeder.varying_loads) {
        load.node = feeder.tree.place_of_node[load.node];
    }
    std::ranges::stable_sort(feeder.varying_loads, {}, &VaryingLoad::node);
    for (int index = 0; index < std::ssize(feeder.varying_loads); ++index) {
        const int slot = feeder.extra_at(feeder.varying_loads[index].node);
        BatchFeeder::Extra& extra = feeder.extras[slot];
        extra.first_load = extra.last_load == 0 ? index : extra.first_load;
        extra.last_load = index + 1;
    }
}

} // namespace

BatchSweep::BatchSweep(double tolerance_pu) : feeder_(std::make_unique<BatchFeeder>()) {
    feeder_->tolerance = tolerance_pu;
}

BatchSweep::BatchSweep(BatchSweep&&) noexcept = default;
BatchSweep& BatchSweep::operator=(BatchSweep&&) noexcept = default;
BatchSweep::~BatchSweep() = default;

bool BatchSweep::set_grid(const Grid& grid, std::span<const int> open) {
    BatchFeeder& feeder = *feeder_;
    feeder.places.clear();
    const FeederTree& tree = feeder.tree = make_feeder_tree(grid, open);
    if (grid.nodes.empty() || !tree.ties.empty() || tree.node.size() < grid.nodes.size() ||
        std::ranges::count(grid.nodes, NodeKind::voltage, &Node::kind) > 0) {
        return false;
    }
    feeder.ratings.clear();
    feeder.sources.clear();
    feeder.extras.clear();
    feeder.steps.clear();
    for (int place = 0; place < tree.size(); ++place) {
        const Node& node = grid.nodes[tree.node[place]];
        const int parent = tree.parent[place];
        feeder.steps.push_back({.z = tree.z[place], .demand = node.demand, .end = place + 1});
        const bool counts_loss = parent >= 0 && grid.branches[tree.branch[place]].counts_loss();
        feeder.places.push_back({magnitude(tree.ratio[place]), node.v_min, node.v_max, counts_loss ? tree.z[place] : 0,
                                 tree.lossy[place], node.is_internal});
        if (tree.shunt[place] != 0.0 || node.supply != 0.0) {
            const int extra = feeder.extra_at(place);
            feeder.extras[extra].supply = node.supply;
        }
        if (parent < 0) {
            feeder.sources.emplace_back(place, node.v_set);
        } else if (grid.branches[tree.branch[place]].rating > 0) {
            feeder.ratings.push_back(rating_of(tree, place, grid.branches[tree.branch[place]]));
        }
    }
    link_steps(feeder);
    place_varying_loads(feeder, grid);
    feeder.own_extras = feeder.extras.size();
    return true;
}

void BatchSweep::solve(const GridCases& cases, std::span<FlowSummary> summaries, std::span<Complex> voltages) {
    if (feeder_->places.empty() || cases.has_varying_loads() || summaries.size() < cases.size() ||
        (!voltages.empty() && voltages.size() < cases.size() * feeder_->places.size())) {
        throw std::logic_error(
            "a batch needs a radial grid, cases that add no varying load, and room for the results of every case");
    }
    solve_batch(*feeder_, cases, summaries, voltages);
}

std::size_t BatchSweep::lanes() {
    return batch_lanes();
}

} // namespace luciole
