#pragma once

#include "core/flow/phase/solver/lanes.h"

#include <stop_token>

namespace luciole::phase {

/// The reactive power of some units that hold a voltage.
struct Holding {
    double kvar = 0;
    bool is_at_limit = false;
};

/// Newton-Raphson on the case in one lane, from its voltages, for where current injection cannot go: units that hold a
/// voltage, and networks near their limit. Returns its steps in per unit, and nothing if it failed.
std::optional<std::vector<double>> solve_by_newton(Lanes& lanes, std::size_t lane, std::span<const int> moves,
                                                   std::vector<Holding>& holdings, const std::stop_token& stop);

} // namespace luciole::phase
