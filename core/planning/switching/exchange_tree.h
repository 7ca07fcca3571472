#pragma once

#include "core/planning/space/plan_space.h"

#include <array>
#include <span>

// Branch exchange on a model in which every node draws a fixed current, so that the loss is the sum of r |I|². Closing
// a tie and opening a branch of its loop that carries J moves J round the loop, and changes the loss by
//
//     R |J|² + 2 Re(conj(J) (E_other - E_own))
//
// where R is the loop's resistance and E the sum of r I down each of its two sides. It takes time in proportion to
// the loop alone.

namespace luciole::planning {

class ExchangeTree {
public:
    /// The most that one exchange adds to `operations`: a closing and an opening.
    static constexpr int operations_per_exchange = 2;

    /// Opens the branch above `node`, and closes the tie.
    struct Exchange {
        int side = 0;
        int steps = 0; ///< From the tie's end up to the node.
        int node = -1;
        double change = 0;  ///< Of the loss.
        int operations = 0; ///< How many more switches then differ from their present positions.
    };

    /// The loop that one tie would close. Between two sources it passes through both.
    struct Loop {
        std::size_t tie = 0;
        std::array<std::vector<int>, 2> sides; ///< From each end of the tie upwards, short of where they meet.
        double resistance = 0;
        std::array<Complex, 2> drops;
        std::vector<Exchange> exchanges; ///< For each branch that can be opened: up one side, then up the other.
    };

    /// Everything but `open` must form trees, apart from loops that no switch can break.
    ExchangeTree(const PlanSpace& space, const std::vector<int>& open, std::span<const Complex> currents);

    /// The open branches. After an exchange, the branch opened has the place of the tie closed.
    const std::vector<int>& ties() const { return ties_; }
    /// In rising order, as a Plan has them.
    std::vector<int> open() const;
    /// Likewise, as they would be after the exchange.
    std::vector<int> open_after(const Loop& loop, const Exchange& exchange) const;
    int operations() const { return operations_; }
    double loss() const;

    int parent(int node) const { return nodes_[node].parent; }       ///< A source's is the number of nodes.
    int branch_above(int node) const { return nodes_[node].branch; } ///< -1 for a source.
    Complex current(int node) const { return nodes_[node].current; }

    void trace(std::size_t tie, Loop& loop);
    /// The loop must have been traced since the last exchange.
    void apply(const Loop& loop, const Exchange& exchange);
    /// Scales the resistance of the branch above a node, so that exchanges move current off it.
    void multiply_resistance(int node, double factor);
    /// From now on, a change includes a steep penalty for current beyond these limits, one for each branch.
    void limit_currents(std::vector<double> limits);

private:
    struct TreeNode {
        int parent = -1;
        int branch = -1;
        double resistance = 0;
        Complex current; ///< Into it and all below it.
        std::uint64_t visit = 0;
    };

    void add_penalties(Loop& loop) const;

    const PlanSpace* space_;
    std::vector<TreeNode> nodes_; ///< And last the common parent of the sources.
    std::vector<int> ties_;
    std::vector<double> tie_resistances_;
    std::vector<double> limits_;
    double penalty_ = 0; ///< Added for a branch that carries twice its limit, and in proportion to the excess.
    int operations_ = 0;
    std::uint64_t visits_ = 0;
};

} // namespace luciole::planning
