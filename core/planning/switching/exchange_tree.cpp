#include "core/planning/switching/exchange_tree.h"

#include "core/flow/balanced/feeder_tree.h"

namespace luciole::planning {

ExchangeTree::ExchangeTree(const PlanSpace& space, const std::vector<int>& open, std::span<const Complex> currents)
    : space_(&space), nodes_(space.grid.nodes.size() + 1), ties_(open), operations_(space.operations(open)) {
    const Forest forest = span_grid(space.grid, open);
    const int top = static_cast<int>(space.grid.nodes.size());
    for (auto at = forest.order.rbegin(); at != forest.order.rend(); ++at) {
        TreeNode& node = nodes_[*at];
        node.branch = forest.parent_edge[*at];
        node.parent = node.branch < 0 ? top : forest.parent[*at];
        node.resistance = node.branch < 0 ? 0 : space.grid.branches[node.branch].z.real();
        node.current += currents.empty() ? 0 : currents[*at];
        nodes_[node.parent].current += node.current;
    }
    for (const int tie : ties_) {
        tie_resistances_.push_back(space.grid.branches[tie].z.real());
    }
}

std::vector<int> ExchangeTree::open() const {
    std::vector<int> open = ties_;
    std::ranges::sort(open);
    return open;
}

std::vector<int> ExchangeTree::open_after(const Loop& loop, const Exchange& exchange) const {
    std::vector<int> open = ties_;
    open[loop.tie] = nodes_[exchange.node].branch;
    std::ranges::sort(open);
    return open;
}

double ExchangeTree::loss() const {
    double loss = 0;
    for (const TreeNode& node : nodes_) {
        loss += node.resistance * std::norm(node.current);
    }
    return loss;
}

void ExchangeTree::trace(std::size_t tie, Loop& loop) {
    const GridBranch& ends = space_->grid.branches[ties_[tie]];
    loop.tie = tie;
    loop.sides[0].clear();
    loop.sides[1].clear();
    ++visits_;
    // Climb from both ends in turn until one comes upon the other's track.
    std::array at{ends.from, ends.to};
    for (int side = 0;; side = 1 - side) {
        if (at[side] < 0) {
            continue;
        }
        TreeNode& node = nodes_[at[side]];
        if (std::exchange(node.visit, visits_) == visits_) {
            std::vector<int>& other = loop.sides[1 - side];
            other.erase(std::ranges::find(other, at[side]), other.end());
            break;
        }
        loop.sides[side].push_back(std::exchange(at[side], node.parent));
    }
    loop.resistance = tie_resistances_[tie];
    for (const int side : {0, 1}) {
        Complex drop;
        for (const int node : loop.sides[side]) {
            loop.resistance += nodes_[node].resistance;
            drop += nodes_[node].resistance * nodes_[node].current;
        }
        loop.drops[side] = drop;
    }
    loop.exchanges.clear();
    const int closing = space_->closed_now[ties_[tie]] != 0 ? -1 : 1;
    for (const int side : {0, 1}) {
        const Complex rise = 2.0 * (loop.drops[1 - side] - loop.drops[side]);
        for (int steps = 0; steps < std::ssize(loop.sides[side]); ++steps) {
            const int index = loop.sides[side][steps];
            if (const TreeNode& node = nodes_[index]; node.branch >= 0 && space_->movable[node.branch] != 0) {
                const Complex j = node.current;
                const double change = loop.resistance * std::norm(j) + j.real() * rise.real() + j.imag() * rise.imag();
                loop.exchanges.push_back(
                    {side, steps, index, change, closing + (space_->closed_now[node.branch] != 0 ? 1 : -1)});
            }
        }
    }
    if (!limits_.empty()) {
        add_penalties(loop);
    }
}

void ExchangeTree::add_penalties(Loop& loop) const {
    double most_moved = 0;
    for (const Exchange& exchange : loop.exchanges) {
        most_moved = std::max(most_moved, std::norm(nodes_[exchange.node].current));
    }
    most_moved = std::sqrt(most_moved);
    const auto penalise = [&](int branch, Complex current, int side) {
        const double limit = branch < 0 ? unlimited : limits_[branch];
        if (limit == unlimited || magnitude(current) + most_moved < limit) {
            return;
        }
        const auto excess = [&](Complex carried) {
            return std::norm(carried) > limit * limit ? magnitude(carried) / limit - 1 : 0;
        };
        for (const double before = excess(current); Exchange& exchange : loop.exchanges) {
            const Complex moved = nodes_[exchange.node].current;
            exchange.change += penalty_ * (excess(exchange.side == side ? current - moved : current + moved) - before);
        }
    };
    penalise(ties_[loop.tie], 0, 0);
    for (const int side : {0, 1}) {
        for (const int node : loop.sides[side]) {
            penalise(nodes_[node].branch, nodes_[node].current, side);
        }
    }
}

void ExchangeTree::limit_currents(std::vector<double> limits) {
    constexpr int penalty_over_loss = 4;
    limits_ = std::move(limits);
    penalty_ = penalty_over_loss * loss();
}

void ExchangeTree::apply(const Loop& loop, const Exchange& exchange) {
    const std::vector<int>& own = loop.sides[exchange.side];
    const Complex moved = nodes_[exchange.node].current;
    for (const int node : loop.sides[1 - exchange.side]) {
        nodes_[node].current += moved;
    }
    for (const int node : own) {
        nodes_[node].current -= moved;
    }
    // The path from the tie to the opened branch now hangs the other way up.
    const GridBranch& tie = space_->grid.branches[ties_[loop.tie]];
    TreeNode link{exchange.side == 0 ? tie.to : tie.from, ties_[loop.tie], tie_resistances_[loop.tie], moved};
    for (int steps = 0; steps <= exchange.steps; ++steps) {
        const TreeNode old = std::exchange(nodes_[own[steps]], link);
        link = {own[steps], old.branch, old.resistance, -old.current};
    }
    ties_[loop.tie] = link.branch;
    tie_resistances_[loop.tie] = link.resistance;
    operations_ += exchange.operations;
}

void ExchangeTree::multiply_resistance(int node, double factor) {
    nodes_[node].resistance *= factor;
}

} // namespace luciole::planning
