#pragma once

#include "core/flow/grid.h"
#include "core/topology/forest.h"

#include <span>

namespace luciole {

/// A tree for each source of the grid, leaving out the branches listed in `open`.
Forest span_grid(const Grid& grid, std::span<const int> open = {});

/// The trees of a grid with their transformers referred away: a node's voltage is V = ratio U, and U obeys plain
/// series impedances. Powers are the same either way. Each list is by place, in depth-first order.
struct FeederTree {
    /// A branch that closes a loop. Its current I obeys from_ratio U_from - to_ratio U_to = z I.
    struct Tie {
        int from = -1;
        int to = -1;
        Complex from_ratio;
        Complex to_ratio;
        Complex z;
    };

    std::vector<int> node;
    std::vector<int> parent; ///< -1 at a source.
    std::vector<int> branch; ///< To the parent, into Grid::branches.
    std::vector<Complex> z;  ///< To the parent.
    std::vector<Complex> ratio;
    std::vector<Complex> shunt; ///< With line charging, and the stubs of the open branches.
    std::vector<double> lossy;  ///< The part of each shunt that is a loss of the network.
    std::vector<int> place_of_node;
    std::vector<Tie> ties;

    int size() const { return static_cast<int>(node.size()); }
};

/// Nodes that `open` cuts off are left out, with a place of -1.
FeederTree make_feeder_tree(const Grid& grid, std::span<const int> open = {});

} // namespace luciole
