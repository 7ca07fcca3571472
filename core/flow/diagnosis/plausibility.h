#pragma once

#include "core/flow/grid.h"
#include "core/model/problem.h"

#include <stop_token>

// Data that can be solved, yet is unlikely to be what the user meant.

namespace luciole {

/// What can be seen without solving: flaws, odd taps, set-points and impedances, and set-points that contradict each
/// other.
Problems implausible_data(const Network& network, const Grid& grid);

/// For a network that fails, or solves only with collapsed voltages: the mistakes of unit (ohms typed as per unit, kW
/// as MW) that its values suggest, and whose correction gives a healthy solution.
Problems likely_unit_errors(const Network& network, const Grid& grid, const std::stop_token& stop);

/// Below this, a solution is reason to doubt the data.
inline constexpr double collapsed_voltage_pu = 0.75;

} // namespace luciole
