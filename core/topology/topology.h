#pragma once

#include "core/model/network.h"

#include <vector>

namespace luciole {

enum class BusKind { dead, source, terminal, intermediate, junction };

/// A bus's place in the tree that feeds it. Buses and branches are given by row, and -1 means none.
struct TreeBus {
    BusKind kind = BusKind::dead;
    int parent = -1;
    int parent_branch = -1;
    int parent_transformer = -1; ///< The three-winding one that feeds it, in place of a branch.
    int root = -1;               ///< The source bus that feeds it.
    int feeder =
        -1; ///< Counts from 0 over the lines that leave the first fork below a source, or a substation's busbars.
    int line = -1; ///< Into Topology::lines.

    bool energized() const { return kind != BusKind::dead; }
};

/// The main line (depth 0), a lateral (1), a sub-lateral (2), and so on. At a junction a line continues along
/// the downstream branch listed first.
struct FeederLine {
    int depth = 0;
    std::vector<int> buses; ///< From the source, or the junction it leaves, to its terminal bus.
};

/// Closed branches that form a ring, or a path between two sources.
struct Loop {
    int closing_branch = -1;      ///< The one left out of the trees.
    int closing_transformer = -1; ///< In its place, for a loop of three-winding transformers alone.
    int from = -1;                ///< The two buses that it joins.
    int to = -1;
};

/// The energized part of a network as one tree for each source bus, and the closed branches left over.
struct Topology {
    std::vector<TreeBus> buses;
    std::vector<int> order; ///< The energized buses, each after its parent.
    std::vector<FeederLine> lines;
    std::vector<Loop> loops;
    std::vector<std::vector<int>> dead_islands; ///< The buses of each connected part that has no source.
    /// In a three-phase network, the closed branches left over that make a loop on no phase.
    std::vector<int> companions;

    bool radial() const { return loops.empty(); }
};

Topology analyse_topology(const Network& network);

/// The branches that lead from one energized bus to another through the trees, passing by the sources if the
/// two have different ones. With a branch between the two buses, they make its loop.
std::vector<int> tree_path(const Topology& topology, int from_bus, int to_bus);

} // namespace luciole
