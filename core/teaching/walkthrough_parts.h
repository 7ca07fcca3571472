#pragma once

#include "core/flow/balanced/feeder_tree.h"
#include "core/teaching/walkthrough.h"

namespace luciole::teaching {

inline constexpr double tolerance_pu = 1e-6;

/// "0.9970 − j0.0003".
Text complex_text(Complex value, int decimals = 4);

/// Each energized bus with its node's |V|.
std::vector<std::pair<Id, double>> bus_voltages(const Network& network, const Grid& grid, const Voltages& voltages);

/// Throws InputError unless the grid is radial and only its sources hold a voltage.
FeederTree require_plain_feeder(const Grid& grid);

Walkthrough walk_through_sweep(const Network& network, const Grid& grid);
Walkthrough walk_through_matrix(const Network& network, const Grid& grid, WalkthroughKind kind);

} // namespace luciole::teaching
