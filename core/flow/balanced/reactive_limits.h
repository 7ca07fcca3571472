#pragma once

#include "core/flow/balanced/iteration.h"

#include <functional>

namespace luciole {

/// Any AC method. It starts from the voltages given and treats each node as it stands.
using AcSolver = std::function<Convergence(const Grid&, Voltages&)>;

/// Solves again and again until each node either holds its voltage within its reactive limits, or is at the limit
/// that brings it nearest. Sets Node::held_q to match, starting from the values there.
Convergence solve_within_limits(Grid& grid, Voltages& voltages, const AcSolver& solve);

/// Whether some node holds its voltage within limits. The loss then has a kink, or a plateau, wherever a limit is
/// reached.
bool has_reactive_limits(const Grid& grid);

/// Has every node try to hold its voltage again.
void release_reactive_limits(Grid& grid);

} // namespace luciole
