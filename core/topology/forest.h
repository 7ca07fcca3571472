#pragma once

#include <span>
#include <vector>

namespace luciole {

struct Edge {
    int from = -1; ///< Negative for an edge that is left out, such as an open branch.
    int to = -1;
};

/// One tree for each root of a graph. -1 means none.
struct Forest {
    std::vector<int> order; ///< The vertices that a root reaches, depth first, taking edges in the order listed.
    std::vector<int> parent;
    std::vector<int> parent_edge;
    std::vector<int> chords; ///< The edges between reached vertices that are in no tree.
};

/// Of each ring, and of each path between two roots, the edge listed last is the chord. So closing a tie, which
/// files list last, leaves the trees as they were. The roots must all differ.
Forest span_forest(int vertices, std::span<const Edge> edges, std::span<const int> roots);

} // namespace luciole
