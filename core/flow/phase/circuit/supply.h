#pragma once

#include "core/flow/phase/circuit/phase_grid.h"
#include "core/topology/disjoint_sets.h"

namespace luciole::phase {

/// Joins to `earth` each of that many nodes that a source feeds, while those blocks, in rising order, are open.
DisjointSets fed_nodes(const PhaseGrid& grid, std::size_t nodes, int earth, std::span<const int> open);

} // namespace luciole::phase
