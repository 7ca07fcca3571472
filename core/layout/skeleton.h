#pragma once

#include "core/model/network.h"

#include <vector>

namespace luciole {

/// The trees along which a network is drawn, by bus and branch row. Unlike the electrical topology they reach
/// every bus: closed branches are used first, in the order listed, and then open ones.
struct Skeleton {
    struct Link {
        int branch = 0;
        int from = 0;
        int to = 0;
    };

    std::vector<int> roots;
    std::vector<int> order;                 ///< Each bus after its parent.
    std::vector<int> parent;                ///< -1 for a root.
    std::vector<int> parent_branch;         ///< Likewise.
    std::vector<std::vector<int>> children; ///< The one with the longest line below it first.
    std::vector<int> depth_below;           ///< Buses on the longest line from each bus, itself included.
    std::vector<Link> ties;                 ///< The branches left out of the trees.
    std::size_t rings = 0;                  ///< Closed ties, not counting those parallel to another branch.
};

Skeleton make_skeleton(const Network& network);

} // namespace luciole
