#include "core/planning/switching/switching_sequence.h"

#include "core/planning/switching/exchange_tree.h"
#include "core/topology/disjoint_sets.h"

namespace luciole::planning {

std::vector<int> branches_beyond_tree(const Grid& grid, const std::vector<int>& ranks) {
    const int top = static_cast<int>(grid.nodes.size());
    DisjointSets parts(top + 1);
    for (int node = 0; node < top; ++node) {
        if (grid.nodes[node].is_source()) {
            parts.join(top, node);
        }
    }
    std::vector<int> order(ranks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int branch) { return ranks[branch]; });
    std::vector<int> left;
    for (const int branch : order) {
        if (!parts.join(grid.branches[branch].from, grid.branches[branch].to)) {
            left.push_back(branch);
        }
    }
    std::ranges::sort(left);
    return left;
}

std::vector<SwitchOperation> switching_sequence(const PlanSpace& space, const std::vector<int>& open,
                                                std::span<const Complex> currents) {
    std::vector<bool> ends_open(space.movable.size());
    for (const int branch : open) {
        ends_open[branch] = true;
    }
    std::vector<int> ranks;
    for (std::size_t branch = 0; branch < ends_open.size(); ++branch) {
        const int rank = (space.closed_now[branch] != 0 ? 1 : 3) + (ends_open[branch] ? 1 : 0);
        ranks.push_back(space.movable[branch] != 0 ? rank : 0);
    }
    std::vector<int> first_open = branches_beyond_tree(space.grid, ranks);
    std::erase_if(first_open, [&](int branch) { return space.movable[branch] == 0; });

    std::vector<SwitchOperation> sequence;
    const auto operate = [&](int branch, bool close) {
        sequence.push_back({space.grid.branches[branch].element, close});
    };
    for (const bool close : {false, true}) {
        for (int branch = 0; branch < std::ssize(ranks); ++branch) {
            if ((space.closed_now[branch] != 0) != close && std::ranges::binary_search(first_open, branch) != close) {
                operate(branch, close);
            }
        }
    }
    ExchangeTree tree(space, first_open, currents);
    for (ExchangeTree::Loop loop;;) {
        std::optional<std::pair<std::size_t, ExchangeTree::Exchange>> best;
        for (std::size_t tie = 0; tie < first_open.size(); ++tie) {
            if (ends_open[tree.ties()[tie]]) {
                continue;
            }
            tree.trace(tie, loop);
            for (const ExchangeTree::Exchange& exchange : loop.exchanges) {
                if (ends_open[tree.branch_above(exchange.node)] && (!best || exchange.change < best->second.change)) {
                    best = {tie, exchange};
                }
            }
        }
        if (!best) {
            return sequence;
        }
        operate(tree.ties()[best->first], true);
        operate(tree.branch_above(best->second.node), false);
        tree.trace(best->first, loop);
        tree.apply(loop, best->second);
    }
}

} // namespace luciole::planning
