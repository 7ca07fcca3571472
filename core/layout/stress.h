#pragma once

#include "core/model/drawing.h"

#include <vector>

namespace luciole {

using Graph = std::vector<std::vector<int>>; ///< The neighbours of each node.

/// Positions whose distances are close to the graph's own, a link being 1 long, turned so that the drawing is
/// widest along x. The same graph always gives the same positions.
std::vector<Point> stress_positions(const Graph& graph);

} // namespace luciole
